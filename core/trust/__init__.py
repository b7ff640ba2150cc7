"""How far a result can be trusted, and why it came out so."""
