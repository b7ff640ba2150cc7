"""The experts of one question: their own vectors, consistency, and how far they agree."""

from collections.abc import Sequence

import numpy as np

from pairscale.core.phrases import counted, listed
from pairscale.core.result import ExpertResult, Result, group_of
from pairscale.core.trust.consensus import (
    CLUSTER_CONSENSUS,
    Dispute,
    clusters,
    consensus,
    consensus_band,
    disputes,
    own_weights,
)
from pairscale.core.trust.consistency import ACCEPTABLE_CR, gci_threshold
from pairscale.reports.document import PERCENT, WEIGHT, Block, Column, Note, Table, Value
from pairscale.reports.results.weights import Weights, cut_note, weights_table
from pairscale.sessions.wording import amount, statement

MOST_DISPUTES = 10
RI_NAME = "Saaty's random index (Alonso and Lamata's above 10 objects), shrunk for missing pairs"


def leading(result: Result, most: int | None) -> Sequence[ExpertResult]:
    """Everyone in the study's order or, when that is too many, those with the largest shares."""
    if most is None or len(result.experts) <= most:
        return result.experts
    return sorted(result.experts, key=lambda expert: -(expert.share or 0))[:most]


def share_format(result: Result) -> str:
    return PERCENT if len(result.experts) <= 50 else ".3%"


def _remark(expert: ExpertResult) -> str:
    if not expert.trees:
        return "not linked"
    return (
        "all equal"
        if expert.all_equal
        else "inconsistent"
        if (expert.cr or 0) > ACCEPTABLE_CR
        else ""
    )


def experts_table(result: Result, most: int | None = None) -> Table:
    n, ratios = len(result.objects), result.kind == "multiplicative"
    figures = ("lambda_max", "cr", "gci") if ratios else ("misfit",)
    columns = [
        Column("Expert"),
        Column("Share", share_format(result)),
        Column("Answers", "d"),
        Column("Trees", ",.0f"),
    ]
    columns += [
        Column(name, ".3f") for name in (("λmax", "CR", "GCI") if ratios else ("Misfit",))
    ] + [Column("Remark")]
    rows = [
        [
            expert.name,
            expert.share,
            expert.answered,
            expert.trees,
            *(getattr(expert, it) for it in figures),
            _remark(expert),
        ]
        for expert in leading(result, most)
    ]
    note = "Misfit: the typical distance, in points, of an answer from the expert's own scores."
    if ratios:
        note = (
            f"Consistent: CR up to {ACCEPTABLE_CR}, GCI up to {gci_threshold(n)}. "
            f"CR uses {RI_NAME if n > 10 else 'Saaty’s random index'}."
        )
    return Table(
        "Experts",
        columns,
        rows,
        f"{cut_note(most, len(result.experts), 'with the largest shares')} {note}".strip(),
    )


def vectors_table(result: Result, most: int | None = None, eigenvectors: bool = True) -> Table:
    kinds = {"modified": "modified", "standard_error": "± sampling", "ordinary": "ordinary"}
    kinds |= {"eigenvector": "eigenvector"} if eigenvectors else {}
    rows: list[list[Value]] = [
        [expert.name, label, *vector.tolist()]
        for expert in leading(result, most)
        for key, label in kinds.items()
        if (vector := getattr(expert, key)) is not None
    ]
    columns = [
        Column("Expert"),
        Column("Method"),
        *(Column(name, WEIGHT) for name in result.objects),
    ]
    return Table(
        "Each expert alone",
        columns,
        rows,
        cut_note(most, len(result.experts), "with the largest shares"),
    )


