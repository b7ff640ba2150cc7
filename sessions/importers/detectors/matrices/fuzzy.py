"""Finding fuzzy matrices, whose entries take several cells each: low, middle and high."""

import re
from dataclasses import replace
from itertools import product

from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.phrases import listed
from pairscale.sessions.importers.cells import row_kinds
from pairscale.sessions.importers.detectors.matrices.grid import At, Grid, is_label
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.names import folded

TRIPLE = 3
_QUADRUPLE = 4
_LABELLED_TRIPLE = re.compile("tnnn")


def fuzzy_squares(grid: Grid) -> list[Square]:
    """Each with its second values as its columns. All their cells are marked as taken."""
    squares = []
    for row, kinds in enumerate(row_kinds(grid.sheet)):
        for label in _LABELLED_TRIPLE.finditer(kinds):
            column = label.start() + 1
            if column + 2 * TRIPLE > len(kinds) or not _may_be_corner(grid, row, column):
                continue
            square = _largest_at(grid, (row, column))
            if square:
                grid.take(square.rows, range(square.left, square.right + 1))
                squares.append(square)
    return squares


def _may_be_corner(grid: Grid, row: int, column: int) -> bool:
    if grid.value(row, column + 1) != 1 or grid.is_taken(row, column):
        return False
    is_in_free_table = grid.is_number(row - 1, column) and not grid.is_taken(row - 1, column)
    return grid.sheet.gap_before_row(row) or not is_in_free_table


def _largest_at(grid: Grid, corner: At) -> Square | None:
    """Read with the wrong width, the first objects can be in order by chance."""
    squares = [_square_at(grid, corner, width) for width in (_QUADRUPLE, TRIPLE)]
    found = [square for square in squares if square]
    return max(found, key=lambda square: square.size, default=None)


def _square_at(grid: Grid, corner: At, width: int) -> Square | None:
    top, left = corner
    diagonal = _values(grid, corner, width)
    if diagonal[1] != 1 or diagonal[-2] != 1 or not _is_ordered(diagonal):
        return None
    size = 1
    while size <= MOST_OBJECTS and _is_fuzzy_object(grid, corner, size, width):
        size += 1
    rows = range(top, top + size)
    names = [grid.text(row, left - 1) for row in rows]
    if size < 2 or len(set(names)) < size or _is_plain(grid, corner, size):
        return None
    starts = [left + width * index for index in range(size)]
    entries = {at: _values(grid, at, width) for at in product(rows, starts)}
    has_spread = any(_is_ordered(values) and len(set(values)) > 1 for values in entries.values())
    if not has_spread and not _is_headed(grid, corner, names, width):
        return None
    columns = [start + 1 for start in starts]
    square = Square(grid.sheet, rows, columns, names, has_header=True, column_step=width)
    disordered = [at for at, values in entries.items() if any(values) and not _is_ordered(values)]
    return _with_warning(square, disordered)


def _with_warning(square: Square, disordered: list[At]) -> Square:
    if not disordered:
        return square
    cells = listed([square.sheet.address(*at) for at in disordered])
    place = square.sheet.place(f"cells {cells}")
    return replace(square, warning=f"The triples that start at {place} are not in order.")


def _is_plain(grid: Grid, corner: At, size: int) -> bool:
    """The first rows of an ordinary matrix can be in order by chance, but its diagonal goes on."""
    top, left = corner
    return all(grid.value(top + step, left + step) == 1 for step in range(2 * size))


def _is_headed(grid: Grid, corner: At, names: list[str], width: int) -> bool:
    """Whether the second name heads the second group of columns, and not the first."""
    top, left = corner
    for row in (top - 1, top - 2):
        headings = [folded(grid.text(row, left + step)) for step in range(2 * width)]
        if folded(names[1]) in headings[width:] and folded(names[1]) not in headings[:width]:
            return True
    return False


def _is_fuzzy_object(grid: Grid, corner: At, index: int, width: int) -> bool:
    """Whether it has the first object's diagonal, and mostly values in order against the others."""
    top, left = corner
    row = top + index
    column = left + width * index
    if not is_label(grid.text(row, left - 1)) or grid.is_taken(row, column):
        return False
    if _values(grid, (row, column), width) != _values(grid, corner, width):
        return False
    given = []
    for earlier in range(index):
        for at in ((top + earlier, column), (row, left + width * earlier)):
            if grid.value(*at):
                given.append(_values(grid, at, width))
    return 2 * sum(map(_is_ordered, given)) > len(given)


def _values(grid: Grid, start: At, width: int) -> list[float]:
    row, column = start
    return [grid.value(row, column + step) for step in range(width)]


def _is_ordered(values: list[float]) -> bool:
    """People write the reciprocal of (2, 3, 4) in either order."""
    return min(values) > 0 and values in (sorted(values), sorted(values, reverse=True))
