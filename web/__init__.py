"""The interview in a browser: a second front end, beside `tui`."""
