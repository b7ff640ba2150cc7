"""The few rows and columns of a sheet that fit on the screen, drawn with their parts marked."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

from rich.cells import cell_len
from rich.style import Style
from rich.text import Text

from pairscale.sessions.importers.areas import Area
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import clean

_NARROWEST = 3
_WIDEST_NUMBER = 6
_WIDEST_TEXT = 13
_MOST_CHARACTERS = 300  # of a cell, which is more than any line shows


@dataclass(frozen=True)
class PartMark:
    """How a part stands out: by its number and its brackets, and by its style."""

    number: int
    area: Area
    brackets: tuple[str, str]  # the opening and the closing one
    style: Style


@dataclass(frozen=True)
class _ShownColumn:
    index: int
    width: int
    margin: int  # before it, for the number and bracket of a part that starts there

    @property
    def full_width(self) -> int:
        return self.margin + self.width + 1


def rows_in(sheet: Sheet, area: Area) -> range:
    """The positions of the area's rows in the sheet, whose empty rows are closed up."""
    numbers = sheet.row_numbers
    return range(bisect_left(numbers, area.top), bisect_right(numbers, area.bottom))


def columns_in(sheet: Sheet, area: Area) -> range:
    numbers = sheet.column_numbers
    return range(bisect_left(numbers, area.left), bisect_right(numbers, area.right))


def shown_text(sheet: Sheet, row: int, column: int) -> str:
    return clean(sheet.text(row, column)[:_MOST_CHARACTERS])


def fitted(text: str, width: int) -> str:
    """Cut or padded to take exactly that many columns of the terminal."""
    line = Text(text)
    line.truncate(width, overflow="ellipsis", pad=True)
    return line.plain


class SheetWindow:
    """These `rows`, and as many columns from `left` on as fit into `width`.

    Where marks share cells, the earliest one shows.
    """

    def __init__(
        self, sheet: Sheet, marks: Sequence[PartMark], rows: range, left: int, width: int
    ) -> None:
        self.rows = rows
        self._sheet = sheet
        self._left = left
        self._number_width = len(str(sheet.row_numbers[rows[-1]])) + 1
        self._marks = []
        for mark in marks:
            own_rows = rows_in(sheet, mark.area)
            if own_rows.start < rows.stop and rows.start < own_rows.stop:
                self._marks.append((mark, own_rows, columns_in(sheet, mark.area)))
        self._columns = self._fitting_columns(width - self._number_width)

    @property
    def columns(self) -> range:
        return range(self._left, self._left + len(self._columns))

    def _fitting_columns(self, room: int) -> list[_ShownColumn]:
        columns: list[_ShownColumn] = []
        for index in range(self._left, len(self._sheet.column_numbers)):
            column = _ShownColumn(index, self._width_of(index), self._margin_of(index))
            room -= column.full_width
            if room < 0 and columns:
                break
            columns.append(column)
        return columns

    def _width_of(self, column: int) -> int:
        width = max(_NARROWEST, len(self._sheet.letters(column)))
        for row in self.rows:
            text = shown_text(self._sheet, row, column)
            has_letters = any(character.isalpha() for character in text)
            widest = _WIDEST_TEXT if has_letters else _WIDEST_NUMBER
            width = max(width, min(cell_len(text), widest))
        return width

    def _margin_of(self, column: int) -> int:
        margin = 0
        for mark, _, own_columns in self._marks:
            if column in own_columns and column in (own_columns.start, self._left):
                margin = max(margin, len(str(mark.number)) + 1)
        return margin

    def column_at(self, x: int) -> int:
        """The column that is drawn at that distance from the left edge, or the nearest."""
        end = self._number_width
        for column in self._columns:
            end += column.full_width
            if x < end:
                return column.index
        return self._columns[-1].index

    def heading(self, style: Style) -> Text:
        """The line of column letters."""
        line = Text(" " * self._number_width, style)
        for column in self._columns:
            letters = self._sheet.letters(column.index)
            line.append(" " * column.margin + letters.ljust(column.width + 1))
        return line

    def line(self, row: int, number_style: Style, selected: range) -> Text:
        """A row after its number. The cells of the `selected` columns are shown in reverse."""
        line = Text()
        line.append(f"{self._sheet.row_numbers[row]} ".rjust(self._number_width), number_style)
        for column in self._columns:
            line.append_text(self._cell(row, column, column.index in selected))
        return line

    def _cell(self, row: int, column: _ShownColumn, is_selected: bool) -> Text:
        text = Text(fitted(shown_text(self._sheet, row, column.index), column.width))
        if is_selected:
            text.stylize("reverse")
        for mark, own_rows, own_columns in self._marks:
            if row in own_rows and column.index in own_columns:
                return self._marked(text, column, mark, own_columns)
        return Text.assemble(" " * column.margin, text, " ")

    def _marked(self, text: Text, column: _ShownColumn, mark: PartMark, own: range) -> Text:
        """A bracket is missing on a side where the part goes on beyond the window."""
        opening, closing = mark.brackets
        before = ""
        if column.index == own.start:
            before = f"{mark.number}{opening}"
        elif column.index == self._left:
            before = f"{mark.number}…"
        after = closing if column.index == own[-1] else " "
        return Text.assemble((before.rjust(column.margin), "bold"), text, after, style=mark.style)
