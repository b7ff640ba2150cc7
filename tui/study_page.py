"""Getting hold of a study. That takes dialogs and threads, so `then` says what comes after."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from pairscale.sessions.folder.reading.named_study import holds_study
from pairscale.sessions.folder.reading.opening import OpenedStudy
from pairscale.sessions.model import Study
from pairscale.tui.home_study import StudyOpener, WithStudy
from pairscale.tui.organizer.keep_form import keep_form
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.guided import GuidedPage

_WithPath = Callable[[Study, Path], object]


class StudyPage(GuidedPage[None]):
    """Holds the open study, which may be stored, imported or an example."""

    def __init__(self) -> None:
        super().__init__()
        self.study: Study | None = None
        self._stored: OpenedStudy | None = None  # unless it is an example or an imported file
        self._opener = StudyOpener(self, lambda opened: self._take(opened.study, opened))

    def study_changed(self) -> None:
        raise NotImplementedError

    def show_results(self, study: Study) -> None:
        """Where an imported file leads, unless it was opened for something else."""
        raise NotImplementedError

    def _take(self, study: Study | None, stored: OpenedStudy | None = None) -> None:
        self.study = study
        self._stored = stored
        self.study_changed()

    def _open(self, path: Path | None, then: WithStudy | None = None) -> None:
        """Open a study or import a file. The path is None after a cancelled dialog."""
        if path is None:
            return
        if path.is_dir() or holds_study(path):
            self._opener.open(path, then)
            return

        from pairscale.tui.organizer.importing import ImportScreen

        imported = partial(self._opened, then=then or self.show_results)
        self.app.push_screen(ImportScreen(path), when_given(imported))

    def _opened(self, study: Study, then: WithStudy | None) -> None:
        self._take(study)
        if then:
            then(study)

    def _with_study(self, then: WithStudy) -> None:
        """Go on with the open study, or ask for one."""
        from pairscale.tui.organizer.opener import OpenScreen

        if self.study is None:
            self.app.push_screen(OpenScreen(), partial(self._open, then=then))
        elif self.study.folder:
            self._read_again(then)  # experts may have answered meanwhile
        else:
            then(self.study)

    def _read_again(self, then: WithStudy | None = None) -> None:
        if self._stored:
            self._opener.open(self._stored.asked_for, then)
        elif self.study:
            self._open(self.study.folder, then)

    def _with_path(self, then: _WithPath) -> None:
        """As `_with_study`, but an example or an imported file is first kept in a folder.

        `then` gets the path that loads the study: its folder, or its file if that is among others.
        """
        self._with_study(partial(self._keep, then=then))

    def _keep(self, study: Study, then: _WithPath) -> None:
        if study.folder and self._stored:
            then(study, self._stored.path)
        elif study.folder:
            then(study, study.folder)
        else:
            go_on = partial(self._keep, then=then)
            self.app.push_screen(keep_form(study), partial(self._open, then=go_on))
