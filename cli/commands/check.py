"""`pairscale check`: every problem in the files."""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pairscale.cli.options.reading import chosen_import_options, reading_options
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import progress_bar, tell, tell_error, warn

if TYPE_CHECKING:
    from pairscale.sessions.analysis.check import Findings


@click.command(cls=Command, short_help="List every problem in the files.")
@click.argument("paths", metavar="PATH…", nargs=-1, required=True, type=PATH)
@click.option("--format", "form", type=click.Choice(("table", "json")), help="table by default.")
@reading_options
def check(paths: tuple[Path, ...], form: str | None, **given: Any) -> None:
    """List every problem in a study, session files or importable files, with file and line.

    \b
    Example:
      pairscale check office
    """
    from pairscale.sessions.analysis.check import check_paths

    with progress_bar("Reading") as progress:
        findings = check_paths(paths, chosen_import_options(given), progress)
    for note in findings.notes:
        tell(note)
    warn(findings.warnings)
    for error in findings.errors:
        tell_error(error)

    if form == "json":
        click.echo(json.dumps(asdict(findings)))
    else:
        click.echo(_summary(findings))
    has_failed = bool(findings.errors)
    sys.exit(has_failed)


def _summary(findings: "Findings") -> str:
    from pairscale.core.phrases import counted

    sessions = counted(findings.sessions, "session", "sessions")
    errors = counted(len(findings.errors), "error", "errors")
    warnings = counted(len(findings.warnings), "warning", "warnings")
    return f"{sessions} read; {errors}, {warnings}."
