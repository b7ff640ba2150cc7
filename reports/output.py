"""Every kind of result in every format."""

import io
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from rich.console import Console

from pairscale.core.progress import Progress, silent
from pairscale.core.simulation.stability import Stability
from pairscale.core.simulation.trials import Trial
from pairscale.reports.document import Json, Report, Section, Table
from pairscale.reports.formats.html import html
from pairscale.reports.formats.markdown import markdown
from pairscale.reports.formats.spreadsheets import csv_bytes, xlsx_bytes
from pairscale.reports.formats.terminal import report_view
from pairscale.reports.research.replay import replay_json, replay_report, replay_table
from pairscale.reports.research.stability import stability_json, stability_report, stability_table
from pairscale.reports.results.contents import Contents
from pairscale.reports.results.json_data import aggregate_json, aggregate_table
from pairscale.reports.results.report import aggregate_report
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.replay import Replayed, Step

PLAIN_WIDTH = 160


@dataclass(frozen=True)
class Output:
    """A result's three shapes, each built only when asked for. `report` is told the format."""

    report: Callable[[str, Progress], Report]
    json: Callable[[Progress], Json]
    table: Callable[[], Table]

    def encoded(self, form: str, progress: Progress = silent, width: int = PLAIN_WIDTH) -> bytes:
        if form == "json":
            return (
                json.dumps(self.json(progress), ensure_ascii=False, allow_nan=False, indent=1)
                + "\n"
            ).encode()
        if form == "csv":
            return csv_bytes(self.table())
        report = self.report(form, progress)
        if form == "xlsx":
            return xlsx_bytes(report)
        if form == "table":
            stream = io.StringIO()
            Console(file=stream, width=width, color_system=None).print(report_view(report))
            return "".join(line.rstrip() + "\n" for line in stream.getvalue().splitlines()).encode()
        return (html(report) if form == "html" else markdown(report)).encode()


def aggregate_output(outcome: Outcome, detail: Contents) -> Output:
    def report(form: str, progress: Progress) -> Report:
        wanted = replace(
            detail, for_file=form != "table", all_experts=detail.all_experts or form == "xlsx"
        )
        return aggregate_report(outcome, wanted, progress)

    return Output(
        report,
        lambda progress: aggregate_json(outcome, detail, progress),
        lambda: aggregate_table(outcome),
    )


def replay_output(replayed: Replayed, steps: Sequence[Step] = ()) -> Output:
    def report(form: str, _progress: Progress) -> Report:
        found = replay_report(replayed, steps, form != "table")
        groups = [Section("Every group", [replay_table(replayed)])] if form == "xlsx" else []
        return replace(found, sections=[*found.sections, *groups])

    return Output(report, lambda _: replay_json(replayed, steps), lambda: replay_table(replayed))


def stability_output(
    found: Stability, trials: Sequence[Trial] = (), matrices: bool = False
) -> Output:
    return Output(
        lambda form, _: stability_report(found, trials, matrices or form != "table"),
        lambda _: stability_json(found, trials),
        lambda: stability_table(found, trials),
    )
