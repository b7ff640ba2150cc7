"""Commands for the paper's two experiments."""

import shlex
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pairscale.cli.options import (
    KINDS,
    PATH,
    SEED,
    Command,
    ListOption,
    Number,
    output_options,
    settings,
    what_if_options,
)
from pairscale.cli.streams import chosen_format, deliver, progress_bar, tell, warn, write

if TYPE_CHECKING:
    from pairscale.reports.output import Output

FAMILIES = ("equal", "pairs", "arithmetic", "geometric", "extremes")


def _plot_file(_ctx: click.Context, _param: click.Parameter, path: Path | None) -> Path | None:
    if path:
        from pairscale.reports.formats.plot_file import check_plot_file

        check_plot_file(path)
    return path


def _write_plot(result: "Output", path: Path | None, inputs: Iterable[Path] = ()) -> None:
    if path:
        from pairscale.core.progress import silent
        from pairscale.reports.formats.plot_file import figure_bytes

        write(figure_bytes(result.report("table", silent), path), path, inputs)


plot_option = click.option(
    "--plot",
    type=PATH,
    callback=_plot_file,
    metavar="FILE",
    help="Also draw the plots in a .png or .svg file.",
)


@click.command(cls=Command, short_help="Measure errors against a known truth.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--group-size", type=click.IntRange(1), metavar="N", help="3 by default, as in the paper."
)
@click.option(
    "--max-groups",
    type=click.IntRange(2, 100_000),
    default=10_000,
    metavar="N",
    help="Sample N groups when there are more; 10,000 by default.",
)
@click.option(
    "--steps", metavar="EXPERT", help="Also follow this expert's estimate answer by answer."
)
@output_options
@plot_option
@what_if_options
def replay(
    folder: Path, form: str | None, output: Path | None, plot: Path | None, **given: Any
) -> None:
    """Compare both methods with the objects' truths, for each expert and every group of one size.

    \b
    Example:
      pairscale new trial --example simulated
      pairscale replay trial --group-size 3 --output groups.csv
    """
    from pairscale.reports.output import replay_output
    from pairscale.reports.research.replay import replay_warnings
    from pairscale.sessions.analysis.replay import replay_study, steps
    from pairscale.sessions.folder.load import load_paths

    form, what_ifs = chosen_format(form, output), settings(given)
    study = load_paths([folder], skip_invalid=given["skip_invalid"], stamps=False)
    if form == "csv" and given["steps"]:
        warn(["CSV holds the groups only. For the steps, use xlsx or json."])
    with progress_bar("Rating trees") as progress:
        replayed = replay_study(study, given["group_size"], what_ifs, given["max_groups"], progress)
        result = replay_output(
            replayed, steps(replayed, given["steps"], progress) if given["steps"] else ()
        )
    deliver(result, form, output, study.sources)
    _write_plot(result, plot, study.sources)
    warn(replay_warnings(replayed))


@click.command(cls=Command, short_help="Simulate how errors in answers move the weights.")
@click.option(
    "--weights", cls=ListOption, type=Number(), metavar="NUMBER…", help="The true weights."
)
@click.option(
    "--family",
    type=click.Choice(FAMILIES),
    help="One of the paper's sets of weights instead; arithmetic by default.",
)
@click.option(
    "--count", type=click.IntRange(2, 9), metavar="N", help="Objects in the family; 5 by default."
)
@click.option(
    "--delta",
    cls=ListOption,
    type=Number(),
    metavar="PERCENT…",
    help="The largest error of an answer; 10 20 … 90 by default.",
)
@click.option(
    "--kind", type=KINDS, default="multiplicative", help="Ratios (the default) or differences."
)
@click.option(
    "--experts",
    type=click.IntRange(1),
    default=1,
    metavar="N",
    help="The size of the group; 1 by default.",
)
@click.option(
    "--trials",
    "runs",
    type=int,
    metavar="N",
    help="Add the average case over N runs: noise, a reversed answer, a random expert.",
)
@click.option("--noise", type=Number(), help="σ of the noise in the trials; 0.2 by default.")
@click.option(
    "--matrices", is_flag=True, help="Print the matrix behind each Δ. Files always hold them."
)
@click.option("--seed", type=SEED, default=0, metavar="N", help="0 by default.")
@output_options
@plot_option
def stability(form: str | None, output: Path | None, plot: Path | None, **given: Any) -> None:
    """Give Δ(δ) for both methods: the largest error of a weight when answers are off by up to δ%.

    \b
    Examples:
      pairscale stability --weights 1 2 4 8 --delta 10 30
      pairscale stability --family arithmetic --count 7 --delta 50 --trials 200
    """
    from pairscale.core.simulation import stability as simulation
    from pairscale.core.simulation.model import FAMILIES as model_families
    from pairscale.core.simulation.model import Model
    from pairscale.core.simulation.trials import USUAL_NOISE, trials
    from pairscale.reports.output import stability_output

    if given["weights"] and (given["family"] or given["count"]):
        raise click.UsageError("Give --weights, or --family with --count, not both.")
    form = chosen_format(form, output)
    if given["noise"] is not None and given["runs"] is None:
        raise click.UsageError("--noise goes with --trials.")
    noise = USUAL_NOISE if given["noise"] is None else given["noise"]
    weights = given["weights"] or model_families[given["family"] or "arithmetic"](
        given["count"] or 5
    )
    model = Model(tuple(weights), given["kind"], given["experts"], given["seed"])
    with progress_bar("Running trials") as progress:
        average = [] if given["runs"] is None else trials(model, given["runs"], noise, progress)
    with progress_bar("Searching") as progress:
        found = simulation.stability(model, given["delta"] or simulation.USUAL_DELTAS, progress)
    result = stability_output(found, average, given["matrices"])
    deliver(result, form, output)
    _write_plot(result, plot)


@click.command(cls=Command, short_help="Make the figure experiment with simulated respondents.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--experts", type=int, default=18, metavar="N", help="18 by default.")
@click.option("--count", type=int, default=7, metavar="N", help="Figures; 7 by default.")
@click.option(
    "--seed",
    type=SEED,
    default=0,
    metavar="N",
    help="0 by default, which gives the bundled example.",
)
def simulate(folder: Path, experts: int, count: int, seed: int) -> None:
    """Create a coloured-figure study in DIR with simulated answers, labelled as such.

    \b
    Example:
      pairscale simulate trial --experts 18 --seed 1
    """
    from pairscale.sessions.figure_study import simulated_study
    from pairscale.sessions.folder.create import create

    create(simulated_study(experts, count, seed), folder)
    tell(
        f"Created {folder} with {experts} simulated respondents. Next: pairscale replay {shlex.quote(str(folder))}"
    )
