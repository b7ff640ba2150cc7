"""Which of the experts put one object above another."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.panel import pair_index
from pairscale.sessions.analysis.outcome import Outcome

_ROUNDING = 1e-9
_ERRORS_APART = 2  # sampled weights that are nearer than this many standard errors are level


@dataclass(frozen=True)
class Split:
    """The experts who put one object above another, level with it, and below it."""

    above: list[str]
    level: list[str]
    below: list[str]

    @property
    def total(self) -> int:
        return len(self.above) + len(self.level) + len(self.below)


class Views:
    """An expert's view is their own modified weights or, if they have none, their direct answer."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome
        self.own = outcome.own_weights

    def split(self, u: int, v: int) -> Split:
        """On object u against object v. Experts with no view of that are not in it."""
        split = Split([], [], [])
        for position, name in enumerate(self._outcome.experts):
            if name in self.own:
                lead = self._own_lead(name, u, v)
            else:
                lead = self._direct_answer(position, u, v)
            if lead > 0:
                split.above.append(name)
            elif lead < 0:
                split.below.append(name)
            elif lead == 0:
                split.level.append(name)
        return split

    def _own_lead(self, expert: str, u: int, v: int) -> float:
        outcome = self._outcome
        vector = self.own[expert]
        margin = _ROUNDING
        if outcome.study.kind == "multiplicative":
            margin *= max(vector[u], vector[v])
        error = outcome.expert_results[expert].standard_error if outcome.single else None
        if error is not None:
            margin += _ERRORS_APART * np.hypot(error[u], error[v])
        lead = float(vector[u] - vector[v])
        if abs(lead) <= margin:
            return 0.0
        return lead

    def _direct_answer(self, position: int, u: int, v: int) -> float:
        """NaN if there is none. In a decision nobody compares two objects overall."""
        if not self._outcome.single:
            return np.nan
        result = self._outcome.result
        y = result.sums.panel.y[result.experts[position].index]
        n = len(result.objects)
        if u < v:
            return float(y[pair_index(u, v, n)])
        return -float(y[pair_index(v, u, n)])
