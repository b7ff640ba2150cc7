"""Small dialogs that tell something or ask for a choice."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical, VerticalScroll
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import Button, OptionList, Static

from pairscale.sessions.interview import controls
from pairscale.sessions.language import _
from pairscale.tui.screens import STYLES
from pairscale.tui.screens.closing import ClosesOnce

Answer = TypeVar("Answer")


def when_given(then: Callable[[Any], object]) -> Callable[[object], None]:
    """A callback that hands a screen's answer to `then`, unless it is cancelled or empty."""

    def callback(answer: object) -> None:
        if answer:
            then(answer)

    return callback


class Dialog(ClosesOnce[Answer], ModalScreen[Answer]):
    """A box with a title, a text and a subclass's `body`. Escape closes it with None."""

    CSS_PATH = STYLES
    BINDINGS = [
        Binding("escape", "dismiss", show=False),
        Binding("ctrl+c", "app.quit", show=False),
    ]

    def __init__(self, title: str, text: str = "") -> None:
        super().__init__()
        self._heading = title
        self._text = text

    def body(self) -> ComposeResult:
        return []

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog"):
            yield Static(Content(self._heading), classes="heading")
            if self._text:
                yield VerticalScroll(Static(Content(self._text)), classes="text")
            yield from self.body()


class Notice(Dialog[None]):
    """A text to read and close."""

    AUTO_FOCUS = ".text"
    BINDINGS = [Binding("enter,q,question_mark", "dismiss", show=False)]

    def body(self) -> ComposeResult:
        yield Button(
            _(controls.CLOSE_BUTTON), compact=True, variant="primary", action="screen.dismiss"
        )


class Choice(Dialog[str]):
    """Shows the values of `entries`, and returns the key of the chosen one, or None."""

    AUTO_FOCUS = "OptionList"

    def __init__(self, title: str, text: str, entries: Mapping[str, str]) -> None:
        super().__init__(title, text)
        self._entries = entries

    def body(self) -> ComposeResult:
        options = [Content(text) for text in self._entries.values()]
        yield OptionList(*options, compact=True)
        yield Button(_(controls.CANCEL_BUTTON), compact=True, action="screen.dismiss")

    @on(OptionList.OptionSelected)
    def _chosen(self, event: OptionList.OptionSelected) -> None:
        keys = list(self._entries)
        self.dismiss(keys[event.option_index])
