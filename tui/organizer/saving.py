"""Changing study.yaml from the app, with a word beforehand on anything that would be dropped."""

from collections.abc import Callable, Sequence

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.edit import Edit
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.rounds import plan_round
from pairscale.sessions.model import PairKey, Study
from pairscale.tui.screens.dialogs import Choice
from pairscale.tui.screens.page import AnyPage


def save_edit(page: AnyPage, edit: Edit, saved: Callable[[], object]) -> None:
    def save(confirmed: str | None = "yes") -> None:
        try:
            if confirmed:
                edit.save()
                saved()
        except PairscaleError as error:
            page.complain(error)

    if edit.dropped:
        text = f"Saving would drop this from {edit.path}:\n" + "\n".join(
            f"  {line}" for line in edit.dropped
        )
        page.app.push_screen(
            Choice("Save anyway?", text, {"": "Do not save", "yes": "Save without it"}), save
        )
    else:
        save()


def save_round(
    page: AnyPage, study: Study, pairs: Sequence[PairKey], saved: Callable[[], object]
) -> None:
    try:
        save_edit(
            page, plan_round(load_definition(study.folder) if study.folder else study, pairs), saved
        )
    except PairscaleError as error:
        page.complain(error)
