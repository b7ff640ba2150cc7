"""Single trees: a list of them, and one drawn with its matrix and its rating."""

from collections.abc import Iterator

from pairscale.core.phrases import counted
from pairscale.core.trust.rated_trees import RatedTree, TreeList
from pairscale.reports.document import WEIGHT, Block, Column, Drawing, Table, Value
from pairscale.reports.results.captions import cut_note, joined
from pairscale.reports.results.shares import MOST_RATERS
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.wording import cell_text, statement

_MOST_RATER_COLUMNS = 4
_MOST_EDGES = 9
_DIVISORS = {"multiplicative": "ln(e^D + e − 1)", "additive": "ln(D + e)"}


def edge_names(outcome: Outcome, tree: RatedTree) -> list[tuple[str, str]]:
    return [(outcome.objects[edge.u], outcome.objects[edge.v]) for edge in tree.edges]


def _edges_text(outcome: Outcome, tree: RatedTree) -> str:
    edges = [f"{first}–{second}" for first, second in edge_names(outcome, tree)]
    if len(edges) > _MOST_EDGES:
        edges = [*edges[:_MOST_EDGES], "…"]
    return ", ".join(edges)


def _list_note(found: TreeList) -> str:
    if found.sampled:
        trees = counted(found.looked_at, "sampled tree", "sampled trees")
    else:
        trees = counted(found.looked_at, "tree", "trees")
    if len(found.trees) == found.looked_at:
        return f"All {trees}, best first."
    return f"The best and the worst {len(found.trees) // 2} of {trees}, best first."


def trees_table(outcome: Outcome, found: TreeList) -> Table:
    """A row for each tree. A few raters get a column each."""
    shows_each_rater = 1 < len(found.raters) <= _MOST_RATER_COLUMNS
    columns = [Column("#", ",d", is_rank=True), Column("Edges"), Column("Rating", ".3f")]
    if shows_each_rater:
        columns += [Column(f"by {rater}", ".3f") for rater in found.raters]
    rows = []
    for tree in found.trees:
        row: list[Value] = [tree.rank, _edges_text(outcome, tree), tree.total_rating]
        if shows_each_rater:
            row += tree.rating.tolist()
        rows.append(row)
    raters = found.raters[0] if len(found.raters) == 1 else "everyone"
    return Table(f"Trees of {found.owner}, rated by {raters}", columns, rows, _list_note(found))


def tree_blocks(outcome: Outcome, found: TreeList, tree: RatedTree) -> list[Block]:
    """One tree of the list: drawn, as a matrix like the paper's Table 4, and with its rating."""
    return [
        tree_drawing(outcome, found, tree),
        matrix_table(outcome, tree),
        rating_table(outcome, found, tree),
    ]


def tree_drawing(outcome: Outcome, found: TreeList, tree: RatedTree) -> Drawing:
    root = tree.heaviest
    lines = [outcome.objects[root], *_branches(outcome, tree, root, parent=root, indent="")]
    return Drawing(f"Tree {tree.rank:,} of {found.owner}", lines)


def _children(tree: RatedTree, u: int, parent: int) -> list[tuple[int, int]]:
    """The objects that hang on u, each with the scale of the answer that joins it."""
    children = []
    for edge in tree.edges:
        if edge.u == u and edge.v != parent:
            children.append((edge.v, edge.scale))
        elif edge.v == u and edge.u != parent:
            children.append((edge.u, edge.scale))
    return children


def _branches(outcome: Outcome, tree: RatedTree, u: int, parent: int, indent: str) -> Iterator[str]:
    """The lines for everything under u, each edge with the answer that it stands for."""
    names = outcome.objects
    children = _children(tree, u, parent)
    for number, (v, scale) in enumerate(children, 1):
        if number == len(children):
            fork = "└─"
            stem = "   "
        else:
            fork = "├─"
            stem = "│  "
        answer = statement(names[u], names[v], tree.y(u, v), outcome.study.kind)
        yield f"{indent}{fork} {names[v]}   ({answer}, on {scale} grades)"
        yield from _branches(outcome, tree, v, parent=u, indent=indent + stem)


def matrix_table(outcome: Outcome, tree: RatedTree) -> Table:
    on_tree = {(edge.u, edge.v) for edge in tree.edges}
    rows = []
    for u, name in enumerate(outcome.objects):
        row: list[Value] = [name]
        for v in range(len(outcome.objects)):
            mark = "*" if (u, v) in on_tree else " "
            row.append(cell_text(tree.y(u, v), outcome.study.kind) + mark)
        row.append(float(tree.vector[u]))
        rows.append(row)
    columns = [
        Column(""),
        *(Column(name, "g") for name in outcome.objects),
        Column("Vector", WEIGHT),
    ]
    note = "* an answer on the tree. All other entries follow from these."
    return Table("Its consistent matrix and its vector", columns, rows, note)


def rating_table(outcome: Outcome, found: TreeList, tree: RatedTree) -> Table:
    rows = []
    for rater in tree.kindest_raters(MOST_RATERS):
        row: list[Value] = [
            found.raters[rater],
            found.owner_competence,
            float(found.rater_competence[rater]),
            tree.detail,
            float(found.rater_detail[rater]),
            float(tree.distance[rater]),
            float(tree.divisor[rater]),
            float(tree.rating[rater]),
        ]
        rows.append(row)
    columns = [
        Column("Against"),
        Column("c own", ".3g"),
        Column("c rater", ".3g"),
        Column("s tree", ".3f"),
        Column("s rater", ".3f"),
        Column("D", ".3f"),
        Column("Divisor", ".3f"),
        Column("Rating", ".3f"),
    ]
    note = joined(
        "Rating = c own × c rater × s tree × s rater ÷ divisor, "
        f"and the divisor is {_DIVISORS[outcome.study.kind]}.",
        "c: competence. s: scale detail in bits. D: the tree's distance from the rater's answers.",
        cut_note(MOST_RATERS, len(found.raters), "who rate it highest"),
    )
    return Table("Its rating, factor by factor", columns, rows, note)
