"""`pairscale import`: other people's files, to a study."""

import shlex
from pathlib import Path
from typing import Any

import click

from pairscale.cli.options.reading import (
    chosen_import_options,
    reading_options,
    skip_invalid_option,
)
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import progress_bar, tell, warn


@click.command(
    "import",
    cls=Command,
    short_help="Turn a spreadsheet or another tool's file into a study.",
)
@click.argument("paths", metavar="FILE…", nargs=-1, required=True, type=PATH)
@click.option(
    "--into",
    "folder",
    required=True,
    type=PATH,
    metavar="DIR",
    help="A new folder, or a study to add the answers to.",
)
@skip_invalid_option
@reading_options
def import_files(paths: tuple[Path, ...], folder: Path, **given: Any) -> None:
    """Turn matrices, lists of pairs, surveys, filled forms, AHP-OS exports or .ahp files into
    sessions.

    No answer is ever lost. A form that answers a round is added to its expert's session.

    \b
    Example:
      pairscale import survey.csv --answers negative-first --into office
    """
    from pairscale.core.phrases import counted
    from pairscale.sessions.folder.create import import_into
    from pairscale.sessions.folder.load import load_paths

    options = chosen_import_options(given)
    with progress_bar("Reading") as progress:
        study = load_paths(paths, options, given["skip_invalid"], progress=progress)
    for note in study.notes:
        tell(note)

    import_warnings = import_into(study, folder)
    warn(study.warnings)
    warn(import_warnings)

    sessions = counted(len(study.sessions), "session", "sessions")
    quoted = shlex.quote(str(folder))
    tell(f"Imported {sessions} into {folder}. Next: pairscale aggregate {quoted}")
