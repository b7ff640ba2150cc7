"""Each detector proposes the parts of a file that it recognises. None reads an answer."""
