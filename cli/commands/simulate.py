"""`pairscale simulate`: the figure experiment with simulated respondents."""

import shlex
from pathlib import Path

import click

from pairscale.cli.parsing import PATH, SEED, Command
from pairscale.cli.streams import tell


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

    study = simulated_study(experts, count, seed)
    create(study, folder)
    quoted = shlex.quote(str(folder))
    tell(f"Created {folder} with {experts} simulated respondents. Next: pairscale replay {quoted}")
