"""The app: its first screen, and the keys that work everywhere."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from textual.actions import ActionParseResult
from textual.app import App
from textual.binding import Binding
from textual.dom import DOMNode
from textual.screen import Screen
from textual.theme import Theme

if TYPE_CHECKING:
    from pairscale.sessions.interview.sitting import Sitting

DARK = Theme(
    "pairscale-dark",
    primary="#3b8bd4",
    accent="#e0903c",
    foreground="#dde3ea",
    background="#14181e",
    surface="#1c222b",
    panel="#283140",
    warning="#e0903c",
    error="#ef7080",
    success="#4cb888",
)
LIGHT = Theme(
    "pairscale-light",
    primary="#2570b5",
    accent="#a85a10",
    foreground="#1f2630",
    background="#fbfaf7",
    surface="#f0eee8",
    panel="#e0e4ea",
    warning="#a85a10",
    error="#b32d40",
    success="#1f7a52",
    dark=False,
)


class PairscaleApp(App[None]):
    """Opens on an interview when given a `sitting`, else on the home screen. Screens load when first shown."""

    TITLE = "Pairscale"
    CSS_PATH = "pairscale.tcss"
    ENABLE_COMMAND_PALETTE = False
    HORIZONTAL_BREAKPOINTS = [(150, "-wide")]
    VERTICAL_BREAKPOINTS = [(32, "-tall")]
    BINDINGS = [
        Binding("ctrl+t", "switch_theme", show=False),
        Binding("ctrl+c", "quit", show=False),
        # With priority the focus moves before the next key is handed out, also when keys come in a burst.
        Binding("tab", "focus_next", show=False, priority=True),
        Binding("shift+tab", "focus_previous", show=False, priority=True),
    ]

    def __init__(self, path: Path | None = None, sitting: "Sitting | None" = None) -> None:
        super().__init__()
        self._path = path
        self.sitting = (
            sitting  # the interview under way, so that whoever ends the app can say what was saved
        )
        self.register_theme(DARK)
        self.register_theme(LIGHT)
        # Assigning the theme would style everything a second time before the first frame.
        self.set_reactive(App.theme, DARK.name)
        self.stylesheet.set_variables(self.get_css_variables())
        self.animation_level = "none"

    def get_default_screen(self) -> Screen[Any]:
        """An interview is the very first screen, which saves drawing an empty one before it."""
        if self.sitting is None:
            return super().get_default_screen()
        from pairscale.tui.expert.interview import InterviewScreen

        return InterviewScreen(self.sitting)

    def on_mount(self) -> None:
        if self.sitting is None:
            from pairscale.tui.home import HomeScreen

            self.push_screen(HomeScreen(self._path))

    async def run_action(
        self,
        action: "str | ActionParseResult",
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        """Keys typed ahead do nothing on a screen that is not there yet."""
        return self.screen.is_mounted and await super().run_action(
            action, default_namespace, namespaces
        )

    def action_switch_theme(self) -> None:
        self.theme = LIGHT.name if self.theme == DARK.name else DARK.name
