"""The expert's screens. All their words come from `sessions.interview`."""
