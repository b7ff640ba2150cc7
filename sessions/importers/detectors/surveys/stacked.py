"""Surveys that stand one below the other on a sheet."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from pairscale.sessions.importers.detectors.surveys.codings import Coding
from pairscale.sessions.importers.detectors.surveys.extent import extent_of
from pairscale.sessions.importers.detectors.surveys.heading_lines import (
    OPENING_LINES,
    heading_texts,
)
from pairscale.sessions.importers.detectors.surveys.levels import Reader
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table

Reading = tuple[Table, Sequence[Heading]]
_MOST_SURVEYS = 20
_MOST_TABLES_BETWEEN = 10


def with_those_below(first: Reading, coding: Coding, reader: Reader) -> list[Reading]:
    """The survey and those further down whose headings `reader` reads, each ending at the next."""
    readings = [first]
    while len(readings) < _MOST_SURVEYS:
        table, headings = readings[-1]
        following = _next_survey(table, headings, coding, reader)
        if following is None:
            break
        start, reading = following
        readings[-1] = (replace(table, end=start), headings)
        readings.append(reading)
    return readings


def _next_survey(
    table: Table, headings: Sequence[Heading], coding: Coding, reader: Reader
) -> tuple[int, Reading] | None:
    """The next survey, and the row at which it starts, with its title."""
    end = extent_of(table, headings, coding).table.end
    if end is None:
        return None
    sheet = table.sheet
    last = len(sheet.rows) - 1
    starts = filter(sheet.gap_before_row, range(end, last))
    for start in islice(starts, _MOST_TABLES_BETWEEN):
        for row in range(start, min(start + OPENING_LINES, last)):
            if row > start and sheet.gap_before_row(row):
                break
            below = Table(sheet, row)
            found = reader(below, heading_texts(below, coding, 0))
            if found:
                return start, (below, found)
    return None
