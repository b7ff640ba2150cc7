"""Reading the home screen's study, and settling what is amiss among its files on the way."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from pairscale.core.progress import Progress
from pairscale.sessions.folder.conflicts.mending import Conflict
from pairscale.sessions.folder.reading.opening import OpenedStudy, open_study
from pairscale.sessions.folder.recent import remember_study
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import FileError
from pairscale.tui.screens.dialogs import Choice, Notice, when_given
from pairscale.tui.screens.page import AnyPage

WithStudy = Callable[[Study], object]


def _read(path: Path, progress: Progress) -> OpenedStudy:
    opened = open_study(path, progress)
    if opened.study and opened.study.folder:
        remember_study(opened.asked_for, opened.study.title)
    return opened


class StudyOpener:
    """Opens stored studies for a page, and gives each reading to `show`."""

    def __init__(self, page: AnyPage, show: Callable[[OpenedStudy], None]) -> None:
        self._page = page
        self._show = show
        self._put_off: set[tuple[Path, ...]] = set()
        self._offers_all = False  # also the conflicts that keep nobody out

    def open(self, path: Path, then: WithStudy | None = None) -> None:
        """A conflict is offered unless it has been put off. After that comes `then`."""
        self._page.start("Reading", partial(_read, path), partial(self._go_on, then=then))

    def mend(self, path: Path) -> None:
        """Offer every conflict, and then list the files that cannot be mended here."""
        self._put_off.clear()
        self._offers_all = True
        self.open(path)

    def _go_on(self, opened: OpenedStudy, then: WithStudy | None) -> None:
        if opened.several:
            self._ask_which(opened, then)
            return
        if opened.study or opened.conflicts:
            self._show(opened)
        conflict = self._next_conflict(opened)
        if conflict:
            self._offer(conflict, opened, then)
            return
        lists_errors = self._offers_all
        self._offers_all = False
        if opened.study is None and opened.errors:
            self._page.complain(FileError(opened.errors))
        elif lists_errors and opened.errors:
            text = "\n\n".join(str(error) for error in opened.errors)
            self._page.app.clear_notifications()
            self._page.app.push_screen(Notice("These files do not count", text))
        elif opened.study and then:
            then(opened.study)

    def _ask_which(self, opened: OpenedStudy, then: WithStudy | None) -> None:
        self._offers_all = False
        entries = {str(path): f"{title} ({clean(path.name)})" for path, title in opened.several}
        question = Choice("Which study?", "This folder holds more than one.", entries)
        self._page.app.push_screen(question, when_given(lambda path: self.open(Path(path), then)))

    def _next_conflict(self, opened: OpenedStudy) -> Conflict | None:
        for conflict in opened.conflicts:
            is_wanted = conflict.needs_choice or self._offers_all
            if is_wanted and conflict.paths not in self._put_off:
                return conflict
        return None

    def _offer(self, conflict: Conflict, opened: OpenedStudy, then: WithStudy | None) -> None:
        from pairscale.tui.organizer.mending import MendScreen

        def closed(is_changed: bool | None) -> None:
            if is_changed:
                self.open(opened.asked_for, then)
            else:
                self._put_off.add(conflict.paths)
                self._go_on(opened, then)

        self._page.app.push_screen(MendScreen(conflict), closed)
