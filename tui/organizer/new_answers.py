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
    """Over a stored study. `noticed` is called once its answers differ from those read."""

    def __init__(self, page: AnyPage, study: Study, noticed: Callable[[], object]) -> None:
        self._page = page
        self._study = study
        self._noticed = noticed
        self._seen = self._fingerprint()
        self.has_news = False

    def _fingerprint(self) -> Fingerprint:
        try:
            return answers_fingerprint(self._study)
        except PairscaleError:  # reading the folder again will say what is wrong with it
            return {}

    def look(self) -> None:
        if self._page.is_current and not self.has_news:
            self._page.start("", lambda _progress: self._fingerprint(), self._compare, lane="watch")

    def _compare(self, now: Fingerprint) -> None:
        if now != self._seen:
            self.has_news = True
            self._noticed()

    def read_again(self, settings: Settings, then: Callable[[Outcome], object]) -> None:
        """`then` gets a first estimate from the answers as they are now."""

        def read(progress: Progress) -> tuple[Fingerprint, Outcome]:
            now = self._fingerprint()
            study = load_paths([study_path(self._study)], skip_invalid=True, progress=progress)
            return now, evaluate(study, settings, progress, partial=True, quick=True)

        def done(found: tuple[Fingerprint, Outcome]) -> None:
            self._seen, outcome = found
            self.has_news = False
            then(outcome)

        self._page.start("Reading", read, done)
