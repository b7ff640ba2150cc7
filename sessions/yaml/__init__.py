"""The two file formats, read and written."""
