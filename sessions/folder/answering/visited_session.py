"""One expert's session file for a server: read without a trace, and locked only to be saved."""

from pathlib import Path

from pairscale.sessions.files import ChangeMark, SaveError, change_mark, content_if_any
from pairscale.sessions.folder.answering.locks import ExpertLocks, former_names
from pairscale.sessions.folder.answering.own_session import own_session
from pairscale.sessions.folder.answering.session_index import SessionIndex
from pairscale.sessions.folder.answering.session_store import SessionFile, set_stale_aside
from pairscale.sessions.model import Session, Study


class VisitedSession:
    """`session` is what the expert's file held when this was made. Making it changes nothing."""

    def __init__(self, study: Study, expert: str, index: SessionIndex) -> None:
        self._index = index
        self._names = [expert, *former_names(study, expert)]
        self._locks = ExpertLocks(study, expert, patience=0)
        # Taken before the reading, so that no change can slip between the two.
        self._marks: dict[Path, ChangeMark] = {}
        for path in index.files_of(self._names):
            self._marks[path] = change_mark(path)
        self._own = own_session(study, expert, among=list(self._marks))
        self._marks.setdefault(self._own.path, None)
        self._folder = self._own.path.parent
        self._file: SessionFile | None = None
        self.session = self._own.session

    @property
    def written_at(self) -> float:
        """When the file last changed, by the clock; 0 if there is none."""
        mark = self._marks[self._own.path]
        if mark is None:
            return 0.0
        _inode, _size, modified, _status_changed = mark
        return modified / 1e9

    def is_current(self) -> bool:
        """Whether nobody else has written, moved or brought in the expert's answers since."""
        if any(change_mark(path) != mark for path, mark in self._marks.items()):
            return False
        if self._marks[self._own.path] is not None:
            return True
        return all(path in self._marks for path in self._index.files_of(self._names))

    def save(self, session: Session) -> None:
        """Returns once it is on the disk. A LockedError or a SaveError changes nothing."""
        try:
            self._locks.claim_again(self._folder)
            self._write(session)
        finally:
            self._locks.close()

    def _write(self, session: Session) -> None:
        path = self._own.path
        if change_mark(path) != self._marks[path]:
            raise SaveError(f"{path} was changed by someone else meanwhile.")
        if self._file is None:
            self._file = SessionFile(path, self._own.annotated, self._index.drafts)
        self._file.write(session)
        if self._marks[path] is None:
            self._index.add(path, session.expert)
        unchanged = [old for old in self._own.stale if self._is_as_read(old)]
        set_stale_aside({old: content_if_any(old) for old in unchanged})
        self._marks = {path: change_mark(path)}

    def _is_as_read(self, path: Path) -> bool:
        return path in self._marks and change_mark(path) == self._marks[path]
