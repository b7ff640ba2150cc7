"""The result of a study with criteria."""

from dataclasses import replace
from functools import partial

from textual.binding import Binding

from pairscale.core.progress import Progress
from pairscale.reports.document import Note, Table
from pairscale.reports.results import decision
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place
from pairscale.sessions.model import Study
from pairscale.sessions.questions import node_label
from pairscale.tui.help import guides
from pairscale.tui.organizer.answer_views import methods_view, result_view, trust_view
from pairscale.tui.organizer.results import ResultsScreen
from pairscale.tui.organizer.rounds_page import PageWithRounds
from pairscale.tui.organizer.why import WhyScreen
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.plots import plots_view

_NOT_YET = View([Note("This needs every question answered. Tab 2 shows which are not.", "quiet")])


class DecisionScreen(PageWithRounds):
    BINDINGS = [Binding("enter", "why", "why?", priority=True)]

    def __init__(self, study: Study) -> None:
        self._criteria_pane = Pane("Criteria", self._criteria, guides.CRITERIA_WEIGHTS)
        panes = [Pane("Result", self._result, guides.RESULT), self._criteria_pane]
        if study.objects:
            panes.append(Pane("Contributions", self._contributions, guides.CONTRIBUTIONS))
        panes.append(Pane("Sensitivity", self._sensitivity, guides.SENSITIVITY))
        panes.append(Pane("Trust", self._trust, guides.TRUST))
        methods = Pane("Methods", self._methods, guides.METHODS)
        super().__init__(study, panes, study.title, last_panes=[methods])
        self._opened: ResultsScreen | None = None  # one of its questions

    def take(self, outcome: Outcome) -> None:
        """A question that is open follows, or closes if it has lost its result."""
        super().take(outcome)
        opened = self._opened
        if opened is None or not opened.has_result:
            return
        if outcome.parts[opened.place].single:
            opened.take(outcome)
        else:
            opened.dismiss()

    def _result(self, _progress: Progress) -> View:
        outcome = self.outcome
        return result_view(outcome, len(self.cautions), partial(self._explain, outcome))

    def _explain(self, outcome: Outcome, place: Place) -> None:
        def further() -> None:
            screen.dismiss()
            self.open_pane(self._criteria_pane)

        screen = WhyScreen(outcome, place, self.status, further)
        self.app.push_screen(screen)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "why":
            return self.index == 0 and self.pane.has_choice
        return super().check_action(action, parameters)

    def action_why(self) -> None:
        self.pane.choose_row()

    def _criteria(self, _progress: Progress) -> View:
        outcome = self.outcome
        table = decision.criteria_table(outcome)
        note = f"{table.note} Enter opens a question's own result and ratings."
        table = replace(table, title="", note=note)
        return View(table=table, choose=self._open_question)

    def _open_question(self, row: int, _column: int) -> None:
        outcome = self.outcome
        node = outcome.decision.nodes[row]
        part = outcome.part_at(node)
        if part is None:
            parent = node_label(node[:-1])
            self.tell(f"Nothing is compared under this one. Its weight comes from {parent}.")
        elif part.single:
            self._opened = ResultsScreen(self.study, self, outcome.parts.index(part))
            self.app.push_screen(self._opened, self._question_closed)
        else:
            self.tell(part.fault or "Nobody judges this one, so it has no ratings.")

    def _question_closed(self, _: None) -> None:
        self._opened = None
        self.refresh_bindings()

    def _contributions(self, _progress: Progress) -> View:
        outcome = self.outcome
        if not outcome.ranking:
            return _NOT_YET
        return View([decision.contributions_chart(outcome), decision.contributions_table(outcome)])

    def _sensitivity(self, _progress: Progress) -> View:
        outcome = self.outcome
        if not outcome.ranking:
            return _NOT_YET

        def plot(row: int) -> Table:
            return decision.sensitivity_plot(outcome, outcome.decision.tippings[row])

        note = "Below: all objects as that weight runs from 0 to 100%. Enter enlarges it."
        return plots_view(self, replace(decision.tipping_table(outcome), title="", note=note), plot)

    def _trust(self, _progress: Progress) -> View:
        outcome = self.outcome
        if not outcome.ranking:
            return _NOT_YET
        return trust_view(outcome)

    def _methods(self, progress: Progress) -> View:
        outcome = self.outcome
        if not outcome.ranking:
            return _NOT_YET
        return methods_view(outcome, progress, is_whole_study=True)
