"""A link as a QR code on the whole screen, for a room to scan."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.events import Resize
from textual.widgets import Static

from pairscale.reports.answers.links import qr_lines
from pairscale.tui.screens.closing import ClosesOnce

_TOO_SMALL = "The code does not fit. Make the window larger, or its font smaller."


class QrScreen(ClosesOnce[None]):
    """Without the bars of a page, since the code needs nearly all of 24 lines."""

    BINDINGS = [Binding("escape,q,enter", "dismiss", show=False)]
    DEFAULT_CSS = """
    QrScreen > Horizontal { align-vertical: middle; }
    QrScreen #code { width: auto; color: #ffffff; background: #000000; text-wrap: nowrap; }
    QrScreen #caption { width: 1fr; padding: 0 1 0 2; }
    """

    def __init__(self, url: str, heading: str, remark: str) -> None:
        super().__init__()
        self._url = url
        self._caption = "\n\n".join(part for part in (heading, url, remark, "esc back") if part)

    def compose(self) -> ComposeResult:
        with Horizontal():
            yield Static(id="code")
            yield Static(Content(self._caption), id="caption")

    def on_resize(self, event: Resize) -> None:
        lines = qr_lines(self._url, event.size.height)
        fits = len(lines) <= event.size.height and len(lines[0]) <= event.size.width
        code = self.query_one("#code", Static)
        code.display = fits
        code.update(Content("\n".join(lines)))
        caption = self._caption
        if not fits:
            caption = f"{_TOO_SMALL}\n\n{caption}"
        self.query_one("#caption", Static).update(Content(caption))
