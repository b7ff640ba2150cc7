"""Results, which go to standard output or to a file."""

import os
import shutil
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from pairscale.cli.streams import progress_bar, tell

if TYPE_CHECKING:
    from pairscale.reports.output import Output

_PREPARING = "Preparing the report"


def write_bytes(data: bytes, output: Path | None, inputs: Iterable[Path]) -> None:
    """Write to the file `output`, which must be none of the `inputs`, or to standard output."""
    from pairscale.sessions.files import write_output

    if output is None or str(output) == "-":
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
    else:
        write_output(output, data, inputs)
        tell(f"Wrote {output}")


def write_result(
    result: "Output", form: str, output: Path | None, inputs: Iterable[Path] = ()
) -> None:
    """Write a result in the format `form`, as `write_bytes` does. A terminal gets colours."""
    if form == "table" and output is None and sys.stdout.isatty():
        _show_on_terminal(result)
        return
    with progress_bar(_PREPARING) as progress:
        data = result.encoded(form, progress, _plain_width())
    write_bytes(data, output, inputs)


def write_plot(result: "Output", path: Path, inputs: Iterable[Path] = ()) -> None:
    """Draw the result's plots in a .png or .svg file."""
    from pairscale.core.progress import silent
    from pairscale.reports.formats.plot_file import figure_bytes

    report = result.report("table", silent)
    write_bytes(figure_bytes(report, path), path, inputs)


def _show_on_terminal(result: "Output") -> None:
    from rich.console import Console

    from pairscale.reports.formats.terminal import report_view

    with progress_bar(_PREPARING) as progress:
        report = result.report("table", progress)
    Console().print(report_view(report))


def _plain_width() -> int:
    """The width of tables that go to a pipe or a file."""
    from pairscale.reports.output import PLAIN_WIDTH

    if "COLUMNS" in os.environ:
        return shutil.get_terminal_size().columns
    return PLAIN_WIDTH
