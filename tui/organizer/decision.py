"""The result of a study with criteria."""

from dataclasses import replace

from pairscale.core.progress import Progress
from pairscale.reports.document import Note
from pairscale.reports.results import decision
from pairscale.reports.results.report import MOST_LISTED, lead, summary_blocks, trust_blocks
from pairscale.reports.results.weights import overall_weights
from pairscale.sessions.model import Study
from pairscale.tui.organizer.outcome_page import OutcomePage
from pairscale.tui.organizer.results import ResultsScreen
from pairscale.tui.screens.pane import Pane, View

_NOT_YET = View([Note("This needs every question answered. Tab 2 shows which are not.", "quiet")])


class DecisionScreen(OutcomePage):
    def __init__(self, study: Study) -> None:
        panes = [
            Pane("Overall", self._overall),
            Pane("Criteria", self._criteria),
            Pane("Contributions", self._contributions),
            Pane("Sensitivity", self._sensitivity),
            Pane("Trust", self._trust),
        ]
        super().__init__(study, panes, study.title)

    def _overall(self, _progress: Progress) -> View:
        outcome, weights = self.outcome, overall_weights(self.outcome)
        tipping = [decision.tipping_note(decision.tippings(outcome))] if weights else []
        return View(
            [
                *lead(outcome),
                *summary_blocks(weights, None),
                *tipping,
                *(Note(it, "warning") for it in outcome.warnings),
            ]
        )

    def _criteria(self, _progress: Progress) -> View:
        outcome = self.outcome

        def choose(row: int, _column: int) -> None:
            node = outcome.nodes[row]
            if node.result:
                self.app.push_screen(ResultsScreen(self.study, outcome, node.question.node))
            else:
                self.tell(node.fault or "Nobody judges this one, so it has no ratings.")

        table = decision.criteria_table(outcome)
        return View(
            table=replace(
                table,
                title="",
                note=f"{table.note} Enter opens a question's own result and ratings.",
            ),
            choose=choose,
        )

    def _contributions(self, _progress: Progress) -> View:
        return (
            _NOT_YET
            if self.outcome.ordinary is None
            else View(decision.contribution_blocks(self.outcome))
        )

    def _sensitivity(self, _progress: Progress) -> View:
        outcome = self.outcome
        if outcome.ordinary is None:
            return _NOT_YET
        found = decision.tippings(outcome)
        table = replace(
            decision.tipping_table(found),
            title="",
            note="Where the winner changes. Enter enlarges the plot.",
        )
        return View(
            table=table, detail=lambda row: [decision.sensitivity_plot(outcome, found[row])]
        )

    def _trust(self, _progress: Progress) -> View:
        weights = overall_weights(self.outcome)
        return View(trust_blocks(weights, self.outcome, MOST_LISTED)) if weights else _NOT_YET
