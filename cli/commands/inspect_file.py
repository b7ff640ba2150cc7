"""`pairscale inspect`: what each part of a file would be read as."""

from pathlib import Path
from typing import Any

import click

from pairscale.cli.options.reading import chosen_import_options, reading_options
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.writing import write_result


@click.command("inspect", cls=Command, short_help="Show what each part of a file would be read as.")
@click.argument("path", metavar="FILE", type=PATH)
@click.option("--format", "form", type=click.Choice(("table", "json")), help="table by default.")
@reading_options
def inspect_file(path: Path, form: str | None, **given: Any) -> None:
    """Show what each part of a file would be read as and why, and what is left unused.

    Nothing is written. Once the reading is right, give the same options to `aggregate` or `import`.

    \b
    Examples:
      pairscale inspect answers.xlsx
      pairscale inspect answers.xlsx --role 'Group!B2:E5=summary'
    """
    from pairscale.reports.reading.report import inspection_output
    from pairscale.sessions.folder.reading.inspecting import inspect_path

    inspection = inspect_path(path, chosen_import_options(given))
    write_result(inspection_output(inspection), form or "table", output=None)
