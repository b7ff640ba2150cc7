"""One screen's guide, and the whole glossary."""

from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.reports.document import Block, Note
from pairscale.reports.glossary import terms_table
from pairscale.tui.help.guides import Guide
from pairscale.tui.screens.page import Page
from pairscale.tui.screens.reading import ReadingScreen
from pairscale.tui.widgets.listing import Listing


class GuideScreen(ReadingScreen):
    BINDINGS = [Binding("question_mark", "all_words", "all words")]

    def __init__(self, guide: Guide) -> None:
        blocks: list[Block] = [Note(guide.text), terms_table(guide.terms)]
        super().__init__(f"Help: {guide.title}", "", blocks)

    def action_all_words(self) -> None:
        self.app.push_screen(GlossaryScreen())


class GlossaryScreen(Page[None]):
    AUTO_FOCUS = "DataTable"

    def body(self) -> ComposeResult:
        yield Listing()

    def on_mount(self) -> None:
        self.headline("Help: all words")
        self.query_one(Listing).show(terms_table())
