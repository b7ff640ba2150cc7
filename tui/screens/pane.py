"""A tab works out its content on a thread, when it is first looked at."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from textual import on
from textual.app import ComposeResult
from textual.containers import Container

from pairscale.core.progress import Progress
from pairscale.reports.document import Block, Table
from pairscale.tui.widgets.blocks import ScrollingBlocks
from pairscale.tui.widgets.listing import Listing


@dataclass(frozen=True)
class View:
    """A list, blocks, or a list with blocks that follow its cursor."""

    blocks: Sequence[Block] = field(default=())
    table: Table | None = None
    detail: Callable[[int], Sequence[Block]] | None = None
    choose: Callable[[int, int], object] | None = None  # told the row and the column
    row: int | None = None


class Pane(Container):
    def __init__(self, label: str, build: Callable[[Progress], View], cells: bool = False) -> None:
        super().__init__()
        self.label, self.build, self.is_stale = label, build, True
        self.view = View()
        self.listing, self._blocks = Listing("cell" if cells else "row"), ScrollingBlocks()
        self.listing.display = False
        self._detailed: int | None = None

    def compose(self) -> ComposeResult:
        yield from (self.listing, self._blocks)

    def show(self, view: View) -> None:
        self.view, self.is_stale, self._detailed = view, False, None
        self.listing.display = view.table is not None
        self._blocks.display = bool(view.blocks or view.detail)
        self.set_class(self.listing.display and self._blocks.display, "-both")
        self._blocks.show(view.blocks)
        if view.table:
            self.listing.show(view.table, view.row)
            self._follow()

    def take_focus(self) -> None:
        if self.listing.display:
            self.listing.take_focus()
        else:
            self._blocks.focus()

    @on(Listing.Moved)
    def _follow(self) -> None:
        row = self.listing.row
        if self.view.detail and row is not None and row != self._detailed:
            self._blocks.show(self.view.detail(row))
            self._detailed = row

    @on(Listing.Chosen)
    def _chosen(self, event: Listing.Chosen) -> None:
        from pairscale.tui.screens.reading import ReadingScreen

        if self.view.choose:
            self.view.choose(event.row, event.column)
        elif self.view.detail:
            self.app.push_screen(
                ReadingScreen(
                    self.screen.title or "",
                    self.screen.sub_title or "",
                    self.view.detail(event.row),
                )
            )
