"""The rating breakdown: from shares, to who rates whose trees, to single trees."""

from collections.abc import Iterator, Sequence

import numpy as np

from pairscale.core.panel import pair_index, to_vector
from pairscale.core.phrases import counted
from pairscale.core.result import Result, group_of
from pairscale.core.trust.breakdown import FACTORS, RatedTree, TreeList, share_factors
from pairscale.reports.document import WEIGHT, Block, Column, Drawing, Note, Table, Value
from pairscale.reports.results.experts import leading, share_format
from pairscale.reports.results.weights import cut_note
from pairscale.sessions.wording import cell_text, statement

MOST_RATERS = 12
_RATERS_IN_LIST = 4
NO_TREES = Note("No expert's answers link all objects, so there are no trees to rate.", "quiet")


def _sampled(result: Result) -> str:
    return "" if result.exact else " Estimated from sampled trees."


def shares_table(result: Result, most: int | None = None) -> Table:
    group = group_of(result)
    factors = dict(
        zip(
            (group.sums.panel.experts[k] for k in group.owners),
            share_factors(group).tolist(),
            strict=True,
        )
    )
    rows = [
        [it.name, it.share, *factors.get(it.name, [None] * len(FACTORS))]
        for it in leading(result, most)
    ]
    columns = [
        Column("Expert"),
        Column("Share", share_format(result), bar=0),
        *(Column(name.capitalize(), ".2f") for name in FACTORS),
    ]
    note = (
        f"A share is an equal share ({1 / len(group.owners):{share_format(result)}}) times the four factors; "
        "1 is the group's average. "
        "Completeness: the number of trees. Detail: finer scales. Agreement: with their own and others' answers."
    )
    cut = cut_note(most, len(result.experts), "with the largest shares")
    return Table(
        "Each expert's share of the rating",
        columns,
        rows,
        f"{cut} {note}{_sampled(result)}".strip(),
    )


def flows_table(
    result: Result, most: int | None = MOST_RATERS, raters: int | None = MOST_RATERS
) -> Table:
    group = group_of(result)
    index = {name: k for k, name in enumerate(group.sums.panel.experts)}
    flows = group.sums.flows(group.competence, group.equal_voice)
    across = [expert.name for expert in leading(result, raters)]
    picked = [index[name] for name in across]
    rows = [[it.name, *flows[index[it.name], picked].tolist()] for it in leading(result, most)]
    digits = max(1, int(np.ceil(-np.log10(flows.max()))))
    columns = [Column("Trees of"), *(Column(f"by {name}", f".{digits}%") for name in across)]
    note = "The part of all rating that each expert's trees (rows) get from each expert (columns)."
    cut = cut_note(raters, len(result.experts), "with the largest shares are the columns")
    return Table(
        "Who rates whose trees", columns, rows, f"{note} {cut}".strip() + _sampled(result), "heat"
    )


def _edges(tree: RatedTree) -> list[tuple[int, int]]:
    return sorted((min(u, v), max(u, v)) for u, v in enumerate(tree.parents.tolist()) if u != v)


def edge_names(result: Result, tree: RatedTree) -> list[tuple[str, str]]:
    return [(result.objects[u], result.objects[v]) for u, v in _edges(tree)]


def trees_table(result: Result, found: TreeList) -> Table:
    names = group_of(result).sums.panel.experts
    raters = found.trees[0].raters
    apart = raters if 1 < len(raters) <= _RATERS_IN_LIST else []
    rows: list[list[Value]] = []
    for tree in found.trees:
        edges = [f"{first}–{second}" for first, second in edge_names(result, tree)]
        shown = ", ".join(edges[:9]) + (", …" if len(edges) > 9 else "")
        rows.append(
            [tree.rank, shown, float(tree.rating.sum()), *tree.rating[: len(apart)].tolist()]
        )
    columns = [
        Column("#", ",d"),
        Column("Edges"),
        Column("Rating", ".3f"),
        *(Column(f"by {names[k]}", ".3f") for k in apart),
    ]
    which = (
        "All"
        if len(found.trees) == found.looked_at
        else f"The best and the worst {len(found.trees) // 2} of"
    )
    note = f"{which} {counted(found.looked_at, *(('sampled tree', 'sampled trees') if found.sampled else ('tree', 'trees')))}, best first."
    by = names[raters[0]] if len(raters) == 1 else "everyone"
    return Table(f"Trees of {names[found.owner]}, rated by {by}", columns, rows, note)


