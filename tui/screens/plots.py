"""A list with a plot for each of its rows."""

from collections.abc import Callable
from dataclasses import replace

from pairscale.reports.document import Block, Table
from pairscale.tui.screens.page import AnyPage
from pairscale.tui.screens.pane import View
from pairscale.tui.screens.reading import ReadingScreen


def plots_view(page: AnyPage, table: Table, plot_for: Callable[[int], Table]) -> View:
    """A low plot follows the cursor, and Enter shows it in full."""

    def low_plot(row: int) -> list[Block]:
        return [replace(plot_for(row), title="", note="", is_low=True)]

    def enlarge(row: int, _column: int) -> None:
        screen = ReadingScreen(page.title or "", page.sub_title or "", [plot_for(row)])
        page.app.push_screen(screen)

    return View(table=table, detail=low_plot, choose=enlarge)
