"""Results as documents, and documents in every output format."""
