"""A sheet to move about in and to select cells on, however large it is."""

from collections.abc import Sequence
from dataclasses import dataclass

from rich.text import Text
from textual import events
from textual.binding import Binding
from textual.message import Message
from textual.widget import Widget

from pairscale.sessions.importers.areas import Area, area_of
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.tui.organizer.opening.sheet_window import (
    PartMark,
    SheetWindow,
    columns_in,
    rows_in,
    shown_text,
)

_LINES_ABOVE_ROWS = 2  # the caption and the column letters
_TITLE_ROWS = 2  # shown above a part, where its labels and its title stand
_FAR = 10**9
_WHEEL_ROWS = 3
_STEPS = {"up": (-1, 0), "down": (1, 0), "left": (0, -1), "right": (0, 1)}
_JUMPS = {"home": (0, -_FAR), "end": (0, _FAR), "ctrl+home": (-_FAR, 0), "ctrl+end": (_FAR, 0)}


def _movement_keys() -> list[Binding]:
    keys = []
    for key, (rows, columns) in {**_STEPS, **_JUMPS}.items():
        keys.append(Binding(key, f"move({rows}, {columns})", show=False))
    for key, (rows, columns) in _STEPS.items():
        keys.append(Binding(f"shift+{key}", f"extend({rows}, {columns})", show=False))
    return keys


def _between(one: int, other: int) -> range:
    return range(min(one, other), max(one, other) + 1)


def _within(position: int, count: int) -> int:
    return max(0, min(position, count - 1))


