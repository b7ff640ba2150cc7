"""How firm the weights are: intervals, and leaving out one expert."""

from itertools import zip_longest

from pairscale.core.trust.firmness import DRAWS, LEVEL
from pairscale.reports.document import WEIGHT, Block, Column, Note, Table, Value
from pairscale.reports.results.captions import cut_note, name_heading
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Influence

_NO_INTERVAL = Note(
    "There is no interval: it takes a second expert, or answers that give more than one tree.",
    "quiet",
)
_MEANING = {
    "experts": (
        f"Interval: where the modified value lies in {LEVEL:.0%} of {DRAWS:,} panels drawn again "
        "from these experts, with repeats. It shows how much depends on who was asked."
    ),
    "trees": (
        f"Interval: where {LEVEL:.0%} of this expert's trees put the value. It shows how far the "
        "answers contradict each other, not how near they are to a truth."
    ),
}


def trust_blocks(outcome: Outcome, most: int | None) -> list[Block]:
    """The intervals, and the `most` experts whose absence would matter most."""
    blocks = [_intervals(outcome)]
    if outcome.leave_one_out is not None:
        blocks.append(_leave_one_out_table(outcome, most))
    return blocks


def _intervals(outcome: Outcome) -> Block:
    firmness = outcome.firmness
    if firmness is None:
        return _NO_INTERVAL
    rows: list[list[Value]] = []
    for place, following in zip_longest(outcome.ranking, outcome.ranking[1:]):
        low = float(firmness.low[place.index])
        high = float(firmness.high[place.index])
        above_next = None
        if following:
            above_next = float(firmness.ahead[place.index, following.index])
        rows.append([place.name, place.value, low, high, above_next])
    columns = [
        Column(name_heading(outcome.study)),
        Column("Modified", WEIGHT),
        Column("From", WEIGHT),
        Column("To", WEIGHT),
        Column("Above the next", ".0%"),
    ]
    return Table("How firm each rank is", columns, rows, _MEANING[firmness.basis])


def _order_text(influence: Influence) -> str:
    if influence.shift is None:
        return "no result"
    if influence.keeps_order:
        return "same"
    if influence.new_leader is None:
        return "changes"
    return f"{influence.new_leader} leads"


def _leave_one_out_table(outcome: Outcome, most: int | None) -> Table:
    rows: list[list[Value]] = []
    for influence in outcome.influences[:most]:
        order = _order_text(influence)
        rows.append([influence.expert, influence.moves_most, influence.shift, order])
    columns = [Column("Without"), Column("Moves most"), Column("By", "+.4f"), Column("Order")]
    note = cut_note(most, len(outcome.experts), "with most effect")
    return Table("Leaving out one expert", columns, rows, note)
