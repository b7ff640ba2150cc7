"""The app: its first screen, and the keys that work everywhere."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from textual.actions import ActionParseResult
from textual.app import App
from textual.binding import Binding
from textual.dom import DOMNode
from textual.events import Event, Key
from textual.screen import Screen

from pairscale.sessions.language import chosen_language, speaking, speaking_to_expert
from pairscale.tui.hosting import Hosting, MakeServer
from pairscale.tui.keyboard import latin_key
from pairscale.tui.themes import DARK, LIGHT

if TYPE_CHECKING:
    from pairscale.sessions.interview.sitting import Sitting

_NOTICE_SECONDS = 10


class PairscaleApp(App[None]):
    """Opens on an interview when given a `sitting`, else on the home screen with `path` open.

    Screens are imported when they are first shown, which keeps the start quick.
    """

    TITLE = "Pairscale"
    CSS_PATH = "pairscale.tcss"
    ENABLE_COMMAND_PALETTE = False
    HORIZONTAL_BREAKPOINTS = [(150, "-wide")]
    VERTICAL_BREAKPOINTS = [(32, "-tall")]
    BINDINGS = [
        Binding("ctrl+t", "switch_theme", show=False),
        Binding("ctrl+c", "quit", show=False),
        # With priority the focus moves before the next key is handed out,
        # also when keys come in a burst.
        Binding("tab", "focus_next", show=False, priority=True),
        Binding("shift+tab", "focus_previous", show=False, priority=True),
    ]

    def __init__(
        self,
        path: Path | None = None,
        sitting: "Sitting | None" = None,
        make_server: MakeServer | None = None,
    ) -> None:
        super().__init__()
        self._path = path
        # The interview under way, so that whoever ends the app can say what was saved.
        self.sitting = sitting
        self.hosting = Hosting(make_server)
        self.was_serving = False  # when it ended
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

            self.push_screen(HomeScreen(self._path, self._sitting_changed))
        else:
            self._tell_of_files(self.sitting)

    def on_unmount(self) -> None:
        self.was_serving = self.hosting.stop_all()

    def _sitting_changed(self, sitting: "Sitting | None") -> None:
        self.sitting = sitting
        if sitting:
            self._tell_of_files(sitting)

    def _tell_of_files(self, sitting: "Sitting") -> None:
        """Say which answers the interview goes on with, and which may be missing."""
        for notice in sitting.notices:
            self.notify(notice, markup=False, timeout=_NOTICE_SECONDS)
        if sitting.warning:
            from pairscale.tui.screens.dialogs import Notice

            with speaking_to_expert(sitting.interview.study):
                self.push_screen(Notice(sitting.warning.title, sitting.warning.text))

    async def on_event(self, event: Event) -> None:
        """Keys and screens' answers are handled here, in the language of the screen on top."""
        if isinstance(event, Key):
            event.key = latin_key(event.key)  # a field types the event's character, which stays
        language = chosen_language()
        if self.screen_stack:
            language = getattr(self.screen, "language", language)
        with speaking(language):
            await super().on_event(event)

    async def run_action(
        self,
        action: "str | ActionParseResult",
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        """Keys typed ahead do nothing on a screen that is not there yet."""
        if not self.screen.is_mounted:
            return False
        return await super().run_action(action, default_namespace, namespaces)

    def action_switch_theme(self) -> None:
        if self.theme == DARK.name:
            self.theme = LIGHT.name
        else:
            self.theme = DARK.name
