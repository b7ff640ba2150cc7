"""Before against after, one round at a time."""

from functools import partial

from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.answers.new_round import CANCELLING, CLOSED, REOPENING, cancelled_text
from pairscale.reports.document import Note
from pairscale.reports.results import rounds
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.round_effect import (
    RoundEffect,
    round_effect,
    round_numbers,
    with_history,
)
from pairscale.sessions.folder.editing.edit import Edit
from pairscale.sessions.folder.editing.rounds import plan_cancel
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.paths import study_path
from pairscale.tui.help.guides import Guide
from pairscale.tui.organizer.saving import save_edit
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage

GUIDE = Guide(
    "Before and after a round",
    "Before is the result with the answers that this round replaced, and After the result with "
    "those given in it. Both follow the choices in force, and neither has later rounds' answers. "
    'To withdraw is to say "not sure" instead of an answer. Closer agreement need not be nearer '
    "the truth: people also move to fit in.",
    ("agreement", "weight", "saved choices"),
)
_NO_ROUND = "No round is being asked, and none has answers. Start one under Disputes."


class RoundsScreen(TabbedPage):
    """Reads the study's folder anew, and opens on its latest round."""

    BINDINGS = [
        Binding("r", "other_round", "other round"),
        Binding("c", "cancel_round", "cancel this round"),
    ]
    _effect: RoundEffect

    def __init__(self, outcome: Outcome, status: str) -> None:
        panes = [
            Pane("Before and after", self._result, GUIDE),
            Pane("Who moved", self._replies, GUIDE),
            Pane("Who has answered", self._turnout, GUIDE),
        ]
        super().__init__(panes)
        self._outcome = outcome
        self._status = status
        self._numbers: list[int] = []

    def on_mount(self) -> None:
        self.headline(f"{self._outcome.study.title} · rounds", self._status)
        self._read()

    def _read(self) -> None:
        self.start("Reading", partial(with_history, self._outcome), self._take, self._give_up)

    def _give_up(self, error: PairscaleError) -> None:
        self.complain(error, then=self.dismiss)

    def _take(self, outcome: Outcome) -> None:
        self._outcome = outcome
        self._numbers = round_numbers(outcome.study)
        if self._numbers:
            self._compare(self._numbers[-1])
            return
        if not self.has_result:
            self.tell(_NO_ROUND)
        self.dismiss()

    def _compare(self, number: int) -> None:
        work = partial(round_effect, self._outcome, number)
        self.start("Comparing", work, self._show, self._give_up)

    def _show(self, effect: RoundEffect) -> None:
        self._effect = effect
        self.headline(f"{self._outcome.study.title} · round {effect.number}", self._status)
        self.result_changed()

    def _result(self, _progress: Progress) -> View:
        effect = self._effect
        blocks = [*rounds.effect_blocks(effect), *rounds.asked_notes(effect)]
        if effect.waiting and self._outcome.study.rules.closed:
            blocks.insert(0, Note(f"{CLOSED} {REOPENING}", "warning"))
        return View(blocks)

    def _replies(self, _progress: Progress) -> View:
        if not self._effect.replies:
            return View([rounds.NO_REPLY])
        return View(table=rounds.replies_table(self._effect))

    def _turnout(self, _progress: Progress) -> View:
        return View(table=rounds.turnout_table(self._effect))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "other_round":
            return self.has_result and len(self._numbers) > 1
        if action == "cancel_round":
            return self.has_result and self._effect.is_open
        return True

    def action_other_round(self) -> None:
        entries = {str(number): f"Round {number}" for number in self._numbers}
        chosen = when_given(lambda number: self._compare(int(number)))
        self.app.push_screen(Choice("Which round?", "", entries), chosen)

    def action_cancel_round(self) -> None:
        number = self._effect.number
        answers = {"": "Let it go on", "yes": "End it now"}
        question = Choice(f"Cancel round {number}?", CANCELLING, answers)
        self.app.push_screen(question, when_given(lambda _: self._cancel(number)))

    def _cancel(self, number: int) -> None:
        study = self._outcome.study

        def plan(_progress: Progress) -> Edit:
            return plan_cancel(load_definition(study_path(study)), number)

        def saved() -> None:
            self.tell(cancelled_text(study, number))
            self._read()

        self.start("Cancelling the round", plan, partial(save_edit, self, saved=saved))
