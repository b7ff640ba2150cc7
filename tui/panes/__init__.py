"""The tabs of the result screens."""
