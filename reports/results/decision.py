"""A hierarchy of criteria: the tree with its weights, contributions and sensitivity."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.hierarchy import Hierarchy, Node
from pairscale.core.phrases import counted
from pairscale.reports.document import COLOURS, PERCENT, WEIGHT, Block, Column, Note, Table, Value
from pairscale.sessions.analysis.outcome import NodeOutcome, Outcome
from pairscale.sessions.questions import node_label


def main_hierarchy(outcome: Outcome) -> Hierarchy:
    """By the modified method, unless a pooled question has no result by it."""
    return outcome.hierarchy("ordinary" if outcome.pooled else "modified")


def _basis(node: NodeOutcome) -> str:
    if node.fault:
        return "UNANSWERED"
    if node.result is None:
        return "measured" if node.question.is_measured else "only child"
    return counted(len(node.result.experts), "expert", "experts") + (
        ", pooled" if node.result.pooled else "" if node.result.exact else ", sampled"
    )


def criteria_table(outcome: Outcome) -> Table:
    main, ordinary = main_hierarchy(outcome), outcome.hierarchy("ordinary")
    rows: list[list[Value]] = []
    for node in outcome.nodes:
        path = node.question.node
        name = "· " * len(path) + path[-1] if path else "Goal"
        rows.append(
            [
                name,
                main.weight(path),
                main.global_weight(path),
                ordinary.global_weight(path),
                _basis(node),
            ]
        )
    columns = [
        Column("Criterion"),
        Column("Local", WEIGHT),
        Column("Global", WEIGHT, bar=0),
        Column("Ordinary", WEIGHT),
        Column("Judged by"),
    ]
    note = "Local: among its siblings. Global: of the whole decision. Ordinary: global, by the ordinary method."
    return Table("Criteria", columns, rows, note)


def contribution_blocks(outcome: Outcome) -> list[Block]:
    hierarchy = main_hierarchy(outcome)
    leaves = [node.question.node for node in outcome.nodes if not node.question.about_criteria]
    order = np.argsort(-hierarchy.overall(), kind="stable").tolist()

    def table(nodes: list[Node]) -> tuple[list[Column], list[list[Value]]]:
        parts = np.array([hierarchy.contribution(node) for node in nodes])
        columns = [Column("Object"), *(Column(node_label(node), WEIGHT) for node in nodes)]
        return columns, [[outcome.objects[i], *parts[:, i].tolist()] for i in order]

    drawn: list[Node] = (
        leaves if len(leaves) <= len(COLOURS) else [(name,) for name in hierarchy.children[()]]
    )
    return [
        Table("What each criterion contributes", *table(drawn), chart="stack"),
        Table(
            "Contributions in figures",
            *table(leaves),
            "Each row sums to the object's overall weight.",
        ),
    ]


@dataclass(frozen=True)
class Tipping:
    node: Node
    weight: float
    tips_at: float | None
    winner: str | None

    @property
    def change(self) -> float:
        return np.inf if self.tips_at is None else abs(self.tips_at - self.weight)


def tippings(outcome: Outcome) -> list[Tipping]:
    """For each criterion, the local weight at which the winner changes; the smallest change first."""
    hierarchy, found = main_hierarchy(outcome), []
    for node in (it.question.node for it in outcome.nodes if hierarchy.can_vary(it.question.node)):
        point = hierarchy.tipping_point(node)
        found.append(
            Tipping(
                node,
                hierarchy.weight(node) or 0.0,
                point[0] if point else None,
                outcome.objects[point[1]] if point else None,
            )
        )
    return sorted(found, key=lambda tipping: tipping.change)


def tipping_note(found: list[Tipping]) -> Note:
    if not found or found[0].tips_at is None:
        return Note("No change of one criterion's weight alone would change the winner.")
    first = found[0]
    return Note(
        f"The smallest change that gives another winner: the weight of {node_label(first.node)} going from "
        f"{first.weight:.1%} to {first.tips_at:.1%} puts {first.winner} first."
    )


def tipping_table(found: list[Tipping]) -> Table:
    columns = [
        Column("Criterion"),
        Column("Local weight", PERCENT),
        Column("Tips at", PERCENT),
        Column("Change", "+.1%"),
        Column("New winner"),
    ]
    rows: list[list[Value]] = [
        [
            node_label(it.node),
            it.weight,
            it.tips_at,
            None if it.tips_at is None else it.tips_at - it.weight,
            it.winner or "none",
        ]
        for it in found
    ]
    return Table(
        "What would change the winner",
        columns,
        rows,
        "One weight moves, and its siblings keep their proportions.",
    )


def sensitivity_plot(outcome: Outcome, tipping: Tipping) -> Table:
    hierarchy = main_hierarchy(outcome)
    shown = np.argsort(-hierarchy.overall(), kind="stable")[: len(COLOURS)]
    rows = [
        [
            float(percent),
            *hierarchy.with_weight(tipping.node, percent / 100).overall()[shown].tolist(),
        ]
        for percent in range(0, 101, 10)
    ]
    columns = [
        Column("Local weight, %", ".0f"),
        *(Column(outcome.objects[i], WEIGHT) for i in shown),
    ]
    note = f"Its weight is {tipping.weight:.1%} now. The highest line wins."
    return Table(
        f"Overall weights as the weight of {node_label(tipping.node)} changes",
        columns,
        rows,
        note,
        "lines",
    )
