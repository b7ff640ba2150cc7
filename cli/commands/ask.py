"""`pairscale ask`: interview an expert."""

import sys
from pathlib import Path

import click

from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import has_terminal, tell


@click.command(cls=Command, short_help="Interview an expert.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--expert",
    required=True,
    metavar="NAME",
    help="Use the same name to go on where you stopped.",
)
def ask(folder: Path, expert: str) -> None:
    """Answer the study in DIR, pair by pair. Every answer is saved at once.

    \b
    Example:
      pairscale ask office --expert E1
    """
    from pairscale.core.errors import PairscaleError

    if not has_terminal():
        raise PairscaleError(
            "The interview needs a terminal, and none is attached. "
            "Run it in one (over SSH, with ssh -t), "
            "or make a spreadsheet form with `pairscale new DIR --form`."
        )

    from pairscale.sessions.folder.load import load_definition
    from pairscale.sessions.interview.sitting import Sitting
    from pairscale.tui.app import PairscaleApp

    study = load_definition(folder)
    with Sitting(study, expert) as sitting:
        app = PairscaleApp(sitting=sitting)
        app.run()
        tell(sitting.farewell())
    sys.exit(app.return_code)
