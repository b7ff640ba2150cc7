"""One expert's session file: finding it, locking it and saving it."""
