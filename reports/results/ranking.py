"""The one ranking that a result leads with."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from pairscale.core.phrases import counted
from pairscale.core.trust.student import LEVEL
from pairscale.reports.document import Column, Table, Value
from pairscale.reports.results.captions import joined, weighed_heading
from pairscale.reports.results.figures import range_text, value_format
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place
from pairscale.sessions.analysis.unflagged import Unflagged
from pairscale.sessions.analysis.views import Views

UNFLAGGED = "Unflagged"
VALUE_HEADING = {"multiplicative": "Weight", "additive": "Score"}


def with_column(table: Table, column: Column, values: Sequence[Value]) -> Table:
    """The table with one more column on the right."""
    rows = [[*row, value] for row, value in zip(table.rows, values, strict=True)]
    return replace(table, columns=[*table.columns, column], rows=rows)


def ranking_table(outcome: Outcome, unflagged: Unflagged | None, most: int | None) -> Table:
    """A row for each of the first `most` places, with those columns that have something to say."""
    places = outcome.ranking[:most]
    number_format = value_format(outcome)
    columns = [
        Column("#", "d", is_rank=True),
        Column(weighed_heading(outcome)),
        Column(VALUE_HEADING[outcome.study.kind], number_format, bar=0),
    ]
    table = Table("", columns, [[place.rank, place.name, place.value] for place in places])
    if outcome.intervals:
        table = _with_ranges(table, outcome, places)
    notes = []
    votes = vote_texts(outcome)[:most]
    if any(votes):
        table = with_column(table, Column("Say so", is_whole=True), votes)
        notes.append("Say so: how many experts have it above the next in their own weights.")
    if unflagged:
        values = [float(unflagged.vector[place.index]) for place in places]
        table = with_column(table, Column(UNFLAGGED, number_format), values)
    if outcome.study.kind == "additive":
        notes.append("Scores are centred on 0.")
    hidden = len(outcome.ranking) - len(places)
    if hidden:
        notes.append(f"The full ranking, with {counted(hidden, 'more', 'more')}, follows.")
    return replace(table, note=joined(*notes))


def _with_ranges(table: Table, outcome: Outcome, places: Sequence[Place]) -> Table:
    intervals = outcome.intervals
    assert intervals is not None
    ranges = []
    for place in places:
        ranges.append((float(intervals.low[place.index]), float(intervals.high[place.index])))
    texts = [range_text(outcome, low, high) for low, high in ranges]
    table = with_column(table, Column(f"{LEVEL:.0%} range", is_whole=True), texts)
    leads = lead_texts(outcome)[: len(places)]
    table = with_column(table, Column("Above next"), leads)
    return replace(table, ranges=ranges)


def lead_texts(outcome: Outcome) -> list[str]:
    """For each place of an outcome with intervals: is it above the next?"""
    ties = outcome.ties
    texts = []
    for upper, lower in pairwise(outcome.ranking):
        if upper.rank == lower.rank:
            texts.append("level")
        elif (upper.name, lower.name) in ties:
            texts.append("maybe")
        else:
            texts.append("surely")
    return [*texts, ""]


def vote_texts(outcome: Outcome) -> list[str]:
    """For each place: how many experts put it above the next. Empty where none could."""
    if len(outcome.experts) < 2 or outcome.pooled:
        return [""] * len(outcome.ranking)
    views = Views(outcome)
    texts = []
    for upper, lower in pairwise(outcome.ranking):
        split = views.split(upper.index, lower.index)
        texts.append(f"{len(split.above)} of {split.total}" if split.total else "")
    return [*texts, ""]
