"""The result of a study with criteria."""

from dataclasses import replace
from functools import partial

from pairscale.core.progress import Progress
from pairscale.reports.document import Block, Note
from pairscale.reports.results import decision
from pairscale.reports.results.contents import MOST_LISTED
from pairscale.reports.results.heading import lead, warning_notes
from pairscale.reports.results.trust import trust_blocks
from pairscale.reports.results.weights import summary_blocks
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.model import Study
from pairscale.sessions.questions import node_label
from pairscale.tui.organizer.outcome_page import CONTROLS, OutcomePage
from pairscale.tui.organizer.results import ResultsScreen
from pairscale.tui.screens.pane import Pane, View

_NOT_YET = View([Note("This needs every question answered. Tab 2 shows which are not.", "quiet")])


class DecisionScreen(OutcomePage):
    def __init__(self, study: Study) -> None:
        panes = [Pane("Overall", self._overall), Pane("Criteria", self._criteria)]
        if study.objects:
            panes.append(Pane("Contributions", self._contributions))
        panes += [Pane("Sensitivity", self._sensitivity), Pane("Trust", self._trust)]
        super().__init__(study, panes, study.title)

    def _overall(self, _progress: Progress) -> View:
        outcome = self.outcome
        blocks = [*lead(outcome), *summary_blocks(outcome)]
        if outcome.ranking:
            blocks.append(decision.tipping_note(outcome))
        blocks += warning_notes(outcome.cautions, CONTROLS)
        return View(blocks)

    def _criteria(self, _progress: Progress) -> View:
        outcome = self.outcome
        table = decision.criteria_table(outcome)
        note = f"{table.note} Enter opens a question's own result and ratings."
        table = replace(table, title="", note=note)
        return View(table=table, choose=partial(self._open_question, outcome))

    def _open_question(self, outcome: Outcome, row: int, _column: int) -> None:
        node = outcome.nodes[row]
        part = outcome.part_at(node)
        if part is None:
            parent = node_label(node[:-1])
            self.tell(f"Nothing is compared under this one. Its weight comes from {parent}.")
        elif part.single:
            self.app.push_screen(ResultsScreen(self.study, outcome, outcome.parts.index(part)))
        else:
            self.tell(part.fault or "Nobody judges this one, so it has no ratings.")

    def _contributions(self, _progress: Progress) -> View:
        outcome = self.outcome
        if not outcome.ranking:
            return _NOT_YET
        return View([decision.contributions_chart(outcome), decision.contributions_table(outcome)])

    def _sensitivity(self, _progress: Progress) -> View:
        outcome = self.outcome
        if not outcome.ranking:
            return _NOT_YET

        def plot(row: int) -> list[Block]:
            return [decision.sensitivity_plot(outcome, outcome.tippings[row])]

        note = "Where the winner changes. Enter enlarges the plot."
        table = replace(decision.tipping_table(outcome), title="", note=note)
        return View(table=table, detail=plot)

    def _trust(self, _progress: Progress) -> View:
        outcome = self.outcome
        if not outcome.ranking:
            return _NOT_YET
        return View(trust_blocks(outcome, MOST_LISTED))