class SheetGrid(Widget, can_focus=True):
    """Draws only the cells that are on the screen. Positions are indices into the sheet's rows."""

    COMPONENT_CLASSES = {"sheet-grid--caption", "sheet-grid--edge"}
    ALLOW_SELECT = False
    BINDINGS = [
        *_movement_keys(),
        Binding("pageup", "page(-1)", show=False),
        Binding("pagedown", "page(1)", show=False),
        Binding("space", "corner", "select from here"),
    ]

    @dataclass
    class Pointed(Message):
        """The user has moved the cursor to this cell."""

        cell: Area

    def __init__(self) -> None:
        super().__init__()
        self.sheet: Sheet | None = None
        self._caption = ""
        self._marks: Sequence[PartMark] = ()
        self._top = 0
        self._left = 0
        self._cursor = (0, 0)
        self._corner: tuple[int, int] | None = None  # of the selection, across from the cursor
        self._keeps_corner = False  # plain arrows go on selecting
        self._is_dragging = False
        self._revealed: Area | None = None  # kept in view until the user moves

    def show(self, sheet: Sheet, caption: str, marks: Sequence[PartMark]) -> None:
        """The same sheet again keeps its place and its selection."""
        if sheet is not self.sheet:
            self._top = 0
            self._left = 0
            self._cursor = (0, 0)
            self._revealed = None
            self._unselect()
        self.sheet = sheet
        self._caption = caption
        self._marks = marks
        self.refresh()

    def reveal(self, area: Area) -> None:
        """Put the cursor on the area's first cell, and show as much of it as fits, with labels."""
        assert self.sheet is not None
        rows = rows_in(self.sheet, area)
        columns = columns_in(self.sheet, area)
        self._revealed = area
        self._unselect()
        self._cursor = (rows.start, columns.start)
        spare_rows = self._height - len(rows)
        self._top = rows.start - max(1, min(spare_rows, _TITLE_ROWS))
        if rows.stop <= self._height:
            self._top = 0
        self._top = _within(self._top, self._top_count)
        self._left = 0
        if columns[-1] not in self._window().columns:
            self._left = max(0, columns.start - 1)
        self.refresh()

    def on_resize(self) -> None:
        if self._revealed:
            self.reveal(self._revealed)

    @property
    def selection(self) -> Area | None:
        """The cells that the user has selected, if more than one."""
        if self.sheet is None or self._corner in (None, self._cursor):
            return None
        rows, columns = self._selected()
        return area_of(self.sheet, [rows[0], rows[-1]], [columns[0], columns[-1]])

    def _selected(self) -> tuple[range, range]:
        row, column = self._cursor
        corner_row, corner_column = self._corner or self._cursor
        return _between(row, corner_row), _between(column, corner_column)

    def _unselect(self) -> None:
        self._corner = None
        self._keeps_corner = False

    # Drawing.

    @property
    def _height(self) -> int:
        return max(1, self.size.height - _LINES_ABOVE_ROWS)

    @property
    def _top_count(self) -> int:
        """How many rows can be the top one without leaving the window partly empty."""
        assert self.sheet is not None
        return len(self.sheet.rows) - self._height + 1

    def _window(self) -> SheetWindow:
        assert self.sheet is not None
        rows = range(self._top, min(self._top + self._height, len(self.sheet.rows)))
        return SheetWindow(self.sheet, self._marks, rows, self._left, self.size.width)

    def render(self) -> Text:
        if self.sheet is None:
            return Text()
        window = self._window()
        edge = self.get_component_rich_style("sheet-grid--edge")
        selected_rows, selected_columns = self._selected()
        shows_selection = self.has_focus or self.selection is not None
        lines = [self._caption_line(self.sheet, window), window.heading(edge)]
        for row in window.rows:
            selected = range(0)
            if shows_selection and row in selected_rows:
                selected = selected_columns
            lines.append(window.line(row, edge, selected))
        return Text("\n").join(lines)

    def _caption_line(self, sheet: Sheet, window: SheetWindow) -> Text:
        """The sheet's name, the cell under the cursor in full, and where there are more cells."""
        texts = [self._caption]
        if self.selection:
            texts.append(f"{self.selection.cells} is selected")
        elif self.has_focus:
            texts.append(f"{sheet.address(*self._cursor)}: {shown_text(sheet, *self._cursor)}")
        has_more = {
            "←": window.columns.start > 0,
            "↑": window.rows.start > 0,
            "↓": window.rows.stop < len(sheet.rows),
            "→": window.columns.stop < len(sheet.column_numbers),
        }
        arrows = "".join(arrow for arrow in has_more if has_more[arrow])
        more = f" more {arrows}" if arrows else ""
        line = Text(" · ".join(texts), self.get_component_rich_style("sheet-grid--caption"))
        line.truncate(max(1, self.size.width - len(more)), overflow="ellipsis", pad=True)
        return line.append(more)

    # Moving and selecting.

    def _go_to(self, row: int, column: int) -> None:
        if self.sheet is None:
            return
        row = _within(row, len(self.sheet.rows))
        column = _within(column, len(self.sheet.column_numbers))
        self._cursor = (row, column)
        self._revealed = None
        self._top = max(min(self._top, row), row - self._height + 1)
        # No window has more columns than this, so a far jump takes few steps.
        self._left = max(min(self._left, column), column - self.size.width // 4)
        while column not in self._window().columns:
            self._left += 1
        self.refresh()
        if self._corner is None:
            self.post_message(self.Pointed(area_of(self.sheet, [row], [column])))

    def action_move(self, rows: int, columns: int) -> None:
        if not self._keeps_corner:
            self._corner = None
        row, column = self._cursor
        self._go_to(row + rows, column + columns)

    def action_extend(self, rows: int, columns: int) -> None:
        self._corner = self._corner or self._cursor
        row, column = self._cursor
        self._go_to(row + rows, column + columns)

    def action_page(self, direction: int) -> None:
        self.action_move(direction * self._height, 0)

    def action_corner(self) -> None:
        """Start or drop a selection, for terminals that keep shift and the arrows to themselves."""
        if self._corner:
            self._unselect()
        else:
            self._corner = self._cursor
            self._keeps_corner = True
        self.refresh()

    def _go_to_pointer(self, event: events.MouseEvent) -> None:
        if self.sheet is not None:
            offset = event.get_content_offset_capture(self)
            row = self._top + offset.y - _LINES_ABOVE_ROWS
            self._go_to(row, self._window().column_at(offset.x))

    def on_mouse_down(self, event: events.MouseDown) -> None:
        self._unselect()
        self._is_dragging = True
        self._go_to_pointer(event)

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if self._is_dragging and event.button:
            self._corner = self._corner or self._cursor
            self._go_to_pointer(event)

    def on_mouse_up(self) -> None:
        self._is_dragging = False

    def _scroll_rows(self, rows: int) -> None:
        if self.sheet is not None:
            self._top = _within(self._top + rows, self._top_count)
            self._revealed = None
            self.refresh()

    def on_mouse_scroll_down(self) -> None:
        self._scroll_rows(_WHEEL_ROWS)

    def on_mouse_scroll_up(self) -> None:
        self._scroll_rows(-_WHEEL_ROWS)
