"""Closing a screen exactly once."""

from typing import TypeVar

from textual.await_complete import AwaitComplete
from textual.screen import Screen

Answer = TypeVar("Answer")


class ClosesOnce(Screen[Answer]):
    def dismiss(self, result: Answer | None = None) -> AwaitComplete:
        """Close this screen if it is on top. Closing the only screen ends the app.

        A second Enter may be queued already, and Textual would close the screen below with it.
        """
        if self.app.screen_stack == [self]:
            self.app.exit()
        elif self.app.screen is self:
            return super().dismiss(result)
        return AwaitComplete()
