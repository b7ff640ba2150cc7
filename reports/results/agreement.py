"""How far the experts of one question agree: consensus, clusters and disputed pairs."""

from pairscale.core.phrases import counted, listed
from pairscale.core.trust.consensus import CLUSTER_CONSENSUS
from pairscale.core.trust.disputes import Dispute
from pairscale.reports.document import PERCENT, Block, Column, Note, Table, Value
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.wording import amount, statement

_MOST_CLUSTERS = 12
_BANDS = {"very low": 0.5, "low": 0.625, "moderate": 0.75, "high": 0.875}  # as in AHP-OS


def consensus_band(consensus: float) -> str:
    for word, upper_end in _BANDS.items():
        if consensus <= upper_end:
            return word
    return "very high"


def consensus_notes(outcome: Outcome) -> list[Note]:
    """One note, or none when there is nobody to agree with."""
    consensus = outcome.agreement.consensus
    if consensus is None:
        return []
    band = consensus_band(consensus)
    return [Note(f"Consensus among the experts is {band} ({consensus:.0%}).")]


def agreement_blocks(outcome: Outcome) -> list[Block]:
    """The consensus, and who agrees with whom."""
    if outcome.agreement.consensus is None:
        text = "Consensus takes at least two experts whose answers link all objects."
        return [Note(text, "quiet")]
    return [*consensus_notes(outcome), _clusters_table(outcome)]


def _clusters_table(outcome: Outcome) -> Table:
    clusters = outcome.agreement.clusters
    rows: list[list[Value]] = []
    for cluster in clusters[:_MOST_CLUSTERS]:
        names = listed(cluster.experts, 5)
        first = listed(cluster.puts_first, 3) or "none"
        rows.append([names, len(cluster.experts), cluster.share, cluster.consensus, first])
    columns = [
        Column("Experts"),
        Column("Size", "d"),
        Column("Share", PERCENT),
        Column("Consensus", ".0%"),
        Column("Puts first"),
    ]
    note = f"In a cluster, every two experts have a consensus above {CLUSTER_CONSENSUS:.1%}."
    hidden = len(clusters) - _MOST_CLUSTERS
    if hidden > 0:
        note += f" {counted(hidden, 'smaller cluster', 'smaller clusters')} not shown."
    return Table("Who agrees with whom", columns, rows, note)


def disputes_table(outcome: Outcome) -> Table:
    """A row for each of `outcome.agreement.disputes`."""
    rows: list[list[Value]] = []
    for dispute in outcome.agreement.disputes:
        row: list[Value] = [
            dispute.first,
            dispute.second,
            dispute.for_first,
            dispute.for_neither,
            dispute.for_second,
            amount(dispute.spread, dispute.kind),
        ]
        rows.append(row)
    columns = [
        Column("First"),
        Column("Second"),
        Column("For first", "d"),
        Column("Equal", "d"),
        Column("For second", "d"),
        Column("Spread"),
    ]
    note = "Spread: how far an expert's answer typically is from the mean answer."
    return Table("The most disputed pairs", columns, rows, note)


def answers_table(dispute: Dispute) -> Table:
    """Everyone's answer to one pair, from the strongest for the first object down."""
    answers = dispute.answers
    rows = []
    for expert in sorted(answers, key=lambda name: -answers[name]):
        said = statement(dispute.first, dispute.second, answers[expert], dispute.kind)
        rows.append([expert, said])
    columns = [Column("Expert"), Column("Answer")]
    return Table(f"{dispute.first} or {dispute.second}?", columns, rows)
