"""Some blocks on the whole screen."""

from collections.abc import Sequence

from textual.app import ComposeResult

from pairscale.reports.document import Block
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.blocks import ScrollingBlocks


class ReadingScreen(Page[None]):
    def __init__(self, title: str, status: str, blocks: Sequence[Block]) -> None:
        super().__init__()
        self._headline, self._blocks = (title, status), blocks

    def body(self) -> ComposeResult:
        yield ScrollingBlocks()

    def on_mount(self) -> None:
        self.headline(*self._headline)
        self.query_one(ScrollingBlocks).show(self._blocks)
