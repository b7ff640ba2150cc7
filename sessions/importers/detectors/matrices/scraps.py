"""Cells that mirror each other as in a matrix, where no whole matrix was found."""

from collections.abc import Iterator

from pairscale.sessions.importers.areas import area_of
from pairscale.sessions.importers.cells import cells_agree, on_saaty_scale, read_cell, row_kinds
from pairscale.sessions.importers.detectors.matrices.grid import At, Grid
from pairscale.sessions.importers.parts import Certainty, Part, Shape

_MOST_SCRAPS = 20
_ADVICE = "If they are answers, give the matrix its labels, or name its cells with --range."


def find_scraps(grid: Grid) -> list[Part]:
    """Parts that cannot be read, so that their answers are not passed over in silence."""
    runs: list[list[At]] = []
    for row, column in _corners(grid):
        above = [run for run in runs if run[-1] == (row, column)]
        if above:
            above[0].append((row + 1, column + 1))
        elif len(runs) < _MOST_SCRAPS:
            runs.append([(row, column), (row + 1, column + 1)])
        else:
            break
    return [_part(grid, diagonal) for diagonal in runs]


def _corners(grid: Grid) -> Iterator[At]:
    """Each 1 that starts two rows such as 1, 3 and 1/3, 1."""
    rows = grid.sheet.rows
    has_fraction = []
    for texts, kinds in zip(rows, row_kinds(grid.sheet), strict=True):
        has_fraction.append("nn" in kinds and any(map(_is_fraction, set(texts))))
    for row in range(len(rows) - 1):
        if not (has_fraction[row] or has_fraction[row + 1]):
            continue
        for column in grid.unclaimed_columns(row, range(len(rows[row]))):
            if grid.value(row, column) == 1 and _is_mirrored_pair(grid, row, column):
                yield row, column


def _is_fraction(text: str) -> bool:
    cell = read_cell(text)
    return 0 < cell.value < 1 and on_saaty_scale(cell) is not None


def _is_mirrored_pair(grid: Grid, row: int, column: int) -> bool:
    if grid.value(row + 1, column + 1) != 1:
        return False
    if grid.is_taken(row, column + 1) or grid.is_taken(row + 1, column):
        return False
    upper = grid.cell(row, column + 1)
    lower = grid.cell(row + 1, column)
    has_preference = min(upper.value, lower.value) > 0 and max(upper.value, lower.value) >= 2
    return has_preference and cells_agree(upper, lower, "multiplicative")


def _part(grid: Grid, diagonal: list[At]) -> Part:
    rows = [row for row, _ in diagonal]
    columns = [column for _, column in diagonal]
    area = area_of(grid.sheet, rows, columns)
    return Part(
        sheet=grid.sheet,
        area=area,
        shape=Shape.MATRIX,
        description="a piece of a matrix",
        evidence="its cells mirror each other",
        certainty=Certainty.STRUCTURE,
        warnings=[f"Not read: {area.place}, which look like a piece of a matrix. {_ADVICE}"],
        unreadable=f"these cells look like a piece of a matrix, but no whole one. {_ADVICE}",
    )
