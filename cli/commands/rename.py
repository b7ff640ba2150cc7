"""`pairscale rename`: give an expert another name."""

from pathlib import Path

import click

from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import tell


@click.command(cls=Command, short_help="Rename an expert.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.argument("old")
@click.argument("new")
def rename(folder: Path, old: str, new: str) -> None:
    """Rename the expert OLD to NEW, in the study and in their session.

    The study remembers the old name, so a file that comes back under it is still theirs.

    \b
    Example:
      pairscale rename office E1 Finance
    """
    from pairscale.sessions.folder.roster.roster_changes import rename_expert

    tell(rename_expert(folder, old, new))
