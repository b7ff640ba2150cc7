"""`pairscale stability`: how errors in answers move the weights."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pairscale.cli.options.output import chosen_format, output_options, plot_option
from pairscale.cli.parsing import KINDS, SEED, Arguments, Command, ListOption, Number
from pairscale.cli.streams import progress_bar
from pairscale.cli.writing import write_plot, write_result

if TYPE_CHECKING:
    from pairscale.core.simulation.model import Model
    from pairscale.core.simulation.trials import Trial

# Spelled out, so that --help needs no numpy.
FAMILY_NAMES = ("equal", "pairs", "arithmetic", "geometric", "extremes")
_USUAL_FAMILY = "arithmetic"
_USUAL_COUNT = 5


@click.command(cls=Command, short_help="Simulate how errors in answers move the weights.")
@click.option(
    "--weights",
    cls=ListOption,
    type=Number(),
    metavar="NUMBER…",
    help="The true weights.",
)
@click.option(
    "--family",
    type=click.Choice(FAMILY_NAMES),
    help="One of the paper's sets of weights instead; arithmetic by default.",
)
@click.option(
    "--count",
    type=click.IntRange(2, 9),
    metavar="N",
    help="Objects in the family; 5 by default.",
)
@click.option(
    "--delta",
    cls=ListOption,
    type=Number(),
    metavar="PERCENT…",
    help="The largest error of an answer; 10 20 … 90 by default.",
)
@click.option(
    "--kind",
    type=KINDS,
    default="multiplicative",
    help="Ratios (the default) or differences.",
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
    help="Add the average case over N runs: five methods, under noise and four kinds of fault.",
)
@click.option("--noise", type=Number(), help="σ of the noise in the trials; 0.2 by default.")
@click.option(
    "--matrices",
    is_flag=True,
    help="Print the answers behind each worst case. Files always hold them.",
)
@click.option("--seed", type=SEED, default=0, metavar="N", help="0 by default.")
@output_options
@plot_option
def stability(form: str | None, output: Path | None, plot: Path | None, **given: Any) -> None:
    """Find how far off a weight can be when every answer may be off: the paper's Δ(δ).

    \b
    Examples:
      pairscale stability --weights 1 2 4 8 --delta 10 30
      pairscale stability --family arithmetic --count 7 --delta 50 --trials 200
    """
    from pairscale.core.simulation.stability import USUAL_DELTAS
    from pairscale.core.simulation.stability import stability as search
    from pairscale.reports.research.output import stability_output

    if given["weights"] and (given["family"] or given["count"]):
        raise click.UsageError("Give --weights, or --family with --count, not both.")
    form = chosen_format(form, output)
    if given["noise"] is not None and given["runs"] is None:
        raise click.UsageError("--noise goes with --trials.")

    model = _chosen_model(given)
    average_case = _run_trials(model, given["runs"], given["noise"])
    deltas = given["delta"] or USUAL_DELTAS
    with progress_bar("Searching") as progress:
        worst_case = search(model, deltas, progress)

    result = stability_output(worst_case, average_case, given["matrices"])
    write_result(result, form, output)
    if plot:
        write_plot(result, plot)


def _chosen_model(given: Arguments) -> "Model":
    from pairscale.core.simulation.model import FAMILIES, Model

    weights = given["weights"]
    if not weights:
        family = FAMILIES[given["family"] or _USUAL_FAMILY]
        weights = family(given["count"] or _USUAL_COUNT)
    return Model(
        weights=tuple(weights),
        kind=given["kind"],
        experts=given["experts"],
        seed=given["seed"],
    )


def _run_trials(model: "Model", runs: int | None, noise: float | None) -> "list[Trial]":
    """The average case, if --trials asks for it."""
    from pairscale.core.simulation.trials import USUAL_NOISE, trials

    if runs is None:
        return []
    if noise is None:
        noise = USUAL_NOISE
    with progress_bar("Running trials") as progress:
        return trials(model, runs, noise, progress)
