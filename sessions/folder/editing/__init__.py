"""Changing a stored study, without losing an answer or a comment."""
