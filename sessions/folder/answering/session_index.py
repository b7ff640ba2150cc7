"""Which files in a folder may be whose, for a server that cannot read them all for each expert."""

import os
import re
import threading
import time
from collections.abc import Sequence
from pathlib import Path

from pairscale.sessions.files import ChangeMark, change_mark, is_draft, read_error
from pairscale.sessions.folder.paths import YAML_SUFFIXES, is_study_file, session_file_name
from pairscale.sessions.folder.reading.single_file import read_file
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session
from pairscale.sessions.names import folded
from pairscale.sessions.placeholders import is_there, stands_for
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.tree import read_text

# A listing takes about a thousandth of this, so it never holds up the answers.
_PAUSE_FOR_EACH_FILE = 0.0005  # seconds
_PLAIN_EXPERT = re.compile(r"^expert: (\w[\w .-]*)\r?\n(?=\w)", re.MULTILINE)
_NOBODY = ""


class SessionIndex:
    """Threads may share one.

    A file under the name that we would give it is found at once. One that a person has named is
    found at the next listing: after a second, with 2,000 files.
    """

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._lock = threading.Lock()
        self._listed_as: ChangeMark = None
        self._next_listing = 0.0
        self._seen: set[str] = set()
        self._by_owner: dict[str, set[Path]] = {}
        self._unread: dict[Path, ChangeMark] = {}  # these might be anyone's
        self.drafts: Sequence[str] = ()

    def files_of(self, names: Sequence[str]) -> list[Path]:
        """All that may hold a session under one of these names, in any letter case."""
        found = {self._folder / session_file_name(name) for name in names}
        with self._lock:
            self._refresh()
            found.update(self._unread)
            for name in names:
                found.update(self._by_owner.get(folded(name), ()))
        return sorted(path for path in found if is_there(path))

    def add(self, path: Path, expert: str) -> None:
        """A file that we have written, and so need not read."""
        with self._lock:
            self._seen.add(path.name)
            self._by_owner.setdefault(folded(expert), set()).add(path)

    def _refresh(self) -> None:
        for path, read_as in list(self._unread.items()):
            if change_mark(path) != read_as:
                self._look_into(path)
        if time.monotonic() < self._next_listing:
            return
        mark = change_mark(self._folder)
        if mark is not None and mark == self._listed_as:
            return
        try:
            names = set(os.listdir(self._folder))
        except OSError as error:
            raise read_error(self._folder, error) from None
        for name in names - self._seen:
            self._take_in(name)
        self._seen = names
        self._listed_as = mark
        self._next_listing = time.monotonic() + len(names) * _PAUSE_FOR_EACH_FILE

    def _take_in(self, name: str) -> None:
        if is_draft(name):
            self.drafts = [*self._drafts_left(), name]
            return
        path = stands_for(self._folder / name)
        if path.name.startswith((".", "~")) or path.suffix.lower() not in YAML_SUFFIXES:
            return
        if not is_study_file(path) and not path.is_dir():
            self._look_into(path)

    def _drafts_left(self) -> list[str]:
        return [name for name in self.drafts if (self._folder / name).exists()]

    def _look_into(self, path: Path) -> None:
        mark = change_mark(path)
        try:
            owner = _owner_of(path)
        except FileError:
            self._unread[path] = mark
            return
        self._unread.pop(path, None)
        self._by_owner.setdefault(folded(owner), set()).add(path)


def _owner_of(path: Path) -> str:
    """Parsing is slow, so a name that stands plainly on its line is taken from there."""
    text, _ = read_text(path)
    plain = _PLAIN_EXPERT.search(text)
    if plain:
        return plain[1]
    content, _warnings = read_file(path, ImportOptions())
    if isinstance(content, Session):
        return content.expert
    return _NOBODY
