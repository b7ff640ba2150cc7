"""What every screen does: it keeps to one language, and closes exactly once."""

from typing import TypeVar

from textual.await_complete import AwaitComplete
from textual.screen import Screen

from pairscale.sessions.language import chosen_language, keep_speaking

Answer = TypeVar("Answer")


class ClosesOnce(Screen[Answer]):
    def __init__(self) -> None:
        super().__init__()
        self.language = chosen_language()

    def on_compose(self) -> None:
        """A screen has a task of its own, from which those of its widgets are started."""
        keep_speaking(self.language)

    def dismiss(self, result: Answer | None = None) -> AwaitComplete:
        """Close this screen if it is on top. Closing the only screen ends the app.

        A second Enter may be queued already, and Textual would close the screen below with it.
        """
        if self.app.screen_stack == [self]:
            self.app.exit()
        elif self.app.screen is self:
            return super().dismiss(result)
        return AwaitComplete()
