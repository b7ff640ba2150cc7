"""The names that a study and its sessions have taken, kept at hand while a hall is joining."""

import contextlib
import time
from dataclasses import dataclass

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.paths import session_file_name
from pairscale.sessions.folder.roster.expert_files import (
    folder_of,
    session_entries,
    stored_name,
    title_lines,
)
from pairscale.sessions.model import Study
from pairscale.sessions.names import folded
from pairscale.sessions.questions import invited_names

_FEW_FILES = 200
_LEAST_REST = 1.0  # seconds between looks through a folder of more files than that
_REST_PER_SECOND_OF_WORK = 5

_Stamp = tuple[str, int, int, int]


@dataclass(frozen=True)
class TakenNames:
    """All of them folded."""

    present: frozenset[str]
    former: frozenset[str]


class NameWatch:
    """For one thread at a time. Only files that have changed are read again."""

    def __init__(self) -> None:
        self._study: Study | None = None
        self._listed: frozenset[str] = frozenset()
        self._former: frozenset[str] = frozenset()
        self._stored: dict[_Stamp, str] = {}
        self._next_look = 0.0

    def taken(self, study: Study, wanted: str) -> TakenNames:
        """A session that Pairscale has just begun for the name `wanted` is never missed."""
        if study is not self._study and study != self._study:
            self._take_study(study)
        has_file = (folder_of(study) / session_file_name(wanted)).exists()
        if has_file or time.monotonic() >= self._next_look:
            self._look(study)
        started = set(self._stored.values()) - self._former - {""}
        return TakenNames(self._listed | started, self._former)

    def _take_study(self, study: Study) -> None:
        former: set[str] = set()
        for expert in study.experts:
            former.update(folded(name) for name in expert.formerly)
        self._study = study
        self._listed = frozenset(folded(name) for name in invited_names(study))
        self._former = frozenset(former)
        self._stored = {}
        self._next_look = 0.0

    def _look(self, study: Study) -> None:
        start = time.monotonic()
        titles = title_lines(study)
        stored = {}
        for entry in session_entries(study):
            with contextlib.suppress(OSError):
                status = entry.stat()
                stamp = (entry.name, status.st_ino, status.st_mtime_ns, status.st_size)
                name = self._stored.get(stamp)
                if name is None:
                    name = _folded_name_in(entry.path, study, titles)
                stored[stamp] = name
        self._stored = stored
        if len(stored) > _FEW_FILES:
            now = time.monotonic()
            self._next_look = now + max(_LEAST_REST, _REST_PER_SECOND_OF_WORK * (now - start))


def _folded_name_in(path: str, study: Study, titles: list[str]) -> str:
    try:
        return folded(stored_name(path, study, titles))
    except PairscaleError:
        return ""
