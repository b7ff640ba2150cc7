"""All of an expert's own answers, as a list and as the paper's three tables."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from pairscale.core.scales import FINEST
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _, pgettext
from pairscale.sessions.model import Comparison, PairKey, pair_key
from pairscale.sessions.stock_texts import shown_name
from pairscale.sessions.wording import cell_text, sentence

# None is an answer that is missing; "" is a cell that is meant to stay empty.
MatrixEntry = str | int | None


@dataclass(frozen=True)
class ReviewedPair:
    question: int  # its index in the interview
    question_label: str
    pair: tuple[str, str]
    text: str
    scale: int | None  # None unless the answer was chosen on one
    key: PairKey
    reason: str | None  # None for a pair that was not asked yet


@dataclass(frozen=True)
class ReviewList:
    """`question_heading` is empty in a study without criteria, which needs no such column.

    So is `reason_heading` while no answer has a reason.
    """

    question_heading: str
    answer_heading: str
    scale_heading: str
    reason_heading: str
    pairs: tuple[ReviewedPair, ...]
    note: str


@dataclass(frozen=True)
class AnswerMatrix:
    title: str
    rows: tuple[tuple[MatrixEntry, ...], ...]


@dataclass(frozen=True)
class AnswerMatrices:
    """One question's matrices, each with a row and a column for each of the `names`."""

    wording: str
    names: tuple[str, ...]
    matrices: tuple[AnswerMatrix, ...]


def review_list(interview: Interview) -> ReviewList:
    """Every pair of every question, answered or not."""
    pairs = []
    for index in range(len(interview.questions)):
        pairs += _reviewed_pairs(interview, index)
    question_heading = _("Question") if interview.study.criteria else ""
    reason_heading = ""
    if any(pair.reason for pair in pairs):
        reason_heading = _("Reason")
    return ReviewList(
        question_heading=question_heading,
        answer_heading=_("Answer"),
        scale_heading=_("Scale"),
        reason_heading=reason_heading,
        pairs=tuple(pairs),
        note=_("Enter changes the answer under the cursor, and w its reason."),
    )


def _reviewed_pairs(interview: Interview, index: int) -> list[ReviewedPair]:
    question = interview.questions[index]
    label = question.label
    answers = {answer.key: answer for answer in interview.session.comparisons}
    reviewed = []
    for one, other in combinations(question.names, 2):
        key = pair_key(question.node, one, other)
        answer = answers.get(key)
        if answer is None:
            text = _(
                "{one} and {other}: not asked yet", one=shown_name(one), other=shown_name(other)
            )
            scale = None
            reason = None
        else:
            text = sentence(answer, interview.study.kind, interview.study.rules.grade_words)
            scale = _scale_of(answer)
            reason = answer.reason
        reviewed.append(ReviewedPair(index, label, (one, other), text, scale, key, reason))
    return reviewed


def _scale_of(answer: Comparison) -> int | None:
    """A value has a scale only where its file states one."""
    if answer.skipped or (answer.grade is None and answer.scale == FINEST):
        return None
    return answer.scale


def answer_matrices(interview: Interview, index: int) -> AnswerMatrices:
    """The answers to one question in the form of the paper's Tables 3, 2 and 1."""
    grid = _AnswerGrid(interview, index)
    matrices = (
        AnswerMatrix(_("Row over column, on the unified scale"), grid.rows(grid.value)),
        AnswerMatrix(
            _("The grade, in the winner's row: a step on its scale, not an amount"),
            grid.rows(grid.grade),
        ),
        AnswerMatrix(_("How many grades the scale had"), grid.rows(grid.scale)),
    )
    question = interview.questions[index]
    names = tuple(shown_name(name) for name in question.names)
    return AnswerMatrices(question.wording, names, matrices)


class _AnswerGrid:
    """What each of the three matrices holds in row u and column v."""

    def __init__(self, interview: Interview, index: int) -> None:
        question = interview.questions[index]
        self._node = question.node
        self._names = question.names
        self._kind = interview.study.kind
        self._y = interview.standing(index).y
        answers = interview.session.comparisons
        self._given = {answer.key: answer for answer in answers if not answer.skipped}

    def rows(self, entry: Callable[[int, int], MatrixEntry]) -> tuple[tuple[MatrixEntry, ...], ...]:
        places = range(len(self._names))
        rows = []
        for u in places:
            rows.append(tuple(entry(u, v) for v in places))
        return tuple(rows)

    def value(self, u: int, v: int) -> MatrixEntry:
        if u == v:
            return cell_text(0.0, self._kind)
        if np.isnan(self._y[u, v]):
            return None
        return cell_text(self._y[u, v], self._kind)

    def grade(self, u: int, v: int) -> MatrixEntry:
        answer = self._answer(u, v)
        y = self._y[u, v]
        is_winners_row = y > 0 or (y == 0 and u < v)  # "equal" stands above the diagonal
        if answer is None or not is_winners_row:
            return ""
        return answer.grade or pgettext("a value, not a grade", "typed")

    def scale(self, u: int, v: int) -> MatrixEntry:
        if u >= v:
            return ""
        answer = self._answer(u, v)
        if answer is None:
            return None
        return _scale_of(answer) or pgettext("a value, not a grade", "typed")

    def _answer(self, u: int, v: int) -> Comparison | None:
        return self._given.get(pair_key(self._node, self._names[u], self._names[v]))
