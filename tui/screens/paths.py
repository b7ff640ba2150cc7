"""Proposing a name for a new file or folder."""

from pathlib import Path


def unused_path(name: str, suffix: str = "") -> str:
    """A name that nothing in the current folder has yet: "report.html", else "report-2.html"."""
    path = Path(name + suffix)
    number = 1
    while path.exists():
        number += 1
        path = Path(f"{name}-{number}{suffix}")
    return str(path)
