"""A name that went and one that came may be one object or expert, and only the organizer knows."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from textual.app import App

from pairscale.sessions.folder.roster.expert_changes import with_edited_experts
from pairscale.sessions.model import Study
from pairscale.sessions.names import near_name
from pairscale.tui.screens.dialogs import Choice

_LEAST_LIKENESS = 0.5

# The dialog's keys. New names carry a prefix, since an object may be called "removed".
_REMOVED = "removed"
_RENAMED_TO = "="


@dataclass(frozen=True)
class _Words:
    text: str
    renamed: str  # with a place for the new name
    removed: str


_OF_OBJECTS = _Words(
    "Answers on a renamed object go on counting. Those on a removed one stay in the files.",
    renamed="It is now called {}",
    removed="It is removed",
)
_OF_EXPERTS = _Words(
    "A renamed expert keeps their answers, their questions and the choices saved about them.",
    renamed="The same person is now called {}",
    removed="They are taken off the list",
)


async def ask_expert_renames(app: App[Any], before: Study, edited: Study) -> Study | None:
    """`edited`, with its experts renamed as the organizer says. None if they cancel."""
    names_before = [expert.name for expert in before.experts]
    names_after = [expert.name for expert in edited.experts]
    renames = await ask_renames(app, names_before, names_after, _OF_EXPERTS)
    if renames is None:
        return None
    return with_edited_experts(before, edited, renames)


async def ask_renames(
    app: App[Any], before: Sequence[str], after: Sequence[str], words: _Words = _OF_OBJECTS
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

        answer = await app.push_screen_wait(_what_became_of(old, unclaimed, likely, words))
        if answer is None:
            return None
        if answer != _REMOVED:
            new = answer.removeprefix(_RENAMED_TO)
            renames[old] = new
            unclaimed = [name for name in unclaimed if name != new]
    return renames


def _what_became_of(
    old: str, new_names: Sequence[str], likely: str | None, words: _Words
) -> Choice:
    """The likeliest answer comes first, so that Enter takes it."""
    answers = {_RENAMED_TO + name: words.renamed.format(name) for name in new_names}
    answers[_REMOVED] = words.removed
    first = _RENAMED_TO + likely if likely else _REMOVED
    return Choice(f"What became of {old}?", words.text, {first: answers[first], **answers})
