"""Where one expert stands on one question."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.graph import is_linked
from pairscale.core.panel import Flags, Floats
from pairscale.sessions.model import PairKey, Session, Study
from pairscale.sessions.questions import Question, budget_of


@dataclass(frozen=True, eq=False)
class Standing:
    """Where one expert stands on one question."""

    y: Floats
    is_open: Flags  # neither answered nor skipped
    due: list[tuple[int, int]]  # marked for another round
    done: int
    total: int
    linked: bool

    @property
    def finished(self) -> bool:
        return self.done >= self.total


def standing(
    study: Study,
    question: Question,
    session: Session,
    rounds: dict[PairKey, int],
    limit: bool = True,
) -> Standing:
    n, index = len(question.objects), {name: i for i, name in enumerate(question.names)}
    y, is_open = np.full((n, n), np.nan), ~np.eye(n, dtype=bool)
    settled = {}
    for answer in session.comparisons:
        if answer.under == question.node and answer.prefer in index and answer.over in index:
            u, v = index[answer.prefer], index[answer.over]
            y[u, v], is_open[u, v], is_open[v, u] = answer.y(study.kind), False, False
            y[v, u] = -y[u, v]
            settled[answer.key] = answer.stamp.round if answer.stamp else 1
    due = [
        (index[one], index[other])
        for (under, one, other), number in rounds.items()
        if under == question.node
        and one in index
        and other in index
        and settled.get((under, one, other), 0) < number
    ]
    done, linked = len(settled) - sum(not is_open[pair] for pair in due), is_linked(y)
    # A budget never ends an interview before its answers link the objects.
    wanted = max(
        budget_of(study, question) if limit else question.pair_count,
        done + max(len(due), not linked),
    )
    return Standing(y, is_open, due, done, min(wanted, question.pair_count), linked)