def _drawing(result: Result, owner: int, tree: RatedTree) -> Iterator[str]:
    """From the heaviest object down, each edge with the answer that it stands for."""
    panel = group_of(result).sums.panel
    beside: dict[int, list[int]] = {u: [] for u in range(panel.n)}
    for u, v in _edges(tree):
        beside[u].append(v)
        beside[v].append(u)

    def below(u: int, parent: int, indent: str) -> Iterator[str]:
        children = [v for v in beside[u] if v != parent]
        for v in children:
            is_last, scale = (
                v == children[-1],
                panel.scales[owner, pair_index(min(u, v), max(u, v), panel.n)],
            )
            answer = statement(
                panel.objects[u], panel.objects[v], float(tree.x[u] - tree.x[v]), panel.kind
            )
            yield f"{indent}{'└─' if is_last else '├─'} {panel.objects[v]}   ({answer}, on {scale} grades)"
            yield from below(v, u, indent + ("   " if is_last else "│  "))

    root = int(tree.x.argmax())
    yield panel.objects[root]
    yield from below(root, root, "")


def tree_blocks(result: Result, owner: int, tree: RatedTree) -> list[Block]:
    """A tree drawn, its consistent matrix (as the paper's Table 4), its vector and its rating."""
    group = group_of(result)
    panel, edges = group.sums.panel, set(_edges(tree))
    vector = to_vector(tree.x, panel.kind)

    def entry(u: int, v: int) -> str:
        return cell_text(float(tree.x[u] - tree.x[v]), panel.kind) + (
            "*" if (u, v) in edges else " "
        )

    matrix = Table(
        "Its consistent matrix and its vector",
        [Column(""), *(Column(name, "g") for name in panel.objects), Column("Vector", WEIGHT)],
        [
            [name, *(entry(u, v) for v in range(panel.n)), float(vector[u])]
            for u, name in enumerate(panel.objects)
        ],
        "* an answer on the tree. All other entries follow from these.",
    )
    formula = "ln(e^D + e − 1)" if panel.kind == "multiplicative" else "ln(D + e)"
    best = sorted(np.argsort(-tree.rating, kind="stable")[:MOST_RATERS].tolist())
    rows: list[Sequence[Value]] = [
        [
            *(
                panel.experts[tree.raters[i]],
                float(group.competence[owner]),
                float(group.competence[tree.raters[i]]),
                tree.detail,
            ),
            *(
                float(values[i])
                for values in (tree.rater_detail, tree.distance, tree.divisor, tree.rating)
            ),
        ]
        for i in best
    ]
    headings = ("c own", "c rater", "s tree", "s rater", "D", "Divisor", "Rating")
    rating = Table(
        "Its rating, factor by factor",
        [
            Column("Against"),
            *(Column(name, ".3g" if name.startswith("c ") else ".3f") for name in headings),
        ],
        rows,
        f"Rating = c own × c rater × s tree × s rater ÷ divisor, and the divisor is {formula}. "
        "c: competence. s: scale detail in bits. D: the tree's distance from the rater's answers. "
        f"{cut_note(MOST_RATERS, len(tree.raters), 'who rate it highest')}".strip(),
    )
    return [
        Drawing(
            f"Tree {tree.rank:,} of {panel.experts[owner]}", list(_drawing(result, owner, tree))
        ),
        matrix,
        rating,
    ]
