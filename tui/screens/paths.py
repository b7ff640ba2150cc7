"""Paths in forms: reading what was typed, and proposing a name."""

from pathlib import Path

from pairscale.sessions.interview.typed_path import typed_path

__all__ = ["typed_path", "unused_path"]


def unused_path(name: str, suffix: str = "") -> str:
    """A name that nothing in the current folder has yet: "report.html", else "report-2.html"."""
    path = Path(name + suffix)
    number = 1
    while path.exists():
        number += 1
        path = Path(f"{name}-{number}{suffix}")
    return str(path)
