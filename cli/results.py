"""Commands that give a study's results and its answers."""

from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import click

from pairscale.cli.options import (
    PATH,
    Command,
    import_options,
    output_options,
    reading_options,
    settings,
    what_if_options,
)
from pairscale.cli.streams import chosen_format, deliver, progress_bar, tell, warn, write


@click.command(cls=Command, short_help="Give the weights by both methods.")
@click.argument("paths", metavar="PATH…", nargs=-1, required=True, type=PATH)
@output_options
@click.option("--anonymous", is_flag=True, help="Number the experts instead of naming them.")
@click.option(
    "--trust",
    is_flag=True,
    help="Add intervals, leave-one-out, clusters, disputes and sensitivity.",
)
@click.option(
    "--breakdown",
    is_flag=True,
    help="Add shares by factor, who rates whom, and the best and worst trees.",
)
@click.option("--all-experts", is_flag=True, help="List every expert, however many there are.")
@click.option("--trees-of", metavar="NAME", help="Break down this expert's trees only.")
@click.option("--rated-by", metavar="NAME", help="Rank trees by this expert's rating alone.")
@click.option("--tree", type=click.IntRange(1), metavar="N", help="Draw the tree of that rank.")
@click.option("--criterion", metavar="NAME", help="Show this criterion's question and sensitivity.")
@click.option(
    "--ideal/--distributive",
    default=None,
    help="How criteria are combined; as the study says by default.",
)
@click.option(
    "--partial", is_flag=True, help="Show what there is although some criteria are unanswered."
)
@what_if_options
@reading_options
def aggregate(paths: tuple[Path, ...], form: str | None, output: Path | None, **given: Any) -> None:
    """Aggregate a study, session files or any importable file, for the group and for each expert.

    \b
    Examples:
      pairscale aggregate office
      pairscale aggregate office --output report.html
      pairscale aggregate survey.csv --answers negative-first --format json
    """
    from pairscale.reports.output import aggregate_output
    from pairscale.reports.results.contents import Contents
    from pairscale.sessions.analysis.anonymity import aliases, anonymous
    from pairscale.sessions.analysis.evaluate import evaluate
    from pairscale.sessions.folder.load import load_paths

    form, what_ifs = chosen_format(form, output), settings(given)
    detail = Contents(
        **{field.name: given[field.name] for field in fields(Contents) if field.name in given}
    )
    with progress_bar("Reading") as progress:
        study = load_paths(paths, import_options(given), given["skip_invalid"], False, progress)
    for note in study.notes:
        tell(note)
    with progress_bar("Rating trees") as progress:
        outcome = evaluate(study, what_ifs, progress, partial=given["partial"])
    shown = outcome
    if given["anonymous"]:
        shown, alias = anonymous(outcome), aliases(study)
        owner, rater = (
            name and alias.get(name, name) for name in (detail.trees_of, detail.rated_by)
        )
        detail = replace(detail, trees_of=owner, rated_by=rater)
    if form == "csv" and (detail.trust or detail.wants_trees):
        warn(["CSV holds the vectors only. For intervals and breakdowns, use xlsx or json."])
    deliver(aggregate_output(shown, detail), form, output, study.sources)
    warn(dict.fromkeys([*study.warnings, *shown.warnings]))


@click.command(cls=Command, short_help="Write all answers as a list of pairs.")
@click.argument("paths", metavar="PATH…", nargs=-1, required=True, type=PATH)
@click.option(
    "--format",
    "form",
    type=click.Choice(("csv", "xlsx")),
    help="csv by default, or what --output's name ends in.",
)
@click.option(
    "--output", "-o", type=PATH, metavar="FILE", help="Write to a file instead of the screen."
)
@reading_options
def export(paths: tuple[Path, ...], form: str | None, output: Path | None, **given: Any) -> None:
    """Write every answer, with its scale, time and earlier versions, in a table that `import` reads back.

    \b
    Example:
      pairscale export office --output answers.xlsx
    """
    from pairscale.reports.answers.comparisons import (
        comparisons_table,
        comparisons_xlsx,
        export_warnings,
    )
    from pairscale.reports.formats.spreadsheets import csv_bytes
    from pairscale.sessions.folder.load import load_paths

    as_workbook = chosen_format(form, output) == "xlsx"
    study = load_paths(paths, import_options(given))
    write(
        comparisons_xlsx(study) if as_workbook else csv_bytes(comparisons_table(study)),
        output,
        study.sources,
    )
    warn(export_warnings(study))
