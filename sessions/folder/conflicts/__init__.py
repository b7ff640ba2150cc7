"""Two versions of one file: telling them apart, and making one of them."""
