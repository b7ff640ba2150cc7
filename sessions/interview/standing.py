"""Where one expert stands on one question."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from pairscale.core.graph import group_numbers
from pairscale.core.panel import Flags, Floats
from pairscale.sessions.model import PairKey, Session, Study
from pairscale.sessions.questions import Question, budget_of


@dataclass(frozen=True, eq=False)
class Standing:
    """The matrices have a row and a column for each of the question's objects."""

    y: Floats  # NaN where there is no answer
    is_open: Flags  # neither answered nor skipped
    due: list[tuple[int, int]]  # marked for another round
    done: int
    total: int
    groups: int  # of objects, with no answer between one group and another

    @property
    def linked(self) -> bool:
        return self.groups == 1

    @property
    def finished(self) -> bool:
        return self.done >= self.total


@cache
def _unanswered(n: int) -> tuple[Floats, Flags]:
    """Copying these is several times quicker than making them."""
    return np.full((n, n), np.nan), ~np.eye(n, dtype=bool)


def standing(
    study: Study,
    question: Question,
    session: Session,
    rounds: dict[PairKey, int],
    limit: bool = True,
) -> Standing:
    """What a session has answered of a question, and how much it is to answer.

    `rounds` has the round of each pair that is to be asked again. Without `limit`, the study's
    budget is ignored.
    """
    n = len(question.objects)
    index = {name: i for i, name in enumerate(question.names)}
    no_answers, all_open = _unanswered(n)
    y = no_answers.copy()
    is_open = all_open.copy()
    answered_in: dict[PairKey, int] = {}
    links = []
    for answer in session.comparisons:
        if answer.under == question.node and answer.prefer in index and answer.over in index:
            u = index[answer.prefer]
            v = index[answer.over]
            difference = answer.y(study.kind)
            y[u, v] = difference
            y[v, u] = -difference
            if not answer.skipped:
                links.append((u, v))
            is_open[u, v] = False
            is_open[v, u] = False
            answered_in[answer.key] = answer.stamp.round if answer.stamp else 1

    due = _due_pairs(question, index, rounds, answered_in)
    answered_but_due = [pair for pair in due if not is_open[pair]]
    done = len(answered_in) - len(answered_but_due)
    groups = len(set(group_numbers(n, links)))

    budget = budget_of(study, question) if limit else question.pair_count
    wanted = max(budget, done + len(due))
    if groups > 1:  # A budget never ends an interview before its answers link the objects.
        wanted = max(wanted, done + 1)
    total = min(wanted, question.pair_count)
    return Standing(y=y, is_open=is_open, due=due, done=done, total=total, groups=groups)


def _due_pairs(
    question: Question,
    index: dict[str, int],
    rounds: dict[PairKey, int],
    answered_in: dict[PairKey, int],
) -> list[tuple[int, int]]:
    """The pairs marked for a later round than the one that they were last answered in."""
    due = []
    for key, wanted_round in rounds.items():
        under, one, other = key
        is_asked_here = under == question.node and one in index and other in index
        if is_asked_here and answered_in.get(key, 0) < wanted_round:
            due.append((index[one], index[other]))
    return due
