"""A file's sheets above the list of its parts, each following the other."""

from collections.abc import Sequence

from rich.style import Style
from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import OptionList

from pairscale.sessions.importers.areas import Area
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.parts import Role
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import clean
from pairscale.tui.organizer.opening.part_texts import brackets, part_lines, parts_heading
from pairscale.tui.organizer.opening.sheet_grid import SheetGrid
from pairscale.tui.organizer.opening.sheet_window import PartMark


class MarkedSheets(Vertical):
    COMPONENT_CLASSES = {"part--expert", "part--question", "part--doubtful", "part--left-out"}

    def __init__(self) -> None:
        super().__init__()
        self.grid = SheetGrid()
        self.parts = OptionList(id="parts", compact=True)
        self._sheets: Sequence[Sheet] = ()
        self._placements: Sequence[Placement] = ()
        self._sheet_index = 0

    def compose(self) -> ComposeResult:
        yield self.grid
        yield self.parts

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self.call_next(self._draw_sheet))

    @property
    def placement(self) -> Placement | None:
        """The part under the list's cursor."""
        if self.parts.highlighted is None:
            return None
        return self._placements[self.parts.highlighted]

    @property
    def sheet(self) -> Sheet:
        return self._sheets[self._sheet_index]

    def show(
        self, sheets: Sequence[Sheet], placements: Sequence[Placement], near: Area | None
    ) -> None:
        """Show another reading, with the cursor on the part that is at `near`, if one is."""
        self._sheets = sheets
        self._placements = placements
        self.display = bool(sheets)
        self.parts.display = bool(placements)
        lines = part_lines(placements, self.app.size.width)
        self.parts.set_options(Content(line) for line in lines)
        self.parts.border_title = Content(parts_heading(placements))
        if placements:
            self._move_list(self._first_part(near))
            self._reveal_part()
        elif sheets:
            self._sheet_index = min(self._sheet_index, len(sheets) - 1)
            self._draw_sheet()

    def _first_part(self, near: Area | None) -> int:
        """The part at `near`, or else the first one that is read."""
        at_that_place = self._part_at(near) if near else None
        if at_that_place is not None:
            return at_that_place
        for index, placement in enumerate(self._placements):
            if placement.role.is_read:
                return index
        return 0

    def _part_at(self, area: Area) -> int | None:
        for index, placement in enumerate(self._placements):
            if placement.part.area.overlaps(area):
                return index
        return None

    def _move_list(self, index: int) -> None:
        """Without the message that would scroll the sheet."""
        with self.parts.prevent(OptionList.OptionHighlighted):
            self.parts.highlighted = index

    def next_sheet(self) -> None:
        self._sheet_index = (self._sheet_index + 1) % len(self._sheets)
        for index, placement in enumerate(self._placements):
            if placement.part.area.sheet == self.sheet.name:
                self._move_list(index)
                break
        self._draw_sheet()

    @on(OptionList.OptionHighlighted)
    def _reveal_part(self) -> None:
        if self.placement is None:
            return
        area = self.placement.part.area
        self._sheet_index = [sheet.name for sheet in self._sheets].index(area.sheet)
        self._draw_sheet()
        self.grid.reveal(area)

    @on(SheetGrid.Pointed)
    def _follow_cursor(self, event: SheetGrid.Pointed) -> None:
        if self.placement and self.placement.part.area.overlaps(event.cell):
            return
        index = self._part_at(event.cell)
        if index is not None:
            self._move_list(index)
            self._draw_sheet()

    def _draw_sheet(self) -> None:
        if not self._sheets:
            return
        current = self.placement
        marks: list[PartMark] = []
        for number, placement in enumerate(self._placements, 1):
            area = placement.part.area
            if area.sheet != self.sheet.name:
                continue
            style = self.get_component_rich_style(_style_name(placement))
            if placement is current:
                style += Style(bold=True, underline=True)
                marks.insert(0, PartMark(number, area, brackets(placement), style))
            else:
                marks.append(PartMark(number, area, brackets(placement), style))
        self.grid.show(self.sheet, self._caption(), marks)

    def _caption(self) -> str:
        sheet = self.sheet
        caption = "The table"
        if sheet.name:
            caption = f'Sheet "{clean(sheet.name)}"'
        if sheet.is_hidden:
            caption += ", hidden"
        if len(self._sheets) > 1:
            caption += f" ({self._sheet_index + 1} of {len(self._sheets)})"
        return caption


def _style_name(placement: Placement) -> str:
    if placement.role is Role.EXPERT:
        return "part--expert"
    if placement.role.is_read:
        return "part--question"
    if placement.is_doubtful:
        return "part--doubtful"
    return "part--left-out"
