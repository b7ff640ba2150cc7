"""Tabs over a study's outcome, with the what-ifs that change it."""

from collections.abc import Sequence
from dataclasses import replace

from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress
from pairscale.reports.document import Block
from pairscale.reports.output import aggregate_output
from pairscale.reports.results.contents import Contents
from pairscale.reports.results.report import computed, settings_text
from pairscale.reports.results.weights import change_blocks
from pairscale.sessions.analysis.anonymity import anonymous
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.model import Study
from pairscale.sessions.numbers import typed_number
from pairscale.tui.organizer.export import export
from pairscale.tui.organizer.what_if import switches, switches_table
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage
from pairscale.tui.widgets.fields import Field, Values

WHAT_IF = "What if"


class OutcomePage(TabbedPage):
    BINDINGS = [Binding("c", "competence", "competence"), Binding("z", "reset", "reset")]
    outcome: Outcome
    first: Outcome  # before any what-if

    def __init__(
        self, study: Study, panes: Sequence[Pane], title: str, given: Outcome | None = None
    ) -> None:
        super().__init__([*panes, *([] if given else [Pane(WHAT_IF, self._what_if)])])
        self.study, self._heading, self._given = study, title, given
        self.wanted = Settings()  # ahead of the outcome's settings while those are being worked out

    def on_mount(self) -> None:
        self.headline(self._heading, "SIMULATED" * self.study.simulated)
        if self._given:
            self.take(self._given)
        else:
            self.recompute(Settings())

    def recompute(self, settings: Settings) -> None:
        earlier, self.wanted = self.outcome if self.has_result else None, settings
        self.start(
            "Rating trees",
            lambda progress: evaluate(self.study, settings, progress, earlier, partial=True),
            self.take,
            self.refused,
        )

    def refused(self, error: PairscaleError) -> None:
        if self.has_result:
            self.wanted = self.outcome.settings
            self.complain(error)
        else:
            self.complain(error, then=self.dismiss)

    def take(self, outcome: Outcome) -> None:
        self.outcome = outcome
        if not self.has_result:
            self.first = outcome
        marks = [
            "SIMULATED" * self.study.simulated,
            "what-if" * bool(settings_text(outcome)),
            computed(outcome),
        ]
        self.headline(self._heading, " · ".join(filter(None, marks)))
        self.result_changed()

    def moved_blocks(self) -> list[Block]:
        """What the what-if tab shows beside its switches."""
        return change_blocks(self.outcome, self.first)

    def _what_if(self, _progress: Progress) -> View:
        return View(
            self.moved_blocks(),
            switches_table(switches(self.study, self.outcome.settings)),
            choose=self._toggle,
        )

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("competence", "reset"):
            return self.has_result and self.pane.label == WHAT_IF
        return self.has_result if action == "export" else True

    def _toggle(self, row: int, _column: int) -> None:
        self.recompute(switches(self.study, self.wanted)[row].toggled)

    def cancelled(self) -> None:
        self.wanted = self.outcome.settings if self.has_result else Settings()
        super().cancelled()

    def action_reset(self) -> None:
        self.recompute(Settings())

    def action_competence(self) -> None:
        switch, now = switches(self.study, self.wanted)[self.pane.listing.row or 0], self.wanted
        if switch.kind != "expert":
            self.tell("Move to an expert first.")
            return

        def submit(values: Values) -> Settings:
            return replace(
                now,
                competence={
                    **now.competence,
                    switch.name: typed_number(values["competence"], "The competence"),
                },
            )

        form = Form(
            f"Try a competence for {switch.name}",
            [Field("competence", "Competence", f"{switch.competence:g}")],
            submit,
        )
        self.app.push_screen(form, when_given(self.recompute))

    def action_export(self) -> None:
        outcome = self.outcome
        export(
            self,
            self.study.title,
            lambda hide: aggregate_output(
                anonymous(outcome) if hide else outcome, Contents(trust=True)
            ),
            self.study,
            can_hide=True,
        )
