"""Where two sets of answers differ, and the organizer's choice between them."""

from textual import on
from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import OptionList, Static

from pairscale.reports.answers.combining import CombiningQuestion
from pairscale.tui.help.guides import Guide
from pairscale.tui.screens.guided import GuidedPage
from pairscale.tui.widgets.listing import Listing

_GUIDE = Guide(
    "Two sets of answers",
    "A row for each pair that the two treat differently; a dash is a pair that one of them lacks. "
    "Such a pair is taken from the other. Where both have an answer, you choose whose stands, and "
    "the other stays in the file as an earlier answer. Tab goes to the table. Esc changes nothing.",
    ("session", "pair"),
)


class DifferencesScreen(GuidedPage[str]):
    """Returns the key of the chosen answer, or None."""

    guide = _GUIDE
    AUTO_FOCUS = "OptionList"
    DEFAULT_CSS = """
    DifferencesScreen > .heading { padding: 0 1; }
    DifferencesScreen > OptionList { height: auto; max-height: 6; margin: 0 1 1 1; }
    """

    def __init__(self, question: CombiningQuestion) -> None:
        super().__init__()
        self._question = question

    def body(self) -> ComposeResult:
        yield Static(Content(self._question.text), classes="heading")
        yield OptionList(*[Content(text) for text in self._question.answers.values()], compact=True)
        yield Listing()

    def on_mount(self) -> None:
        self.headline(self._question.title)
        self.query_one(Listing).show(self._question.table)

    @on(OptionList.OptionSelected)
    def _chosen(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(list(self._question.answers)[event.option_index])
