"""One of the two things being compared."""

from dataclasses import dataclass

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.content import Content
from textual.message import Message
from textual.widgets import Static

from pairscale.sessions.model import Object
from pairscale.sessions.stock_texts import shown_name
from pairscale.tui.expert.figures import figure_text


class Card(VerticalScroll, can_focus=False):
    @dataclass
    class Clicked(Message):
        side: int

    def __init__(self, side: int) -> None:
        super().__init__()
        self.side = side
        self._name_part = Static(classes="name")
        self._description_part = Static(classes="description")
        self._figure_part = Static(classes="figure")

    def compose(self) -> ComposeResult:
        yield self._name_part
        yield self._description_part
        yield self._figure_part

    def show(self, item: Object, is_preferred: bool, zoom: int) -> None:
        """An object with a figure has its name on the border, which leaves the figure more room."""
        self.set_class(is_preferred, "-preferred")
        if item.figure:
            self.border_title = Content(shown_name(item.name))
            _hide(self._name_part)
            _fill(self._figure_part, figure_text(item.figure, zoom))
        else:
            self.border_title = None
            _fill(self._name_part, Content(shown_name(item.name)))
            _hide(self._figure_part)
        if item.description:
            _fill(self._description_part, Content(item.description))
        else:
            _hide(self._description_part)

    def on_click(self) -> None:
        self.post_message(self.Clicked(self.side))


def _fill(part: Static, content: Content | Text) -> None:
    part.update(content)
    part.display = True


def _hide(part: Static) -> None:
    part.update("")
    part.display = False
