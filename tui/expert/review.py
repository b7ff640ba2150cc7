"""All of an expert's answers, as a list and as the paper's three tables."""

from collections.abc import Callable
from functools import partial

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.reports.answers.own_answers import matrix_blocks, review_table
from pairscale.sessions.interview import controls
from pairscale.sessions.interview.heading import review_heading
from pairscale.sessions.interview.reasons import ANSWER_FIRST
from pairscale.sessions.interview.review import answer_matrices, review_list
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.sessions.model import PairKey
from pairscale.tui.expert.dialogs import reason_form
from pairscale.tui.expert.requests import Request
from pairscale.tui.expert.status import status_line
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.blocks import ScrollingBlocks
from pairscale.tui.widgets.listing import Listing


class ReviewScreen(Page[Request]):
    AUTO_FOCUS = "DataTable"
    BINDINGS = [
        Binding("m", "switch", controls.MATRIX_HINT),
        Binding("w", "change_reason", controls.REASON_HINT),
        Binding("q,r", "back", show=False),
    ]

    def __init__(self, interview: Interview, save: Callable[[], None]) -> None:
        """`save` is called after each change of a reason."""
        super().__init__()
        self._save = save
        self._interview = interview
        self._review = review_list(interview)
        self._listing = Listing()
        self._matrices = ScrollingBlocks()

    def body(self) -> ComposeResult:
        yield self._listing
        yield self._matrices

    def on_mount(self) -> None:
        heading = review_heading(self._interview)
        self.headline(heading.title, status_line(heading))
        self._listing.show(review_table(self._review))
        self._matrices.display = False

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "change_reason":
            return self._listing.display
        return True

    def action_change_reason(self) -> None:
        row = self._listing.row
        if row is None:
            return
        chosen = self._review.pairs[row]
        if chosen.reason is None:
            self.tell(_(ANSWER_FIRST))
            return
        form = reason_form(*chosen.pair, chosen.reason)
        self.app.push_screen(form, partial(self._reason_typed, chosen.key))

    def _reason_typed(self, key: PairKey, reason: str | None) -> None:
        if reason is None:
            return
        self._interview.change_reason(key, reason)
        self._review = review_list(self._interview)
        self._listing.show(review_table(self._review))
        self._save()

    def action_switch(self) -> None:
        if self._listing.display:
            self._show_matrices()
        else:
            self._show_list()

    def _show_list(self) -> None:
        self._listing.display = True
        self._matrices.display = False
        self._listing.take_focus()

    def _show_matrices(self) -> None:
        """Those of the question that the cursor is in."""
        self._listing.display = False
        self._matrices.display = True
        under_cursor = self._review.pairs[self._listing.row or 0]
        matrices = answer_matrices(self._interview, under_cursor.question)
        self._matrices.show(matrix_blocks(matrices))
        self._matrices.focus()

    @on(Listing.Chosen)
    def _change(self, event: Listing.Chosen) -> None:
        chosen = self._review.pairs[event.row]
        self.dismiss(Request("ask", chosen.question, chosen.pair))
