"""The interview: it draws the state in `sessions.interview` and sends it keys."""

from collections.abc import Callable
from dataclasses import replace

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from pairscale.core.scales import FINEST
from pairscale.sessions.files import SaveError
from pairscale.sessions.interview.marker import LEFT, RIGHT, Marker
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.wording import sentence
from pairscale.tui.expert.card import Card
from pairscale.tui.expert.requests import Request
from pairscale.tui.expert.scale import Scale, ScalePicker
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.page import Page

_PROGRESS_WIDTH = 12
_ROWS_AROUND_FIGURES = 14


class InterviewScreen(Page[None]):
    AUTO_FOCUS = ""
    CSS_PATH = None
    # Priority keeps keys in order: digits typed right after v must reach its dialog, not the scale.
    BINDINGS = [
        replace(binding, priority=True)
        for binding in (
            Binding("left", "move(-1)", "side and strength", key_display="←→"),
            Binding("right", "move(1)", show=False),
            Binding("up", "refine(1)", "detail", key_display="↑↓"),
            Binding("down", "refine(-1)", show=False),
            Binding("equals_sign", "jump(1)", show=False),
            *(Binding(str(grade), f"jump({grade})", show=False) for grade in range(1, FINEST + 1)),
            Binding("enter", "record", "next"),
            Binding("s", "skip", "not sure"),
            Binding("u", "undo", "undo"),
            Binding("y", "redo", "redo"),
            Binding("g", "switch_mode", "mode"),
            Binding("v", "type_value", "value"),
            Binding("r", "review", "review"),
            Binding("f", "feedback", "my result"),
            Binding("c", "choose_question", "criteria"),
            Binding("right_square_bracket", "step_question(1)", show=False),
            Binding("left_square_bracket", "step_question(-1)", show=False),
            Binding("pagedown", "scroll_cards(1)", show=False),
            Binding("pageup", "scroll_cards(-1)", show=False),
            Binding("question_mark", "help", "help"),
            Binding("q", "quit", "quit"),
            Binding("escape", "back", show=False),
        )
    ]

    def __init__(self, sitting: Sitting) -> None:
        super().__init__()
        self.sitting, self.interview = sitting, sitting.interview

    def body(self) -> ComposeResult:
        with Vertical(id="stage"), Vertical(id="pair"):
            yield from (Static(id="criterion"), Static(id="question"))
            yield Horizontal(Card(LEFT), Card(RIGHT), id="cards")
            yield from (Scale(), Static(id="sentence"), ScalePicker())
        yield Static(id="outlook")

    def on_mount(self) -> None:
        self._show_pair()

    def on_resize(self) -> None:
        self._show_marker()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        rules = self.interview.study.rules
        if self.interview.marker is None:  # between the last answer and the screen that follows it
            return False
        if action in ("refine", "switch_mode", "type_value"):
            return not rules.fixed_scale
        if action in ("choose_question", "step_question"):
            return len(self.interview.questions) > 1
        return rules.feedback if action == "feedback" else True

    def _say(self, part: str, text: str) -> None:
        self.query_one(f"#{part}", Static).update(Content(text))

    def _show_pair(self) -> None:
        interview, study = self.interview, self.interview.study
        done, total = interview.progress()
        filled = round(_PROGRESS_WIDTH * done / total)
        saved = (
            "NOT SAVED"
            if not self.sitting.is_saved
            else "saved"
            if self.sitting.store.path.exists()
            else ""
        )
        count = f"pair {done + 1} of {total}" if done < total else f"all {total} done"
        status = f"{'SIMULATED study  ' * study.simulated}{count}  {'━' * filled}{'┄' * (_PROGRESS_WIDTH - filled)}  {saved}"
        self.headline(f"{study.title} · {interview.session.expert}", status.strip())
        self.query_one("#stage").visible = interview.marker is not None
        if interview.marker is None:
            if self.app.screen is self:
                self.action_feedback()
            return
        question = interview.question
        about = (
            f": {question.criterion.description}"
            if question.criterion and question.criterion.description
            else ""
        )
        self._say(
            "criterion",
            f"Question {interview.index + 1} of {len(interview.questions)} · {question.label}{about}",
        )
        self.query_one("#criterion").display = bool(study.criteria)
        self._say("question", question.wording)
        self._say("outlook", self._outlook(interview.marker))
        self._show_marker()
        self.refresh_bindings()

    def _outlook(self, marker: Marker) -> str:
        interview = self.interview
        if interview.answer_to(marker.left, marker.right):
            if interview.is_due_again():
                return "Please look at this pair again. Enter keeps your answer; s withdraws it."
            return "You have been asked this pair. Change your answer, or keep it with esc."
        needed, gains = interview.answers_to_link(), interview.gains()
        if gains and needed:
            return f"Enough on this question; c leads to the others, which need {needed} more."
        if gains:
            return f"Enough for a result. This pair cuts its uncertainty {gains[0]:.0%}; all the rest, {gains[1]:.0%}."
        return (
            f"{needed} more answer{'s give' if needed > 1 else ' gives'} a first result. "
            "You can stop and resume at any time."
        )

    def _show_marker(self) -> None:
        marker, objects = self.interview.marker, self.interview.question.objects
        if marker is None:
            return
        answer, kind = marker.answer(), self.interview.study.kind
        lean = answer.y(kind, marker.right) if answer else 0.0
        figures = [item.figure for item in objects if item.figure] or [("",)]
        room = (
            min(self.app.size.width, 200) // 2 - 8,
            2 * (self.app.size.height - _ROWS_AROUND_FIGURES),
        )
        zoom = max(1, min(min(room[0] // max(1, len(it[0])), room[1] // len(it)) for it in figures))
        self.set_class(bool(figures[0][0]), "-figures")
        for card, name in zip(self.query(Card), (marker.left, marker.right), strict=True):
            card.show(
                next(item for item in objects if item.name == name), lean * card.side > 0, zoom
            )
        self.query_one(Scale).show(marker)
        self.query_one(ScalePicker).show(marker)
        waiting = (
            f"Grade {marker.grade} for which side? Press ← or →"
            if marker.grade
            else "Press ← or → to choose a side, or = for equal"
        )
        self._say("sentence", sentence(answer, kind) if answer else waiting)
        self.query_one("#sentence").set_class(answer is not None, "-chosen")
        self.call_after_refresh(self._fit_cards)

    def _fit_cards(self) -> None:
        """Long descriptions scroll inside their cards rather than push the scale off the screen."""
        if not self.query("#pair"):  # the interview ended before this turn came
            return
        others = sum(
            part.outer_size.height + part.styles.margin.height
            for part in self.query_one("#pair").displayed_children
            if part.id != "cards"
        )
        for card in self.query(Card):
            card.styles.max_height = max(3, self.query_one("#stage").size.height - others)

    def _save(self) -> None:
        """The answer is on the disk before the next pair shows, or the expert is told that it is not."""
        try:
            self.sitting.save()
        except SaveError as error:
            from pairscale.tui.expert.dialogs import rescue_form

            self.app.push_screen(rescue_form(self.sitting, error), lambda _: self._show_pair())
        else:
            self._show_pair()

    def _grant(self, wish: Request | None) -> None:
        """Do what the expert chose on the review or the feedback screen."""
        if wish is None:
            self._show_pair()
        elif wish.action == "ask":
            self.interview.ask(wish.question, *wish.pair)
            self._show_pair()
        elif wish.action == "more":
            self.interview.go_on()
            self._show_pair()
        else:
            {"undo": self.action_undo, "review": self.action_review, "quit": self.action_quit}[
                wish.action
            ]()

    def _adjust(self, change: Callable[[Marker, int], None], value: int) -> None:
        if self.interview.marker:
            change(self.interview.marker, value)
            self._show_marker()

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
        self._show_marker()

    def action_scroll_cards(self, direction: int) -> None:
        for card in self.query(Card):
            card.scroll_relative(y=direction * max(1, card.size.height - 1), animate=False)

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
            self.tell("There is nothing to undo.")
            self._show_pair()

    def action_redo(self) -> None:
        if self.interview.redo():
            self._save()
        else:
            self.tell("There is nothing to redo.")

    def action_type_value(self) -> None:
        from pairscale.tui.expert.dialogs import value_form

        def typed(value: float | None) -> None:
            if value is not None and self.interview.marker:
                self.interview.marker.value = value
                self.action_record()

        if self.interview.marker:
            self.app.push_screen(
                value_form(self.interview.marker, self.interview.study.kind), typed
            )

    def action_choose_question(self) -> None:
        from pairscale.tui.expert.dialogs import question_choice

        self.app.push_screen(
            question_choice(self.interview),
            when_given(lambda key: self.action_step_question(int(key) - self.interview.index)),
        )

    def action_step_question(self, steps: int) -> None:
        self.interview.go_to(self.interview.index + steps)
        self._show_pair()

    def action_review(self) -> None:
        from pairscale.tui.expert.review import ReviewScreen

        self.app.push_screen(ReviewScreen(self.interview), self._grant)

    def action_feedback(self) -> None:
        from pairscale.tui.expert.feedback import FeedbackScreen

        self.app.push_screen(FeedbackScreen(self.sitting), self._grant)

    def action_help(self) -> None:
        from pairscale.tui.expert.dialogs import help_notice

        self.app.push_screen(help_notice(self.interview))

    def leave(self) -> None:
        """Escape keeps an earlier answer as it is, and never ends the interview by accident."""
        self.interview.advance()
        self._show_pair()

    def action_quit(self) -> None:
        from pairscale.tui.expert.dialogs import rescue_form

        def rescued(saved: bool | None) -> None:
            if saved:
                self.dismiss()
            else:
                self._show_pair()

        try:
            if not self.sitting.is_saved:
                self.sitting.save()
        except SaveError as error:
            self.app.push_screen(rescue_form(self.sitting, error), rescued)
        else:
            self.dismiss()
