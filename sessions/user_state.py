"""Small notes that belong to one user on one computer, such as their recent studies.

They are a convenience, so nothing here ever raises an error.
"""

import contextlib
import json
import os
from pathlib import Path

from platformdirs import user_state_path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import MEGABYTE, read_bytes, write_atomically

STATE_VARIABLE = "PAIRSCALE_STATE_DIR"
_PATIENCE = 5  # seconds
_FAILURES = (PairscaleError, OSError, ValueError, RuntimeError)  # the last: no home, or too deep


def state_folder() -> Path:
    return Path(os.environ.get(STATE_VARIABLE) or user_state_path("pairscale", appauthor=False))


def _note_path(name: str) -> Path:
    return state_folder() / f"{name}.json"


def read_note(name: str) -> dict[str, str]:
    """The texts in a note by their keys. A missing or broken note has none."""
    try:
        note = json.loads(read_bytes(_note_path(name), MEGABYTE))
    except _FAILURES:
        return {}
    if not isinstance(note, dict):
        return {}
    return {key: text for key, text in note.items() if isinstance(text, str)}


def write_note(name: str, note: dict[str, str]) -> bool:
    """Whether it could be written."""
    try:
        path = _note_path(name)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(path, json.dumps(note, indent=1).encode(), follow_folder=False)
    except _FAILURES:
        return False
    return True


def add_to_note(name: str, key: str, text: str) -> None:
    """Keeps what other programs add at the same moment."""
    from filelock import FileLock

    with contextlib.suppress(*_FAILURES):
        path = _note_path(name)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with FileLock(path.with_suffix(".lock"), timeout=_PATIENCE):
            write_note(name, read_note(name) | {key: text})


def delete_note(name: str) -> None:
    with contextlib.suppress(*_FAILURES):
        _note_path(name).unlink()
