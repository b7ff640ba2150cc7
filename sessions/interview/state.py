"""The interview as plain state: which pair is next, recording, undo. It knows no screen and no disk."""

import time
import zlib
from collections import deque
from dataclasses import replace
from datetime import UTC, datetime

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.graph import linked_groups
from pairscale.core.ordering import Ordering, error_left
from pairscale.core.phrases import listed
from pairscale.core.scales import COARSEST, from_log
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.interview.marker import Marker
from pairscale.sessions.interview.standing import Standing, standing
from pairscale.sessions.model import Comparison, PairKey, Session, Stamp, Study, pair_key
from pairscale.sessions.questions import Question, expert_names, questions

_MOST_UNDONE = 200
Change = tuple[PairKey, tuple[Comparison, ...]]


class Interview:
    def __init__(self, study: Study, session: Session) -> None:
        self.study, self.session = study, session
        self.questions = [
            question for question in questions(study) if question.is_for(session.expert)
        ]
        if not self.questions:
            named = expert_names(study)
            advice = (
                f"Its experts are {listed(named)}." if named else "Everything in it is measured."
            )
            raise PairscaleError(f"This study has no question for {session.expert}. {advice}")
        self.guided, self.scale = study.rules.mode == "guided", study.rules.scale
        graded = [answer for answer in session.comparisons if answer.grade]
        if graded and not study.rules.fixed_scale and not self.guided:
            self.scale = graded[-1].scale
        self._matcher = Matcher(study)
        self._rounds = self._matcher.rounds()
        self._within_budget = True
        self._standings: dict[int, Standing] = {}
        self._undo: deque[Change] = deque(maxlen=_MOST_UNDONE)
        self._redo: list[Change] = []
        self._taken_back: dict[PairKey, Comparison] = {}
        self._shown_at = 0.0
        self.index = 0
        self.marker: Marker | None = None  # None once there is nothing left to ask
        self.advance()

    @property
    def question(self) -> Question:
        return self.questions[self.index]

    def standing(self, index: int) -> Standing:
        if index not in self._standings:
            question = self.questions[index]
            self._standings[index] = standing(
                self.study, question, self.session, self._rounds, self._within_budget
            )
        return self._standings[index]

    def progress(self) -> tuple[int, int]:
        standings = [self.standing(index) for index in range(len(self.questions))]
        return sum(one.done for one in standings), sum(one.total for one in standings)

    def answer_to(self, one: str, other: str, index: int | None = None) -> Comparison | None:
        key = pair_key(self.questions[self.index if index is None else index].node, one, other)
        return next((answer for answer in self.session.comparisons if answer.key == key), None)

    def is_due_again(self) -> bool:
        """Whether the organizer has marked the pair on show for another round."""
        names, marker = self.question.names, self.marker
        return any(
            marker and {names[u], names[v]} == {marker.left, marker.right}
            for u, v in self.standing(self.index).due
        )

    def answers_to_link(self) -> int:
        """The fewest further answers that give a result on every question."""
        standings = map(self.standing, range(len(self.questions)))
        return sum(len(linked_groups(now.y)) - 1 for now in standings if not now.linked)

    def gains(self) -> tuple[float, float] | None:
        """The part of the error that this pair, and all open pairs, would remove. None until linked."""
        now = self.standing(self.index)
        if not now.linked or self.marker is None:
            return None
        this = np.zeros_like(now.is_open)
        this[
            self.question.names.index(self.marker.left),
            self.question.names.index(self.marker.right),
        ] = True
        return 1 - error_left(now.y, this), 1 - error_left(now.y, now.is_open)

    def _ordering(self) -> Ordering:
        seed = zlib.crc32("\n".join([self.session.expert, *self.question.node]).encode())
        return Ordering(len(self.question.objects), seed)

    def advance(self) -> None:
        """Show the next pair that is due, in this question or else in a later one."""
        self.marker = None
        for index in (*range(self.index, len(self.questions)), *range(self.index)):
            now = self.standing(index)
            if not now.finished:
                self.index = index
                pair = now.due[0] if now.due else self._ordering().next_pair(now.y, now.is_open)
                assert pair is not None
                self.ask(index, self.question.names[pair[0]], self.question.names[pair[1]])
                return

    def ask(self, index: int, one: str, other: str) -> None:
        """Show this pair next, on its usual sides, starting from any earlier answer."""
        self.index = index
        names, kind = self.question.names, self.study.kind
        left, right = (
            (one, other)
            if self._ordering().on_left[names.index(one), names.index(other)]
            else (other, one)
        )
        scale = COARSEST if self.guided else self.scale
        self.marker = Marker(left, right, scale, self.guided, self.study.rules.fixed_scale)
        if earlier := self.answer_to(one, other) or self._taken_back.get(
            pair_key(self.question.node, one, other)
        ):
            self.marker.show(earlier, None if earlier.skipped else from_log(-earlier.y(kind), kind))
        self._shown_at = time.monotonic()

    def go_to(self, index: int) -> None:
        """Another question: its next pair or, if it is finished, its first one again."""
        self.index = index % len(self.questions)
        if self.standing(self.index).finished:
            self.ask(self.index, *self.question.names[:2])
        else:
            self.advance()

    def switch_mode(self) -> None:
        if self.marker and not self.marker.fixed:
            self.guided = not self.marker.guided
            self.marker.set_guided(self.guided, self.scale)

    @property
    def can_go_on(self) -> bool:
        """Whether pairs beyond the budget are still open."""
        return any(self.standing(index).is_open.any() for index in range(len(self.questions)))

    def go_on(self) -> None:
        """Ask what is left; once the budget is met, go beyond it."""
        self.advance()
        if self.marker is None and self.can_go_on:
            self._within_budget = False
            self._standings.clear()
            self.advance()

    def record(self) -> bool:
        """Record the marker's answer and go on. False, and nothing changes, if none is chosen."""
        answer = self.marker.answer() if self.marker else None
        if self.marker is None or answer is None:
            return False
        if not self.marker.guided:
            self.scale = self.marker.scale
        self._put(answer)
        return True

    def skip(self) -> None:
        if self.marker:
            self._put(Comparison(self.marker.left, self.marker.right))

    def _put(self, answer: Comparison) -> None:
        answer = replace(answer, under=self.question.node)
        key, replaced = answer.key, tuple[Comparison, ...]()
        if old := self._taken_back.pop(key, None) or self.answer_to(answer.prefer, answer.over):
            stamp = old.stamp or Stamp()
            replaced = (
                *stamp.replaced,
                replace(old, stamp=old.stamp and replace(stamp, replaced=())),
            )
        now = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        stamp = Stamp(
            now, round(time.monotonic() - self._shown_at, 1), self._rounds.get(key, 1), replaced
        )
        self._undo.append((key, self.session.comparisons))
        self._redo.clear()
        others = tuple(other for other in self.session.comparisons if other.key != key)
        self._set(key, (*others, replace(answer, stamp=stamp)))
        self.advance()

    def _set(self, key: PairKey, comparisons: tuple[Comparison, ...]) -> None:
        self.session = replace(self.session, comparisons=comparisons)
        self.index = next(
            index for index, question in enumerate(self.questions) if question.node == key[0]
        )
        self._standings.pop(self.index, None)

    def _stored_step(self) -> Change | None:
        """The step that made the last answer of an earlier sitting."""
        nodes = {question.node for question in self.questions}
        for last in reversed(self.session.comparisons):
            if last.under in nodes and self._matcher.is_asked(last):
                before = [other for other in self.session.comparisons if other is not last]
                if last.stamp and last.stamp.replaced and last.stamp.replaced[-1].key == last.key:
                    *older, old = last.stamp.replaced
                    before.append(
                        replace(old, stamp=replace(old.stamp or Stamp(), replaced=tuple(older)))
                    )
                return last.key, tuple(before)
        return None

    def undo(self) -> bool:
        step = self._undo.pop() if self._undo else self._stored_step()
        if step is None:
            return False
        key, before = step
        self._taken_back.setdefault(
            key, next(answer for answer in self.session.comparisons if answer.key == key)
        )
        self._redo.append((key, self.session.comparisons))
        self._set(key, before)
        self.ask(self.index, key[1], key[2])
        return True

    def redo(self) -> bool:
        if not self._redo:
            return False
        key, after = self._redo.pop()
        self._taken_back.pop(key, None)
        self._undo.append((key, self.session.comparisons))
        self._set(key, after)
        self.advance()
        return True
