"""The texts around a table that may name its expert or its criterion."""

import re
from collections.abc import Iterator

from pairscale.sessions.importers.cells import may_be_derived, read_cell
from pairscale.sessions.importers.detectors.matrices.grid import Grid
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.importers.parts import Source

_PERSON = re.compile(r"(?i)(?:expert|name|participant|respondent)(?:: ?| (?=\D))(.+)")
_LINES = (Source.LINE_1, Source.LINE_2, Source.LINE_3)
_NEAR_ROWS = 8
_FAR_ROWS = 60
_MOST_CELLS_IN_TITLE = 2
_MOST_MARGIN = 2  # columns to the left in which a title may start


def titles_of(grid: Grid, square: Square) -> dict[Source, str]:
    """Only those that there are."""
    top = square.top
    left = square.left
    titles = dict(zip(_LINES, _near_lines(grid, square), strict=False))
    lines = list(titles.values())
    titles[Source.SHEET] = grid.sheet.name
    titles[Source.TOP] = _top_line(grid, square)
    for line in reversed(lines):
        person = _PERSON.fullmatch(line)
        if person:
            titles[Source.PERSON] = person[1]
    if square.has_header and not grid.is_number(top - 1, left - 1):
        titles[Source.CORNER] = grid.text(top - 1, left - 1)
    titles[Source.BESIDE] = _beside(grid, square)
    return {source: text for source, text in titles.items() if text}


def _beside(grid: Grid, square: Square) -> str:
    """The text to the left of the first label, or of the corner."""
    column = square.left - 2
    if grid.sheet.gap_before_column(column + 1):
        return ""
    if grid.is_text(square.top, column):
        return grid.text(square.top, column)
    is_free = not grid.text(square.top, column) and square.has_header
    if is_free and grid.is_text(square.top - 1, column):
        return grid.text(square.top - 1, column)
    return ""


def _span(grid: Grid, square: Square) -> range:
    """The table's columns with its labels, and any empty margin to their left."""
    start = square.left
    if square.labels_match or not grid.is_number(square.top, start - 1):
        start -= 1
    rows = range(square.top, max(square.rows) + 1)
    for _ in range(_MOST_MARGIN):
        if start <= 0 or any(grid.text(row, start - 1) for row in rows):
            break
        start -= 1
    return range(max(0, start), square.right + 1)


def _rows_above(grid: Grid, square: Square, most: int) -> Iterator[list[str]]:
    """The filled cells of each row over the table, from the nearest up to the matrix before."""
    span = _span(grid, square)
    nearest = square.top - 1 - int(square.has_header)
    has_own_title = square.has_header and grid.is_text(square.top - 1, square.left - 1)
    for row in range(nearest, max(-1, nearest - most), -1):
        if any(grid.is_taken(row, column) for column in span):
            return
        filled = _filled(grid, row, span)
        if not filled and has_own_title and row >= nearest - len(_LINES):
            filled = _band_heading(grid, row, square)
        if filled:
            has_own_title = True
            yield filled


def _band_heading(grid: Grid, row: int, square: Square) -> list[str]:
    """The row's only text, if it heads the first of the matrices that stand side by side."""
    texts = grid.sheet.rows[row]
    if len(texts) > square.left or any(texts[:-1]):
        return []
    is_beside = any(grid.is_taken(square.top, column) for column in range(len(texts), square.left))
    return texts[-1:] if is_beside else []


def caption_of(grid: Grid, square: Square) -> str:
    """The line under the matrix, if it has an empty row or nothing after it."""
    sheet = grid.sheet
    row = max(square.rows) + 1
    is_last = row + 1 >= len(sheet.rows) or sheet.gap_before_row(row + 1)
    if row >= len(sheet.rows) or not is_last:
        return ""
    texts = _filled(grid, row, _span(grid, square))
    return " ".join(texts) if texts and _is_title(texts) else ""


def _filled(grid: Grid, row: int, span: range) -> list[str]:
    """The texts of a row, without the end of a table that stands further left."""
    columns = [column for column in span if grid.text(row, column)]
    is_continued = bool(grid.text(row, span.start - 1))
    while is_continued and columns and not grid.sheet.gap_before_column(columns[0]):
        if not grid.is_number(row, columns[0]):
            break
        columns.pop(0)
    return [grid.text(row, column) for column in columns]


def _near_lines(grid: Grid, square: Square) -> Iterator[str]:
    for texts in _rows_above(grid, square, _NEAR_ROWS):
        if not _is_title(texts):
            return
        yield " ".join(texts)


def _is_title(texts: list[str]) -> bool:
    """ "Expert, 2" is one, and "CR, 0.05" belongs to the table before."""
    if len(texts) > _MOST_CELLS_IN_TITLE or read_cell(texts[0]).kind == "number":
        return False
    last = read_cell(texts[-1])
    if last.kind == "number":
        return last.value % 1 == 0 and not may_be_derived(texts[0])
    return any(character.isalnum() for character in texts[0])


def _top_line(grid: Grid, square: Square) -> str:
    top_line = ""
    for texts in _rows_above(grid, square, _FAR_ROWS):
        if len(texts) == 1 and _is_title(texts):
            top_line = texts[0]
    return top_line
