"""How far the experts of one question agree, by name."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from pairscale.core.panel import Floats, to_vector
from pairscale.core.result import Result
from pairscale.core.trust.agreement import CLOSE_AGREEMENT, agreement, clusters, is_beyond_chance
from pairscale.core.trust.consensus import consensus, own_weights
from pairscale.core.trust.disputes import Dispute, disputes
from pairscale.sessions.analysis.ranking import leaders

MOST_DISPUTES = 10
FAIR_AGREEMENT = 0.4
_PART_IN_CAMPS = 0.8

Level = Literal["close", "fair", "weak", "unproven", "chance", "contrary", "flat"]
"""The first three are beyond chance. "unproven" is fair or close, yet within reach of chance."""


@dataclass(frozen=True)
class Cluster:
    """Experts of whom every two agree closely."""

    experts: list[str]
    share: float
    agreement: float | None  # None for one expert, or flat ones
    puts_first: list[str]  # by the modified method; empty if it weighs all objects alike


class Agreement:
    """Each answer is worked out when first asked for, since a large panel's take seconds."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self._owners = [expert for expert in result.experts if expert.trees]
        self._numbers = result.sums.owners
        self._x = result.sums.plain[self._numbers]

    @cached_property
    def value(self) -> float | None:
        """1 when all agree and 0 by chance; None unless two have trees, and not all are flat."""
        return agreement(self._x)

    @cached_property
    def level(self) -> Level | None:
        """None unless at least two experts have trees."""
        if len(self._owners) < 2:
            return None
        if self.value is None:
            return "flat"
        shown = round(self.value, 2)  # so that a figure never belies its word
        if shown <= -FAIR_AGREEMENT:
            return "contrary"
        if not is_beyond_chance(self._x):
            return "unproven" if shown >= FAIR_AGREEMENT else "chance"
        if shown >= CLOSE_AGREEMENT:
            return "close"
        if shown >= FAIR_AGREEMENT:
            return "fair"
        return "weak"

    @property
    def is_beyond_chance(self) -> bool | None:
        """None where there is no `value`."""
        if self.value is None:
            return None
        return self.level in ("close", "fair", "weak")

    @cached_property
    def consensus(self) -> float | None:
        """The figure of AHP-OS, from 0 to 1; None unless at least two experts have trees."""
        if len(self._owners) < 2:
            return None
        return consensus(own_weights(self._result.sums))

    @cached_property
    def groups(self) -> list[list[str]]:
        """The names in each cluster, the largest first."""
        names = []
        for members in self._members:
            names.append([self._owners[member].name for member in members])
        return names

    def clusters(self, most: int) -> list[Cluster]:
        """The `most` largest."""
        return [self._cluster(members) for members in self._members[:most]]

    @cached_property
    def camps(self) -> list[Cluster]:
        """The two largest clusters, if they hold nearly everyone and pull against each other."""
        if len(self._owners) < 3 or self.level == "close" or len(self._members) < 2:
            return []
        one, other = self._members[:2]
        hold_most = len(one) + len(other) >= _PART_IN_CAMPS * len(self._owners)
        pull_apart = self._x[one].sum(axis=0) @ self._x[other].sum(axis=0) < 0
        if not (hold_most and pull_apart):
            return []
        camps = self.clusters(2)
        firsts = [camp.puts_first for camp in camps]
        if not all(firsts) or firsts[0] == firsts[1]:
            return []
        return camps

    @cached_property
    def _members(self) -> list[list[int]]:
        return clusters(self._x)

    def _cluster(self, members: list[int]) -> Cluster:
        experts = [self._owners[member] for member in members]
        first = leaders(self._result.objects, self._weights_of(members))
        if len(first) == len(self._result.objects):
            first = []
        return Cluster(
            experts=[expert.name for expert in experts],
            share=sum(expert.share or 0.0 for expert in experts),
            agreement=agreement(self._x[members]),
            puts_first=first,
        )

    def _weights_of(self, members: list[int]) -> Floats:
        """The modified result of these alone. A cluster of everyone has the group's own."""
        sums = self._result.sums
        competence = sums.competence
        if len(members) < len(self._owners):
            numbers = [self._numbers[member] for member in members]
            competence = np.zeros(sums.panel.m)
            competence[numbers] = sums.competence[numbers]
        return to_vector(sums.modified(competence), sums.panel.kind)

    @cached_property
    def disputes(self) -> list[Dispute]:
        """The most disputed pairs, the widest gap first."""
        sums = self._result.sums
        return disputes(sums.panel, sums.members, MOST_DISPUTES)
