"""One expert's answers to one question, with their reasons."""

from pairscale.core.expert_result import ExpertResult
from pairscale.core.progress import Progress
from pairscale.reports.results.experts import expert_block
from pairscale.reports.results.reasons import own_answers_table
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.tui.help.guides import Guide
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage

GUIDE = Guide(
    "One expert",
    "Their answers in the order given, each with its reason if they wrote one. The second tab has "
    "the weights by these answers alone.",
    ("pair", "scale", "weight"),
)


class ExpertScreen(TabbedPage):
    def __init__(self, shown: Outcome, expert: ExpertResult, status: str) -> None:
        super().__init__(
            [Pane("Answers", self._answers, GUIDE), Pane("Weights", self._weights, GUIDE)]
        )
        self._shown = shown
        self._expert = expert
        self._status = status

    def on_mount(self) -> None:
        parts = [self._shown.study.title, self._expert.name]
        if self._shown.study.criteria:
            parts.insert(1, self._shown.question.label)
        self.headline(" · ".join(parts), self._status)
        self.result_changed()

    def _answers(self, _progress: Progress) -> View:
        return View(table=own_answers_table(self._shown, self._expert.name))

    def _weights(self, _progress: Progress) -> View:
        return View([expert_block(self._shown, self._expert)])
