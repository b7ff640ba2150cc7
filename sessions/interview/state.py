"""The interview as plain state: which pair is next, recording, undo. No screen and no disk."""

import time
import zlib
from collections.abc import Container, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from pairscale.core.hierarchy import Node
from pairscale.core.ordering import Ordering, error_left
from pairscale.core.scales import from_log
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.interview.history import AnswerChange, History, find_answer
from pairscale.sessions.interview.marker import SIDE_STEP, Marker
from pairscale.sessions.interview.opening import opening_scale, questions_for
from pairscale.sessions.interview.standing import Standing, standing
from pairscale.sessions.model import Comparison, PairKey, Session, Stamp, Study, pair_key, time_now
from pairscale.sessions.questions import Question


class Interview:
    """One expert's way through their questions. An `index` is a place in `questions`.

    `asked` takes the place of the questions that the study has for this expert.
    """

    def __init__(self, study: Study, session: Session, asked: Sequence[Question] = ()) -> None:
        self.study = study
        self.session = session
        self.questions = list(asked) or questions_for(study, session.expert)
        self.guided = study.rules.mode == "guided"
        self.scale = opening_scale(study, session)
        self.index = 0
        self.marker: Marker | None = None  # None once there is nothing left to ask
        self._index_of = {question.node: i for i, question in enumerate(self.questions)}
        self.matcher = Matcher(study)
        self.rounds = self.matcher.rounds()
        self._history = History(partial(_is_asked, self.matcher, self._index_of))
        self._within_budget = True
        self._standings: dict[int, Standing] = {}
        self._orderings: dict[int, Ordering] = {}
        self._shown_at: float | None = None
        self._opening_answer: Comparison | None = None  # the marker's, as the pair came up
        self._has_new_reason = False  # for the answer on record to the pair on show
        self._waiting_reasons: dict[PairKey, str] = {}  # typed ahead of their answers
        self.advance()

    def fork(self) -> "Interview":
        """A copy to try a step on, which leaves this one as it is."""
        other = object.__new__(Interview)  # `copy.copy` takes ten times as long
        vars(other).update(vars(self))
        if self.marker is not None:
            other.marker = Marker(**vars(self.marker))
        other._history = self._history.fork()
        other._standings = self._standings.copy()
        other._waiting_reasons = self._waiting_reasons.copy()
        return other

    @property
    def can_undo(self) -> bool:
        return self._history.can_undo(self.session.comparisons, self.rounds)

    @property
    def can_redo(self) -> bool:
        return self._history.can_redo

    @property
    def is_beyond_budget(self) -> bool:
        return not self._within_budget

    def lift_budget(self) -> None:
        if self._within_budget:
            self._within_budget = False
            self._standings.clear()

    def took(self, seconds: float | None) -> None:
        """How long the pair has been on show, where that was elsewhere. None if nobody knows."""
        self._shown_at = None
        if seconds is not None:
            self._shown_at = time.monotonic() - seconds

    @property
    def question(self) -> Question:
        return self.questions[self.index]

    @property
    def is_over(self) -> bool:
        return self.marker is None

    def standing(self, index: int) -> Standing:
        if index not in self._standings:
            self._standings[index] = standing(
                self.study,
                self.questions[index],
                self.session,
                self.rounds,
                limit=self._within_budget,
            )
        return self._standings[index]

    def standings(self) -> list[Standing]:
        return [self.standing(index) for index in range(len(self.questions))]

    def progress(self) -> tuple[int, int]:
        """How many pairs are done, and how many there are to do in all."""
        standings = self.standings()
        done = sum(now.done for now in standings)
        total = sum(now.total for now in standings)
        return done, total

    def answer_to(self, one: str, other: str) -> Comparison | None:
        """The answer on record for this pair of the present question."""
        return find_answer(self.session.comparisons, pair_key(self.question.node, one, other))

    @property
    def pair_on_show(self) -> PairKey:
        assert self.marker is not None
        return pair_key(self.question.node, self.marker.left, self.marker.right)

    @property
    def reason(self) -> str:
        """The reason that goes with the pair on show, also with any new answer to it."""
        key = self.pair_on_show
        if key in self._waiting_reasons:
            return self._waiting_reasons[key]
        earlier = self._earlier_answer(key)
        if earlier is None:
            return ""
        return earlier.reason

    def give_reason(self, reason: str) -> None:
        """For the pair on show. Where its answer is still to be recorded, the reason waits."""
        assert self.marker is not None
        key = self.pair_on_show
        is_on_record = find_answer(self.session.comparisons, key) is not None
        if is_on_record and self.marker.answer() == self._opening_answer:
            self.change_reason(key, reason)
            self._has_new_reason = True
        else:
            self._waiting_reasons[key] = reason

    def hold_reason(self, reason: str) -> None:
        """For the answer that is about to be recorded. The one on record keeps its own."""
        self._waiting_reasons[self.pair_on_show] = reason

    def change_reason(self, key: PairKey, reason: str) -> None:
        """For an answer on record, which keeps its place, its stamp and its history."""
        self._waiting_reasons.pop(key, None)
        answers = self._history.change_reason(self.session.comparisons, key, reason)
        self.session = replace(self.session, comparisons=answers)

    def _earlier_answer(self, key: PairKey) -> Comparison | None:
        return find_answer(self.session.comparisons, key) or self._history.taken_back(key)

    def is_due_again(self) -> bool:
        """Whether the organizer has marked the pair on show for another round."""
        if self.marker is None:
            return False
        u, v = self._places(self.marker.left, self.marker.right)
        due = self.standing(self.index).due
        return (u, v) in due or (v, u) in due

    def answers_to_link(self) -> int:
        """The fewest further answers that give a result on every question."""
        return sum(now.groups - 1 for now in self.standings())

    def gains(self) -> tuple[float, float] | None:
        """The part of the error that this pair, and all open ones, would remove, once linked."""
        now = self.standing(self.index)
        if not now.linked or self.marker is None:
            return None
        this_pair = np.zeros_like(now.is_open)
        this_pair[self._places(self.marker.left, self.marker.right)] = True
        by_this_pair = 1 - error_left(now.y, this_pair)
        by_all_open = 1 - error_left(now.y, now.is_open)
        return by_this_pair, by_all_open

    @property
    def can_go_on(self) -> bool:
        """Whether pairs beyond the budget are still open."""
        return any(now.is_open.any() for now in self.standings())

    def advance(self) -> None:
        """Show the next pair that is due, in this question or else in a later one."""
        self.marker = None
        count = len(self.questions)
        for steps in range(count):
            index = (self.index + steps) % count
            if not self.standing(index).finished:
                self._ask_next(index)
                return

    def _ask_next(self, index: int) -> None:
        now = self.standing(index)
        if now.due:
            pair: tuple[int, int] | None = now.due[0]
        else:
            pair = self._ordering(index).next_pair(now.y, now.is_open)
        assert pair is not None
        names = self.questions[index].names
        self.ask(index, names[pair[0]], names[pair[1]])

    def ask(self, index: int, one: str, other: str, as_given: bool = False) -> None:
        """Show this pair next, starting from any earlier answer.

        It has its usual sides, unless `as_given` puts `one` on the left.
        """
        self.index = index
        left, right = one, other
        if not as_given:
            left, right = self._sides(one, other)
        scale = SIDE_STEP if self.guided else self.scale
        fixed = self.study.rules.fixed_scale
        self.marker = Marker(left, right, scale=scale, guided=self.guided, fixed=fixed)

        key = pair_key(self.question.node, one, other)
        if self.answer_to(one, other) is not None:
            self._waiting_reasons.pop(key, None)  # it was for a change that was not made
        earlier = self._earlier_answer(key)
        if earlier is not None and not earlier.skipped:
            kind = self.study.kind
            self.marker.show(earlier, mirror=from_log(-earlier.y(kind), kind))
        self._opening_answer = self.marker.answer()
        self._has_new_reason = False
        self._shown_at = time.monotonic()

    def go_to(self, index: int) -> None:
        """Another question: its next pair or, if it is finished, its first one again."""
        self.index = index % len(self.questions)
        if self.standing(self.index).finished:
            first, second = self.question.names[:2]
            self.ask(self.index, first, second)
        else:
            self.advance()

    def go_on(self) -> None:
        """Ask what is left; once the budget is met, go beyond it."""
        self.advance()
        if self.marker is None and self.can_go_on:
            self.lift_budget()
            self.advance()

    def switch_mode(self) -> None:
        """From the slider to guided steps or back, for this pair and the later ones."""
        if self.marker and not self.marker.fixed:
            self.guided = not self.marker.guided
            self.marker.set_guided(self.guided, self.scale)

    def record(self) -> bool:
        """Record the marker's answer and go on. False, and nothing changes, if none is chosen."""
        if self.marker is None:
            return False
        answer = self.marker.answer()
        if answer is None:
            return False
        if not self.marker.guided:
            self.scale = self.marker.scale
        self._put(answer)
        return True

    def skip(self) -> None:
        """Record "not sure" and go on."""
        if self.marker:
            self._put(Comparison(self.marker.left, self.marker.right))

    def undo(self) -> bool:
        """Take back the last answer and show its pair again. False if there is none."""
        if not self.can_undo:
            return False
        change = self._history.undo(self.session.comparisons)
        if change is None:
            return False
        self._apply(change)
        _, one, other = change.key
        self.ask(self.index, one, other)
        return True

    def redo(self) -> bool:
        """Bring back the answer last undone and go on. False if there is none."""
        change = self._history.redo(self.session.comparisons)
        if change is None:
            return False
        self._apply(change)
        if change.key in self._waiting_reasons:
            self.change_reason(change.key, self._waiting_reasons[change.key])
        self.advance()
        return True

    def _put(self, answer: Comparison) -> None:
        if self._changes_only_the_reason(answer):
            self.change_reason(self.pair_on_show, self.reason)
            self.advance()
            return
        answer = replace(answer, under=self.question.node, reason=self.reason_for(answer))
        self._waiting_reasons.pop(answer.key, None)
        stamp = Stamp(
            at=time_now(),
            seconds=self._seconds_on_show(),
            round=self.rounds.get(answer.key, 1),
        )
        self._apply(self._history.record(self.session.comparisons, answer, stamp))
        self.advance()

    def reason_for(self, answer: Comparison | None) -> str:
        """That which this answer to the pair on show would get: none given for the other winner."""
        earlier = self._earlier_answer(self.pair_on_show)
        if answer is None or earlier is None:
            return self.reason
        if self._has_new_reason or self.reason != earlier.reason:
            return self.reason
        kind = self.study.kind
        if earlier.y(kind) * answer.y(kind, earlier.prefer) < 0:
            return ""
        return self.reason

    def _seconds_on_show(self) -> float | None:
        if self._shown_at is None:
            return None
        return round(time.monotonic() - self._shown_at, 1)

    def _changes_only_the_reason(self, answer: Comparison) -> bool:
        """Keeping an answer in a round does count as one, or the pair would stay due."""
        on_record = self.answer_to(answer.prefer, answer.over)
        if on_record is None or self.is_due_again():
            return False
        has_new_reason = self._has_new_reason or self.reason != on_record.reason
        return has_new_reason and on_record.agrees(answer, self.study.kind)

    def _apply(self, change: AnswerChange) -> None:
        node, _, _ = change.key
        self.session = replace(self.session, comparisons=change.answers)
        self.index = self._index_of[node]
        self._standings.pop(self.index, None)

    def _ordering(self, index: int) -> Ordering:
        """Seeded by the expert and the question, so that a resumed interview runs the same."""
        if index not in self._orderings:
            question = self.questions[index]
            identity = "\n".join([self.session.expert, *question.node])
            self._orderings[index] = Ordering(len(question.objects), zlib.crc32(identity.encode()))
        return self._orderings[index]

    def _places(self, one: str, other: str) -> tuple[int, int]:
        names = self.question.names
        return names.index(one), names.index(other)

    def _sides(self, one: str, other: str) -> tuple[str, str]:
        """The two names as left and right."""
        if self._ordering(self.index).on_left[self._places(one, other)]:
            return one, other
        return other, one


def _is_asked(matcher: Matcher, nodes: Container[Node], answer: Comparison) -> bool:
    return answer.under in nodes and matcher.is_asked(answer)
