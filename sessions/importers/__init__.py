"""Readers for spreadsheets, survey exports and other tools' files.

Each gives the same comparisons.
"""
