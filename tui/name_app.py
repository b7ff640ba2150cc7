"""The app of `pairscale ask` when it has to find out first who is answering."""

from functools import partial
from pathlib import Path

from textual.events import Mount

from pairscale.sessions.interview.roster import Roster
from pairscale.sessions.interview.sitting import Sitting
from pairscale.tui.app import PairscaleApp
from pairscale.tui.expert.interview import InterviewScreen
from pairscale.tui.expert.name_form import NamePicker


class NameApp(PairscaleApp):
    """The roster, then one interview. The caller closes `sitting`, if there is one by then."""

    def __init__(self, roster: Roster, path: Path, given: str) -> None:
        super().__init__()
        self._new_picker = partial(NamePicker, roster, path, given)

    def on_mount(self, event: Mount) -> None:  # type: ignore[override]
        event.prevent_default()  # which is the home screen
        self.push_screen(self._new_picker(), self._interview)

    def _interview(self, sitting: Sitting | None) -> None:
        if sitting is None:
            self.exit()
            return
        self.sitting = sitting
        self.push_screen(InterviewScreen(sitting), lambda _: self.exit())
