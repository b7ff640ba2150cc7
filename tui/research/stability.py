"""The stability simulation."""

from dataclasses import replace
from functools import partial

from textual.binding import Binding

from pairscale.core.progress import Progress
from pairscale.core.simulation.stability import Stability, stability
from pairscale.core.simulation.trials import Trial, trials
from pairscale.reports.output import Output
from pairscale.reports.research.output import stability_output
from pairscale.reports.research.stability import (
    TITLE,
    deviation_plot,
    deviation_table,
    matrix_blocks,
    stability_lead,
    worst_case_finding,
)
from pairscale.reports.research.trials import trial_blocks
from pairscale.tui.help import guides
from pairscale.tui.organizer.export import EXPORT_KEY, export
from pairscale.tui.research.stability_form import SimulationSetup, stability_form, usual_setup
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage


class StabilityScreen(TabbedPage):
    """The worst case is searched for at once, the average case when its tab is opened."""

    BINDINGS = [Binding("c", "change", "change"), EXPORT_KEY]
    _found: Stability  # there once `has_result`

    def __init__(self) -> None:
        panes = [
            Pane("Worst case", self._curve, guides.STABILITY),
            Pane("The answers behind it", self._matrices, guides.STABILITY),
            Pane("Average case", self._average_case, guides.STABILITY),
        ]
        super().__init__(panes)
        self._setup = usual_setup()
        # Kept under the search that they go with, so that an export never mixes two setups.
        self._trials: dict[Stability, list[Trial]] = {}

    def on_mount(self) -> None:
        self.headline(TITLE, "SIMULATED")
        self._search(self._setup)

    def _search(self, setup: SimulationSetup) -> None:
        search = partial(stability, setup.model, setup.deltas)
        self.start("Searching", search, partial(self._searched, setup))

    def _searched(self, setup: SimulationSetup, found: Stability) -> None:
        self._found = found
        self._setup = setup
        self.result_changed()

    # The tabs are built on a thread, while a new search may end. So each reads `_found` once.

    def _curve(self, _progress: Progress) -> View:
        found = self._found
        plot = replace(deviation_plot(found), is_low=True)
        return View([worst_case_finding(found), *stability_lead(found), plot])

    def _matrices(self, _progress: Progress) -> View:
        found = self._found
        table = replace(deviation_table(found), note="")
        return View(table=table, detail=partial(matrix_blocks, found))

    def _average_case(self, progress: Progress) -> View:
        found = self._found
        setup = self._setup
        average = trials(setup.model, setup.runs, setup.noise, progress)
        self._trials = {found: average}
        return View([*trial_blocks(average), *stability_lead(found)])

    def action_change(self) -> None:
        self.app.push_screen(stability_form(self._setup), when_given(self._search))

    def action_export(self) -> None:
        if self.has_result:
            export(self, "stability", partial(self._output, self._found))

    def _output(self, found: Stability, _hide_names: bool, _progress: Progress) -> Output:
        return stability_output(found, self._trials.get(found, ()))
