"""The lines at the top and the bottom of every screen."""

from rich.style import Style
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Static

_KEY_NAMES = {"question_mark": "?", "escape": "esc", "slash": "/"}


class TitleBar(Horizontal):
    def compose(self) -> ComposeResult:
        yield Static(id="title")
        yield Static(id="status")

    def show(self, title: str, status: str = "") -> None:
        self.query_one("#title", Static).update(Content(title))
        self.query_one("#status", Static).update(Content(status))


class KeyBar(Widget):
    """The keys that work now. Each can be clicked and, unlike in Textual's footer, none is cut off."""

    COMPONENT_CLASSES = {"key-bar--key"}
    ALLOW_SELECT = False

    def on_mount(self) -> None:
        self.auto_links = False
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh(layout=True))

    def render(self) -> Text:
        key_style, text, used = (
            self.get_component_rich_style("key-bar--key", partial=True),
            Text(no_wrap=True),
            0,
        )
        for _, binding, enabled, _ in self.screen.active_bindings.values():
            if binding.show and enabled and binding.description:
                key = binding.key_display or _KEY_NAMES.get(binding.key, binding.key)
                hint = Text.assemble((key, key_style), " ", binding.description)
                hint.stylize(Style.from_meta({"@click": f"app.simulate_key({binding.key!r})"}))
                fits = used + 3 + hint.cell_len <= self.app.size.width - 2
                text.append("" if not used else "   " if fits else "\n").append_text(hint)
                used = used + 3 + hint.cell_len if used and fits else hint.cell_len
        return text
