"""Why one object stands where it does, and what would move it."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.hierarchy import Node
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.ranking import Place, rank_in
from pairscale.sessions.analysis.sensitivity import Swap
from pairscale.sessions.analysis.unflagged import unflagged
from pairscale.sessions.analysis.views import Split, Views
from pairscale.sessions.questions import leaves

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Contest:
    """The object against one other, by the group's weights and by each expert's."""

    other: Place
    y: float  # the logarithm of the ratio of their weights, or the difference of their scores
    is_clear: bool | None  # None where there are no intervals
    split: Split
    gains_on: Node | None  # the leaf criterion that adds most to its lead, if any adds to it
    loses_on: Node | None


class Explanation:
    """For one `place` in the outcome's ranking."""

    def __init__(self, outcome: Outcome, place: Place) -> None:
        self._outcome = outcome
        self.place = place
        self._views = Views(outcome)
        self._contributions = {}
        if outcome.parts and not outcome.study.criteria_only:
            for leaf in leaves(outcome.study.criteria):
                self._contributions[leaf] = outcome.decision.contribution(leaf)
        others = [other for other in outcome.ranking if other is not place]
        self.contests = [self._contest(other) for other in others]

    def _contest(self, other: Place) -> Contest:
        u = self.place.index
        v = other.index
        intervals = self._outcome.intervals
        leads = {leaf: part[u] - part[v] for leaf, part in self._contributions.items()}
        gains = [leaf for leaf in leads if leads[leaf] > _ROUNDING]
        losses = [leaf for leaf in leads if leads[leaf] < -_ROUNDING]
        return Contest(
            other=other,
            y=self._lead_over(other),
            is_clear=intervals.tell_apart(u, v) if intervals else None,
            split=self._views.split(u, v),
            gains_on=max(gains, key=lambda leaf: leads[leaf], default=None),
            loses_on=min(losses, key=lambda leaf: leads[leaf], default=None),
        )

    def _lead_over(self, other: Place) -> float:
        if other.rank == self.place.rank:
            return 0.0
        if self._outcome.study.kind == "additive":
            return self.place.value - other.value
        with np.errstate(divide="ignore"):  # a measured weight may be 0
            return float(np.log(self.place.value) - np.log(other.value))

    @property
    def next_above(self) -> Contest | None:
        above = [contest for contest in self.contests if contest.y < 0]
        return above[-1] if above else None

    @property
    def next_below(self) -> Contest | None:
        below = [contest for contest in self.contests if contest.y > 0]
        return below[0] if below else None

    def swap_with(self, contest: Contest) -> Swap | None:
        """In a decision, the smallest change of one criterion's weight that reverses a contest."""
        return self._outcome.decision.nearest_swap(self.place.index, contest.other.index)

    @property
    def ordinary_rank(self) -> int:
        assert self._outcome.ordinary is not None
        return rank_in(self._outcome.ordinary, self.place.index)

    @property
    def unflagged_rank(self) -> int | None:
        found = unflagged(self._outcome)
        if found is None:
            return None
        return found.rank_of(self.place.index)

    @property
    def ranks_without_one(self) -> dict[int, list[str]] | None:
        """For each other rank, the experts without any one of whom it would have that rank.

        None where nobody can be left out.
        """
        without_each = self._outcome.leave_one_out
        if without_each is None:
            return None
        found: dict[int, list[str]] = {}
        for expert, vector in zip(self._outcome.experts, without_each, strict=True):
            rank = rank_in(vector, self.place.index)
            if np.isfinite(vector).all() and rank != self.place.rank:
                found.setdefault(rank, []).append(expert)
        return dict(sorted(found.items()))
