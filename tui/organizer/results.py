"""The result of one question, and the experts behind it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from textual.binding import Binding

from pairscale.core.cautions import Caution
from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import counted
from pairscale.core.progress import Progress
from pairscale.core.trust.disputes import Dispute
from pairscale.reports.document import Block, Column, Note, Table
from pairscale.reports.results import agreement, shares
from pairscale.reports.results.experts import expert_block, experts_table
from pairscale.reports.results.short_names import ShortNames
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place
from pairscale.sessions.analysis.reasons import DisputeReasons
from pairscale.sessions.model import PairKey, Study
from pairscale.tui.help import guides
from pairscale.tui.organizer.answer_views import methods_view, result_view, trust_view
from pairscale.tui.organizer.expert_answers import ExpertScreen
from pairscale.tui.organizer.new_round import RoundStarter
from pairscale.tui.organizer.ratings import RatingsScreen
from pairscale.tui.organizer.rounds_page import PageWithRounds
from pairscale.tui.organizer.why import WhyScreen
from pairscale.tui.screens.pane import Pane, View

_NO_DISPUTE = Note(
    "No pair is disputed: that takes two experts who answered it differently.",
    "quiet",
)


def _shortened(short: ShortNames, block: Block) -> Block:
    if isinstance(block, Table):
        return short.in_rows(block)
    return block


class ResultsScreen(PageWithRounds):
    """A study without criteria or, given a `decision`, the question at that place in it."""

    BINDINGS = [
        Binding("enter", "why", "why?", priority=True),
        Binding("s", "ratings", show=False),
        Binding("m", "mark", "mark pair"),
        Binding("a", "another_round", "ask marked pairs again"),
    ]

    def __init__(
        self, study: Study, decision: PageWithRounds | None = None, place: int = 0
    ) -> None:
        self._disputes_pane = Pane("Disputes", self._disputes, guides.DISPUTES)
        panes = [
            Pane("Result", self._result, guides.RESULT),
            Pane("Experts", self._experts, guides.EXPERTS),
            Pane("Trust", self._trust, guides.TRUST),
            Pane("Agreement", self._agreement, guides.AGREEMENT),
            self._disputes_pane,
        ]
        title = study.title
        if decision:
            title = f"{study.title} · {decision.outcome.parts[place].question.label}"
        methods = Pane("Methods", self._methods, guides.METHODS)
        super().__init__(study, panes, title, decision, [methods])
        self.place = place
        self._marked: list[PairKey] = []
        self._starter = RoundStarter(self, self._round_saved)

    @property
    def shown(self) -> Outcome:
        """The outcome of the question on this screen."""
        return self.outcome.questions[self.place]

    @property
    def cautions(self) -> Sequence[Caution]:
        return self.shown.own_cautions if self.study.criteria else self.shown.cautions

    def _result(self, _progress: Progress) -> View:
        shown = self.shown
        return result_view(shown, len(self.cautions), partial(self._explain, shown))

    def _explain(self, shown: Outcome, place: Place) -> None:
        self.app.push_screen(WhyScreen(shown, place, self.status, self.action_ratings))

    def action_why(self) -> None:
        self.pane.choose_row()

    def action_ratings(self) -> None:
        if self.shown.pooled:
            self.tell(shares.NO_TREES.text)
        else:
            self.app.push_screen(RatingsScreen(self.shown, self.heading, self.status))

    def _experts(self, _progress: Progress) -> View:
        shown = self.shown

        short = ShortNames(shown)

        def own_weights(row: int) -> list[Block]:
            return [_shortened(short, expert_block(shown, shown.result.experts[row]))]

        def open_answers(row: int, _column: int) -> None:
            self.app.push_screen(ExpertScreen(shown, shown.result.experts[row], self.status))

        table = short.in_rows(experts_table(shown))
        note = f"{table.note} Enter lists their answers; s explains the shares."
        table = replace(table, title="", note=note)
        return View(table=table, detail=own_weights, choose=open_answers)

    def _trust(self, _progress: Progress) -> View:
        return trust_view(self.shown)

    def _methods(self, progress: Progress) -> View:
        return methods_view(self.shown, progress, is_whole_study=not self.study.criteria)

    def _agreement(self, _progress: Progress) -> View:
        shown = self.shown
        if shown.agreement.level is None:
            return View([agreement.NOBODY_TO_AGREE])
        verdict, *meanings = agreement.agreement_head(shown)
        table = replace(agreement.clusters_table(shown), title="")
        return View(head=[replace(verdict, tone="strong")], table=table, foot=meanings)

    def _disputes(self, _progress: Progress) -> View:
        shown = self.shown
        disputes = shown.agreement.disputes
        if not disputes:
            return View([_NO_DISPUTE])

        reasons = DisputeReasons(shown)

        def answers(row: int) -> list[Block]:
            return [agreement.answers_table(disputes[row], reasons.on(disputes[row]))]

        table = agreement.disputes_table(shown)
        rows = []
        for dispute, row in zip(disputes, table.rows, strict=True):
            box = "[x]" if self._pair(dispute) in self._marked else "[ ]"
            rows.append([box, *row])
        table = Table("", [Column("Again"), *table.columns], rows, table.note)
        return View(table=table, detail=answers)

    def _pair(self, dispute: Dispute) -> PairKey:
        return (self.shown.question.node, dispute.first, dispute.second)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("mark", "another_round"):
            return self.pane is self._disputes_pane and self.pane.view.table is not None
        if action == "why":
            return self.index == 0 and self.pane.has_choice
        if action == "ratings":
            return self.has_result
        return super().check_action(action, parameters)

    def action_mark(self) -> None:
        pair = self._pair(self.shown.agreement.disputes[self.pane.listing.row or 0])
        if pair in self._marked:
            self._marked.remove(pair)
        else:
            self._marked.append(pair)
        self.open_pane(self._disputes_pane)

    def action_another_round(self) -> None:
        if self._marked:
            self._starter.ask(self.study, tuple(self._marked), self.outcome.settings)
        else:
            self.complain(PairscaleError("No pair is marked. Press m on each pair to ask again."))

    def _round_saved(self) -> None:
        pairs = counted(len(self._marked), "pair", "pairs")
        self.tell(f"Each expert's next interview asks {pairs} again. Press r to follow the round.")
        self.round_started()
        self._marked = []
        self.open_pane(self._disputes_pane)
