"""The result of one question, from the weights down to single trees."""

from dataclasses import replace

from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.core.phrases import counted
from pairscale.core.progress import Progress
from pairscale.core.result import Result, group_of
from pairscale.core.trust.breakdown import best_and_worst
from pairscale.reports.document import Block, Column, Note, Table
from pairscale.reports.results import experts, ratings
from pairscale.reports.results.report import MOST_LISTED, lead, summary_blocks, trust_blocks
from pairscale.reports.results.weights import question_weights
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.model import PairKey, Study
from pairscale.sessions.questions import node_label
from pairscale.tui.organizer.outcome_page import OutcomePage
from pairscale.tui.organizer.saving import save_round
from pairscale.tui.screens.pane import Pane, View


class ResultsScreen(OutcomePage):
    """With `outcome` and `node`, one question of a decision."""

    BINDINGS = [
        Binding("enter", "step_down", "why?"),
        Binding("m", "mark", "mark pair"),
        Binding("a", "another_round", "ask marked pairs again"),
    ]

    def __init__(self, study: Study, outcome: Outcome | None = None, node: Node = ()) -> None:
        panes = [
            Pane("Weights", self._weights),
            Pane("Experts", self._experts),
            Pane("Shares", self._shares),
            Pane("Raters", self._raters, cells=True),
            Pane("Trees", self._trees),
            Pane("Trust", self._trust),
            Pane("Disputes", self._disputes),
        ]
        super().__init__(
            study, panes, f"{study.title} · {node_label(node)}" if outcome else study.title, outcome
        )
        self._node = node
        self._owner: str | None = None
        self._rater: str | None = None
        self._marked: list[PairKey] = []

    @property
    def result(self) -> Result:
        return next(
            result for question, result in self.outcome.results if question.node == self._node
        )

    def _weights(self, _progress: Progress) -> View:
        result = self.result
        warnings = result.warnings if self.study.criteria else self.outcome.warnings
        head = (
            [
                Note(question.wording, "quiet")
                for question, it in self.outcome.results
                if it is result
            ]
            if self.study.criteria
            else lead(self.outcome)
        )
        return View(
            [
                *head,
                *(Note(text, "warning") for text in warnings),
                *summary_blocks(question_weights(result), result),
            ]
        )

    def _experts(self, _progress: Progress) -> View:
        result = self.result
        table = replace(experts.experts_table(result), title="")
        return View(
            table=table, detail=lambda row: experts.expert_blocks(result, result.experts[row])
        )

    def _row_of_owner(self) -> int:
        return next(
            (row for row, expert in enumerate(self.result.experts) if expert.name == self._owner), 0
        )

    def _shares(self, _progress: Progress) -> View:
        result = self.result
        if result.pooled:
            return View([ratings.NO_TREES])

        def choose(row: int, _column: int) -> None:
            self._owner, self._rater = result.experts[row].name, None
            self.open_tab("Raters")

        table = ratings.shares_table(result)
        return View(
            table=replace(table, note=f"{table.note} Enter shows who rates their trees."),
            choose=choose,
        )

    def _raters(self, _progress: Progress) -> View:
        result = self.result
        if result.pooled:
            return View([ratings.NO_TREES])
        across = [None, *(expert.name for expert in experts.leading(result, ratings.MOST_RATERS))]

        def choose(row: int, column: int) -> None:
            self._owner, self._rater = result.experts[row].name, across[column]
            self.open_tab("Trees")

        table = ratings.flows_table(result, most=None)
        note = (
            f"{table.note} Enter on a cell lists those trees by that rater; on a name, by everyone."
        )
        return View(table=replace(table, note=note), choose=choose, row=self._row_of_owner())

    def _trees(self, progress: Progress) -> View:
        result = self.result
        group = group_of(result)
        index = {group.sums.panel.experts[k]: k for k in group.members}
        owner = index.get(self._owner or "", next(iter(group.owners), None))
        if owner is None or owner not in group.owners:
            return View(
                [
                    ratings.NO_TREES
                    if result.pooled
                    else Note(f"The answers of {self._owner} give no trees.")
                ]
            )
        found = best_and_worst(group, owner, index.get(self._rater or ""), progress=progress)
        table = ratings.trees_table(result, found)
        table = replace(table, note=f"{table.note} Enter enlarges one; tab 4 chooses whose.")
        return View(
            table=table,
            detail=lambda row: ratings.tree_blocks(result, owner, found.trees[row]),
            row=0,
        )

    def _trust(self, _progress: Progress) -> View:
        result = self.result
        return View(
            [
                *trust_blocks(question_weights(result), result, MOST_LISTED),
                *experts.agreement_blocks(result),
            ]
        )

    def _dispute_keys(self) -> list[PairKey]:
        return [
            (self._node, self.result.objects[it.u], self.result.objects[it.v])
            for it in experts.disputed(self.result)
        ]

    def _disputes(self, _progress: Progress) -> View:
        result = self.result
        found = experts.disputed(result)
        if not found:
            return View(
                [
                    Note(
                        "No pair is disputed: that takes two experts who answered it differently.",
                        "quiet",
                    )
                ]
            )
        table = experts.disputes_table(result, found)
        rows = [
            ["[x]" if key in self._marked else "[ ]", *row]
            for key, row in zip(self._dispute_keys(), table.rows, strict=True)
        ]

        def detail(row: int) -> list[Block]:
            return [experts.answers_table(result, found[row])]

        return View(
            table=Table("", [Column("Again"), *table.columns], rows, table.note), detail=detail
        )

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("mark", "another_round"):
            return self.pane.label == "Disputes" and self.pane.view.table is not None
        return (
            self.has_result and self.index == 0
            if action == "step_down"
            else super().check_action(action, parameters)
        )

    def action_step_down(self) -> None:
        self.open_tab("Shares")

    def action_mark(self) -> None:
        key = self._dispute_keys()[self.pane.listing.row or 0]
        self._marked = (
            [it for it in self._marked if it != key]
            if key in self._marked
            else [*self._marked, key]
        )
        self.open_tab("Disputes")

    def action_another_round(self) -> None:
        def saved() -> None:
            self.tell(
                f"Each expert's next interview asks {counted(len(self._marked), 'pair', 'pairs')} again."
            )
            self._marked = []
            self.open_tab("Disputes")

        if self._marked:
            save_round(self, self.study, self._marked, saved)
        else:
            self.complain(PairscaleError("No pair is marked. Press m on each pair to ask again."))
