"""The studies that this user opened last."""

import os
from dataclasses import dataclass
from pathlib import Path

from pairscale.sessions.names import clean
from pairscale.sessions.user_state import read_note, write_note

_NOTE = "recent"
_MOST_KEPT = 12


@dataclass(frozen=True)
class RecentStudy:
    path: Path  # its folder, or its file if that was named
    title: str


def recent_studies() -> list[RecentStudy]:
    """Those that are still there, the latest first."""
    studies = []
    for path, title in list(read_note(_NOTE).items())[:_MOST_KEPT]:
        if os.path.exists(path):
            studies.append(RecentStudy(Path(path), clean(title)))
    return studies


def remember_study(path: Path, title: str) -> None:
    """Put a study first. One that is missing stays listed, since its drive may come back."""
    latest = (os.path.realpath(path), title)
    before = list(read_note(_NOTE).items())
    if before[:1] == [latest]:
        return
    others = [entry for entry in before if entry[0] != latest[0]]
    write_note(_NOTE, dict([latest, *others][:_MOST_KEPT]))
