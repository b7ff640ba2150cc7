"""The first screen: everything starts here."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, cast

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import OptionList, Static
from textual.widgets.option_list import Option

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import counted
from pairscale.sessions.examples import EXAMPLES
from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.folder.paths import is_study_file, study_file
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.library import load_example
from pairscale.sessions.model import Study
from pairscale.sessions.truth import has_truth
from pairscale.tui.expert.name_form import name_form
from pairscale.tui.organizer.keep_form import keep_form
from pairscale.tui.research.figures_form import figures_form
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.page import Page

if TYPE_CHECKING:
    from pairscale.tui.app import PairscaleApp

_MENU = (
    {
        "answer": ("a", "Answer as an expert", "compare two things at a time"),
        "results": ("r", "See results", "the weights, and why they are so"),
        "board": ("b", "Watch progress", "who has answered how much"),
        "edit": ("e", "Edit the study", "objects, experts, criteria"),
        "replay": ("t", "Replay against the truth", "errors of both methods"),
        "keep": ("k", "Keep it as a study", "copy it into a folder"),
    },
    {
        "new": ("n", "Create a study", "a question and the things to weigh"),
        "open": ("o", "Open a study or a file", "spreadsheets and surveys too"),
        "paper": ("p", "Open the paper's example", "three experts, four objects"),
        "examples": ("x", "Other examples", "drinks, figures, a whole decision"),
    },
    {
        "figures": ("f", "Coloured-figure experiment", "test your eye against the truth"),
        "stability": ("s", "Stability simulation", "how errors move the weights"),
    },
)


class HomeScreen(Page[None]):
    AUTO_FOCUS = "OptionList"
    BINDINGS = [
        *(
            Binding(entry[0], action, show=False)
            for group in _MENU
            for action, entry in group.items()
        ),
        Binding("ctrl+t", "app.switch_theme", "light or dark"),
        Binding("q", "app.quit", "quit"),
        Binding("escape", "back", show=False),
    ]

    def __init__(self, path: Path | None) -> None:
        super().__init__()
        self._path = path
        self.study: Study | None = None

    def body(self) -> ComposeResult:
        with Vertical(id="stage"), Vertical(id="welcome"):
            yield Static("○───○───●━━━○━━━○───○───○───○───○", id="logo")
            yield Static("Weigh things by comparing two at a time", id="motto")
            yield from (Static(id="current"), OptionList(compact=True))

    def on_mount(self) -> None:
        self.headline("Pairscale")
        self._show(None)
        if self._path or study_file(Path()).exists():
            self._open(self._path or Path())

    def leave(self) -> None:
        """There is nowhere to go back to."""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        study = self.study
        if action in ("board", "edit"):
            return study is not None
        if action == "keep":
            return study is not None and study.folder is None
        return study is not None and has_truth(study) if action == "replay" else True

    def _show(self, study: Study | None) -> None:
        self.study, text = study, "No study is open yet."
        if study:
            size = f"{counted(len(study.objects), 'object', 'objects')}, {counted(len(study.sessions), 'session', 'sessions')}"
            text = f"{study.title}: {size}{', SIMULATED' * study.simulated}" + (
                f", in {study.folder}" if study.folder else ""
            )
        self.query_one("#current", Static).update(Content(text))
        options: list[Option | None] = []
        for group in _MENU if study else (_MENU[1], _MENU[0], _MENU[2]):
            for action, (key, name, about) in group.items():
                if self.check_action(action, ()):
                    options.append(
                        Option(
                            Content.assemble((f" {key}  ", "bold"), f"{name:<28}", (about, "dim")),
                            id=action,
                        )
                    )
            options.append(None)
        self.query_one(OptionList).set_options(options[:-1]).highlighted = 0

    @on(OptionList.OptionSelected)
    async def _chosen(self, event: OptionList.OptionSelected) -> None:
        await self.run_action(event.option_id or "")

    def _open(self, path: Path | None, then: Callable[[Study], object] | None = None) -> None:
        from pairscale.tui.organizer.importing import ImportScreen

        def opened(study: Study) -> None:
            self._show(study)
            if then:
                then(study)

        def imported(study: Study) -> None:
            self._show(study)
            (then or self._results)(study)

        if path and (path.is_dir() or is_study_file(path)):
            self.start(
                "Reading",
                lambda progress: load_paths(
                    [path], skip_invalid=True, stamps=False, progress=progress
                ),
                opened,
            )
        elif path:
            self.app.push_screen(ImportScreen(path), when_given(imported))

    def _with_study(self, then: Callable[[Study], object]) -> None:
        """Read the folder again, since experts may have answered meanwhile."""
        from pairscale.tui.organizer.opener import OpenScreen

        if self.study is None:
            self.app.push_screen(OpenScreen(), lambda path: self._open(path, then))
        elif self.study.folder:
            self._open(self.study.folder, then)
        else:
            then(self.study)

    def _with_folder(self, then: Callable[[Study, Path], object]) -> None:
        def kept(study: Study) -> None:
            if study.folder:
                then(study, study.folder)
            else:
                self.app.push_screen(keep_form(study), lambda folder: self._open(folder, kept))

        self._with_study(kept)

    def _results(self, study: Study) -> None:
        from pairscale.tui.organizer.decision import DecisionScreen
        from pairscale.tui.organizer.results import ResultsScreen

        self.app.push_screen(DecisionScreen(study) if study.criteria else ResultsScreen(study))

    def _replay(self, study: Study) -> None:
        from pairscale.tui.research.replay import ReplayScreen

        self.app.push_screen(ReplayScreen(study))

    def _interview(self, sitting: Sitting | None) -> None:
        from pairscale.tui.expert.interview import InterviewScreen

        app = cast("PairscaleApp", self.app)

        def ended(_: None) -> None:
            assert sitting is not None
            sitting.store.close()
            app.sitting = None
            self._open(sitting.interview.study.folder)

        if sitting:
            app.sitting = sitting
            app.push_screen(InterviewScreen(sitting), ended)

    def _example(self, name: str | None) -> None:
        def opened(study: Study) -> None:
            self._show(study)
            (self._replay if has_truth(study) else self._results)(study)

        if name:
            self.start("Reading", lambda _: load_example(name), opened)

    def action_answer(self) -> None:
        self._with_folder(
            lambda study, folder: self.app.push_screen(name_form(study, folder), self._interview)
        )

    def action_results(self) -> None:
        self._with_study(self._results)

    def action_replay(self) -> None:
        self._with_study(self._replay)

    def action_board(self) -> None:
        from pairscale.tui.organizer.board import BoardScreen

        self._with_folder(lambda _, folder: self.app.push_screen(BoardScreen(folder)))

    def action_edit(self) -> None:
        from pairscale.tui.organizer.editor import EditorScreen

        self._with_folder(lambda study, _: self.app.push_screen(EditorScreen(study), self._open))

    def action_keep(self) -> None:
        self._with_folder(lambda _, folder: self.tell(f"It is in {folder.absolute()}"))

    def action_new(self) -> None:
        from pairscale.tui.organizer.editor import EditorScreen

        self.app.push_screen(EditorScreen(), self._open)

    def action_open(self) -> None:
        from pairscale.tui.organizer.opener import OpenScreen

        self.app.push_screen(OpenScreen(), self._open)

    def action_paper(self) -> None:
        self._example("paper")

    def action_examples(self) -> None:
        self.app.push_screen(Choice("Examples", "", EXAMPLES), self._example)

    def action_figures(self) -> None:
        def made(study: Study) -> None:
            if study.rules.reveal_truth:
                try:
                    self._interview(Sitting(study, "Me"))
                except PairscaleError as error:
                    self.complain(error)

        self.app.push_screen(figures_form(), lambda folder: self._open(folder, made))

    def action_stability(self) -> None:
        from pairscale.tui.research.stability import StabilityScreen

        self.app.push_screen(StabilityScreen())
