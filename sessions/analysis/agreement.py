"""How far the experts of one question agree, by name."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pairscale.core.result import Result
from pairscale.core.trust.consensus import clusters, consensus, own_weights
from pairscale.core.trust.disputes import Dispute, disputes

MOST_DISPUTES = 10
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Cluster:
    """Experts of whom every two are in very high consensus."""

    experts: list[str]
    share: float
    consensus: float | None  # None for one expert
    puts_first: list[str]  # empty if it weighs all objects alike


class Agreement:
    """Each answer is worked out when first asked for, since a large panel's take seconds."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self._owners = [expert for expert in result.experts if expert.trees]
        self._weights = own_weights(result.sums)

    @cached_property
    def consensus(self) -> float | None:
        """From 0 to 1; None unless at least two experts have trees."""
        if len(self._owners) < 2:
            return None
        return consensus(self._weights)

    @cached_property
    def clusters(self) -> list[Cluster]:
        """The largest first."""
        if not self._owners:
            return []
        return [self._cluster(members) for members in clusters(self._weights)]

    def _cluster(self, members: list[int]) -> Cluster:
        experts = [self._owners[member] for member in members]
        weights = self._weights[members]
        mean = weights.mean(axis=0)
        is_first = mean > mean.max() - _ROUNDING
        first = []
        if not is_first.all():
            first = [self._result.objects[index] for index in np.flatnonzero(is_first)]
        inner = consensus(weights) if len(members) > 1 else None
        return Cluster(
            experts=[expert.name for expert in experts],
            share=sum(expert.share or 0.0 for expert in experts),
            consensus=inner,
            puts_first=first,
        )

    @cached_property
    def disputes(self) -> list[Dispute]:
        """The most disputed pairs, the widest spread first."""
        sums = self._result.sums
        return disputes(sums.panel, sums.members, MOST_DISPUTES)
