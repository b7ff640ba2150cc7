"""Why one object stands where it does."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.binding import Binding

from pairscale.core.progress import Progress
from pairscale.reports.results.short_names import ShortNames
from pairscale.reports.results.why import why
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place
from pairscale.tui.help import guides
from pairscale.tui.screens.guided import GuidedPage
from pairscale.tui.screens.pane import Pane, View


class WhyScreen(GuidedPage[None]):
    """Enter calls `further`, which shows how the weights were worked out."""

    BINDINGS = [Binding("enter", "further", "how it was worked out", priority=True)]
    guide = guides.WHY

    def __init__(
        self, outcome: Outcome, place: Place, status: str, further: Callable[[], object]
    ) -> None:
        super().__init__()
        self._outcome = outcome
        self._place = place
        self._status = status
        self._further = further
        self._pane = Pane("Why", self._build, self.guide)

    def body(self) -> ComposeResult:
        yield self._pane

    def on_mount(self) -> None:
        self.headline(f"{self._outcome.study.title} · why it stands there", self._status)
        self.start("Comparing", self._build, self._show)

    def _build(self, _progress: Progress) -> View:
        found = why(self._outcome, self._place)
        assert found.table is not None
        short = ShortNames(self._outcome)
        return View(
            head=found.head, table=short.in_table(found.table), foot=short.in_notes(found.foot)
        )

    def _show(self, view: View) -> None:
        self._pane.show(view)
        self._pane.take_focus()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "further":
            return not self._pane.listing.is_typing
        return True

    def action_further(self) -> None:
        self._further()
