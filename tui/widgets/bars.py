"""The lines at the top and the bottom of every screen."""

from rich.style import Style
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Static

from pairscale.sessions.language import _, speaking

_KEY_NAMES = {"question_mark": "?", "escape": "esc", "slash": "/"}
_GAP = "   "
_PADDING = 2  # the key bar's, on both sides together


class TitleBar(Horizontal):
    def compose(self) -> ComposeResult:
        yield Static(id="title")
        yield Static(id="status")

    def show(self, title: str, status: str = "") -> None:
        self.query_one("#title", Static).update(Content(title))
        self.query_one("#status", Static).update(Content(status))


class KeyBar(Widget):
    """The keys that work now. Each can be clicked, and none is cut off as in Textual's footer."""

    COMPONENT_CLASSES = {"key-bar--key"}
    ALLOW_SELECT = False

    def on_mount(self) -> None:
        self.auto_links = False
        self.screen.bindings_updated_signal.subscribe(
            self, lambda _screen: self.refresh(layout=True)
        )

    def render(self) -> Text:
        room = self.app.size.width - _PADDING
        text = Text(no_wrap=True)
        used = 0  # of the last line
        # A dialog in another language may be what draws this screen, as its background.
        with speaking(getattr(self.screen, "language", "")):
            hints = self._hints()
        for hint in hints:
            if used + len(_GAP) + hint.cell_len > room and used > 0:
                text.append("\n")
                used = 0
            if used > 0:
                text.append(_GAP)
                used += len(_GAP)
            text.append_text(hint)
            used += hint.cell_len
        return text

    def _hints(self) -> list[Text]:
        key_style = self.get_component_rich_style("key-bar--key", partial=True)
        hints = []
        for active in self.screen.active_bindings.values():
            binding = active.binding
            if active.enabled and binding.show and binding.description:
                hints.append(_hint(binding, key_style))
        return hints


def _hint(binding: Binding, key_style: Style) -> Text:
    key = binding.key_display or _KEY_NAMES.get(binding.key, binding.key)
    hint = Text.assemble((key, key_style), " ", _(binding.description))
    press = f"app.simulate_key({binding.key!r})"
    hint.stylize(Style.from_meta({"@click": press}))
    return hint
