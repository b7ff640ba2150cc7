"""The middle of the interview's screen: the question, the two cards and the scale."""

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from pairscale.sessions.interview.marker import LEFT, RIGHT, Marker
from pairscale.sessions.interview.prompts import question_line, scale_prompt
from pairscale.sessions.interview.state import Interview
from pairscale.tui.expert.card import Card
from pairscale.tui.expert.figures import common_zoom
from pairscale.tui.expert.scale import Scale, ScalePicker

_LOWEST_CARD = 3  # its border and one line


class Stage(Vertical):
    def __init__(self, interview: Interview) -> None:
        super().__init__(id="stage")
        self._interview = interview
        self._left_card = Card(LEFT)
        self._right_card = Card(RIGHT)
        self._cards = Horizontal(self._left_card, self._right_card, id="cards")

    def compose(self) -> ComposeResult:
        with Vertical(id="pair"):
            yield Static(id="criterion")
            yield Static(id="question")
            yield self._cards
            yield Scale()
            yield Static(id="sentence")
            yield ScalePicker()

    def show_question(self) -> None:
        line = question_line(self._interview)
        criterion = self.query_one("#criterion", Static)
        criterion.update(Content(line))
        criterion.display = bool(line)
        wording = self._interview.question.wording
        self.query_one("#question", Static).update(Content(wording))

    def show_marker(self) -> None:
        """Draw all that changes as the marker moves."""
        marker = self._interview.marker
        if marker is None:
            return
        self._show_cards(marker)
        self.query_one(Scale).show(marker)
        self.query_one(ScalePicker).show(marker)
        prompt = self.query_one("#sentence", Static)
        prompt.update(Content(scale_prompt(marker, self._interview.study.kind)))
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
        for part in self.query_one("#pair").displayed_children:
            if part is not self._cards:
                room -= part.outer_size.height + part.styles.margin.height
        for card in self.query(Card):
            card.styles.max_height = max(_LOWEST_CARD, room)
