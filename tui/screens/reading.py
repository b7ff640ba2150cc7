"""Some blocks on the whole screen."""

from collections.abc import Sequence

from textual.app import ComposeResult

from pairscale.reports.document import Block
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.blocks import ScrollingBlocks


class ReadingScreen(Page[None]):
    def __init__(self, title: str, status: str, blocks: Sequence[Block]) -> None:
        super().__init__()
        self._heading = title
        self._status = status
        self._blocks = blocks

    def body(self) -> ComposeResult:
        yield ScrollingBlocks()

    def on_mount(self) -> None:
        self.headline(self._heading, self._status)
        self.query_one(ScrollingBlocks).show(self._blocks)
