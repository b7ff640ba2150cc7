"""Which columns belong to a survey with a row for each respondent."""

from collections.abc import Sequence

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.graphs import names_in
from pairscale.sessions.importers.detectors.surveys.respondents import is_name_heading
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.names import folded

_SAMPLED_LINES = 60


def own_fields(table: Table, headings: Sequence[Heading]) -> range:
    """Those around the pairs up to an empty column, and beyond it if the same rows go on there."""
    pair_fields = [heading.field for heading in headings]
    first = min(pair_fields)
    last = max(pair_fields)
    lines = _first_lines(table, pair_fields)
    blocks = _blocks(table, lines)
    own = [block for block in blocks if block.stop > first and block.start <= last]
    start = min([first, *(block.start for block in own)])
    stop = max([last + 1, *(block.stop for block in own)])
    objects = names_in(headings)
    for block in [block for block in reversed(blocks) if block.stop <= start]:
        gives_names = start == first and any(is_name_heading(table.heading(f)) for f in block)
        is_own = gives_names or _has_same_lines(table, block, lines, pair_fields)
        if not is_own or _lists_objects(table, block, lines, objects):
            break
        start = block.start
    for block in [block for block in blocks if block.start >= stop]:
        is_own = _has_same_lines(table, block, lines, pair_fields)
        if not is_own or _lists_objects(table, block, lines, objects):
            break
        stop = block.stop
    return range(start, stop)


def _first_lines(table: Table, pair_fields: Sequence[int]) -> list[int]:
    """The lines up to the first empty row that follows an answer."""
    lines = []
    has_answers = False
    for line in table.body[:_SAMPLED_LINES]:
        if has_answers and table.has_gap_before(line):
            break
        lines.append(line)
        has_answers = has_answers or table.is_filled(line, pair_fields)
    return lines


def _blocks(table: Table, lines: Sequence[int]) -> list[range]:
    """The runs of columns that have a heading or something in `lines`."""
    blocks: list[range] = []
    for field in table.fields:
        if not any(table.text(line, field) for line in [table.header, *lines]):
            continue
        if blocks and blocks[-1].stop == field and not table.sheet.gap_before_column(field):
            blocks[-1] = range(blocks[-1].start, field + 1)
        else:
            blocks.append(range(field, field + 1))
    return blocks


def _has_same_lines(
    table: Table, block: range, lines: Sequence[int], pair_fields: Sequence[int]
) -> bool:
    """Whether the block is headed like the survey, and has nothing below its last answer."""
    if any(read_cell(table.heading(field)).kind != "text" for field in block):
        return False
    for line in reversed(lines):
        if table.is_filled(line, pair_fields):
            return True
        if table.is_filled(line, block):
            return False
    return True


def _lists_objects(table: Table, block: range, lines: Sequence[int], objects: set[str]) -> bool:
    """Whether it is a table about the objects, such as their scores."""
    labels = {folded(table.text(line, block.start)) for line in lines} - {""}
    return len(labels) > 2 and labels <= objects
