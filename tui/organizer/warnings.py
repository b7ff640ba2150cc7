"""The warnings about a result, each with its remedy on one key."""

from collections.abc import Sequence

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import OptionList

from pairscale.core.cautions import Caution
from pairscale.reports.results.remedies import remedy_label, shown_with_remedy
from pairscale.tui.help import guides
from pairscale.tui.screens.guided import GuidedPage


class WarningsScreen(GuidedPage[Caution]):
    """Returns the caution whose remedy is to be tried."""

    AUTO_FOCUS = "OptionList"
    BINDINGS = [Binding("w", "back", show=False)]
    guide = guides.WARNINGS

    def __init__(self, title: str, status: str, cautions: Sequence[Caution]) -> None:
        super().__init__()
        self._heading = title
        self._status = status
        # Those that can be acted on come first.
        self._cautions = sorted(cautions, key=lambda caution: caution.remedy is None)

    def body(self) -> ComposeResult:
        entries: list[Content | None] = []
        for caution in self._cautions:
            entries += [_entry(caution), None]
        yield OptionList(*entries, compact=True)

    def on_mount(self) -> None:
        self.headline(f"{self._heading} · warnings", self._status)

    @on(OptionList.OptionSelected)
    def _chosen(self, event: OptionList.OptionSelected) -> None:
        caution = self._cautions[event.option_index]
        if caution.remedy:
            self.dismiss(caution)
        else:
            self.tell("No switch mends this one.")


def _entry(caution: Caution) -> Content:
    text = Content(shown_with_remedy(caution))
    if caution.remedy is None:
        return text
    return Content.assemble(text, (f"\nEnter: {remedy_label(caution.remedy)}", "bold"))
