"""All of an expert's answers, as a list and as the paper's three tables."""

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.reports.answers.own_answers import answer_text, matrix_tables, own_answers
from pairscale.reports.document import Block, Column, Note, Table, Value
from pairscale.sessions.interview.state import Interview
from pairscale.tui.expert.requests import Request
from pairscale.tui.screens.page import Page
from pairscale.tui.widgets.blocks import ScrollingBlocks
from pairscale.tui.widgets.listing import Listing


class ReviewScreen(Page[Request]):
    AUTO_FOCUS = "DataTable"
    BINDINGS = [Binding("m", "switch", "list or matrix"), Binding("q,r", "back", show=False)]

    def __init__(self, interview: Interview) -> None:
        super().__init__()
        self._interview = interview
        self._pairs = [
            (index, *entry)
            for index in range(len(interview.questions))
            for entry in own_answers(interview, index)
        ]

    def body(self) -> ComposeResult:
        yield from (Listing(), ScrollingBlocks())

    def on_mount(self) -> None:
        interview = self._interview
        self.headline(
            f"{interview.study.title} · {interview.session.expert} · your answers",
            "SIMULATED study" * interview.study.simulated,
        )
        rows: list[list[Value]] = [
            [
                interview.questions[index].label,
                answer_text(pair, answer, interview),
                answer.scale if answer and not answer.skipped else None,
            ]
            for index, pair, answer in self._pairs
        ]
        columns, start = (
            [Column("Question"), Column("Answer"), Column("Scale", "d")],
            int(not interview.study.criteria),
        )
        self.query_one(Listing).show(
            Table(
                "",
                columns[start:],
                [row[start:] for row in rows],
                "Enter changes the answer under the cursor.",
            )
        )
        self.query_one(ScrollingBlocks).display = False

    def action_switch(self) -> None:
        listing, matrices = self.query_one(Listing), self.query_one(ScrollingBlocks)
        listing.display, matrices.display = matrices.display, listing.display
        if listing.display:
            listing.take_focus()
            return
        index = self._pairs[listing.row or 0][0]
        blocks: list[Block] = [
            Note(self._interview.questions[index].wording, "quiet"),
            *matrix_tables(self._interview, index),
        ]
        matrices.show(blocks)
        matrices.focus()

    @on(Listing.Chosen)
    def _change(self, event: Listing.Chosen) -> None:
        self.dismiss(Request("ask", *self._pairs[event.row][:2]))
