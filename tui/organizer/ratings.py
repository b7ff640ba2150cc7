"""How one question's modified result was worked out: shares, raters and single trees."""

from dataclasses import replace
from functools import partial

from pairscale.core.progress import Progress
from pairscale.core.trust.rated_trees import RatedTree, TreeList
from pairscale.reports.document import Block, Note
from pairscale.reports.results import shares, trees
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.tui.help import guides
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage


class RatingsScreen(TabbedPage):
    """For a judged question that is not pooled."""

    def __init__(self, shown: Outcome, title: str, status: str) -> None:
        self._raters_pane = Pane("Raters", self._raters, guides.RATERS, cells=True)
        self._trees_pane = Pane("Trees", self._trees, guides.TREES)
        shares_pane = Pane("Shares", self._shares, guides.SHARES)
        super().__init__([shares_pane, self._raters_pane, self._trees_pane])
        self._shown = shown
        self._heading = title
        self._status = status
        self._owner = shown.breakdown.owners[0]  # whose trees are looked at
        self._rater: str | None = None  # by whose rating; None for everyone's

    def on_mount(self) -> None:
        self.headline(f"{self._heading} · shares and trees", self._status)
        self.result_changed()

    def _shares(self, _progress: Progress) -> View:
        def choose(row: int, _column: int) -> None:
            self._owner = self._shown.experts[row]
            self._rater = None
            self._trees_pane.is_stale = True
            self.open_pane(self._raters_pane)

        table = shares.shares_table(self._shown)
        note = f"{table.note} Enter shows who rates their trees."
        return View(table=replace(table, note=note), choose=choose)

    def _raters(self, _progress: Progress) -> View:
        shown = self._shown
        raters = [None, *shares.rater_columns(shown)]  # the column of names stands for everyone

        def choose(row: int, column: int) -> None:
            self._owner = shown.experts[row]
            self._rater = raters[column]
            self.open_pane(self._trees_pane)

        table = shares.flows_table(shown, most=None)
        hint = "Enter on a cell lists those trees by that rater; on a name, by everyone."
        table = replace(table, note=f"{table.note} {hint}")
        return View(table=table, choose=choose, row=shown.experts.index(self._owner))

    def _trees(self, progress: Progress) -> View:
        shown = self._shown
        if self._owner not in shown.breakdown.owners:
            return View([Note(f"The answers of {self._owner} give no trees.")])
        found = shown.breakdown.trees(self._owner, self._rater, progress=progress)

        def drawing(row: int) -> list[Block]:
            return [trees.tree_drawing(shown, found, found.trees[row])]

        def enlarge(row: int, _column: int) -> None:
            self.app.push_screen(TreeScreen(shown, found, found.trees[row], self._status))

        table = trees.trees_table(shown, found)
        table = replace(table, note=f"{table.note} Enter opens one; tab 2 chooses whose.")
        return View(table=table, detail=drawing, choose=enlarge, row=0)


class TreeScreen(TabbedPage):
    """One tree's rating, matrix and answers, which do not fit on one screen together."""

    def __init__(self, shown: Outcome, found: TreeList, tree: RatedTree, status: str) -> None:
        drawing = trees.tree_drawing(shown, found, tree)
        blocks: dict[str, Block] = {
            "Rating": trees.rating_table(shown, found, tree),
            "Matrix": trees.matrix_table(shown, tree),
            "Answers": drawing,
        }
        panes = []
        for label, block in blocks.items():
            panes.append(Pane(label, partial(_view_of, block), guides.TREES))
        super().__init__(panes)
        self._heading = drawing.title
        self._status = status

    def on_mount(self) -> None:
        self.headline(self._heading, self._status)
        self.result_changed()


def _view_of(block: Block, _progress: Progress) -> View:
    return View([block])
