"""How firm the weights are: their ranges, and leaving out one expert."""

from pairscale.core.phrases import listed
from pairscale.core.trust.student import LEVEL
from pairscale.reports.document import WEIGHT, Block, Column, Note, Table, Value
from pairscale.reports.results.captions import cut_note, joined, weighed_heading
from pairscale.reports.results.figures import value_format
from pairscale.reports.results.ranking import lead_texts, vote_texts, with_column
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Influence

_MEANING = {
    "experts": (
        f"A {LEVEL:.0%} range should hold what a very large panel of such experts would say. "
        "It comes from leaving out each expert in turn, and is wide when few of them have a say."
    ),
    "answers": (
        f"A {LEVEL:.0%} range should hold what this expert would say without slips. It comes "
        "from how far their answers contradict each other, and says nothing of other people."
    ),
}
_NO_RANGE = (
    "There are no ranges. They take two experts whose answers link all objects, "
    "or one with more answers than that needs."
)
_ROUGH = "In so large a panel these are rough: an expert who is left out still rates the others."


def range_note(outcome: Outcome) -> Note:
    """What the ranges mean, or why there are none."""
    if outcome.intervals is None:
        return Note(_NO_RANGE, "quiet")
    rough = _ROUGH if outcome.has_rough_subgroups else ""
    return Note(joined(_MEANING[outcome.intervals.basis], rough))


def trust_blocks(outcome: Outcome, most: int | None) -> list[Block]:
    """The ranges, and the `most` experts whose absence would matter most."""
    blocks: list[Block] = [range_note(outcome)]
    if outcome.intervals:
        blocks.append(_ranges_table(outcome))
    if outcome.leave_one_out is not None:
        blocks.append(leave_one_out_table(outcome, most))
    return blocks


def _ranges_table(outcome: Outcome) -> Table:
    intervals = outcome.intervals
    assert intervals is not None
    rows: list[list[Value]] = []
    ranges = []
    for place in outcome.ranking:
        low = float(intervals.low[place.index])
        high = float(intervals.high[place.index])
        rows.append([place.name, place.value, low, high])
        ranges.append((low, high))
    columns = [
        Column(weighed_heading(outcome)),
        Column("Modified", WEIGHT, bar=0),
        Column("From", WEIGHT),
        Column("To", WEIGHT),
    ]
    note = (
        f"Surely: the {LEVEL:.0%} range of the gap between the two excludes 0, "
        "which can be so although their own ranges overlap."
    )
    table = Table("How firm each rank is", columns, rows, note, ranges=ranges)
    table = with_column(table, Column("Above next"), lead_texts(outcome))
    votes = vote_texts(outcome)
    if any(votes):
        table = with_column(table, Column("Say so", is_whole=True), votes)
    return table


def _order_text(influence: Influence) -> str:
    if influence.shift is None:
        return "nobody else has trees"
    if influence.keeps_order:
        return "same"
    if influence.new_leaders:
        return f"{listed(influence.new_leaders, 3)} first"
    return "changes lower down"


def leave_one_out_table(outcome: Outcome, most: int | None) -> Table:
    """A row for each of the `most` experts with the largest effect."""
    values = {place.name: place.value for place in outcome.ranking}
    rows: list[list[Value]] = []
    for influence in outcome.influences[:most]:
        row: list[Value] = [influence.expert, influence.moves_most, None, None]
        if influence.moves_most and influence.shift is not None:
            before = values[influence.moves_most]
            row[2:] = [before, before + influence.shift]
        rows.append([*row, _order_text(influence)])
    columns = [
        Column("Without"),
        Column("Moves most"),
        Column("From", value_format(outcome)),
        Column("To", value_format(outcome)),
        Column("Order"),
    ]
    note = cut_note(most, len(outcome.experts), "with most effect")
    return Table("Leaving out one expert", columns, rows, note)
