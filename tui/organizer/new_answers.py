"""Noticing answers that come in while a result is on show.

They are taken in only on request, since a result that moves by itself cannot be read.
"""

from collections.abc import Callable

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.folder.changes import Fingerprint, answers_fingerprint
from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.folder.paths import study_path
from pairscale.sessions.model import Study
from pairscale.sessions.settings import Settings
from pairscale.tui.screens.page import AnyPage

POLL = 2.0  # seconds; shared drives do not announce changes


class AnswerWatch:
    """Over a stored study. Its work runs on whichever page of that study is on top."""

    def __init__(self, study: Study) -> None:
        self._study = study
        self._on_show = self._fingerprint()
        self._last_read = self._on_show
        self.has_news = False

    def _fingerprint(self) -> Fingerprint:
        try:
            return answers_fingerprint(self._study)
        except PairscaleError:  # reading the folder again will say what is wrong with it
            return {}

    def look(self, page: AnyPage, noticed: Callable[[], object]) -> None:
        """Calls `noticed` if the answers differ from those on show."""

        def compare(now: Fingerprint) -> None:
            if now != self._on_show:
                self.has_news = True
                noticed()

        if self.has_news:
            noticed()
        else:
            page.start("", lambda _progress: self._fingerprint(), compare, lane="watch")

    def read_again(
        self, page: AnyPage, settings: Settings, then: Callable[[Outcome], object]
    ) -> None:
        """`then` gets a first estimate from the answers as they are now."""

        def read(progress: Progress) -> Outcome:
            self._last_read = self._fingerprint()
            study = load_paths([study_path(self._study)], skip_invalid=True, progress=progress)
            return evaluate(study, settings, progress, partial=True, quick=True)

        page.start("Reading", read, then, lane="update")

    def catch_up(self) -> None:
        """What was last read is on show now."""
        self._on_show = self._last_read
        self.has_news = False
