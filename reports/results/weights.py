"""The weights of one question or of a whole decision, and how firm they are."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from pairscale.core.panel import Floats
from pairscale.core.phrases import counted, listed
from pairscale.core.result import Result, group_of
from pairscale.core.scales import Kind
from pairscale.core.trust.firmness import DRAWS, LEVEL, Firmness, firmness, leave_one_out
from pairscale.reports.document import WEIGHT, Block, Column, Note, Table, Value
from pairscale.sessions.analysis.outcome import Outcome

_MEANING = {
    "experts": (
        f"Interval: where the modified value lies in {LEVEL:.0%} of {DRAWS:,} panels drawn again from these "
        "experts, with repeats. It shows how much depends on who was asked."
    ),
    "trees": (
        f"Interval: where {LEVEL:.0%} of this expert's trees put the value. It shows how far the answers "
        "contradict each other, not how near they are to a truth."
    ),
}


@dataclass(frozen=True, eq=False)
class Weights:
    """What a question's result and a decision's overall result have in common."""

    objects: Sequence[str]
    kind: Kind
    ordinary: Floats
    modified: Floats | None
    standard_error: Floats | None
    firmness: Firmness | None
    experts: Sequence[str]

    @property
    def main(self) -> Floats:
        return self.ordinary if self.modified is None else self.modified

    @property
    def ranking(self) -> list[int]:
        return [int(i) for i in np.argsort(-self.main.round(12), kind="stable")]

    def rank(self, index: int) -> int:
        return 1 + int((self.main > self.main[index] + 1e-12).sum())


def question_weights(result: Result) -> Weights:
    vectors = (result.ordinary, result.modified, result.standard_error)
    return Weights(
        result.objects,
        result.kind,
        *vectors,
        firmness(group_of(result)),
        [it.name for it in result.experts],
    )


def overall_weights(outcome: Outcome) -> Weights | None:
    if outcome.ordinary is None:
        return None
    vectors = (outcome.ordinary, outcome.modified, outcome.standard_error)
    return Weights(outcome.objects, outcome.study.kind, *vectors, outcome.firmness, outcome.experts)


def weights_table(weights: Weights, title: str = "") -> Table:
    columns: list[tuple[Column, Sequence[Value]]] = [
        (Column("#", "d"), [weights.rank(i) for i in range(len(weights.objects))]),
        (Column("Object"), weights.objects),
    ]
    if weights.modified is not None:
        columns.append((Column("Modified", WEIGHT, bar=0), weights.modified.tolist()))
    if weights.standard_error is not None:
        columns.append((Column("± error", ".6f"), weights.standard_error.tolist()))
    columns.append((Column("Ordinary", WEIGHT, bar=1), weights.ordinary.tolist()))
    notes = (
        ["Scores are differences, centred on 0. Bars start at the lowest."]
        if weights.kind == "additive"
        else []
    )
    if weights.standard_error is not None:
        notes.append(
            "± error: the standard error of the modified value, which is sampled. Ordinary values are exact."
        )
    rows = [[values[i] for _, values in columns] for i in weights.ranking]
    return Table(title, [column for column, _ in columns], rows, " ".join(notes))


def verdicts(weights: Weights) -> list[Note]:
    """In plain words: who leads, what cannot be told apart, and where the methods disagree."""
    names, main, top = weights.objects, weights.main, weights.ranking[0]
    leaders = [names[i] for i in weights.ranking if weights.rank(i) == 1]
    size = (
        f"{main[top]:.1%} of the weight"
        if weights.kind == "multiplicative"
        else f"a score of {main[top]:.3g}"
    )
    lead = (
        f"{leaders[0]} comes first"
        if len(leaders) == 1
        else f"{listed(leaders)} share first place, each"
    )
    notes = [Note(f"{lead} with {size}.", "strong")]
    if weights.firmness:
        ties = [f"{names[u]} from {names[v]}" for u, v in weights.firmness.ties(main)]
        varied = "redrawn panels" if weights.firmness.basis == "experts" else "the trees"
        if ties:
            notes.append(
                Note(
                    f"These answers cannot tell apart {listed(ties, 4)}: "
                    f"the order holds in under {LEVEL:.0%} of {varied}."
                )
            )
        else:
            notes.append(Note(f"Every rank holds in at least {LEVEL:.0%} of {varied}."))
        if weights.firmness.basis == "experts" and len(weights.experts) < 5:
            notes[-1] = Note(
                f"{notes[-1].text} With {len(weights.experts)} experts that is a rough guide."
            )
    if weights.modified is not None:
        swapped = [
            f"{names[u]} above {names[v]}"
            for u, v in combinations(weights.ranking, 2)
            if weights.ordinary[v] > weights.ordinary[u] + 1e-12 and main[u] > main[v] + 1e-12
        ]
        if swapped:
            notes.append(
                Note(
                    f"The methods disagree: only the modified one puts {listed(swapped, 3)}.",
                    "warning",
                )
            )
        else:
            notes.append(Note("Both methods give the same order."))
    return notes


def firmness_blocks(weights: Weights) -> list[Block]:
    firm, order = weights.firmness, weights.ranking
    if firm is None:
        return [
            Note(
                "There is no interval: it takes a second expert, or answers that give more than one tree.",
                "quiet",
            )
        ]
    rows: list[list[Value]] = [
        [
            weights.objects[u],
            float(weights.main[u]),
            float(firm.low[u]),
            float(firm.high[u]),
            None if v is None else float(firm.ahead[u, v]),
        ]
        for u, v in zip(order, [*order[1:], None], strict=True)
    ]
    columns = [
        Column("Object"),
        *(Column(name, WEIGHT) for name in ("Modified", "From", "To")),
        Column("Above the next", ".0%"),
    ]
    return [Table("How firm each rank is", columns, rows, _MEANING[firm.basis])]


def without_each(source: Result | Outcome) -> Floats | None:
    """The modified vector without each expert in turn."""
    if isinstance(source, Result):
        return None if source.pooled or len(source.experts) < 2 else leave_one_out(group_of(source))
    if source.modified is None or len(source.experts) < 2:
        return None
    return source.recounted(1 - np.eye(len(source.experts)))


def leave_one_out_table(weights: Weights, vectors: Floats, most: int | None) -> Table:
    names, rows = weights.objects, []
    for expert, vector in zip(weights.experts, vectors, strict=True):
        shifts = vector - weights.main
        moved, order = (
            int(np.abs(shifts).argmax()),
            np.argsort(-vector.round(12), kind="stable").tolist(),
        )
        ranking = (
            "same"
            if order == weights.ranking
            else "changes"
            if order[0] == weights.ranking[0]
            else f"{names[order[0]]} leads"
        )
        row: list[Value] = [expert, names[moved], float(shifts[moved]), ranking]
        rows.append(
            (-abs(shifts[moved]), row)
            if np.isfinite(shifts).all()
            else (-np.inf, [expert, None, None, "no result"])
        )
    rows.sort(key=lambda entry: entry[0])
    columns = [Column("Without"), Column("Moves most"), Column("By", "+.4f"), Column("Order")]
    return Table(
        "Leaving out one expert",
        columns,
        [row for _, row in rows[:most]],
        cut_note(most, len(rows), "with most effect"),
    )


def cut_note(most: int | None, total: int, which: str) -> str:
    return (
        ""
        if most is None or total <= most
        else f"The {most} of {counted(total, 'expert', 'experts')} {which}."
    )


def change_blocks(now: Outcome, before: Outcome) -> list[Block]:
    """The weights under the what-ifs, beside how far they moved."""
    if now.ordinary is None:
        return [
            Note("There is no overall result like this.", "strong"),
            *(Note(it, "warning") for it in now.warnings),
        ]
    weights = Weights(
        now.objects, now.study.kind, now.ordinary, now.modified, now.standard_error, None, ()
    )
    old = before.ordinary if before.modified is None else before.modified
    was = np.array(
        [np.nan if old is None else old[before.objects.index(name)] for name in now.objects]
    )
    # Among the objects that are still in, so that removing one does not count as moving the others.
    was = was / (was.sum() or 1) if now.study.kind == "multiplicative" else was - was.mean()
    table = weights_table(weights)
    moves = [float(weights.main[i] - was[i]) for i in weights.ranking]
    rows = [[*row, move] for row, move in zip(table.rows, moves, strict=True)]
    return [Table("", [*table.columns, Column("Moved", "+z.4f")], rows, table.note)]
