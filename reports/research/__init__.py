"""What is said about a replay or a simulation."""
