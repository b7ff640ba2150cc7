"""Closing a screen exactly once."""

from typing import TypeVar

from textual.await_complete import AwaitComplete
from textual.screen import Screen

Answer = TypeVar("Answer")


class ClosesOnce(Screen[Answer]):
    def dismiss(self, result: Answer | None = None) -> AwaitComplete:
        """A second Enter may be queued already, and Textual would close the screen below with it."""
        return super().dismiss(result) if self.app.screen is self else AwaitComplete()
