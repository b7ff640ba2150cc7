"""Options that several commands share. Choices are spelled out, so that --help needs no numpy."""
