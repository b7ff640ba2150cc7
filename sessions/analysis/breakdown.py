"""Why one question's modified result is what it is: shares, raters and single trees, by name."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from pairscale.core.panel import Floats
from pairscale.core.progress import Progress, silent
from pairscale.core.result import Result
from pairscale.core.trust.rated_trees import TreeList, best_and_worst
from pairscale.core.trust.shares import FACTORS, share_factors
from pairscale.sessions.names import named


class Breakdown:
    """For a result that is not pooled, and so has trees."""

    def __init__(self, result: Result) -> None:
        self._sums = result.sums
        names = result.sums.panel.experts
        self._members = {names[k]: k for k in result.sums.members}
        self._owners = {names[k]: k for k in result.sums.owners}

    @property
    def owners(self) -> list[str]:
        """The experts who have trees."""
        return list(self._owners)

    @property
    def equal_share(self) -> float:
        return 1 / len(self._owners)

    @cached_property
    def factors(self) -> dict[str, dict[str, float]]:
        """For each owner, the `FACTORS` that turn an equal share into theirs."""
        found = {}
        for owner, row in zip(self._owners, share_factors(self._sums).tolist(), strict=True):
            found[owner] = dict(zip(FACTORS, row, strict=True))
        return found

    @cached_property
    def _all_flows(self) -> Floats:
        return self._sums.flows()

    @property
    def largest_flow(self) -> float:
        return float(self._all_flows.max())

    def flows(self, owners: Sequence[str], raters: Sequence[str]) -> Floats:
        """The part of all rating that each owner's trees (row) get from each rater (column)."""
        rows = [self._members[name] for name in owners]
        columns = [self._members[name] for name in raters]
        return self._all_flows[np.ix_(rows, columns)]

    def trees(
        self,
        owner: str,
        rater: str | None = None,
        each: int = 50,
        progress: Progress = silent,
    ) -> TreeList:
        """The owner's `each` best and worst trees, by one rater or else by everyone.

        Names may be as a user typed them; one that fits nobody raises `PairscaleError`.
        """
        rater_index = None
        if rater:
            rater_index = self._members[named(rater, list(self._members), "experts here")]
        owner_index = self._owners[named(owner, self.owners, "experts with trees")]
        return best_and_worst(self._sums, owner_index, rater_index, each, progress)
