"""The result without the experts who are flagged, to set beside the result with them."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.errors import UnlinkedError
from pairscale.core.panel import Floats, sizes_of, to_vector
from pairscale.core.result import Result
from pairscale.core.solve import pooled_solution
from pairscale.sessions.analysis.decision import Method
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import leaders, rank_in

NOTABLE_MOVE = 0.1  # of a weight itself, or of the range of the scores


@dataclass(frozen=True, eq=False)
class Unflagged:
    """In a decision, an expert is left out only of the questions where they are flagged."""

    left_out: list[str]
    vector: Floats
    leaders: list[str]
    changes_winner: bool
    moves_most: int  # the object that moves most for its size
    moves_notably: bool
    highest_riser: int | None  # of the objects that gain a place, the one that ends up highest

    def rank_of(self, index: int) -> int:
        return rank_in(self.vector, index)

    @property
    def matters(self) -> bool:
        return self.changes_winner or self.moves_notably


def unflagged(outcome: Outcome) -> Unflagged | None:
    """None if nobody is flagged, or if there would be no result without them."""
    with_them = outcome.main
    if with_them is None:
        return None
    vectors = {}
    flagged: set[str] = set()
    for part in outcome.judged:
        vector = _without_flagged(part.result, outcome.main_method)
        if vector is None:
            vector = getattr(part.result, outcome.main_method)
        else:
            flagged.update(expert.name for expert in part.result.experts if expert.flags)
        vectors[part.question.node] = vector
    if not flagged:
        return None

    without = outcome.combiner.whole(vectors)
    sizes = sizes_of(with_them, outcome.study.kind)
    moves = np.abs(without - with_them) / np.maximum(sizes, 1e-12)
    new_leaders = leaders(outcome.objects, without)
    risers = [
        place.index for place in outcome.ranking if rank_in(without, place.index) < place.rank
    ]
    return Unflagged(
        left_out=[name for name in outcome.experts if name in flagged],
        vector=without,
        leaders=new_leaders,
        changes_winner=new_leaders != leaders(outcome.objects, with_them),
        moves_most=int(moves.argmax()),
        moves_notably=bool(moves.max() > NOTABLE_MOVE),
        highest_riser=max(risers, key=lambda index: without[index], default=None),
    )


def _without_flagged(result: Result, method: Method) -> Floats | None:
    """One question's vector; None if nobody is flagged there, or too few are not."""
    sums = result.sums
    flagged = [expert.index for expert in result.experts if expert.flags]
    if not flagged:
        return None
    competence = sums.competence.copy()
    competence[flagged] = 0.0
    if result.pooled:
        try:
            return to_vector(pooled_solution(sums.panel, competence), result.kind)
        except UnlinkedError:
            return None
    if not competence[sums.owners].any():
        return None
    if method == "ordinary":
        return to_vector(sums.ordinary(competence), result.kind)
    return to_vector(sums.modified(competence), result.kind)
