"""The stability simulation."""

from dataclasses import dataclass, replace

from textual.binding import Binding

from pairscale.core.progress import Progress
from pairscale.core.scales import KINDS
from pairscale.core.simulation.model import FAMILIES, Model
from pairscale.core.simulation.stability import USUAL_DELTAS, Stability, stability
from pairscale.core.simulation.trials import USUAL_NOISE, Trial, trials
from pairscale.reports.output import stability_output
from pairscale.reports.research import stability as report
from pairscale.sessions.numbers import typed_count, typed_number
from pairscale.tui.organizer.export import export
from pairscale.tui.screens.dialogs import when_given
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.pane import Pane, View
from pairscale.tui.screens.tabbed import TabbedPage
from pairscale.tui.widgets.fields import Field, Values

_FIELDS = (
    Field("count", "Objects", "5"),
    Field("family", "Family", "arithmetic", choices={name: name for name in FAMILIES}),
    Field("weights", "or weights", hint="your own, such as 1 2 4 8"),
    Field("deltas", "δ, %", " ".join(f"{delta:g}" for delta in USUAL_DELTAS)),
    Field("kind", "Kind", KINDS[0], choices={kind: kind for kind in KINDS}),
    Field("experts", "Experts", "1"),
    Field("runs", "Trial runs", "200"),
    Field("noise", "Trial noise σ", str(USUAL_NOISE)),
    Field("seed", "Seed", "0"),
)


@dataclass(frozen=True)
class _Run:
    typed: Values
    model: Model
    deltas: list[float]
    runs: int
    noise: float


def _run(values: Values) -> _Run:
    weights, deltas = (
        [typed_number(word.rstrip(",;"), "Each value") for word in values[key].split()]
        for key in ("weights", "deltas")
    )
    count, experts, runs, seed = (
        typed_count(values[key], key.capitalize()) for key in ("count", "experts", "runs", "seed")
    )
    weights = weights or FAMILIES[values["family"]](min(count, 100))
    model = Model(tuple(weights), KINDS[values["kind"] == KINDS[1]], experts, seed)
    return _Run(values, model, deltas, runs, typed_number(values["noise"], "The noise"))


class StabilityScreen(TabbedPage):
    BINDINGS = [Binding("c", "change", "change weights, δ or group")]
    found: Stability

    def __init__(self) -> None:
        super().__init__(
            [
                Pane("Curve", self._curve),
                Pane("Figures and matrices", self._matrices),
                Pane("Average case", self._average),
            ]
        )
        self._run = _run({field.key: field.value for field in _FIELDS})
        self._trials: dict[Stability, list[Trial]] = {}

    def on_mount(self) -> None:
        self.headline("Stability of both methods", "SIMULATED")
        self._search(self._run)

    def _search(self, run: _Run) -> None:
        def done(found: Stability) -> None:
            self.found, self._run = found, run
            self.result_changed()

        self.start("Searching", lambda progress: stability(run.model, run.deltas, progress), done)

    def _curve(self, _progress: Progress) -> View:
        found = self.found
        return View(
            [
                *report.stability_lead(found),
                report.deviation_plot(found),
                report.deviation_table(found),
            ]
        )

    def _matrices(self, _progress: Progress) -> View:
        found = self.found
        table = replace(report.deviation_table(found), title="", note="")
        return View(table=table, detail=lambda row: report.matrix_blocks(found, row))

    def _average(self, progress: Progress) -> View:
        found, run = self.found, self._run
        self._trials = {found: (average := trials(run.model, run.runs, run.noise, progress))}
        return View([*report.stability_lead(found), report.trials_table(average)])

    def action_change(self) -> None:
        fields = [replace(field, value=self._run.typed[field.key]) for field in _FIELDS]
        self.app.push_screen(Form("What to simulate", fields, _run), when_given(self._search))

    def action_export(self) -> None:
        if self.has_result:
            found = self.found
            export(
                self, "stability", lambda _: stability_output(found, self._trials.get(found, ()))
            )
