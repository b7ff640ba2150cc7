"""Changing study.yaml from the app, with a word beforehand on anything that would be dropped."""

from collections.abc import Callable, Sequence

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.edit import Edit
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.rounds import plan_round
from pairscale.sessions.model import PairKey, Study
from pairscale.tui.screens.dialogs import Choice, when_given
from pairscale.tui.screens.page import AnyPage


def save_edit(page: AnyPage, edit: Edit, saved: Callable[[], object]) -> None:
    """Save the edit, asking first if it drops anything. Only a success calls `saved`."""
    if not edit.dropped:
        _save(page, edit, saved)
        return

    lines = [f"Saving would drop this from {edit.path}:"]
    for dropped in edit.dropped:
        lines.append(f"  {dropped}")
    answers = {"": "Do not save", "yes": "Save without it"}
    question = Choice("Save anyway?", "\n".join(lines), answers)
    page.app.push_screen(question, when_given(lambda _: _save(page, edit, saved)))


def save_round(
    page: AnyPage, study: Study, pairs: Sequence[PairKey], saved: Callable[[], object]
) -> None:
    """Mark these pairs for another round in study.yaml as it is now, as `save_edit` does."""
    try:
        if study.folder:
            study = load_definition(study.folder)
        save_edit(page, plan_round(study, pairs), saved)
    except PairscaleError as error:
        page.complain(error)


def _save(page: AnyPage, edit: Edit, saved: Callable[[], object]) -> None:
    try:
        edit.save()
        saved()
    except PairscaleError as error:
        page.complain(error)
