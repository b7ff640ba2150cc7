"""The first screen: everything starts here. Other screens are imported when they are asked for."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import OptionList, Static

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.conflicts import trouble_line
from pairscale.sessions.examples import EXAMPLES
from pairscale.sessions.folder.paths import study_file
from pairscale.sessions.folder.recent import RecentStudy
from pairscale.sessions.interview.file_notices import elsewhere_notice
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.library import load_example
from pairscale.sessions.model import Study
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.truth import has_truth
from pairscale.tui.expert.name_form import name_form
from pairscale.tui.help import guides
from pairscale.tui.home_menu import (
    MENU_BINDINGS,
    is_offered,
    menu_options,
    offered_recent,
    study_summary,
)
from pairscale.tui.research.figures_form import figures_form
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.study_page import StudyPage


class HomeScreen(StudyPage):
    """Opens `path`, or else the study in the current folder if there is one.

    `sitting_changed` is told each interview as it starts, and None when that has ended.
    """

    guide = guides.HOME
    AUTO_FOCUS = "OptionList"
    DEFAULT_CSS = """
    HomeScreen #current { max-height: 2; }
    HomeScreen #trouble { height: 1; padding: 0 1; color: $text-warning; text-wrap: nowrap;
        text-overflow: ellipsis; }
    """
    BINDINGS = [
        *MENU_BINDINGS,
        Binding("m", "mend", "mend files"),
        Binding("ctrl+t", "app.switch_theme", "light or dark"),
        Binding("q", "app.quit", "quit"),
        Binding("escape", "back", show=False),
    ]

    def __init__(
        self, path: Path | None, sitting_changed: Callable[[Sitting | None], None]
    ) -> None:
        super().__init__()
        self._path = path
        self._sitting_changed = sitting_changed
        self._recent: list[RecentStudy] = []

    def body(self) -> ComposeResult:
        with Vertical(id="stage"), Vertical(id="welcome"):
            yield Static("○───○───●━━━○━━━○───○───○───○───○", id="logo")
            yield Static("Weigh things by comparing two at a time", id="motto")
            yield Static(id="trouble")
            yield Static(id="current")
            yield OptionList(compact=True)

    def on_mount(self) -> None:
        self.headline("Pairscale")
        self.study_changed()
        if self._path:
            self._open(self._path)
        elif is_there(study_file(Path())):
            self._open(Path())

    def leave(self) -> None:
        """There is nowhere to go back to."""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "mend":
            return bool(self._trouble())
        return is_offered(action, self.study)

    def _trouble(self) -> str:
        if self._stored is None:
            return ""
        return trouble_line(self._stored)

    def study_changed(self) -> None:
        self._recent = offered_recent(self.study, self._stored)
        trouble = self.query_one("#trouble", Static)
        trouble.update(Content(f"{self._trouble()} Press m."))
        trouble.display = bool(self._trouble())
        self.refresh_bindings()
        self.query_one("#current", Static).update(Content(study_summary(self.study)))
        menu = self.query_one(OptionList)
        menu.set_options(menu_options(self.study, self._recent))
        menu.highlighted = 0

    @on(OptionList.OptionSelected)
    async def _chosen(self, event: OptionList.OptionSelected) -> None:
        await self.run_action(event.option_id or "")

    # What is done with a study.

    def _open_example(self, name: str) -> None:
        opened = partial(self._opened, then=self._show_example)
        self.start("Reading", lambda _progress: load_example(name), opened)

    def _show_example(self, study: Study) -> None:
        if has_truth(study):
            self._show_replay(study)
        else:
            self.show_results(study)

    def show_results(self, study: Study) -> None:
        from pairscale.tui.organizer.decision import DecisionScreen
        from pairscale.tui.organizer.results import ResultsScreen

        if study.criteria:
            self.app.push_screen(DecisionScreen(study))
        else:
            self.app.push_screen(ResultsScreen(study))

    def _show_replay(self, study: Study) -> None:
        from pairscale.tui.research.replay import ReplayScreen

        self.app.push_screen(ReplayScreen(study))

    def _show_board(self, _study: Study, path: Path) -> None:
        from pairscale.tui.organizer.board import BoardScreen

        self.app.push_screen(BoardScreen(path))

    def _show_invite(self, _study: Study, path: Path) -> None:
        from pairscale.tui.organizer.invite import InviteScreen

        self.app.push_screen(InviteScreen(path))

    def _show_editor(self, study: Study, _path: Path) -> None:
        from pairscale.tui.organizer.editor import EditorScreen

        self.app.push_screen(EditorScreen(study), when_given(lambda _: self._read_again()))

    def _tell_folder(self, _study: Study, path: Path) -> None:
        self.tell(f"It is in {path.absolute()}")

    def _ask_name(self, study: Study, path: Path) -> None:
        self.app.push_screen(name_form(study, path), when_given(self._interview))

    def _try_figures(self, study: Study) -> None:
        """Someone who tries the experiment alone starts at once."""
        if not study.rules.reveal_truth:
            return
        try:
            self._interview(Sitting(study, "Me"))
        except PairscaleError as error:
            self.complain(error)

    def _interview(self, sitting: Sitting) -> None:
        from pairscale.tui.expert.interview import InterviewScreen

        self.app.push_screen(InterviewScreen(sitting), lambda _: self._interview_ended(sitting))
        self._sitting_changed(sitting)

    def _interview_ended(self, sitting: Sitting) -> None:
        sitting.store.close()
        self._sitting_changed(None)
        if sitting.store.is_elsewhere:
            self.tell(elsewhere_notice(sitting.store))
        self._read_again()

    # The menu.

    def action_answer(self) -> None:
        self._with_path(self._ask_name)

    def action_results(self) -> None:
        self._with_study(self.show_results)

    def action_board(self) -> None:
        self._with_path(self._show_board)

    def action_invite(self) -> None:
        self._with_path(self._show_invite)

    def action_edit(self) -> None:
        self._with_path(self._show_editor)

    def action_replay(self) -> None:
        self._with_study(self._show_replay)

    def action_keep(self) -> None:
        self._with_path(self._tell_folder)

    def action_mend(self) -> None:
        if self._stored:
            self._opener.mend(self._stored.asked_for)

    def action_recent(self, index: int) -> None:
        if index < len(self._recent):
            self._open(self._recent[index].path)

    def action_new(self) -> None:
        from pairscale.tui.organizer.editor import EditorScreen

        self.app.push_screen(EditorScreen(), self._open)

    def action_open(self) -> None:
        from pairscale.tui.organizer.opener import OpenScreen

        self.app.push_screen(OpenScreen(), self._open)

    def action_paper(self) -> None:
        self._open_example("paper")

    def action_examples(self) -> None:
        self.app.push_screen(Choice("Examples", "", EXAMPLES), when_given(self._open_example))

    def action_figures(self) -> None:
        self.app.push_screen(figures_form(), partial(self._open, then=self._try_figures))

    def action_stability(self) -> None:
        from pairscale.tui.research.stability import StabilityScreen

        self.app.push_screen(StabilityScreen())
