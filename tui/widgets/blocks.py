"""Blocks of a report on the screen."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.widgets import Static

from pairscale.reports.document import Block
from pairscale.reports.formats.terminal import blocks_view


class Blocks(Static):
    def show(self, blocks: Sequence[Block]) -> None:
        self.update(blocks_view(blocks))


class ScrollingBlocks(VerticalScroll):
    """New blocks are shown from their top."""

    def compose(self) -> ComposeResult:
        yield Blocks()

    def show(self, blocks: Sequence[Block]) -> None:
        self.query_one(Blocks).show(blocks)
        self.scroll_home(animate=False)
