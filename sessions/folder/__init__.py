"""A study on disk: loading, creating, editing, locking and saving it."""
