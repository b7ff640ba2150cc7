"""A table that scrolls, sorts and filters."""

from dataclasses import dataclass
from typing import Literal

from rich.text import Text
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.content import Content
from textual.message import Message
from textual.widgets import DataTable, Input, Static

from pairscale.reports.document import Column, Table
from pairscale.reports.formats.terminal_tables import cell_texts, column_widths, is_right_aligned
from pairscale.sessions.interview import controls
from pairscale.sessions.language import _
from pairscale.tui.widgets.row_order import Sorting, next_sorting, row_order

_CAPTION_PADDING = 2
_KEPT_FREE = 5  # columns, for the padding and the scroll bar


class _Grid(DataTable[Text]):
    BINDINGS = [Binding("space", "select_cursor", show=False)]


class Listing(Vertical):
    """A `row` is a place in the table that was given, however the list is sorted or filtered."""

    BINDINGS = [
        Binding("o", "sort", controls.SORT_HINT),
        Binding("slash", "filter", controls.FILTER_HINT),
        Binding("escape", "unfilter", controls.UNFILTER_HINT),
    ]

    @dataclass
    class Moved(Message):
        row: int

    @dataclass
    class Chosen(Message):
        row: int
        column: int = 0

    def __init__(self, cursor: Literal["row", "cell"] = "row") -> None:
        super().__init__()
        self.table = Table("", [], [])
        fixed_columns = 1 if cursor == "cell" else 0
        self._grid = _Grid(cursor_type=cursor, fixed_columns=fixed_columns)
        self._filter = Input(placeholder=_(controls.FILTER_PLACEHOLDER), compact=True)
        self._filter.display = False
        self._shown: list[int] = []  # the row on each line of the grid
        self._sorting: Sorting | None = None
        self._filled_width = 0
        self.hugs_rows = False  # it takes no more lines than it needs, so what follows moves up

    def compose(self) -> ComposeResult:
        yield Static(classes="heading")
        yield self._filter
        yield self._grid
        yield Static(classes="note")

    @property
    def row(self) -> int | None:
        """The row under the cursor, or None while the list is empty."""
        return self._row_on(self._grid.cursor_row)

    def _row_on(self, line: int) -> int | None:
        if 0 <= line < len(self._shown):
            return self._shown[line]
        return None

    @property
    def is_typing(self) -> bool:
        return self._filter.has_focus

    def take_focus(self) -> None:
        self._grid.focus()

    def show(self, table: Table, row: int | None = None) -> None:
        """Show `table` with the cursor on `row`, or else on the row where it was."""
        if row is None:
            row = self.row
        if len(table.columns) != len(self.table.columns):
            self._sorting = None
        self.table = table
        self._show_caption(".heading", table.title)
        self._show_caption(".note", table.note)
        self._fill(row)

    def _show_caption(self, selector: str, text: str) -> None:
        caption = self.query_one(selector, Static)
        caption.update(Content(text))
        caption.display = bool(text)

    def on_resize(self) -> None:
        if self.size.width != self._filled_width:
            self._fill(self.row)

    def _fill(self, row: int | None) -> None:
        """Lay the grid out anew, with the cursor on `row` or else at the top."""
        self._filled_width = self.size.width
        if not self.table.columns:
            return
        room = self._filled_width or self.app.size.width
        widths, bar_width = column_widths(self.table, room - _KEPT_FREE)
        if self._sorting:
            widths[self._sorting.column] += 1  # for the arrow
        cursor_column = self._grid.cursor_column
        self._shown = row_order(self.table, self._filter.value, self._sorting)

        self._grid.clear(columns=True)
        self._add_headings(widths)
        self._add_rows(widths, bar_width)
        self._limit_height(room)
        line = self._shown.index(row) if row in self._shown else 0
        self._grid.move_cursor(row=line, column=cursor_column)

    def _limit_height(self, room: int) -> None:
        if not self.hugs_rows:
            self.styles.max_height = None
            return
        lines = self._grid.header_height + sum(row.height for row in self._grid.rows.values())
        for caption in (self.table.title, self.table.note):
            if caption:
                lines += len(Text(caption).wrap(self.app.console, room - _CAPTION_PADDING))
        # One line is to spare, for the filter or a scroll bar.
        self.styles.max_height = lines + 1

    def _add_headings(self, widths: list[int]) -> None:
        headings = [Text(column.name, justify=_side(column)) for column in self.table.columns]
        if self._sorting:
            arrow = "▼" if self._sorting.descending else "▲"
            headings[self._sorting.column].append(arrow)
        self._grid.header_height = self._height(headings, widths)
        for heading, width in zip(headings, widths, strict=True):
            self._grid.add_column(heading, width=width)

    def _add_rows(self, widths: list[int], bar_width: int) -> None:
        all_cells = cell_texts(self.table, bar_width)
        sides = [_side(column) for column in self.table.columns]
        for row in self._shown:
            cells = all_cells[row]
            for cell, side in zip(cells, sides, strict=True):
                cell.justify = side
                cell.overflow = "fold"
            self._grid.add_row(*cells, height=self._height(cells, widths))

    def _height(self, cells: list[Text], widths: list[int]) -> int:
        """The lines that the tallest cell takes once it is wrapped."""
        height = 1
        for cell, width in zip(cells, widths, strict=True):
            if cell.cell_len > width:
                lines = cell.wrap(self.app.console, width)
                height = max(height, len(lines))
        return height

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "unfilter":
            return self._filter.display
        return True

    def action_sort(self) -> None:
        self._sorting = next_sorting(self.table, self._sorting)
        self._fill(None)

    def action_filter(self) -> None:
        self._filter.display = True
        self._filter.focus()

    def action_unfilter(self) -> None:
        self._filter.value = ""
        self._filter.display = False
        self.take_focus()
        self.refresh_bindings()

    @on(DataTable.HeaderSelected)
    def _sort_by_heading(self, event: DataTable.HeaderSelected) -> None:
        """A second click turns the order round."""
        column = event.column_index
        was_ascending = self._sorting == Sorting(column, descending=False)
        self._sorting = Sorting(column, descending=was_ascending)
        self._fill(None)

    @on(Input.Changed)
    def _filtered(self) -> None:
        self._fill(self.row)

    @on(Input.Submitted)
    def _back_to_list(self) -> None:
        self.take_focus()

    @on(DataTable.RowHighlighted)
    def _moved(self) -> None:
        if self.row is not None:
            self.post_message(self.Moved(self.row))

    @on(DataTable.RowSelected)
    def _row_selected(self, event: DataTable.RowSelected) -> None:
        self._choose(event.cursor_row, column=0)

    @on(DataTable.CellSelected)
    def _cell_selected(self, event: DataTable.CellSelected) -> None:
        self._choose(event.coordinate.row, event.coordinate.column)

    def _choose(self, line: int, column: int) -> None:
        """The place comes from the event, since the cursor may have moved on by now."""
        row = self._row_on(line)
        if row is not None:
            self.post_message(self.Chosen(row, column))


def _side(column: Column) -> Literal["left", "right"]:
    return "right" if is_right_aligned(column) else "left"