def expert_blocks(result: Result, expert: ExpertResult) -> list[Block]:
    """One expert's vectors as numbers and bars."""
    if expert.ordinary is None:
        return [
            Note(
                f"The answers of {expert.name} do not link all objects, so they give no result alone."
            )
        ]
    own = Weights(
        result.objects,
        result.kind,
        expert.ordinary,
        expert.modified,
        expert.standard_error,
        None,
        [],
    )
    table = weights_table(own, f"{expert.name} alone")
    if expert.eigenvector is None:
        return [table]
    rows = [
        [*row, float(expert.eigenvector[i])] for row, i in zip(table.rows, own.ranking, strict=True)
    ]
    return [Table(table.title, [*table.columns, Column("Eigenvector", WEIGHT)], rows, table.note)]


def group_consensus(result: Result) -> float | None:
    group = group_of(result)
    return consensus(own_weights(group)) if len(group.owners) > 1 else None


def consensus_notes(result: Result) -> list[Note]:
    value = group_consensus(result)
    return (
        []
        if value is None
        else [Note(f"Consensus among the experts is {consensus_band(value)} ({value:.0%}).")]
    )


def cluster_names(result: Result) -> list[list[str]]:
    group = group_of(result)
    found = clusters(own_weights(group)) if group.owners else []
    return [[group.sums.panel.experts[group.owners[i]] for i in members] for members in found]


def agreement_blocks(result: Result, most: int = 12) -> list[Block]:
    group = group_of(result)
    if len(group.owners) < 2:
        return [
            Note("Consensus takes at least two experts whose answers link all objects.", "quiet")
        ]
    weights, by_name = own_weights(group), {expert.name: expert for expert in result.experts}
    found = clusters(weights)
    rows: list[list[Value]] = []
    for members in found[:most]:
        names = [group.sums.panel.experts[group.owners[i]] for i in members]
        mean = weights[members].mean(axis=0)
        first = [result.objects[i] for i in np.flatnonzero(mean > mean.max() - 1e-9)]
        share = sum(by_name[name].share or 0.0 for name in names)
        inner = consensus(weights[members]) if len(members) > 1 else None
        rows.append(
            [
                listed(names, 5),
                len(members),
                share,
                inner,
                "none" if len(first) == len(mean) else listed(first, 3),
            ]
        )
    columns = [
        Column("Experts"),
        Column("Size", "d"),
        Column("Share", PERCENT),
        Column("Consensus", ".0%"),
        Column("Puts first"),
    ]
    note = f"In a cluster, every two experts have a consensus above {CLUSTER_CONSENSUS:.1%}."
    if len(found) > most:
        note += f" {counted(len(found) - most, 'smaller cluster', 'smaller clusters')} not shown."
    return [*consensus_notes(result), Table("Who agrees with whom", columns, rows, note)]


def disputed(result: Result) -> list[Dispute]:
    group = group_of(result)
    return disputes(group.sums.panel, group.members, MOST_DISPUTES)


def disputes_table(result: Result, found: Sequence[Dispute]) -> Table:
    rows: list[list[Value]] = []
    for dispute in found:
        answers = np.array(list(dispute.answers.values()))
        sides = [int((answers > 0).sum()), int((answers == 0).sum()), int((answers < 0).sum())]
        rows.append(
            [
                result.objects[dispute.u],
                result.objects[dispute.v],
                *sides,
                amount(dispute.spread, result.kind),
            ]
        )
    columns = [
        Column("First"),
        Column("Second"),
        *(Column(it, "d") for it in ("For first", "Equal", "For second")),
        Column("Spread"),
    ]
    return Table(
        "The most disputed pairs",
        columns,
        rows,
        "Spread: how far an expert's answer typically is from the mean answer.",
    )


def answers_table(result: Result, dispute: Dispute) -> Table:
    names, first, second = (
        group_of(result).sums.panel.experts,
        result.objects[dispute.u],
        result.objects[dispute.v],
    )
    ordered = sorted(dispute.answers.items(), key=lambda answer: -answer[1])
    rows = [[names[k], statement(first, second, y, result.kind)] for k, y in ordered]
    return Table(f"{first} or {second}?", [Column("Expert"), Column("Answer")], rows)
