"""Square tables of comparisons."""
