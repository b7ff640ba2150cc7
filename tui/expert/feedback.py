"""The end of an interview, and an expert's own result on request."""

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import OptionList, Static

from pairscale.reports.answers.own_answers import feedback_blocks
from pairscale.sessions.interview import controls
from pairscale.sessions.interview.feedback import feedback
from pairscale.sessions.interview.heading import feedback_heading
from pairscale.sessions.interview.preview import AnySitting
from pairscale.tui.expert.requests import Action, Request
from pairscale.tui.expert.status import status_line
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.blocks import ScrollingBlocks


class FeedbackScreen(Page[Request]):
    AUTO_FOCUS = "ScrollingBlocks"
    BINDINGS = [
        Binding("q", "request('quit')", controls.FINISH_HINT),
        Binding("r", "request('review')", controls.CHANGE_HINT),
        Binding("m", "more", controls.MORE_HINT),
        Binding("u", "request('undo')", controls.UNDO_HINT),
    ]

    def __init__(self, sitting: AnySitting) -> None:
        super().__init__()
        self._sitting = sitting
        self._is_end = sitting.interview.is_over
        self._feedback = feedback(sitting)

    def body(self) -> ComposeResult:
        yield ScrollingBlocks()
        yield Static(Content(self._feedback.doubts_heading), id="doubts-heading")
        yield OptionList(compact=True, id="doubts")

    def on_mount(self) -> None:
        heading = feedback_heading(self._sitting)
        self.headline(heading.title, status_line(heading))
        self.query_one(ScrollingBlocks).show(feedback_blocks(self._feedback))

        doubts = self._feedback.doubts
        options = self.query_one(OptionList)
        options.add_options([Content(f"• {doubt.text}") for doubt in doubts])
        options.display = bool(doubts)
        self.query_one("#doubts-heading").display = bool(doubts)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "more":
            return self._is_end and self._sitting.interview.can_go_on
        if action == "back":
            return not self._is_end
        return True

    def action_request(self, action: Action) -> None:
        self.dismiss(Request(action))

    def action_more(self) -> None:
        self.dismiss(Request("more"))

    def on_descendant_focus(self) -> None:
        options = self.query_one(OptionList)
        options.highlighted = 0 if options.has_focus else None

    @on(OptionList.OptionSelected)
    def _look_again(self, event: OptionList.OptionSelected) -> None:
        doubt = self._feedback.doubts[event.option_index]
        self.dismiss(Request("ask", doubt.question, doubt.pair))
