"""The answers themselves: asked for, collected and exported."""
