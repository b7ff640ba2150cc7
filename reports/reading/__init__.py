"""What is said about how a file is read."""
