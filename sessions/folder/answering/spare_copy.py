"""Remembering where an expert's answers went when the study's folder would not take them."""

import hashlib
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from pairscale.sessions.folder.paths import definition_file
from pairscale.sessions.model import Study
from pairscale.sessions.user_state import delete_note, read_note, write_note

_NAME_LENGTH = 24


class SpareCopy(NamedTuple):
    path: Path
    left_behind: str  # the `digest` of the file in the study's folder that it goes on from


def digest(data: bytes | None) -> str:
    return hashlib.sha256(data or b"").hexdigest()


def _note_name(study: Study, expert: str) -> str:
    key = f"{os.path.realpath(definition_file(study))}\n{expert}"
    return "spare-" + digest(key.encode(errors="replace"))[:_NAME_LENGTH]


def remember_spare(study: Study, expert: str, spare: SpareCopy) -> bool:
    """Whether the note could be written."""
    note = {"path": str(spare.path.absolute()), "left_behind": spare.left_behind}
    return write_note(_note_name(study, expert), note)


def remembered_spare(study: Study, names: Sequence[str]) -> SpareCopy | None:
    """The spare copy of the expert who has or had these names."""
    for name in names:
        note = read_note(_note_name(study, name))
        if note.get("path"):
            return SpareCopy(Path(note["path"]), note.get("left_behind", ""))
    return None


def forget_spare(study: Study, names: Sequence[str]) -> None:
    for name in names:
        delete_note(_note_name(study, name))
