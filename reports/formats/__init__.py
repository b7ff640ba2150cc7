"""A document in each output format. Nothing here knows what it is about."""
