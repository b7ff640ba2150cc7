"""The middle of the interview's screen: the question, the two cards and the scale."""

from textual import on
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.events import Resize
from textual.message import Message
from textual.widgets import Static

from pairscale.sessions.interview.another_round import round_news
from pairscale.sessions.interview.marker import LEFT, RIGHT, Marker
from pairscale.sessions.interview.prompts import (
    purpose_line,
    question_line,
    reason_line,
    scale_prompt,
)
from pairscale.sessions.interview.state import Interview
from pairscale.tui.expert.card import Card
from pairscale.tui.expert.figures import common_zoom
from pairscale.tui.expert.scale import Scale, ScalePicker

_LOWEST_CARD = 3  # its border and one line


class _Line(Static):
    """Text around the cards. The room that is left for them changes with its height."""

    class Resized(Message):
        pass

    def on_resize(self) -> None:
        self.post_message(self.Resized())

    def on_hide(self) -> None:
        self.post_message(self.Resized())


class Stage(Vertical):
    def __init__(self, interview: Interview) -> None:
        super().__init__(id="stage")
        self._interview = interview
        self._left_card = Card(LEFT)
        self._right_card = Card(RIGHT)
        self._cards = Horizontal(self._left_card, self._right_card, id="cards")

    def compose(self) -> ComposeResult:
        with Vertical(id="pair"):
            yield _Line(id="round")
            yield _Line(id="panel")
            yield _Line(id="purpose")
            yield _Line(id="criterion")
            yield _Line(id="question")
            yield self._cards
            yield Scale(self._interview.study)
            yield _Line(id="sentence")
            yield _Line(id="reason")
            yield ScalePicker()

    @on(Resize)
    @on(_Line.Resized)
    def _room_changed(self) -> None:
        self.call_after_refresh(self._fit_cards)

    def show_question(self) -> None:
        """Draw all that stays as it is while the marker moves."""
        interview = self._interview
        self._show_line("#purpose", purpose_line(interview))
        self._show_line("#criterion", question_line(interview))
        self._show_line("#question", interview.question.wording)
        news = round_news(interview)
        self.set_class(news is not None, "-due")
        self._show_line("#round", news.why if news else "")
        self._show_line("#panel", news.summary if news else "")

    def _show_line(self, selector: str, text: str) -> None:
        line = self.query_one(selector, Static)
        line.update(Content(text))
        line.display = bool(text)

    def show_marker(self) -> None:
        """Draw all that changes as the marker moves."""
        marker = self._interview.marker
        if marker is None:
            return
        self._show_cards(marker)
        self._show_line("#reason", reason_line(self._interview))
        self.query_one(Scale).show(marker)
        self.query_one(ScalePicker).show(marker)
        prompt = self.query_one("#sentence", Static)
        study = self._interview.study
        prompt.update(Content(scale_prompt(marker, study.kind, study.rules.grade_words)))
        prompt.set_class(marker.chosen, "-chosen")
        self.call_after_refresh(self._fit_cards)

    def scroll_cards(self, direction: int) -> None:
        """A page down (+1) or up (−1) in both descriptions."""
        for card in self.query(Card):
            page = max(1, card.size.height - 1)
            card.scroll_relative(y=direction * page, animate=False)

    def _show_cards(self, marker: Marker) -> None:
        objects = self._interview.question.objects
        figures = [item.figure for item in objects if item.figure]
        self.screen.set_class(bool(figures), "-figures")
        zoom = common_zoom(figures, self.app.size)
        by_name = {item.name: item for item in objects}
        winner = marker.winning_side(self._interview.study.kind)
        self._left_card.show(by_name[marker.left], winner == LEFT, zoom)
        self._right_card.show(by_name[marker.right], winner == RIGHT, zoom)

    def _fit_cards(self) -> None:
        """Long descriptions scroll inside their cards rather than push the scale off the screen."""
        if not self.query("#pair"):  # the interview ended before this turn came
            return
        room = self.size.height
        if not room:  # hidden, or behind another screen: it is resized when it shows again
            return
        for part in self.query_one("#pair").displayed_children:
            if part is not self._cards:
                room -= part.outer_size.height + part.styles.margin.height
        for card in self.query(Card):
            card.styles.max_height = max(_LOWEST_CARD, room)
