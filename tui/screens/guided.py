"""A page that explains itself."""

from typing import TypeVar

from textual.binding import Binding

from pairscale.tui.help.guides import Guide
from pairscale.tui.screens.page import Page

Answer = TypeVar("Answer")

F1_HINT = Binding("f1", "explain", "help")
"""For a page whose fields take "?" as text."""


class GuidedPage(Page[Answer]):
    BINDINGS = [
        Binding("question_mark", "explain", "help"),
        Binding("f1", "explain", show=False),
    ]
    guide: Guide

    def action_explain(self) -> None:
        from pairscale.tui.help.screens import GuideScreen

        self.app.push_screen(GuideScreen(self.guide))
