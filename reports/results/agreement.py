"""How far the experts of a question agree: beyond chance, in clusters, and pair by pair."""

from collections.abc import Mapping

from pairscale.core.phrases import counted, listed
from pairscale.core.trust.agreement import CLOSE_AGREEMENT
from pairscale.core.trust.disputes import Dispute
from pairscale.reports.document import PERCENT, Block, Column, Note, Table, Value
from pairscale.reports.results.captions import joined
from pairscale.sessions.analysis.agreement import Level
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.model import Comparison
from pairscale.sessions.wording import statement, with_unit

NOBODY_TO_AGREE = Note(
    "Agreement takes at least two experts whose answers link all objects.", "quiet"
)
_MOST_CLUSTERS = 12
_VERDICTS: dict[Level, str] = {
    "close": "The experts agree closely ({value} out of 1).",
    "fair": "The experts agree in part ({value} out of 1).",
    "weak": "The experts agree weakly, yet beyond chance ({value} out of 1).",
    "unproven": "The experts seem to agree ({value} out of 1), but so few could by chance.",
    "chance": "The experts show no agreement beyond chance ({value} out of 1).",
    "contrary": "The experts pull in opposite directions (agreement {value}).",
    "flat": "Every expert weighs all objects alike, so there is no agreement to measure.",
}
_WORDS: dict[Level, str] = {
    "close": "close",
    "fair": "in part",
    "weak": "weak",
    "unproven": "within chance for so few",
    "chance": "not beyond chance",
    "contrary": "opposed",
    "flat": "all level",
}
_SCALE = "Agreement is 1 when all give the same weights, 0 by chance, and below 0 when they oppose."


def agreement_notes(outcome: Outcome) -> list[Note]:
    """One sentence, or none when there is nobody to agree with."""
    if outcome.parts:
        return _decision_notes(outcome)
    if not outcome.single or outcome.agreement.level is None:
        return []
    value = f"{outcome.agreement.value or 0:z.2f}"
    verdict = _VERDICTS[outcome.agreement.level].format(value=value)
    return [Note(joined(verdict, _camps_text(outcome)))]


def _camps_text(outcome: Outcome) -> str:
    camps = []
    for camp in outcome.agreement.camps:
        camps.append(f"{len(camp.experts):,} for {listed(camp.puts_first, 2)}")
    if not camps:
        return ""
    return f"There are two camps: {listed(camps)}."


def _decision_notes(outcome: Outcome) -> list[Note]:
    """Those who seem to agree are counted apart: a small panel can prove nothing."""
    measured = [part.agreement for part in outcome.judged if part.agreement.value is not None]
    if not measured:
        return []
    beyond = sum(bool(agreement.is_beyond_chance) for agreement in measured)
    unproven = sum(agreement.level == "unproven" for agreement in measured)
    questions = counted(len(measured), "shared question", "shared questions")
    text = f"Of {questions}, the experts agree beyond chance on {beyond or 'none'}"
    if unproven:
        return [Note(f"{text}, and seem to on {unproven}.")]
    return [Note(f"{text}.")]


def questions_table(outcome: Outcome) -> Table:
    """The agreement on each judged question of a decision."""
    rows: list[list[Value]] = []
    for part in outcome.judged:
        found = part.agreement
        disputed = [f"{dispute.first} or {dispute.second}" for dispute in found.disputes[:1]]
        word = _WORDS[found.level] if found.level else "–"
        rows.append([part.question.label, found.value, word, "".join(disputed) or "none"])
    columns = [
        Column("Question"),
        Column("Agreement", ".2f"),
        Column("That is"),
        Column("Most disputed"),
    ]
    return Table("", columns, rows, _SCALE)


def agreement_head(outcome: Outcome) -> list[Note]:
    """For a question with a `level` of agreement: the verdict, its scale, and AHP-OS's figure."""
    consensus = (
        f"For comparison, the AHP-OS consensus is {outcome.agreement.consensus:.0%}. "
        "It is high for random answers too, so it is no verdict."
    )
    return [*agreement_notes(outcome), Note(_SCALE, "quiet"), Note(consensus, "quiet")]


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


def answers_table(dispute: Dispute, reasoned: Mapping[str, Comparison]) -> Table:
    """Everyone's answer to one pair, from the strongest for the first object down.

    `reasoned` has the answers to it that come with a reason, by expert.
    """
    answers = dispute.answers
    said = {}
    for expert in sorted(answers, key=lambda name: -answers[name]):
        said[expert] = statement(dispute.first, dispute.second, answers[expert], dispute.kind)
    reasons = {}
    for expert, answer in reasoned.items():
        if answer.skipped:
            said[expert] = "not sure"
        if expert in said:
            reasons[expert] = answer.reason

    title = f"{dispute.first} or {dispute.second}?"
    columns = [Column("Expert"), Column("Answer")]
    if not reasons:
        return Table(title, columns, [[expert, text] for expert, text in said.items()])
    rows = [[expert, text, reasons.get(expert, "")] for expert, text in said.items()]
    return Table(title, [*columns, Column("Reason")], rows)
