"""`pairscale revise`: start another round, or cancel one."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from pairscale.cli.options.reading import skip_invalid_option
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import tell, warn

if TYPE_CHECKING:
    from pairscale.sessions.folder.editing.edit import Edit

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
@click.option("--message", default="", metavar="TEXT", help="What experts read with these pairs.")
@click.option(
    "--share",
    is_flag=True,
    help="Show experts the panel's answers and reasons on these pairs, without names.",
)
@click.option("--cancel", is_flag=True, help="Cancel the latest round. Its answers stay.")
@skip_invalid_option
def revise(
    folder: Path,
    pairs: tuple[tuple[str, str], ...],
    disputed: int | None,
    criterion: str | None,
    message: str,
    share: bool,
    cancel: bool,
    skip_invalid: bool,
) -> None:
    """Start another round: each expert's next interview asks these pairs again.

    \b
    Examples:
      pairscale revise office --disputed 3
      pairscale revise office --pair Rent Light --message "We differ here." --share
      pairscale revise office --cancel
    """
    from pairscale.reports.answers.new_round import CLOSED, REOPENING, sharing_warnings
    from pairscale.sessions.analysis.new_round import propose_round
    from pairscale.sessions.analysis.revision import pairs_to_revise
    from pairscale.sessions.folder.load import load_stored

    if cancel and (pairs or disputed or criterion or message or share):
        raise click.UsageError("--cancel ends the whole of the latest round. Give it on its own.")
    if cancel:
        _cancel(folder)
        return
    if not pairs and not disputed:
        raise click.UsageError("Give --pair or --disputed, or else --cancel.")

    study = load_stored(folder, skip_invalid)
    keys = pairs_to_revise(study, criterion or _GOAL, pairs, disputed or 0)
    proposal = propose_round(study, keys)
    edit = proposal.plan(message, share)
    _save(edit)
    warn(study.warnings)
    if share:
        warn(sharing_warnings(proposal))
    if study.rules.closed:
        warn([f"{CLOSED} {REOPENING}"])

    marked = "; ".join(f"{one} and {other}" for _, one, other in keys)
    tell(f"Marked in {edit.path} for another round: {marked}")
    tell(f"This is round {proposal.number}.")


def _cancel(folder: Path) -> None:
    """It reads no session, so that a broken one cannot keep answers on show."""
    from pairscale.reports.answers.new_round import cancelled_text
    from pairscale.sessions.folder.editing.rounds import plan_cancel, round_to_cancel
    from pairscale.sessions.folder.load import load_definition

    study = load_definition(folder)
    number = round_to_cancel(study)
    _save(plan_cancel(study, number))
    tell(cancelled_text(study, number))


def _save(edit: "Edit") -> None:
    if edit.dropped:
        dropped = "; ".join(edit.dropped)
        raise click.ClickException(
            f"Rewriting {edit.path} would drop: {dropped}. Do this in the app, which asks first."
        )
    edit.save()
