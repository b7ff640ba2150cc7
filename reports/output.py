"""A result in every format. The formats are imported only when asked for, to start quickly."""

import io
import json
from collections.abc import Callable
from dataclasses import dataclass, replace

from pairscale.core.progress import Progress, silent
from pairscale.reports.document import Json, Report, Table
from pairscale.reports.results.contents import Contents
from pairscale.reports.results.flat_table import aggregate_table
from pairscale.reports.results.json_data import aggregate_json
from pairscale.sessions.analysis.outcome import Outcome

PLAIN_WIDTH = 160


@dataclass(frozen=True)
class Output:
    """A result's three shapes, each built only when asked for. `report` is told the format."""

    report: Callable[[str, Progress], Report]
    json: Callable[[Progress], Json]
    table: Callable[[], Table] | None = None  # none where CSV is not offered

    def encoded(self, form: str, progress: Progress = silent, width: int = PLAIN_WIDTH) -> bytes:
        """The bytes of a file in one of the commands' formats. `width` is for "table"."""
        if form == "json":
            text = json.dumps(self.json(progress), ensure_ascii=False, allow_nan=False, indent=1)
            return f"{text}\n".encode()
        if form == "csv":
            from pairscale.reports.formats.spreadsheets import csv_bytes

            assert self.table is not None
            return csv_bytes(self.table())
        return _rendered(self.report(form, progress), form, width)


def _rendered(report: Report, form: str, width: int) -> bytes:
    from pairscale.reports.formats.html import html
    from pairscale.reports.formats.markdown import markdown
    from pairscale.reports.formats.spreadsheets import xlsx_bytes

    if form == "xlsx":
        return xlsx_bytes(report)
    if form == "table":
        return _plain_text(report, width).encode()
    if form == "html":
        return html(report).encode()
    return markdown(report).encode()


def _plain_text(report: Report, width: int) -> str:
    from rich.console import Console

    from pairscale.reports.formats.terminal import report_view

    stream = io.StringIO()
    console = Console(file=stream, width=width, color_system=None)
    console.print(report_view(report))
    lines = stream.getvalue().splitlines()
    return "".join(f"{line.rstrip()}\n" for line in lines)


def aggregate_output(outcome: Outcome, contents: Contents) -> Output:
    """A file holds more than the screen does, and a workbook lists every expert."""

    def report(form: str, progress: Progress) -> Report:
        from pairscale.reports.results.report import aggregate_report

        all_experts = contents.all_experts or form == "xlsx"
        wanted = replace(contents, for_file=form != "table", all_experts=all_experts)
        found = aggregate_report(outcome, wanted, progress)
        if form == "html":
            return found
        # Only HTML draws charts, so elsewhere a section of nothing else would be empty.
        return replace(found, sections=[section for section in found.sections if section.blocks])

    return Output(
        report=report,
        json=lambda progress: aggregate_json(outcome, contents, progress),
        table=lambda: aggregate_table(outcome, contents.methods),
    )
