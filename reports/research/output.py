"""A replay or a simulation in every format."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.progress import Progress
from pairscale.core.simulation.stability import Stability
from pairscale.core.simulation.trials import Trial
from pairscale.reports.document import Report, Section
from pairscale.reports.output import Output
from pairscale.reports.research.replay import replay_report
from pairscale.reports.research.replay_data import replay_json, replay_table
from pairscale.reports.research.stability import stability_report
from pairscale.reports.research.stability_data import stability_json, stability_table
from pairscale.sessions.analysis.replay import Replayed, Step


def replay_output(replayed: Replayed, steps: Sequence[Step] = ()) -> Output:
    """A workbook also has a sheet with every group."""

    def report(form: str, _progress: Progress) -> Report:
        found = replay_report(replayed, steps, for_file=form != "table")
        if form != "xlsx":
            return found
        every_group = Section("Every group", [replay_table(replayed)])
        return replace(found, sections=[*found.sections, every_group])

    return Output(
        report=report,
        json=lambda _progress: replay_json(replayed, steps),
        table=lambda: replay_table(replayed),
    )


def stability_output(
    found: Stability,
    trials: Sequence[Trial] = (),
    matrices: bool = False,
) -> Output:
    """A file always has the matrix behind each Δ, and the screen only with `matrices`."""

    def report(form: str, _progress: Progress) -> Report:
        return stability_report(found, trials, matrices or form != "table")

    return Output(
        report=report,
        json=lambda _progress: stability_json(found, trials),
        table=lambda: stability_table(found, trials),
    )
