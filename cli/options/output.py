"""--format, --output and --plot: in what shape a result is written, and where."""

import sys
from pathlib import Path

import click

from pairscale.cli.parsing import PATH, option_group

_FILE_FORMATS = ("json", "csv", "xlsx", "md", "html")
_FORMATS = ("table", *_FILE_FORMATS)
_OTHER_SUFFIXES = {"htm": "html", "txt": "table", "": "table"}


def _check_plot_file(
    _ctx: click.Context, _param: click.Parameter, path: Path | None
) -> Path | None:
    """A plot that cannot be drawn is refused before the work, not after it."""
    if path:
        from pairscale.reports.formats.plot_file import check_plot_file

        check_plot_file(path)
    return path


output_file_option = click.option(
    "--output",
    "-o",
    type=PATH,
    metavar="FILE",
    help="Write to a file instead of the screen.",
)
output_options = option_group(
    click.option(
        "--format",
        "form",
        type=click.Choice(_FORMATS),
        help="table by default, or what --output's name ends in.",
    ),
    output_file_option,
)
plot_option = click.option(
    "--plot",
    type=PATH,
    callback=_check_plot_file,
    metavar="FILE",
    help="Also draw the plots in a .png or .svg file.",
)


def chosen_format(
    form: str | None, output: Path | None, offered: tuple[str, ...] = _FILE_FORMATS
) -> str:
    """The format that --format names, or else the one that --output's name ends in.

    `offered` are those that the command writes. "table" stands for its default.
    """
    suffix = ""
    if output:
        suffix = output.suffix.lower().lstrip(".")
    form = form or _format_of(suffix, offered)

    if suffix in _FORMATS and suffix != form:
        raise click.UsageError(
            f"--format {form} does not go with a .{suffix} file. Change one of them."
        )
    if form == "xlsx" and output is None and sys.stdout.isatty():
        raise click.UsageError("A workbook cannot be shown on the screen. Add --output FILE.xlsx.")
    return form


def _format_of(suffix: str, offered: tuple[str, ...]) -> str:
    form = _OTHER_SUFFIXES.get(suffix, suffix)
    if form == "table" or form in offered:
        return form
    known = ", ".join(offered)
    if form in _FILE_FORMATS:
        raise click.UsageError(
            f"This command writes no .{suffix} files. Use one of {known}. "
            f"For the results in such a file, use `pairscale aggregate`."
        )
    raise click.UsageError(
        f"Pairscale writes no .{suffix} files. Use one of {known}, or give --format."
    )
