"""Changing study.yaml from the app, with a word beforehand on anything that would be dropped."""

from collections.abc import Callable

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.editing.edit import Edit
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


def _save(page: AnyPage, edit: Edit, saved: Callable[[], object]) -> None:
    try:
        edit.save()
        saved()
    except PairscaleError as error:
        page.complain(error)
