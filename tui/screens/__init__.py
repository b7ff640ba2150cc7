"""The kinds of screen and dialog that all others are made from."""

from pathlib import Path

# In full, since Textual looks for a relative path beside each subclass.
STYLES = Path(__file__).with_name("screens.tcss")
