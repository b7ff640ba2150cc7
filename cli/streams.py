"""Notes, warnings, errors and progress, which all go to standard error."""

import os
import re
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from pairscale.core.progress import Progress

_PATIENCE = 0.4  # seconds of work before a progress bar is worth showing
_ALMOST_DONE = 0.999
_CONTROL_CHARACTERS = "[\x00-\x09\x0b-\x1f\x7f-\x9f]"  # all but the line break


def has_terminal() -> bool:
    """Whether both the keyboard and the screen are a terminal's."""
    return all(stream is not None and stream.isatty() for stream in (sys.stdin, sys.stdout))


def _printable(text: str) -> str:
    """File names and arguments come from outside too, so control characters are dropped here."""
    return re.sub(_CONTROL_CHARACTERS, "", text)


def _tell_with_label(label: str, colour: str, text: str) -> None:
    if not os.environ.get("NO_COLOR"):
        label = click.style(label, fg=colour, bold=True)
    click.echo(f"{label} {_printable(text)}", err=True)


def tell(text: str) -> None:
    """Print a note."""
    click.echo(_printable(text), err=True)


def tell_error(text: str, label: str = "Error:") -> None:
    """Print an error. Ending the command is up to the caller."""
    _tell_with_label(label, "red", text)


def warn(warnings: Iterable[str]) -> None:
    """Print each warning on a line of its own."""
    for text in warnings:
        _tell_with_label("Warning:", "yellow", text)


@contextmanager
def progress_bar(description: str) -> Iterator["Progress"]:
    """A bar with the time left, on a terminal, once the work has proved slow."""
    if not sys.stderr.isatty():
        yield lambda _fraction: None
        return

    from rich.console import Console
    from rich.progress import Progress as Bar

    bar = Bar(console=Console(stderr=True), transient=True, redirect_stdout=False)
    task = bar.add_task(f"{description} (Ctrl+C cancels)", total=1)
    start = time.monotonic()

    def progress(fraction: float) -> None:
        bar.update(task, completed=min(fraction, _ALMOST_DONE))
        if time.monotonic() - start > _PATIENCE:
            bar.start()

    try:
        yield progress
    finally:
        if bar.live.is_started:
            bar.stop()
