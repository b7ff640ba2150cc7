"""A screen of tabs over one result."""

from collections.abc import Sequence
from functools import partial

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import ContentSwitcher, Tab, Tabs

from pairscale.tui.screens.guided import GuidedPage
from pairscale.tui.screens.pane import Pane, View

_DIGIT_KEYS = [Binding(str(index + 1), f"show_tab({index})", show=False) for index in range(9)]


class TabbedPage(GuidedPage[None]):
    """A subclass calls `result_changed` when it has a result."""

    AUTO_FOCUS = ""
    BINDINGS = [
        Binding("right_square_bracket", "step_tab(1)", "tabs", key_display="1,2,…"),
        Binding("left_square_bracket", "step_tab(-1)", show=False),
        *_DIGIT_KEYS,
        Binding("q", "back", show=False),
    ]

    def __init__(self, panes: Sequence[Pane]) -> None:
        super().__init__()
        self.panes = panes
        self.index = 0
        self.guide = panes[0].guide
        self.has_result = False

    @property
    def pane(self) -> Pane:
        """The one on show."""
        return self.panes[self.index]

    def body(self) -> ComposeResult:
        tabs = []
        for index, pane in enumerate(self.panes):
            tabs.append(Tab(f"{index + 1} {pane.label}", id=f"tab{index}"))
            pane.id = f"pane{index}"
        tab_bar = Tabs(*tabs)
        tab_bar.can_focus = False
        yield tab_bar
        yield ContentSwitcher(*self.panes, initial="pane0")

    def result_changed(self) -> None:
        """Build the pane on show anew, and each of the others when it is next looked at."""
        self.has_result = True
        for pane in self.panes:
            pane.is_stale = True
        self.refresh_pane()

    def refresh_pane(self) -> None:
        """Build the pane on show if it is stale, and give it the focus."""
        pane = self.pane
        if pane.is_stale and self.has_result:
            self.start(pane.label, pane.build, partial(self._pane_built, pane), lane="pane")
        else:
            pane.take_focus()
        self.refresh_bindings()

    def _pane_built(self, pane: Pane, view: View) -> None:
        pane.show(view)
        if pane is self.pane:
            pane.take_focus()
        self.call_after_refresh(self.pane_shown)

    def pane_shown(self) -> None:
        """What follows once a newly built pane is on the screen."""

    def cancelled(self) -> None:
        """Without a result there is nothing to stay for."""
        if self.has_result:
            super().cancelled()
        else:
            self.dismiss()

    def open_pane(self, pane: Pane) -> None:
        """Step to a tab whose content depends on what was just chosen."""
        pane.is_stale = True
        self.action_show_tab(self.panes.index(pane))

    def action_show_tab(self, index: int) -> None:
        if index >= len(self.panes):
            return
        self.index = index
        self.guide = self.pane.guide
        self.query_one(ContentSwitcher).current = f"pane{index}"
        with self.prevent(Tabs.TabActivated):
            self.query_one(Tabs).active = f"tab{index}"
        self.refresh_pane()

    def action_step_tab(self, steps: int) -> None:
        self.action_show_tab((self.index + steps) % len(self.panes))

    @on(Tabs.TabActivated)
    def _tab_clicked(self, event: Tabs.TabActivated) -> None:
        tab_id = event.tabs.active or "tab0"
        index = int(tab_id.removeprefix("tab"))
        if index != self.index:
            self.action_show_tab(index)
