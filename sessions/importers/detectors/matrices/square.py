"""Where a matrix lies on a sheet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from pairscale.sessions.importers.areas import Area, area_of
from pairscale.sessions.importers.cells import Cell, read_cell
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.problems import FileError

NOWHERE = -1  # the row or column that a triangle without its diagonal leaves out


@dataclass(frozen=True, eq=False)
class Square:
    """The sheet's row and column of each object, and their names if it has any."""

    sheet: Sheet
    rows: Sequence[int]
    columns: Sequence[int]
    names: Sequence[str] | None = None
    has_header: bool = False
    labels_match: bool = False  # the same names stand above it and beside it
    column_step: int = 1  # the cells to each entry, of which `columns` are the second if several
    note: str = ""
    warning: str = ""
    fault: FileError | None = None

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def top(self) -> int:
        return min(row for row in self.rows if row != NOWHERE)

    @property
    def left(self) -> int:
        first = min(column for column in self.columns if column != NOWHERE)
        return first - (self.column_step - 1) // 2

    @property
    def right(self) -> int:
        return max(self.columns) + self.column_step // 2

    @property
    def area(self) -> Area:
        return area_of(self.sheet, self.rows, range(self.left, self.right + 1))

    def text(self, u: int, v: int) -> str:
        return self.sheet.text(self.rows[u], self.columns[v])

    def cell(self, u: int, v: int) -> Cell:
        return read_cell(self.text(u, v))

    def mirrors(self) -> Iterator[tuple[Cell, Cell]]:
        """For each pair, the cell above the diagonal and the one below."""
        for u, v in combinations(range(self.size), 2):
            yield self.cell(u, v), self.cell(v, u)

    def entries(self) -> list[Cell]:
        """All cells off the diagonal."""
        cells: list[Cell] = []
        for upper, lower in self.mirrors():
            cells += [upper, lower]
        return cells
