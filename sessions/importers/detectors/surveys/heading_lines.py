"""The lines of a sheet that could be a survey's headings."""

from collections.abc import Sequence
from itertools import islice

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.codings import Coding, Words
from pairscale.sessions.importers.detectors.surveys.table import Table
from pairscale.sessions.importers.sheets.sheet import Sheet

HEADER_LINES = 12
OPENING_LINES = 3  # of a table further down: a title, codes and the headings
SAMPLED_ROWS = 300
_MOST_TABLES = 40
_MOST_LONG_LINES = 3
_LONGEST_HEADING = 700


def first_tables(sheet: Sheet) -> list[Table]:
    """One for each of the first rows and columns, with that as its headings."""
    rows = range(min(HEADER_LINES, len(sheet.rows) - 1))
    columns = range(min(HEADER_LINES, len(sheet.column_numbers) - 1))
    upright = [Table(sheet, row) for row in rows]
    return upright + [Table(sheet, column, sideways=True) for column in columns]


def later_tables(sheet: Sheet) -> list[Table]:
    """One for each of the first rows after an empty row, further down the sheet."""
    rows = range(1, len(sheet.rows) - 1)
    headers: set[int] = set()
    for start in islice(filter(sheet.gap_before_row, rows), _MOST_TABLES):
        headers.update(range(start, start + OPENING_LINES))
    return [Table(sheet, row) for row in sorted(headers) if HEADER_LINES <= row < rows.stop]


def heading_lines(tables: Sequence[Table], coding: Coding) -> dict[Table, dict[int, str]]:
    """The texts of each table's headings, by field."""
    lines = {table: heading_texts(table, coding, SAMPLED_ROWS) for table in tables}
    long_lines = [table for table, texts in lines.items() if len(texts) > SAMPLED_ROWS]
    for table in long_lines[_MOST_LONG_LINES:]:  # no export has more lines of headings
        del lines[table]
    return lines


def heading_texts(table: Table, coding: Coding, most_rows: int) -> dict[int, str]:
    """The cells of the line of headings that could name a pair."""
    fields = range(table.field_count)
    if table.sideways:
        fields = fields[:most_rows]
    texts = {}
    for field in fields:
        text = table.heading(field)
        if len(text) < _LONGEST_HEADING and read_cell(text).kind == "text":
            texts[field] = text
    if isinstance(coding, Words) and 2 * sum(map(coding.fits, texts.values())) > len(texts):
        return {}  # answers such as "Oak rather than Elm"
    return texts
