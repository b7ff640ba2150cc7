"""Where a matrix lies on a sheet, and what lies beside it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from pairscale.sessions.importers.cells import Cell, may_be_derived, on_saaty_scale, read_cell
from pairscale.sessions.importers.sheets.sheet import Sheet

NOWHERE = -1  # the row or column that a triangle without its diagonal leaves out


@dataclass(frozen=True, eq=False)
class Block:
    """A matrix: the sheet's row and column of each object, and the names if it has any."""

    sheet: Sheet
    rows: Sequence[int]
    columns: Sequence[int]
    names: Sequence[str] | None
    has_header: bool
    remark: str = ""

    @property
    def top(self) -> int:
        return min(row for row in self.rows if row != NOWHERE)

    @property
    def left(self) -> int:
        return min(column for column in self.columns if column != NOWHERE)

    @property
    def place(self) -> str:
        corners = (
            self.sheet.address(self.top, self.left),
            self.sheet.address(max(self.rows), max(self.columns)),
        )
        return self.sheet.place(f"cells {':'.join(corners)}")


def end_in_sums(lines: Iterable[Sequence[float]]) -> bool:
    """Whether each line but the last ends in the sum of what comes before."""
    return all(line[-1] > 0 and abs(sum(line[:-1]) - line[-1]) < 0.06 for line in list(lines)[:-1])


def completed(block: Block) -> Block:
    """A triangle's last row (or column) holds only the diagonal, so people leave it out."""
    if NOWHERE in (*block.rows, *block.columns) or list(block.columns) != sorted(block.columns):
        return block
    sheet, row, column = block.sheet, block.rows[-1] + 1, block.columns[-1] + 1
    across = [[sheet.text(r, c) for c in (*block.columns, column)] for r in block.rows]
    down = [[sheet.text(r, c) for r in (*block.rows, row)] for c in block.columns]
    for lines, label, has_gap, ends in (
        (
            across,
            sheet.text(block.top - 1, column),
            sheet.gap_before_column(column),
            (NOWHERE, column),
        ),
        (down, sheet.text(row, block.left - 1), sheet.gap_before_row(row), (row, NOWHERE)),
    ):
        if (
            has_gap
            or may_be_derived(label)
            or bool(label) != bool(block.names)
            or not (last := _last_cells(lines))
        ):
            continue
        if all(map(on_saaty_scale, last)):
            names = block.names and [*block.names, label]
            return replace(
                block, rows=[*block.rows, ends[0]], columns=[*block.columns, ends[1]], names=names
            )
        if label:
            return replace(
                block,
                remark=(
                    f'"{label}" beside the matrix was not read. '
                    "If it is an object, name it on both sides."
                ),
            )
    return block


def _last_cells(lines: list[list[str]]) -> list[Cell]:
    """The numbers that end a triangle's lines, unless they are its sums."""
    values = [[read_cell(text).value for text in line] for line in lines]
    last = [cell for line in lines if (cell := read_cell(line[-1])).kind != "blank"]
    is_triangle = not any(any(line[:index]) for index, line in enumerate(values))
    return (
        last
        if is_triangle and all(cell.value > 0 for cell in last) and not end_in_sums([*values, []])
        else []
    )
