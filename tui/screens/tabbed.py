"""A screen of tabs over one result."""

from collections.abc import Sequence

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import ContentSwitcher, Tab, Tabs

from pairscale.tui.screens.page import Page
from pairscale.tui.screens.pane import Pane, View


class TabbedPage(Page[None]):
    AUTO_FOCUS = ""
    BINDINGS = [
        Binding("right_square_bracket", "step_tab(1)", "tabs", key_display="1,2,…"),
        Binding("left_square_bracket", "step_tab(-1)", show=False),
        *(Binding(str(number + 1), f"show_tab({number})", show=False) for number in range(9)),
        Binding("x", "export", "export"),
        Binding("q", "back", show=False),
    ]

    def __init__(self, panes: Sequence[Pane]) -> None:
        super().__init__()
        self.panes, self.index = panes, 0
        self.has_result = False

    @property
    def pane(self) -> Pane:
        return self.panes[self.index]

    def body(self) -> ComposeResult:
        tabs = Tabs(
            *(Tab(f"{i + 1} {pane.label}", id=f"tab{i}") for i, pane in enumerate(self.panes))
        )
        tabs.can_focus = False
        for i, pane in enumerate(self.panes):
            pane.id = f"pane{i}"
        yield from (tabs, ContentSwitcher(*self.panes, initial="pane0"))

    def result_changed(self) -> None:
        self.has_result = True
        for pane in self.panes:
            pane.is_stale = True
        self.refresh_pane()

    def refresh_pane(self) -> None:
        pane = self.pane

        def show(view: View) -> None:
            pane.show(view)
            if pane is self.pane:
                pane.take_focus()

        if pane.is_stale and self.has_result:
            self.start(pane.label, pane.build, show, lane="pane")
        else:
            pane.take_focus()
        self.refresh_bindings()

    def cancelled(self) -> None:
        if self.has_result:
            super().cancelled()
        else:
            self.dismiss()

    def open_pane(self, pane: Pane) -> None:
        """Step to a tab whose content depends on what was just chosen."""
        pane.is_stale = True
        self.action_show_tab(self.panes.index(pane))

    def open_tab(self, label: str) -> None:
        """Step to a tab whose content depends on what was just chosen."""
        index = [pane.label for pane in self.panes].index(label)
        self.panes[index].is_stale = True
        self.action_show_tab(index)

    def action_show_tab(self, index: int) -> None:
        if index < len(self.panes):
            self.index = index
            self.query_one(ContentSwitcher).current = f"pane{index}"
            with self.prevent(Tabs.TabActivated):
                self.query_one(Tabs).active = f"tab{index}"
            self.refresh_pane()

    def action_step_tab(self, steps: int) -> None:
        self.action_show_tab((self.index + steps) % len(self.panes))

    @on(Tabs.TabActivated)
    def _tab_clicked(self, event: Tabs.TabActivated) -> None:
        index = int((event.tabs.active or "tab0").removeprefix("tab"))
        if index != self.index:
            self.action_show_tab(index)
