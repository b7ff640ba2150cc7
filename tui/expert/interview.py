"""The interview: it draws the state in `sessions.interview` and sends it keys.

Dialogs and other screens are imported when they are opened, so that the first pair shows sooner.
"""

from collections.abc import Callable
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.content import Content
from textual.events import ScreenResume
from textual.widgets import Static

from pairscale.sessions.files import SaveError
from pairscale.sessions.interview.another_round import round_news
from pairscale.sessions.interview.heading import pair_heading
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.preview import AnySitting
from pairscale.sessions.interview.prompts import (
    NOTHING_TO_REDO,
    NOTHING_TO_UNDO,
    opens_with_introduction,
    outlook,
)
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.language import _, speaking_to_expert
from pairscale.tui.expert.card import Card
from pairscale.tui.expert.keys import pair_bindings
from pairscale.tui.expert.requests import Request
from pairscale.tui.expert.stage import Stage
from pairscale.tui.expert.status import status_line
from pairscale.tui.screens.page import Page


class InterviewScreen(Page[None]):
    AUTO_FOCUS = ""
    CSS_PATH = None
    BINDINGS = pair_bindings()

    def __init__(self, sitting: AnySitting) -> None:
        with speaking_to_expert(sitting.interview.study):
            super().__init__()
        self.sitting = sitting
        self.interview = sitting.interview
        self._stage = Stage(sitting.interview)
        self._has_been_on_top = False

    def body(self) -> ComposeResult:
        yield self._stage
        yield Static(id="outlook")

    def on_mount(self) -> None:
        self._show_pair()
        self._greet()

    def on_screen_resume(self, event: ScreenResume) -> None:
        """A new screen has just been styled, and doing so again would delay its first frame."""
        event.refresh_styles = event.refresh_styles and self._has_been_on_top
        self._has_been_on_top = True

    def _greet(self) -> None:
        if opens_with_introduction(self.interview):
            self.action_introduce()

    def on_resize(self) -> None:
        self._stage.show_marker()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        rules = self.interview.study.rules
        if self.interview.is_over:  # between the last answer and the screen that follows it
            return False
        if action in ("refine", "switch_mode", "type_value"):
            return not rules.fixed_scale
        if action in ("choose_question", "step_question"):
            return len(self.interview.questions) > 1
        if action == "feedback":
            return rules.feedback
        if action == "introduce":
            return bool(rules.introduction)
        if action == "show_round":
            return self.interview.is_due_again()
        return True

    def _show_pair(self) -> None:
        """Draw the pair that is next or, when there is none, go on to the feedback."""
        heading = pair_heading(self.sitting)
        self.headline(heading.title, status_line(heading))
        self._stage.visible = not self.interview.is_over
        if self.interview.is_over:
            if self.app.screen is self:
                self.action_feedback()
            return
        self._stage.show_question()
        self.query_one("#outlook", Static).update(Content(outlook(self.interview)))
        self._stage.show_marker()
        self.refresh_bindings()

    # Choosing an answer

    def _adjust(self, change: Callable[[Marker, int], None], value: int) -> None:
        if self.interview.marker:
            change(self.interview.marker, value)
            self._stage.show_marker()

    @on(Card.Clicked)
    def _card_clicked(self, event: Card.Clicked) -> None:
        self._adjust(Marker.favour, event.side)

    def action_move(self, direction: int) -> None:
        self._adjust(Marker.move, direction)

    def action_place(self, position: int) -> None:
        self._adjust(Marker.place, position)

    def action_jump(self, grade: int) -> None:
        self._adjust(Marker.jump, grade)

    def action_refine(self, direction: int) -> None:
        self._adjust(Marker.refine, direction)

    def action_scale(self, scale: int) -> None:
        self._adjust(Marker.set_scale, scale)

    def action_switch_mode(self) -> None:
        self.interview.switch_mode()
        self._stage.show_marker()

    def action_scroll_cards(self, direction: int) -> None:
        self._stage.scroll_cards(direction)

    def action_type_value(self) -> None:
        from pairscale.tui.expert.dialogs import value_form

        if self.interview.marker:
            form = value_form(self.interview.marker, self.interview.study)
            self.app.push_screen(form, self._value_typed)

    def _value_typed(self, value: float | None) -> None:
        if value is not None and self.interview.marker:
            self.interview.marker.value = value
            self.action_record()

    def action_give_reason(self) -> None:
        from pairscale.tui.expert.dialogs import reason_form

        marker = self.interview.marker
        if marker:
            form = reason_form(marker.left, marker.right, self.interview.reason)
            self.app.push_screen(form, self._reason_typed)

    def _reason_typed(self, reason: str | None) -> None:
        if reason is None:
            return
        self.interview.give_reason(reason)
        if self.sitting.is_saved:  # the reason waits for its answer
            self._show_pair()
        else:
            self._save()

    # Recording and saving

    def action_record(self) -> None:
        if self.interview.record():
            self._save()

    def action_skip(self) -> None:
        if self.interview.marker:
            self.interview.skip()
            self._save()

    def action_undo(self) -> None:
        if self.interview.undo():
            self._save()
        else:
            self.tell(_(NOTHING_TO_UNDO))
            self._show_pair()

    def action_redo(self) -> None:
        if self.interview.redo():
            self._save()
        else:
            self.tell(_(NOTHING_TO_REDO))

    def _save(self) -> None:
        """The answer is on the disk before the next pair shows, or the expert is told otherwise."""
        try:
            self.sitting.save()
        except SaveError as error:
            self._offer_rescue(error, lambda _path: self._show_pair())
        else:
            self._show_pair()

    def _offer_rescue(self, error: SaveError, then: Callable[[Path | None], None]) -> None:
        from pairscale.tui.expert.dialogs import rescue_form

        assert isinstance(self.sitting, Sitting)  # a preview writes nothing, so it cannot fail to
        self.app.push_screen(rescue_form(self.sitting, error), then)

    # Going elsewhere

    def action_choose_question(self) -> None:
        from pairscale.tui.expert.dialogs import question_choice

        self.app.push_screen(question_choice(self.interview), self._question_chosen)

    def _question_chosen(self, index: str | None) -> None:
        if index is not None:
            self.interview.go_to(int(index))
            self._show_pair()

    def action_step_question(self, steps: int) -> None:
        self.interview.go_to(self.interview.index + steps)
        self._show_pair()

    def action_help(self) -> None:
        from pairscale.tui.expert.dialogs import help_notice

        self.app.push_screen(help_notice(self.interview))

    def action_introduce(self) -> None:
        from pairscale.tui.expert.dialogs import introduction_notice

        self.app.push_screen(introduction_notice(self.interview))

    def action_show_round(self) -> None:
        from pairscale.tui.expert.dialogs import round_notice

        news = round_news(self.interview)
        if news:
            self.app.push_screen(round_notice(news))

    def action_review(self) -> None:
        from pairscale.tui.expert.review import ReviewScreen

        self.app.push_screen(ReviewScreen(self.interview, self._save), self._follow_request)

    def action_feedback(self) -> None:
        from pairscale.tui.expert.feedback import FeedbackScreen

        self.app.push_screen(FeedbackScreen(self.sitting), self._follow_request)

    def _follow_request(self, request: Request | None) -> None:
        """Do what the expert chose on the review or the feedback screen."""
        if request is None:
            self._show_pair()
        elif request.action == "ask":
            self.interview.ask(request.question, *request.pair)
            self._show_pair()
        elif request.action == "more":
            self.interview.go_on()
            self._show_pair()
        elif request.action == "undo":
            self.action_undo()
        elif request.action == "review":
            self.action_review()
        else:
            self.action_quit()

    def leave(self) -> None:
        """Escape keeps an earlier answer as it is, and never ends the interview by accident."""
        self.interview.advance()
        self._show_pair()

    def action_quit(self) -> None:
        try:
            if not self.sitting.is_saved:
                self.sitting.save()
        except SaveError as error:
            self._offer_rescue(error, self._quit_if_rescued)
        else:
            self.dismiss()

    def _quit_if_rescued(self, saved_in: Path | None) -> None:
        if saved_in is None:
            self._show_pair()
        else:
            self.dismiss()
