"""Finding fuzzy matrices whose entries take three cells each: low, middle and high."""

from pairscale.core.panel import MOST_OBJECTS
from pairscale.sessions.importers.detectors.matrices.grid import At, Grid, is_label
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.names import folded

_WIDTH = 3


def fuzzy_squares(grid: Grid) -> list[Square]:
    """Each with its middle values as its columns. All their cells are marked as taken."""
    squares = []
    for row, texts in enumerate(grid.sheet.rows):
        if "1" not in texts and "1.0" not in texts and "1.00" not in texts:
            continue
        for column in range(len(texts) - 2 * _WIDTH + 1):
            if not grid.is_text(row, column - 1) or grid.is_taken(row, column):
                continue
            square = _square_at(grid, (row, column))
            if square:
                grid.take(square.rows, range(square.left, square.right + 1))
                squares.append(square)
    return squares


def _square_at(grid: Grid, corner: At) -> Square | None:
    top, left = corner
    size = 0
    while size <= MOST_OBJECTS and _is_fuzzy_object(grid, corner, size):
        size += 1
    rows = range(top, top + size)
    middles = [left + _WIDTH * index + 1 for index in range(size)]
    names = [grid.text(row, left - 1) for row in rows]
    if size < 2 or len(set(names)) < size or _is_plain(grid, corner, size):
        return None
    square = Square(grid.sheet, rows, middles, names, has_header=True, column_step=_WIDTH)
    has_header = any(_heads_triple(grid, top - up, left, names[0]) for up in (1, 2))
    has_spread = any(
        grid.value(top, middle - 1) < grid.value(top, middle + 1) for middle in middles
    )
    if has_spread or (has_header and not grid.text(top - 1, left + 1)):
        return square
    return None


def _is_plain(grid: Grid, corner: At, size: int) -> bool:
    """The first rows of an ordinary matrix can be in order by chance, but its diagonal goes on."""
    top, left = corner
    return all(grid.value(top + step, left + step) == 1 for step in range(2 * size))


def _heads_triple(grid: Grid, row: int, left: int, name: str) -> bool:
    return any(folded(grid.text(row, left + step)) == folded(name) for step in range(_WIDTH))


def _is_fuzzy_object(grid: Grid, corner: At, index: int) -> bool:
    """Whether this object has 1 on the diagonal, and triples against all objects before it."""
    top, left = corner
    row = top + index
    column = left + _WIDTH * index
    if not is_label(grid.text(row, left - 1)) or grid.value(row, column + 1) != 1:
        return False
    if not _is_triple(grid, row, column):
        return False
    for earlier in range(index):
        upper = (top + earlier, column)
        lower = (row, left + _WIDTH * earlier)
        given = [at for at in (upper, lower) if grid.value(*at)]
        if not given or not any(_is_triple(grid, *at) for at in given):
            return False
    return True


def _is_triple(grid: Grid, row: int, column: int) -> bool:
    """People write the reciprocal of (2, 3, 4) in either order."""
    low, middle, high = (grid.value(row, column + step) for step in range(_WIDTH))
    return 0 < low <= middle <= high or low >= middle >= high > 0
