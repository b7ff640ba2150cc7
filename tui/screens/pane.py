"""A tab works out its content on a thread, when it is first looked at."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from textual import on
from textual.app import ComposeResult
from textual.containers import Container

from pairscale.core.progress import Progress
from pairscale.reports.document import Block, Table
from pairscale.tui.help.guides import Guide
from pairscale.tui.widgets.blocks import Blocks, ScrollingBlocks
from pairscale.tui.widgets.listing import Listing


@dataclass(frozen=True)
class View:
    """A list, blocks, or a list with blocks that follow its cursor.

    The `head` and `foot` of a list stay in sight while it scrolls.
    """

    blocks: Sequence[Block] = ()
    table: Table | None = None
    detail: Callable[[int], Sequence[Block]] | None = None  # the blocks for a row
    choose: Callable[[int, int], object] | None = None  # told the row and the column
    row: int | None = None  # where the cursor starts
    head: Sequence[Block] = ()
    foot: Sequence[Block] = ()
    is_side_by_side: bool = False  # the list and the blocks, even on a narrow screen


class Pane(Container):
    """Shows the view that `build` makes. With `cells`, its cursor is on a cell, not a whole row."""

    def __init__(
        self, label: str, build: Callable[[Progress], View], guide: Guide, cells: bool = False
    ) -> None:
        super().__init__()
        self.label = label
        self.build = build
        self.guide = guide
        self.is_stale = True
        self.view = View()
        self.listing = Listing("cell") if cells else Listing("row")
        self.listing.display = False
        self._blocks = ScrollingBlocks()
        self._head = Blocks()
        self._foot = ScrollingBlocks(classes="foot")
        self._detailed_row: int | None = None

    def compose(self) -> ComposeResult:
        yield self._head
        yield self.listing
        yield self._blocks
        yield self._foot

    def show(self, view: View) -> None:
        self.view = view
        self.is_stale = False
        self._detailed_row = None
        has_list = view.table is not None
        has_blocks = bool(view.blocks or view.detail)
        self.listing.display = has_list
        self._blocks.display = has_blocks
        self.set_class(has_list and has_blocks, "-both")
        self.set_class(view.is_side_by_side, "-side-by-side")
        self.listing.hugs_rows = bool(view.foot)
        self._head.display = bool(view.head)
        self._head.show(view.head)
        self._foot.display = bool(view.foot)
        self._foot.show(view.foot)
        self._blocks.show(view.blocks)
        if view.table:
            self.listing.show(view.table, view.row)
            self._follow_cursor()

    def take_focus(self) -> None:
        if self.listing.display:
            self.listing.take_focus()
        else:
            self._blocks.focus()

    @property
    def has_choice(self) -> bool:
        """Whether Enter would choose a row now."""
        return self.view.choose is not None and not self.listing.is_typing

    def choose_row(self) -> None:
        """For a screen that names Enter in its key bar, and so takes that key itself."""
        row = self.listing.row
        if self.view.choose and row is not None:
            self.view.choose(row, 0)

    @on(Listing.Moved)
    def _follow_cursor(self) -> None:
        row = self.listing.row
        if self.view.detail and row is not None and row != self._detailed_row:
            self._blocks.show(self.view.detail(row))
            self._detailed_row = row

    @on(Listing.Chosen)
    def _chosen(self, event: Listing.Chosen) -> None:
        from pairscale.tui.screens.reading import ReadingScreen

        if self.view.choose:
            self.view.choose(event.row, event.column)
        elif self.view.detail:
            title = self.screen.title or ""
            status = self.screen.sub_title or ""
            blocks = self.view.detail(event.row)
            self.app.push_screen(ReadingScreen(title, status, blocks))
