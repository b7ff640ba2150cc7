"""How far the experts of a question agree: beyond chance, in clusters, and pair by pair."""

from pairscale.core.phrases import counted, listed
from pairscale.core.trust.agreement import CLOSE_AGREEMENT
from pairscale.core.trust.disputes import Dispute
from pairscale.reports.document import PERCENT, Block, Column, Note, Table, Value
from pairscale.sessions.analysis.agreement import Level
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.wording import statement, with_unit

NOBODY_TO_AGREE = Note(
    "Agreement takes at least two experts whose answers link all objects.", "quiet"
)
_MOST_CLUSTERS = 12
_VERDICTS: dict[Level, str] = {
    "close": "The experts agree closely ({figure}).",
    "fair": "The experts agree in part ({figure}).",
    "weak": "The experts agree weakly, yet beyond chance ({figure}).",
    "unproven": "The experts seem to agree ({figure}), but so few could by chance.",
    "chance": "The experts show no agreement beyond chance ({figure}).",
    "flat": "Every expert weighs all objects alike, so there is no agreement to measure.",
}


def agreement_notes(outcome: Outcome) -> list[Note]:
    """One sentence, or none when there is nobody to agree with."""
    if outcome.parts:
        return _decision_notes(outcome)
    if not outcome.single or outcome.agreement.level is None:
        return []
    figure = f"{outcome.agreement.value or 0:z.2f} out of 1"
    return [Note(_VERDICTS[outcome.agreement.level].format(figure=figure))]


def _decision_notes(outcome: Outcome) -> list[Note]:
    """Those who seem to agree are counted apart: a small panel can prove nothing."""
    levels = [part.agreement.level for part in outcome.judged if part.agreement.value is not None]
    if not levels:
        return []
    unproven = levels.count("unproven")
    beyond = len(levels) - unproven - levels.count("chance")
    questions = counted(len(levels), "question", "questions")
    text = f"The experts agree beyond chance on {beyond} of {questions}"
    if unproven:
        return [Note(f"{text}, and seem to agree on {unproven} more.")]
    return [Note(f"{text}.")]


def agreement_head(outcome: Outcome) -> list[Note]:
    """For a question with a `level` of agreement: the verdict, its scale, and AHP-OS's figure."""
    scale = (
        "Agreement is 1 when all give the same weights, 0 by chance, and below 0 when they oppose."
    )
    consensus = (
        f"For comparison, the AHP-OS consensus is {outcome.agreement.consensus:.0%}. "
        "It is high for random answers too, so it is no verdict."
    )
    return [*agreement_notes(outcome), Note(scale, "quiet"), Note(consensus, "quiet")]


def agreement_blocks(outcome: Outcome) -> list[Block]:
    """The agreement, and who agrees with whom."""
    if outcome.agreement.level is None:
        return [NOBODY_TO_AGREE]
    return [*agreement_head(outcome), clusters_table(outcome)]


def clusters_table(outcome: Outcome) -> Table:
    rows: list[list[Value]] = []
    for cluster in outcome.agreement.clusters(_MOST_CLUSTERS):
        names = listed(cluster.experts, 5)
        first = listed(cluster.puts_first, 3) or "none"
        rows.append([names, len(cluster.experts), cluster.share, cluster.agreement, first])
    columns = [
        Column("Experts"),
        Column("Size", "d"),
        Column("Share", PERCENT),
        Column("Agreement", ".2f"),
        Column("Puts first"),
    ]
    note = (
        f"In a cluster, every two experts agree by {CLOSE_AGREEMENT} or more, or are both level "
        "throughout. Small clusters also form by chance."
    )
    hidden = len(outcome.agreement.groups) - _MOST_CLUSTERS
    if hidden > 0:
        note += f" {counted(hidden, 'further cluster', 'further clusters')} not shown."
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
            with_unit(dispute.gap, dispute.kind),
        ]
        rows.append(row)
    columns = [
        Column("First"),
        Column("Second"),
        Column("For first", "d"),
        Column("Equal", "d"),
        Column("For second", "d"),
        Column("Gap"),
    ]
    note = "Gap: how far apart two experts' answers to that very pair typically are."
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
