"""The researcher's screens."""
