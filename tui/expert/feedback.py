"""The end of an interview, and an expert's own result on request."""

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import OptionList, Static

from pairscale.reports.answers.own_answers import doubts, missing_link, own_blocks, truth_blocks
from pairscale.reports.document import Block, Note
from pairscale.sessions.interview.sitting import Sitting
from pairscale.tui.expert.requests import Action, Request
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.blocks import ScrollingBlocks


class FeedbackScreen(Page[Request]):
    AUTO_FOCUS = "ScrollingBlocks"
    BINDINGS = [
        Binding("q", "wish('quit')", "finish"),
        Binding("r", "wish('review')", "review or change answers"),
        Binding("m", "more", "answer more pairs"),
        Binding("u", "wish('undo')", "undo"),
    ]

    def __init__(self, sitting: Sitting) -> None:
        super().__init__()
        self._sitting, self._interview = sitting, sitting.interview
        self._is_end = self._interview.marker is None
        self._wishes: list[Request] = []

    def body(self) -> ComposeResult:
        yield ScrollingBlocks()
        yield Static(
            "Worth a second look? Tab, then enter, changes one. You may keep them all.",
            id="doubts-heading",
        )
        yield OptionList(compact=True, id="doubts")

    def on_mount(self) -> None:
        interview, study = self._interview, self._interview.study
        saved = "saved" if self._sitting.is_saved else "NOT SAVED"
        self.headline(
            f"{study.title} · {interview.session.expert}",
            "SIMULATED study  " * study.simulated + saved,
        )
        blocks: list[Block] = []
        if self._is_end:
            where = (
                f"Your answers are in {self._sitting.store.path}"
                if self._sitting.is_saved
                else "Your last answers are NOT saved yet."
            )
            blocks += [Note("That was the last pair. Thank you!", "strong"), Note(where, "quiet")]
        truth = truth_blocks(interview) if self._is_end else []
        shown = range(len(interview.questions)) if self._is_end else [interview.index]
        options = self.query_one(OptionList)
        for index in shown:
            label = f"{interview.questions[index].label}: " if study.criteria else ""
            found = missing_link(interview, index) if self._is_end else []
            if study.rules.feedback:
                blocks += (
                    [Note(label + interview.questions[index].wording, "strong")] if label else []
                )
                blocks += [] if truth else own_blocks(interview, index)
                found += doubts(interview, index)
            self._wishes += [Request("ask", index, doubt.pair) for doubt in found]
            options.add_options([Content(f"• {label}{doubt.text}") for doubt in found])
        self.query_one(ScrollingBlocks).show([*blocks, *truth])
        options.display = self.query_one("#doubts-heading").display = bool(self._wishes)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "more":
            return self._is_end and self._interview.can_go_on
        return not self._is_end if action == "back" else True

    def action_wish(self, action: Action) -> None:
        self.dismiss(Request(action))

    def action_more(self) -> None:
        self.dismiss(Request("more"))

    def on_descendant_focus(self) -> None:
        options = self.query_one(OptionList)
        options.highlighted = 0 if options.has_focus else None

    @on(OptionList.OptionSelected)
    def _look_again(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(self._wishes[event.option_index])
