"""The result of one question, from the weights down to single trees."""

from dataclasses import replace

from textual.binding import Binding

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import counted
from pairscale.core.progress import Progress
from pairscale.core.trust.disputes import Dispute
from pairscale.reports.document import Block, Column, Note, Table
from pairscale.reports.results import agreement, shares, trees
from pairscale.reports.results.contents import MOST_LISTED
from pairscale.reports.results.experts import expert_block, experts_table
from pairscale.reports.results.heading import lead, warning_notes
from pairscale.reports.results.trust import trust_blocks
from pairscale.reports.results.weights import summary_blocks
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.model import PairKey, Study
from pairscale.tui.organizer.outcome_page import CONTROLS, OutcomePage
from pairscale.tui.organizer.saving import save_round
from pairscale.tui.screens.pane import Pane, View

_NO_DISPUTE = Note(
    "No pair is disputed: that takes two experts who answered it differently.",
    "quiet",
)


class ResultsScreen(OutcomePage):
    """A study without criteria or, given a `decision`, the question at that place in it."""

    BINDINGS = [
        Binding("enter", "step_down", "why?"),
        Binding("m", "mark", "mark pair"),
        Binding("a", "another_round", "ask marked pairs again"),
    ]

    def __init__(self, study: Study, decision: Outcome | None = None, place: int = 0) -> None:
        self._shares_pane = Pane("Shares", self._shares)
        self._raters_pane = Pane("Raters", self._raters, cells=True)
        self._trees_pane = Pane("Trees", self._trees)
        self._disputes_pane = Pane("Disputes", self._disputes)
        panes = [
            Pane("Weights", self._weights),
            Pane("Experts", self._experts),
            self._shares_pane,
            self._raters_pane,
            self._trees_pane,
            Pane("Trust", self._trust),
            self._disputes_pane,
        ]
        title = study.title
        if decision:
            title = f"{study.title} · {decision.parts[place].question.label}"
        super().__init__(study, panes, title, decision)
        self._place = place
        self._owner: str | None = None  # whose trees are looked at
        self._rater: str | None = None  # by whose rating; None for everyone's
        self._marked: list[PairKey] = []

    @property
    def shown(self) -> Outcome:
        """The outcome of the question on this screen."""
        return self.outcome.questions[self._place]

    def _weights(self, _progress: Progress) -> View:
        shown = self.shown
        if self.study.criteria:
            heading = [Note(shown.question.wording, "quiet")]
            warnings = warning_notes(shown.result.cautions, CONTROLS)
        else:
            heading = lead(shown)
            warnings = warning_notes(shown.cautions, CONTROLS)
        return View([*heading, *warnings, *summary_blocks(shown)])

    def _experts(self, _progress: Progress) -> View:
        shown = self.shown

        def own_weights(row: int) -> list[Block]:
            return [expert_block(shown, shown.result.experts[row])]

        return View(table=replace(experts_table(shown), title=""), detail=own_weights)

    def _shares(self, _progress: Progress) -> View:
        shown = self.shown
        if shown.pooled:
            return View([shares.NO_TREES])

        def choose(row: int, _column: int) -> None:
            self._owner = shown.experts[row]
            self._rater = None
            self.open_pane(self._raters_pane)

        table = shares.shares_table(shown)
        note = f"{table.note} Enter shows who rates their trees."
        return View(table=replace(table, note=note), choose=choose)

    def _raters(self, _progress: Progress) -> View:
        shown = self.shown
        if shown.pooled:
            return View([shares.NO_TREES])
        raters = [None, *shares.rater_columns(shown)]  # the column of names stands for everyone

        def choose(row: int, column: int) -> None:
            self._owner = shown.experts[row]
            self._rater = raters[column]
            self.open_pane(self._trees_pane)

        owner_row = 0
        if self._owner in shown.experts:
            owner_row = shown.experts.index(self._owner)
        table = shares.flows_table(shown, most=None)
        hint = "Enter on a cell lists those trees by that rater; on a name, by everyone."
        return View(table=replace(table, note=f"{table.note} {hint}"), choose=choose, row=owner_row)

    def _trees(self, progress: Progress) -> View:
        shown = self.shown
        if shown.pooled:
            return View([shares.NO_TREES])
        # A what-if may have left out the experts who were chosen.
        owner = self._owner if self._owner in shown.experts else shown.breakdown.owners[0]
        rater = self._rater if self._rater in shown.experts else None
        if owner not in shown.breakdown.owners:
            return View([Note(f"The answers of {owner} give no trees.")])
        found = shown.breakdown.trees(owner, rater, progress=progress)

        def one_tree(row: int) -> list[Block]:
            return trees.tree_blocks(shown, found, found.trees[row])

        table = trees.trees_table(shown, found)
        note = f"{table.note} Enter enlarges one; tab 4 chooses whose."
        return View(table=replace(table, note=note), detail=one_tree, row=0)

    def _trust(self, _progress: Progress) -> View:
        shown = self.shown
        return View([*trust_blocks(shown, MOST_LISTED), *agreement.agreement_blocks(shown)])

    def _disputes(self, _progress: Progress) -> View:
        shown = self.shown
        disputes = shown.agreement.disputes
        if not disputes:
            return View([_NO_DISPUTE])

        def answers(row: int) -> list[Block]:
            return [agreement.answers_table(disputes[row])]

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
        if action == "step_down":
            return self.has_result and self.index == 0
        return super().check_action(action, parameters)

    def action_step_down(self) -> None:
        self.open_pane(self._shares_pane)

    def action_mark(self) -> None:
        pair = self._pair(self.shown.agreement.disputes[self.pane.listing.row or 0])
        if pair in self._marked:
            self._marked.remove(pair)
        else:
            self._marked.append(pair)
        self.open_pane(self._disputes_pane)

    def action_another_round(self) -> None:
        if self._marked:
            save_round(self, self.study, self._marked, self._round_saved)
        else:
            self.complain(PairscaleError("No pair is marked. Press m on each pair to ask again."))

    def _round_saved(self) -> None:
        pairs = counted(len(self._marked), "pair", "pairs")
        self.tell(f"Each expert's next interview asks {pairs} again.")
        self._marked = []
        self.open_pane(self._disputes_pane)
