"""One of the two things being compared."""

from collections.abc import Sequence
from dataclasses import dataclass

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.content import Content
from textual.message import Message
from textual.widgets import Static

from pairscale.sessions.model import Object


def figure_text(figure: Sequence[str], zoom: int) -> Text:
    """A pixel is half a character cell, which is square. Shape alone carries it, so it needs no colour."""
    rows = ["".join(pixel * zoom for pixel in row) for row in figure for _ in range(zoom)]
    rows += ["." * len(rows[0])] * (len(rows) % 2)
    lines = (
        "".join(
            " ▄▀█"[2 * (top == "#") + (bottom == "#")]
            for top, bottom in zip(upper, lower, strict=True)
        )
        for upper, lower in zip(rows[::2], rows[1::2], strict=True)
    )
    return Text("\n".join(lines), no_wrap=True)


class Card(VerticalScroll, can_focus=False):
    @dataclass
    class Clicked(Message):
        side: int

    def __init__(self, side: int) -> None:
        super().__init__()
        self.side = side

    def compose(self) -> ComposeResult:
        yield from (Static(classes="name"), Static(classes="description"), Static(classes="figure"))

    def show(self, item: Object, is_preferred: bool, zoom: int) -> None:
        self.set_class(is_preferred, "-preferred")
        self.border_title = Content(item.name) if item.figure else None
        parts = {
            "name": None if item.figure else Content(item.name),
            "description": Content(item.description) if item.description else None,
            "figure": figure_text(item.figure, zoom) if item.figure else None,
        }
        for name, content in parts.items():
            part = self.query_one(f".{name}", Static)
            part.update(content or "")
            part.display = content is not None

    def on_click(self) -> None:
        self.post_message(self.Clicked(self.side))
