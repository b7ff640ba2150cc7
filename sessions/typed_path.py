"""A path as a person types it into a dialog."""

import os
from pathlib import Path

from pairscale.core.errors import PairscaleError


def typed_path(text: str) -> Path:
    """The path that is meant, with ~ expanded. Raises a PairscaleError if the text is none."""
    # Quotes come along when a file is dragged onto a terminal.
    text = text.strip().strip("'\"")
    if not text or "\x00" in text:
        raise PairscaleError("Type the name of a file or folder.")
    return Path(os.path.expanduser(text))
