"""The options that say how to read other people's files."""

from typing import TYPE_CHECKING

import click

from pairscale.cli.parsing import KINDS, Arguments, ListOption, option_group

if TYPE_CHECKING:
    from pairscale.sessions.importers.options import ImportOptions

skip_invalid_option = click.option(
    "--skip-invalid",
    is_flag=True,
    help="Go on without broken sessions, and name them.",
)
reading_options = option_group(
    click.option(
        "--range",
        "ranges",
        multiple=True,
        metavar="CELLS",
        help="Read just these cells, such as 'Sheet!B2:E5'. Repeat for more.",
    ),
    click.option(
        "--as",
        "read_as",
        type=click.Choice(("experts", "criteria")),
        help="What several matrices over the same objects are.",
    ),
    click.option(
        "--role",
        "roles",
        multiple=True,
        metavar="CELLS=ROLE",
        help=(
            "What one table is: expert, expert:NAME, criterion:NAME, goal, copy, summary or "
            "unused. Repeat for more."
        ),
    ),
    click.option(
        "--columns",
        metavar="MEANING=COLUMN,…",
        help=(
            "A list's columns by letter or heading, such as first=B,second=C,value=E; "
            "also expert, criterion and winner."
        ),
    ),
    click.option(
        "--answers",
        metavar="CODING",
        help=(
            "A survey's coding: ratio, negative-first, negative-second, position, "
            "or a file of answer words."
        ),
    ),
    click.option(
        "--positions",
        type=int,
        metavar="N",
        help="Points on the line of --answers position; 17 by default.",
    ),
    click.option(
        "--objects",
        cls=ListOption,
        metavar="NAME…",
        help="Names for a file that has none.",
    ),
    click.option(
        "--first-column",
        metavar="LETTER",
        help="Where a survey's pairs start, with --objects.",
    ),
    click.option(
        "--mirror",
        type=click.Choice(("upper", "lower", "mean")),
        help="What counts where mirror cells disagree.",
    ),
    click.option(
        "--block",
        metavar="N",
        help="Which of several sets of objects in the file to read.",
    ),
    click.option(
        "--transpose",
        is_flag=True,
        help="The file has every answer the other way round.",
    ),
    click.option(
        "--kind",
        type=KINDS,
        help="Whether a spreadsheet holds ratios (the default) or differences.",
    ),
    click.option("--expert", metavar="NAME", help="The expert of a file that holds just one."),
    click.option(
        "--encoding",
        metavar="NAME",
        help="The code page of a text file, such as cp1251.",
    ),
)


def chosen_import_options(given: Arguments) -> "ImportOptions":
    """What the `reading_options` say."""
    from pairscale.sessions.importers.options import ImportOptions
    from pairscale.sessions.names import clean

    return ImportOptions(
        answers=given["answers"],
        positions=given["positions"],
        objects=tuple(clean(name) for name in given["objects"]),
        first_column=given["first_column"],
        mirror=given["mirror"],
        block=given["block"],
        transpose=given["transpose"],
        kind=given["kind"],
        expert=given["expert"],
        encoding=given["encoding"],
        read_as=given["read_as"],
        ranges=given["ranges"],
        columns=given["columns"],
        roles=given["roles"],
    )
