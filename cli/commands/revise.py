"""`pairscale revise`: mark pairs for another round."""

from pathlib import Path

import click

from pairscale.cli.options.reading import skip_invalid_option
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import tell, warn

_GOAL = "Goal"  # what --criterion calls the top question


@click.command(cls=Command, short_help="Ask the experts some pairs again.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--pair",
    "pairs",
    nargs=2,
    multiple=True,
    metavar="NAME NAME",
    help="A pair to ask again. Repeat for more.",
)
@click.option(
    "--disputed",
    type=click.IntRange(1, 10),
    metavar="N",
    help="The N most disputed pairs.",
)
@click.option(
    "--criterion",
    metavar="NAME",
    help="The question, in a study with criteria; the goal by default.",
)
@skip_invalid_option
def revise(
    folder: Path,
    pairs: tuple[tuple[str, str], ...],
    disputed: int | None,
    criterion: str | None,
    skip_invalid: bool,
) -> None:
    """Start another round: each expert's next interview asks these pairs again.

    \b
    Example:
      pairscale revise office --disputed 3
    """
    from pairscale.sessions.analysis.revision import pairs_to_revise
    from pairscale.sessions.folder.load import load_stored
    from pairscale.sessions.folder.rounds import plan_round

    if not pairs and not disputed:
        raise click.UsageError("Give --pair or --disputed.")

    study = load_stored(folder, skip_invalid)
    keys = pairs_to_revise(study, criterion or _GOAL, pairs, disputed or 0)
    edit = plan_round(study, keys)
    if edit.dropped:
        dropped = "; ".join(edit.dropped)
        raise click.ClickException(
            f"Rewriting {edit.path} would drop: {dropped}. Add its `revise` key by hand."
        )
    edit.save()
    warn(study.warnings)

    marked = "; ".join(f"{one} and {other}" for _, one, other in keys)
    tell(f"Marked in {edit.path} for another round: {marked}")
