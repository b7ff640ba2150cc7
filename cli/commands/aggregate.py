"""`pairscale aggregate`: the weights by both methods."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pairscale.cli.options.output import chosen_format, output_options
from pairscale.cli.options.reading import chosen_import_options, reading_options
from pairscale.cli.options.what_if import chosen_settings, in_force, what_if_options
from pairscale.cli.parsing import PATH, Arguments, Command
from pairscale.cli.streams import progress_bar, tell, warn
from pairscale.cli.writing import write_result

if TYPE_CHECKING:
    from pairscale.reports.results.contents import Contents
    from pairscale.sessions.model import Study


@click.command(cls=Command, short_help="Give the weights by both methods.")
@click.argument("paths", metavar="PATH…", nargs=-1, required=True, type=PATH)
@output_options
@click.option("--anonymous", is_flag=True, help="Number the experts instead of naming them.")
@click.option("--why", metavar="NAME", help="Say why this object stands where it does.")
@click.option(
    "--trust",
    is_flag=True,
    help="Add intervals, leave-one-out, agreement, disputes and sensitivity.",
)
@click.option(
    "--methods",
    is_flag=True,
    help="Add other methods and scale types, and say whether the ranking depends on them.",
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
    "--partial",
    is_flag=True,
    help="Show what there is although some criteria are unanswered.",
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
    from pairscale.sessions.analysis.anonymity import anonymous
    from pairscale.sessions.analysis.evaluate import evaluate

    form = chosen_format(form, output)
    chosen = chosen_settings(given)
    contents = _chosen_contents(given)

    study = _read(paths, given)
    with in_force(study, chosen, given) as settings, progress_bar("Rating trees") as progress:
        outcome = evaluate(study, settings, progress, partial=given["partial"])
    if given["anonymous"]:
        outcome = anonymous(outcome)
        contents = _with_aliases(contents, study)

    if form == "csv" and (contents.trust or contents.wants_trees):
        warn(["CSV holds the vectors only. For intervals and breakdowns, use xlsx or json."])
    if form in ("csv", "json") and contents.why is not None:
        warn([f"--why gives sentences, which {form.upper()} does not hold. Use another format."])
    write_result(aggregate_output(outcome, contents), form, output, study.sources)
    distinct_warnings = dict.fromkeys([*study.warnings, *outcome.warnings])
    warn(distinct_warnings)


def _read(paths: tuple[Path, ...], given: Arguments) -> "Study":
    """Load the files, and say how they were read."""
    from pairscale.sessions.folder.editing.rounds import has_rounds
    from pairscale.sessions.folder.load import load_paths

    with progress_bar("Reading") as progress:
        options = chosen_import_options(given)
        study = load_paths(paths, options, given["skip_invalid"], stamps=False, progress=progress)
        if has_rounds(study):
            del study  # a large one must not be in memory twice
            study = load_paths(paths, options, given["skip_invalid"], progress=progress)
    for note in study.notes:
        tell(note)
    return study


def _chosen_contents(given: Arguments) -> "Contents":
    from pairscale.reports.results.contents import Contents

    return Contents(
        trust=given["trust"],
        methods=given["methods"],
        breakdown=given["breakdown"],
        all_experts=given["all_experts"],
        trees_of=given["trees_of"],
        rated_by=given["rated_by"],
        tree=given["tree"],
        criterion=given["criterion"],
        why=given["why"],
    )


def _with_aliases(contents: "Contents", study: "Study") -> "Contents":
    """The options name experts as the study does, but an anonymous outcome numbers them."""
    from pairscale.sessions.analysis.anonymity import aliases

    alias_of = aliases(study)
    if contents.trees_of in alias_of:
        contents = replace(contents, trees_of=alias_of[contents.trees_of])
    if contents.rated_by in alias_of:
        contents = replace(contents, rated_by=alias_of[contents.rated_by])
    return contents
