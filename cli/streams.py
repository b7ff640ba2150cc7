"""Results to standard output or a file; notes, warnings and progress to standard error."""

import os
import re
import shutil
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pairscale.cli.options import FORMATS

if TYPE_CHECKING:
    from pairscale.core.progress import Progress
    from pairscale.reports.output import Output

_PATIENCE = 0.4  # seconds of work before a progress bar is worth showing


def has_terminal() -> bool:
    return all(stream is not None and stream.isatty() for stream in (sys.stdin, sys.stdout))


def tell(text: str, label: str = "", colour: str | None = None) -> None:
    """File names and arguments come from outside too, so control characters are dropped here."""
    styled = label if os.environ.get("NO_COLOR") else click.style(label, fg=colour, bold=True)
    click.echo(
        (styled + " " if label else "") + re.sub("[\x00-\x09\x0b-\x1f\x7f-\x9f]", "", text),
        err=True,
    )


def warn(warnings: Iterable[str]) -> None:
    for text in warnings:
        tell(text, "Warning:", "yellow")


@contextmanager
def progress_bar(description: str) -> Iterator["Progress"]:
    """A bar with the time left, on a terminal, once the work has proved slow."""
    from rich.console import Console
    from rich.progress import Progress as Bar

    bar = Bar(console=Console(stderr=True), transient=True, redirect_stdout=False)
    task, start = bar.add_task(f"{description} (Ctrl+C cancels)", total=1), time.monotonic()

    def progress(fraction: float) -> None:
        bar.update(task, completed=min(fraction, 0.999))
        if sys.stderr.isatty() and time.monotonic() - start > _PATIENCE:
            bar.start()

    try:
        yield progress
    finally:
        if bar.live.is_started:
            bar.stop()


def chosen_format(form: str | None, output: Path | None) -> str:
    suffix = output.suffix.lower().lstrip(".") if output else ""
    named = {"htm": "html", "txt": "table", "": "table"}.get(suffix) or (
        suffix if suffix in FORMATS else None
    )
    if not (form := form or named):
        raise click.UsageError(
            f"Pairscale writes no .{suffix} files. Use one of {', '.join(FORMATS[1:])}, or give --format."
        )
    if suffix in FORMATS and suffix != form:
        raise click.UsageError(
            f"--format {form} does not go with a .{suffix} file. Change one of them."
        )
    if form == "xlsx" and output is None and sys.stdout.isatty():
        raise click.UsageError("A workbook cannot be shown on the screen. Add --output FILE.xlsx.")
    return form


def write(data: bytes, output: Path | None, inputs: Iterable[Path]) -> None:
    from pairscale.sessions.files import write_output

    if output is None or str(output) == "-":
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
    else:
        write_output(output, data, inputs)
        tell(f"Wrote {output}")


def deliver(result: "Output", form: str, output: Path | None, inputs: Iterable[Path] = ()) -> None:
    from rich.console import Console

    from pairscale.reports.formats.terminal import report_view
    from pairscale.reports.output import PLAIN_WIDTH

    on_screen = form == "table" and output is None and sys.stdout.isatty()
    width = shutil.get_terminal_size().columns if "COLUMNS" in os.environ else PLAIN_WIDTH
    with progress_bar("Preparing the report") as progress:
        made = result.report(form, progress) if on_screen else result.encoded(form, progress, width)
    if isinstance(made, bytes):
        write(made, output, inputs)
    else:
        Console().print(report_view(made))
