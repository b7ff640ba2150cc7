"""A name that went and one that came may be one object, and only the organizer knows."""

from collections.abc import Sequence
from typing import Any

from textual.app import App

from pairscale.sessions.names import near_name
from pairscale.tui.screens.dialogs import Choice

_LEAST_LIKENESS = 0.5

# The dialog's keys. New names carry a prefix, since an object may be called "removed".
_REMOVED = "removed"
_RENAMED_TO = "="


async def ask_renames(
    app: App[Any], before: Sequence[str], after: Sequence[str]
) -> dict[str, str] | None:
    """Ask what became of each name that went. Call this from a worker.

    Gives the new name of each renamed object by its old one, or None if the organizer cancels.
    """
    gone = [name for name in before if name not in after]
    unclaimed = [name for name in after if name not in before]
    renames = {}
    for old in gone:
        if not unclaimed:
            break
        if len(gone) == 1 and len(unclaimed) == 1:
            likely: str | None = unclaimed[0]
        else:
            likely = near_name(old, unclaimed, _LEAST_LIKENESS)

        answer = await app.push_screen_wait(_what_became_of(old, unclaimed, likely))
        if answer is None:
            return None
        if answer != _REMOVED:
            new = answer.removeprefix(_RENAMED_TO)
            renames[old] = new
            unclaimed = [name for name in unclaimed if name != new]
    return renames


def _what_became_of(old: str, new_names: Sequence[str], likely: str | None) -> Choice:
    """The likeliest answer comes first, so that Enter takes it."""
    answers = {_RENAMED_TO + name: f"It is now called {name}" for name in new_names}
    answers[_REMOVED] = "It is removed"
    first = _RENAMED_TO + likely if likely else _REMOVED
    return Choice(
        f"What became of {old}?",
        "Answers on a renamed object go on counting. Those on a removed one stay in the files.",
        {first: answers[first], **answers},
    )
