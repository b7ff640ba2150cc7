"""All matrices of a sheet, and the square tables that only look like one."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from pairscale.sessions.importers.areas import Area
from pairscale.sessions.importers.detectors.matrices.diagonal import diagonal_squares
from pairscale.sessions.importers.detectors.matrices.fuzzy import fuzzy_squares
from pairscale.sessions.importers.detectors.matrices.grid import Grid
from pairscale.sessions.importers.detectors.matrices.judging import other_table
from pairscale.sessions.importers.detectors.matrices.labelled import labelled_squares
from pairscale.sessions.importers.detectors.matrices.naming import named_square
from pairscale.sessions.importers.detectors.matrices.proposing import matrix_part
from pairscale.sessions.importers.detectors.matrices.scraps import find_scraps
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.importers.detectors.matrices.titles import caption_of, titles_of
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, Part, Source
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import folded

_NOT_ABOVE = (Source.SHEET, Source.CORNER, Source.BESIDE)
_CRITERION_HEADING = re.compile(r"criteri(on|a|o|os)|kriteri\w+|critère|критери[йі]|factor")


def find_matrices(sheet: Sheet, options: ImportOptions, claimed: Iterable[Area]) -> list[Part]:
    """Inside the `claimed` areas, only matching labels make a matrix."""
    grid = Grid(sheet)
    grid.claim(claimed)
    squares = [*labelled_squares(grid), *fuzzy_squares(grid), *diagonal_squares(grid)]
    scraps = find_scraps(grid)
    if not squares:  # perhaps the labels stand on the right
        grid = Grid(sheet.mirrored())
        squares = labelled_squares(grid)
    squares.sort(key=lambda square: (square.top, square.left))
    parts = [_judged_part(grid, square, options) for square in squares]
    parts = _in_sections(_with_captions(grid, squares, parts))
    parts = _under_criterion_column(grid, squares, parts)
    for scrap in scraps:
        if not any(scrap.area.overlaps(part.area) for part in parts):
            parts.append(scrap)
    return parts


def _judged_part(grid: Grid, square: Square, options: ImportOptions) -> Part:
    part = replace(matrix_part(square, options), titles=titles_of(grid, square))
    other = other_table(square, part.notation.kind)
    if other is None:
        return part
    warnings = []
    if other.looks_like_answers:
        warnings.append(f"Not read: {other.description}, in {part.area.place}. {other.advice}")
    return replace(
        part,
        description=other.description,
        unreadable=f"this is {other.description}, which Pairscale does not read. {other.advice}",
        answers=(),
        notes=(),
        warnings=warnings,
    )


def _with_captions(grid: Grid, squares: Sequence[Square], parts: list[Part]) -> list[Part]:
    """Where every matrix has a line under it and the first none above, those are their titles."""
    captions = [caption_of(grid, square) for square in squares]
    if len(parts) < 2 or not all(captions) or Source.LINE_1 in parts[0].titles:
        return parts
    # The last line could be a remark, so they must also touch their matrices or begin alike.
    are_apart = any(grid.sheet.gap_before_row(max(square.rows) + 1) for square in squares)
    if are_apart and len({caption.split()[0] for caption in captions}) > 1:
        return parts
    captioned = []
    for part, caption in zip(parts, captions, strict=True):
        titles = {source: text for source, text in part.titles.items() if source in _NOT_ABOVE}
        captioned.append(replace(part, titles={**titles, Source.LINE_1: caption}))
    return captioned


def _in_sections(parts: list[Part]) -> list[Part]:
    """A line such as "Expert: North" over a matrix's own title also heads the matrices after it."""
    person = ""
    headed = []
    for part in parts:
        if Source.PERSON in part.titles:
            person = part.titles[Source.PERSON]
            if part.titles.get(Source.LINE_1, "").endswith(person):
                person = ""
        elif person:
            part = replace(part, titles={**part.titles, Source.PERSON: person})
        headed.append(part)
    return headed


def _under_criterion_column(grid: Grid, squares: Sequence[Square], parts: list[Part]) -> list[Part]:
    """Matrices stacked under one row of headings may have a column that names their criteria."""
    criterion_columns = set()
    placed = []
    for square, part in zip(squares, parts, strict=True):
        column = square.left - 2
        if _CRITERION_HEADING.fullmatch(folded(grid.text(square.top - 1, column))):
            criterion_columns.add(column)
        if column in criterion_columns and Source.BESIDE in part.titles:
            part = replace(part, under=(part.titles[Source.BESIDE],))
        placed.append(part)
    return placed


def matrix_in(sheet: Sheet, area: Area, options: ImportOptions) -> Part | None:
    """The matrix that the user says is there, with or without its labels; None if not square."""
    grid = Grid(sheet)
    rows = [row for row, number in enumerate(sheet.row_numbers) if area.holds(number, area.left)]
    columns = []
    for column, number in enumerate(sheet.column_numbers):
        if area.holds(area.top, number):
            columns.append(column)
    if len(rows) < 2 or len(columns) < 2:
        return None
    if all(grid.is_text(rows[0], column) for column in columns[1:]):
        rows = rows[1:]
    if all(grid.is_text(row, columns[0]) for row in rows):
        columns = columns[1:]
    if len(rows) != len(columns) or len(rows) < 2:
        return None
    square = named_square(grid, rows, columns)
    return replace(
        matrix_part(square, options),
        titles=titles_of(grid, square),
        evidence="--range names its cells",
        certainty=Certainty.TOLD,
    )
