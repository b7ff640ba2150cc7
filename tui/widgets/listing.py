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

from pairscale.reports.document import Table
from pairscale.reports.formats.terminal import cell_texts, column_widths, is_right_aligned
from pairscale.sessions.names import folded, natural_key


class _Grid(DataTable[Text]):
    BINDINGS = [Binding("space", "select_cursor", show=False)]


class Listing(Vertical):
    """Messages name a row by its place in the table that was given, however it is sorted or filtered."""

    BINDINGS = [
        Binding("o", "sort", "sort"),
        Binding("slash", "filter", "filter"),
        Binding("escape", "unfilter", "clear filter"),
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
        self._grid = _Grid(cursor_type=cursor, fixed_columns=int(cursor == "cell"))
        self._filter = Input(placeholder="Type to filter; enter goes to the list", compact=True)
        self._filter.display = False
        self.table = Table("", [], [])
        self._shown: list[int] = []
        self._sort: tuple[int, bool] | None = None
        self._width = 0

    def compose(self) -> ComposeResult:
        yield from (Static(classes="heading"), self._filter, self._grid, Static(classes="note"))

    @property
    def row(self) -> int | None:
        return (
            self._shown[self._grid.cursor_row]
            if 0 <= self._grid.cursor_row < len(self._shown)
            else None
        )

    def take_focus(self) -> None:
        self._grid.focus()

    def show(self, table: Table, row: int | None = None) -> None:
        row = self.row if row is None else row
        if len(table.columns) != len(self.table.columns):
            self._sort = None
        self.table = table
        for name, text in (("heading", table.title), ("note", table.note)):
            label = self.query_one(f".{name}", Static)
            label.update(Content(text))
            label.display = bool(text)
        self._fill(row)

    def on_resize(self) -> None:
        if self.size.width != self._width:
            self._fill(self.row)

    def _order(self) -> list[int]:
        wanted, rows = folded(self._filter.value), self.table.rows
        order = [
            i
            for i, row in enumerate(rows)
            if not wanted or any(isinstance(it, str) and wanted in folded(it) for it in row)
        ]
        if self._sort is None:
            return order
        column, descending = self._sort

        def key(i: int) -> tuple[float, list[tuple[int, str]]]:
            value = rows[i][column]
            return (0.0, natural_key(value)) if isinstance(value, str) else (value or 0.0, [])

        known = sorted(
            (i for i in order if rows[i][column] is not None), key=key, reverse=descending
        )
        return known + [i for i in order if rows[i][column] is None]

    def _fill(self, row: int | None) -> None:
        grid, table, self._width = self._grid, self.table, self.size.width
        if not table.columns:
            return
        widths, bar_width = column_widths(table, (self._width or self.app.size.width) - 5)
        cells, column, self._shown = cell_texts(table, bar_width), grid.cursor_column, self._order()
        sides: list[Literal["left", "right"]] = [
            "right" if is_right_aligned(it) else "left" for it in table.columns
        ]
        headings = [
            Text(it.name, justify=side) for it, side in zip(table.columns, sides, strict=True)
        ]
        if self._sort:
            headings[self._sort[0]].append("▼" if self._sort[1] else "▲")
            widths[self._sort[0]] += 1

        def height(texts: list[Text]) -> int:
            return max(
                1 if text.cell_len <= width else len(text.wrap(self.app.console, width))
                for text, width in zip(texts, widths, strict=True)
            )

        grid.clear(columns=True)
        grid.header_height = height(headings)
        for heading, width in zip(headings, widths, strict=True):
            grid.add_column(heading, width=width)
        for index in self._shown:
            for cell, side in zip(cells[index], sides, strict=True):
                cell.justify, cell.overflow = side, "fold"
            grid.add_row(*cells[index], height=height(cells[index]))
        grid.move_cursor(row=self._shown.index(row) if row in self._shown else 0, column=column)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self._filter.display if action == "unfilter" else True

    def action_sort(self) -> None:
        """By each column in turn, then back to the given order. Numbers start with the largest."""
        column = 0 if self._sort is None else self._sort[0] + 1
        self._sort = (
            (column, bool(self.table.columns[column].format))
            if column < len(self.table.columns)
            else None
        )
        self._fill(None)

    def action_filter(self) -> None:
        self._filter.display = True
        self._filter.focus()

    def action_unfilter(self) -> None:
        self._filter.value, self._filter.display = "", False
        self.take_focus()
        self.refresh_bindings()

    @on(DataTable.HeaderSelected)
    def _sort_by_heading(self, event: DataTable.HeaderSelected) -> None:
        self._sort = (event.column_index, self._sort == (event.column_index, False))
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
    @on(DataTable.CellSelected)
    def _chosen(self, event: DataTable.RowSelected | DataTable.CellSelected) -> None:
        """From the event, since the cursor may have moved on by now."""
        row, column = (
            event.coordinate if isinstance(event, DataTable.CellSelected) else (event.cursor_row, 0)
        )
        if 0 <= row < len(self._shown):
            self.post_message(self.Chosen(self._shown[row], column))
