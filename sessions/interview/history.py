"""Changes to an expert's answers: recording one, undoing and redoing."""

from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from pairscale.sessions.folder.conflicts.versions import all_versions, round_of
from pairscale.sessions.model import Comparison, PairKey, Stamp

_MOST_UNDONE = 200
Comparisons = tuple[Comparison, ...]


@dataclass(frozen=True)
class AnswerChange:
    """The pair whose answer changes, and all the session's answers afterwards."""

    key: PairKey
    answers: Comparisons


class History:
    """Each method takes the session's answers as they are, and gives the change to make.

    `is_asked` tells whether an answer belongs to a pair that this expert is still asked.
    """

    def __init__(self, is_asked: Callable[[Comparison], bool]) -> None:
        self._is_asked = is_asked
        self._undo: deque[AnswerChange] = deque(maxlen=_MOST_UNDONE)
        self._redo: list[AnswerChange] = []
        self._taken_back: dict[PairKey, Comparison] = {}

    def fork(self) -> "History":
        """A copy that goes its own way."""
        other = History(self._is_asked)
        other._undo = self._undo.copy()
        other._redo = self._redo.copy()
        other._taken_back = self._taken_back.copy()
        return other

    def can_undo(self, answers: Comparisons, rounds: Mapping[PairKey, int]) -> bool:
        """Whoever comes back for one of the `rounds` cannot undo what they answered before it."""
        if self._undo or not answers or not rounds:
            return bool(answers)
        last_round = round_of(answers[-1])
        for answer in answers:
            due_in = rounds.get(answer.key, 1)
            if round_of(answer) < due_in and last_round < due_in:
                return False
        return True

    @property
    def can_redo(self) -> bool:
        return bool(self._redo)

    def taken_back(self, key: PairKey) -> Comparison | None:
        """The answer to this pair that was undone, until it is redone or given anew."""
        return self._taken_back.get(key)

    def record(self, answers: Comparisons, answer: Comparison, stamp: Stamp) -> AnswerChange:
        """Put `answer` last. Its stamp keeps the answers to the same pair that it replaces."""
        key = answer.key
        on_record = find_answer(answers, key)
        earlier = self._taken_back.pop(key, None) or on_record
        if earlier is not None:
            stamp = replace(stamp, replaced=all_versions(earlier))
        self._undo.append(AnswerChange(key, answers))
        self._redo.clear()
        others = [other for other in answers if other is not on_record]
        return AnswerChange(key, (*others, replace(answer, stamp=stamp)))

    def change_reason(self, answers: Comparisons, key: PairKey, reason: str) -> Comparisons:
        """The answers with another reason on one. It is no step to undo, and no undo loses it."""
        old = find_answer(answers, key)
        assert old is not None
        new = replace(old, reason=reason)
        for changes in (self._undo, self._redo):
            for place in range(len(changes)):
                change = changes[place]
                changes[place] = replace(change, answers=_swapped(change.answers, old, new))
        return _swapped(answers, old, new)

    def undo(self, answers: Comparisons) -> AnswerChange | None:
        """Take back the last answer, also one of an earlier sitting. None if there is none."""
        change = self._undo.pop() if self._undo else self._undo_stored(answers)
        if change is None:
            return None
        undone = find_answer(answers, change.key)
        assert undone is not None
        self._taken_back.setdefault(change.key, undone)
        self._redo.append(AnswerChange(change.key, answers))
        return change

    def redo(self, answers: Comparisons) -> AnswerChange | None:
        """Bring back what was last undone. None if nothing was."""
        if not self._redo:
            return None
        change = self._redo.pop()
        self._taken_back.pop(change.key, None)
        self._undo.append(AnswerChange(change.key, answers))
        return change

    def _undo_stored(self, answers: Comparisons) -> AnswerChange | None:
        """The change that takes back the last answer of an earlier sitting."""
        for last in reversed(answers):
            if not self._is_asked(last):
                continue
            before = [other for other in answers if other is not last]
            previous = _previous_version(last)
            if previous is not None:
                before.append(previous)
            return AnswerChange(last.key, tuple(before))
        return None


def find_answer(answers: Comparisons, key: PairKey) -> Comparison | None:
    _under, one, other = key
    names = (one, other)
    for answer in answers:
        # The names first, since making a key takes several times as long.
        if answer.prefer in names and answer.over in names and answer.key == key:
            return answer
    return None


def _swapped(answers: Comparisons, old: Comparison, new: Comparison) -> Comparisons:
    return tuple(new if answer is old else answer for answer in answers)


def _previous_version(answer: Comparison) -> Comparison | None:
    """The answer that this one replaced, with the still older ones back in its stamp."""
    if answer.stamp is None or not answer.stamp.replaced:
        return None
    *older, previous = answer.stamp.replaced
    if previous.key != answer.key:
        return None
    stamp = replace(previous.stamp or Stamp(), replaced=tuple(older))
    return replace(previous, stamp=stamp)
