"""Paths as people type them, and names to propose."""

import os
from pathlib import Path

from pairscale.core.errors import PairscaleError


def typed_path(text: str) -> Path:
    """Quotes come along when a file is dragged onto a terminal."""
    text = text.strip().strip("'\"")
    if not text or "\x00" in text:
        raise PairscaleError("Type the name of a file or folder.")
    return Path(os.path.expanduser(text))


def unused_path(name: str, suffix: str = "") -> str:
    """A name to propose in the current folder."""
    path, number = Path(name + suffix), 1
    while path.exists():
        number += 1
        path = Path(f"{name}-{number}{suffix}")
    return str(path)
