"""Another round: pairs that the organizer has the experts look at again."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import MEGABYTE
from pairscale.sessions.folder.conflicts.versions import round_of
from pairscale.sessions.folder.editing.edit import Edit, plan_edit
from pairscale.sessions.model import MOST_ROUNDS, Comparison, PairKey, Revision, Round, Study
from pairscale.sessions.names import clean_lines
from pairscale.sessions.yaml.tree import MOST_BYTES

_MOST_MESSAGE = 2000  # characters


def has_rounds(study: Study) -> bool:
    """Whether study.yaml tells of any round after the first, even a cancelled one."""
    return bool(study.revise or study.rounds)


def open_rounds(study: Study) -> list[int]:
    """The rounds whose pairs are being asked, from the earliest on."""
    return sorted({revision.round for revision in study.revise})


def answered_rounds(study: Study) -> set[int]:
    """The rounds after the first that any answer carries, even a replaced one."""
    numbers = set()
    for session in study.sessions:
        for answer in session.comparisons:
            if answer.stamp:
                numbers.add(answer.stamp.round)
                numbers.update(round_of(earlier) for earlier in answer.stamp.replaced)
    return numbers - {1}


def next_round(study: Study) -> int:
    """The first number above all that study.yaml or an answer carries."""
    if study.folder is None:
        raise PairscaleError(
            "Another round needs a study folder. Import or copy this study into one first."
        )
    recorded = [one.number for one in study.rounds]
    number = 1 + max([1, *open_rounds(study), *recorded, *answered_rounds(study)])
    if number > MOST_ROUNDS:
        raise PairscaleError(f"A study has at most {MOST_ROUNDS:,} rounds. Start a new study.")
    return number


def checked_message(typed: str) -> str:
    """A round's message as it is stored."""
    message = clean_lines(typed)
    if len(message) > _MOST_MESSAGE:
        raise PairscaleError(
            f"The message has {len(message):,} characters. Shorten it to {_MOST_MESSAGE:,}."
        )
    return message


def plan_round(
    study: Study,
    pairs: Sequence[PairKey],
    message: str = "",
    shared: Sequence[Comparison] = (),
    reopen: bool = False,
) -> Edit:
    """The edit of study.yaml that makes `pairs` due in a new round. Nothing is saved yet.

    A pair keeps its entries of earlier rounds, which count again if this one is cancelled.
    """
    number = next_round(study)
    revisions = list(study.revise)
    for under, one, other in pairs:
        revisions.append(Revision(pair=(one, other), round=number, under=under))
    after = replace(study, revise=tuple(revisions))

    told = Round(number, checked_message(message), tuple(shared))
    if told != Round(number):
        after = replace(after, rounds=(*study.rounds, told))
    if reopen:
        after = replace(after, rules=replace(study.rules, closed=False))

    edit = plan_edit(study, after)
    if len(edit.text.encode()) > MOST_BYTES:
        raise PairscaleError(
            f"This round would take {edit.path} beyond {MOST_BYTES // MEGABYTE} MB. "
            "Share no answers, or first cancel an earlier round that shares some."
        )
    return edit


def round_to_cancel(study: Study) -> int:
    """The latest round that is being asked."""
    numbers = open_rounds(study)
    if not numbers:
        raise PairscaleError("No round is being asked, so there is none to cancel.")
    return numbers[-1]


def plan_cancel(study: Study, number: int) -> Edit:
    """The edit of study.yaml that ends a round and withdraws what it shows.

    The bare number stays. An answer that carries it may still be on its way, and would pass for
    one to the next round if that took the same number.
    """
    if number not in open_rounds(study):
        raise PairscaleError(f"Round {number} is no longer being asked.")
    revisions = [revision for revision in study.revise if revision.round != number]
    rounds = [one for one in study.rounds if one.number != number]
    rounds.append(Round(number))
    rounds.sort(key=lambda one: one.number)
    return plan_edit(study, replace(study, revise=tuple(revisions), rounds=tuple(rounds)))
