"""The interviews that a server has in hand. Any can be dropped: the files hold the answers."""

import threading
import time
from collections import OrderedDict, deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.answering.session_index import SessionIndex
from pairscale.sessions.folder.answering.visited_session import VisitedSession
from pairscale.sessions.folder.answering.watched_study import Edition, WatchedStudy
from pairscale.sessions.interview.prompts import opens_with_introduction
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.questions import questions

MOST_DESKS = 500
_MOST_REMEMBERED = 64


class NoQuestionError(PairscaleError):
    """The study asks this expert nothing."""


class Desk:
    """One expert's interview. A step is tried on a fork, which is kept once it is saved."""

    interview: Interview

    def __init__(self) -> None:
        self.turn = threading.Lock()
        self.visitors = 0
        self.has_begun = False
        self.handled: deque[int] = deque(maxlen=_MOST_REMEMBERED)  # forms that had their effect
        self.remembers_since = 0.0  # the time of the last save that it did not see
        self._edition: Edition | None = None
        self._stored: VisitedSession | None = None

    @property
    def needs_introduction(self) -> bool:
        return not self.has_begun and opens_with_introduction(self.interview)

    def catch_up(self, edition: Edition, expert: str, index: SessionIndex) -> None:
        """Start from the files again if the study or the session has changed."""
        if edition is self._edition and self._stored and self._stored.is_current():
            return
        self._stored = None
        study = edition.seen_by(expert)
        asked = [question for question in questions(study) if question.is_for(expert)]
        if not asked:
            raise NoQuestionError
        stored = VisitedSession(study, expert, index)
        self.interview = Interview(study, stored.session, asked)
        if self._edition is None:
            self.remembers_since = min(stored.written_at, time.time())
        self._stored = stored
        self._edition = edition

    def keep(self, fork: Interview) -> None:
        """Go on with it. Raises a LockedError or a SaveError if its answers cannot be saved."""
        assert self._stored is not None
        if fork.session is not self.interview.session:
            self._stored.save(fork.session)
        self.interview = fork
        self.has_begun = True


class Desks:
    """Those of one study. Threads may share it."""

    def __init__(self, path: Path) -> None:
        self.study = WatchedStudy(path)
        self._index = SessionIndex(path if path.is_dir() else path.parent)
        self._lock = threading.Lock()
        self._desks: OrderedDict[str, Desk] = OrderedDict()
        with suppress(PairscaleError):  # so that the first expert does not wait for these
            self.study.edition()
            self._index.files_of([])

    def __len__(self) -> int:
        return len(self._desks)

    @contextmanager
    def visit(self, edition: Edition, name: str) -> Iterator[Desk]:
        """The desk of the expert who has or had this name, for one request at a time."""
        expert = edition.present_name(name)
        with self._lock:
            desk = self._desks.pop(expert, None) or Desk()
            self._desks[expert] = desk
            desk.visitors += 1
            self._drop_oldest()
        try:
            with desk.turn:
                desk.catch_up(edition, expert, self._index)
                yield desk
        finally:
            with self._lock:
                desk.visitors -= 1

    def _drop_oldest(self) -> None:
        while len(self._desks) > MOST_DESKS:
            oldest = next(iter(self._desks))
            if self._desks[oldest].visitors:
                return
            del self._desks[oldest]
