"""Spanning trees: building or sampling them, and rating them all in one pass."""
