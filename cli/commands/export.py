"""`pairscale export`: all answers as a list of pairs."""

from pathlib import Path
from typing import Any

import click

from pairscale.cli.options.output import chosen_format, output_file_option
from pairscale.cli.options.reading import (
    chosen_import_options,
    reading_options,
    skip_invalid_option,
)
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import tell, warn
from pairscale.cli.writing import write_bytes

_FORMATS = ("csv", "xlsx")


@click.command(cls=Command, short_help="Write all answers as a list of pairs.")
@click.argument("paths", metavar="PATH…", nargs=-1, required=True, type=PATH)
@click.option(
    "--format",
    "form",
    type=click.Choice(_FORMATS),
    help="csv by default, or what --output's name ends in.",
)
@output_file_option
@skip_invalid_option
@reading_options
def export(paths: tuple[Path, ...], form: str | None, output: Path | None, **given: Any) -> None:
    """Write every answer, with its scale, time and earlier versions, in a table that `import`
    reads back.

    \b
    Example:
      pairscale export office --output answers.xlsx
    """
    from pairscale.reports.answers.comparisons import (
        comparisons_csv,
        comparisons_xlsx,
        export_warnings,
    )
    from pairscale.sessions.folder.load import load_paths

    form = chosen_format(form, output, _FORMATS)
    study = load_paths(paths, chosen_import_options(given), given["skip_invalid"])
    for note in study.notes:
        tell(note)
    if form == "xlsx":
        data = comparisons_xlsx(study)
    else:
        data = comparisons_csv(study)
    write_bytes(data, output, study.sources)
    warn(export_warnings(study))
