"""Tabs over a study's outcome, with the what-ifs that change it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.document import Block
from pairscale.reports.output import Output, aggregate_output
from pairscale.reports.results.contents import Contents
from pairscale.reports.results.heading import settings_text
from pairscale.reports.results.weights import change_blocks
from pairscale.sessions.analysis.anonymity import anonymous
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.flags import FLAGS
from pairscale.sessions.model import Study
from pairscale.sessions.numbers import typed_number
from pairscale.tui.organizer.export import export
from pairscale.tui.organizer.what_if import switches, switches_table
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage
from pairscale.tui.widgets.fields import Field, Values

CONTROLS = FLAGS
"""What the app's warnings name as the way to each remedy."""


class OutcomePage(TabbedPage):
    """Works the outcome out and adds a tab of what-ifs, unless the outcome is `given`."""

    BINDINGS = [
        Binding("c", "competence", "competence"),
        Binding("z", "reset", "reset"),
    ]
    outcome: Outcome
    first: Outcome  # before any what-if

    def __init__(
        self,
        study: Study,
        panes: Sequence[Pane],
        title: str,
        given: Outcome | None = None,
    ) -> None:
        what_if = Pane("What if", self._what_if)
        if given is None:
            panes = [*panes, what_if]
        super().__init__(panes)
        self.study = study
        self.wanted = Settings()  # ahead of the outcome's own while those are being worked out
        self._what_if_pane = what_if
        self._heading = title
        self._given = given

    @property
    def latest(self) -> Outcome | None:
        """The outcome on show, whose sums the next one can reuse."""
        return self.outcome if self.has_result else None

    def on_mount(self) -> None:
        self._show_headline()
        if self._given:
            self.take(self._given)
        else:
            self.recompute(Settings())

    def _show_headline(self, outcome: Outcome | None = None) -> None:
        marks = []
        if self.study.simulated:
            marks.append("SIMULATED")
        if outcome and settings_text(outcome):
            marks.append("what-if")
        if outcome:
            marks.append(outcome.computed)
        self.headline(self._heading, " · ".join(marks))

    def recompute(self, settings: Settings) -> None:
        self.wanted = settings
        work = partial(evaluate, self.study, settings, earlier=self.latest, partial=True)
        self.start("Rating trees", work, self.take, self.refused)

    def take(self, outcome: Outcome) -> None:
        self.outcome = outcome
        if not self.has_result:
            self.first = outcome
        self._show_headline(outcome)
        self.result_changed()

    def refused(self, error: PairscaleError) -> None:
        if self.has_result:
            self.wanted = self.outcome.settings
            self.complain(error)
        else:
            self.complain(error, then=self.dismiss)

    def cancelled(self) -> None:
        self.wanted = self.outcome.settings if self.has_result else Settings()
        super().cancelled()

    def moved_blocks(self) -> list[Block]:
        """What the what-if tab shows beside its switches."""
        return change_blocks(self.outcome, self.first, CONTROLS)

    def _what_if(self, _progress: Progress) -> View:
        table = switches_table(switches(self.study, self.outcome.settings))
        return View(self.moved_blocks(), table, choose=self._toggle)

    def _toggle(self, row: int, _column: int) -> None:
        switch = switches(self.study, self.wanted)[row]
        self.recompute(switch.toggled)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("competence", "reset"):
            return self.has_result and self.pane is self._what_if_pane
        if action == "export":
            return self.has_result
        return True

    def action_reset(self) -> None:
        self.recompute(Settings())

    def action_competence(self) -> None:
        switch = switches(self.study, self.wanted)[self.pane.listing.row or 0]
        if switch.kind != "expert":
            self.tell("Move to an expert first.")
            return
        field = Field("competence", "Competence", f"{switch.competence:g}")
        submit = partial(_with_competence, self.wanted, switch.name)
        form = Form(f"Try a competence for {switch.name}", [field], submit)
        self.app.push_screen(form, when_given(self.recompute))

    def action_export(self) -> None:
        export(self, self.study.title, partial(_output, self.outcome), self.study, can_hide=True)


def _with_competence(settings: Settings, expert: str, values: Values) -> Settings:
    competence = typed_number(values["competence"], "The competence")
    return replace(settings, competence={**settings.competence, expert: competence})


def _output(outcome: Outcome, hide_names: bool) -> Output:
    if hide_names:
        outcome = anonymous(outcome)
    return aggregate_output(outcome, Contents(trust=True))
