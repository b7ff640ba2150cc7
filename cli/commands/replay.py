"""`pairscale replay`: the errors of the methods against a known truth."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pairscale.cli.options.output import chosen_format, output_options, plot_option
from pairscale.cli.options.what_if import chosen_settings, in_force, what_if_options
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import progress_bar, warn
from pairscale.cli.writing import write_plot, write_result

if TYPE_CHECKING:
    from pairscale.sessions.model import Study


@click.command(cls=Command, short_help="Measure errors against a known truth.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--group-size",
    type=click.IntRange(1),
    metavar="N",
    help="3 by default, as in the paper.",
)
@click.option(
    "--max-groups",
    type=click.IntRange(2, 100_000),
    default=10_000,
    metavar="N",
    help="Sample N groups when there are more; 10,000 by default.",
)
@click.option(
    "--steps",
    "followed_expert",
    metavar="EXPERT",
    help="Also follow this expert's estimate answer by answer.",
)
@click.option(
    "--methods",
    is_flag=True,
    help="Add eigenvector, average and median to JSON and CSV. Other formats always have them.",
)
@output_options
@plot_option
@what_if_options
def replay(
    folder: Path,
    group_size: int | None,
    max_groups: int,
    followed_expert: str | None,
    form: str | None,
    output: Path | None,
    plot: Path | None,
    **given: Any,
) -> None:
    """Compare the methods with the objects' truths, for each expert and every group of one size.

    \b
    Example:
      pairscale new trial --example simulated
      pairscale replay trial --group-size 3 --output groups.csv
    """
    from pairscale.reports.research.output import replay_output
    from pairscale.sessions.analysis.replay import replay_study, steps
    from pairscale.sessions.folder.load import load_stored

    form = chosen_format(form, output)
    chosen = chosen_settings(given)
    study = load_stored(folder, given["skip_invalid"], stamps=False)
    _check_has_truths(study)
    if form == "csv" and followed_expert:
        warn(["CSV holds the groups only. For the steps, use xlsx or json."])

    with in_force(study, chosen, given) as settings, progress_bar("Rating trees") as progress:
        all_methods = given["methods"] or form not in ("json", "csv")
        replayed = replay_study(
            study, group_size, settings, max_groups, progress, all_methods=all_methods
        )
        if followed_expert:
            result = replay_output(replayed, steps(replayed, followed_expert, progress))
        else:
            result = replay_output(replayed)

    write_result(result, form, output, study.sources)
    if plot:
        write_plot(result, plot, study.sources)
    warn(replayed.warnings)


def _check_has_truths(study: "Study") -> None:
    """With fewer than two truths, leaving out the objects that lack one is no remedy."""
    from pairscale.core.errors import PairscaleError
    from pairscale.sessions.truth import has_truth

    if not study.criteria and not has_truth(study):
        raise PairscaleError(
            "Replay needs a truth other than 0 for every object. "
            f"Add them in study.yaml, as in {{name: {study.names[0]}, truth: 0.2}}."
        )
