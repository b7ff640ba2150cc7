"""`pairscale ask`: interview an expert."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pairscale.cli.parsing import LANGUAGES, PATH, Command
from pairscale.cli.streams import has_terminal, tell, tell_error

if TYPE_CHECKING:
    from pairscale.sessions.interview.roster import Roster
    from pairscale.sessions.model import Study

_NOTICE_SECONDS = 8


@click.command(cls=Command, short_help="Interview an expert.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--expert",
    metavar="NAME",
    help="Use the same name to go on where you stopped. Without it, pick from the list.",
)
@click.option(
    "--language",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    help="By default the study's, else this computer's. A model made the translations.",
)
def ask(folder: Path, expert: str | None, language: str | None) -> None:
    """Answer the study in DIR, pair by pair. Every answer is saved at once.

    \b
    Example:
      pairscale ask office --expert E1
    """
    from pairscale.sessions.language import pick_language, speaking, speaking_to_expert
    from pairscale.sessions.system_language import system_wishes

    with speaking(pick_language([language, *system_wishes()])), _refusals_told():
        _require_terminal()
        study = _definition(folder)
    with speaking(language or ""), speaking_to_expert(study), _refusals_told():
        sys.exit(_answer(study, folder, expert))


@contextmanager
def _refusals_told() -> Iterator[None]:
    """As any command does, but with the label in the expert's language too."""
    from pairscale.core.errors import PairscaleError
    from pairscale.sessions.language import _

    try:
        yield
    except PairscaleError as error:
        tell_error(str(error), label=_("Error:"))
        sys.exit(1)


def _require_terminal() -> None:
    from pairscale.core.errors import PairscaleError
    from pairscale.sessions.language import _

    if not has_terminal():
        raise PairscaleError(
            _(
                "The interview needs a terminal, and none is attached. "
                "Run it in one (over SSH, with ssh -t), "
                "or make a spreadsheet form with `pairscale new DIR --form`."
            )
        )


def _definition(path: Path) -> "Study":
    """A folder with a study file does without the modules that read everyone's answers."""
    from pairscale.sessions.files import require
    from pairscale.sessions.folder.reading.definition import stored_definition

    if require(path).is_dir():
        study = stored_definition(path)
        if study:
            return study

    from pairscale.sessions.folder.load import load_definition

    return load_definition(path)


def _answer(study: "Study", folder: Path, expert: str | None) -> int | None:
    from pairscale.sessions.interview.roster import Roster, name_question
    from pairscale.sessions.interview.sitting import check_open

    check_open(study)
    roster = Roster(study)
    if expert is None or name_question(roster, expert):
        return _ask_name_first(roster, folder, expert or "")
    return _interview(roster, expert)


def _interview(roster: "Roster", expert: str) -> int | None:
    """Open straight on the expert's next pair. Gives the exit code."""
    from pairscale.sessions.interview.roster import stranger_notice
    from pairscale.sessions.interview.sitting import Sitting
    from pairscale.sessions.names import clean
    from pairscale.tui.app import PairscaleApp

    name = clean(expert)
    notice = stranger_notice(roster, name)
    with Sitting(roster.study, name) as sitting:
        app = PairscaleApp(sitting=sitting)
        if notice:
            app.call_after_refresh(
                app.notify, notice, severity="warning", timeout=_NOTICE_SECONDS, markup=False
            )
        app.run()
        if notice:
            tell(notice)
        tell(sitting.farewell())
    return app.return_code


def _ask_name_first(roster: "Roster", folder: Path, given: str) -> int | None:
    from pairscale.tui.name_app import NameApp

    app = NameApp(roster, folder, given)
    app.run()
    if app.sitting:
        with app.sitting:
            tell(app.sitting.farewell())
    return app.return_code
