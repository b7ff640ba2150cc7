"""The same objects weighed in several ways, and where the orders differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from pairscale.core.panel import Flags, Floats, Ints
from pairscale.sessions.analysis.ranking import heaviest_first, leaders, ranks_of

_ERRORS_APART = 2


@dataclass(frozen=True)
class Reversal:
    """The way in force puts `upper` above `lower`, and these `ways` put it below."""

    upper: str
    lower: str
    ways: list[str]


@dataclass(frozen=True)
class Spread:
    """The lowest and the highest weight that one object gets."""

    name: str
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Rankings:
    """A vector for each way, by its name. `errors` has those of the sampled ones."""

    objects: Sequence[str]
    vectors: Mapping[str, Floats]
    in_force: str
    errors: Mapping[str, Floats] = field(default_factory=dict)

    @cached_property
    def _signs(self) -> dict[str, Ints]:
        """For each way: 1 where the row's object is above the column's, −1 below, 0 level."""
        signs = {}
        for way, vector in self.vectors.items():
            ranks = np.array(ranks_of(vector))
            signs[way] = np.sign(ranks - ranks[:, None])
        return signs

    def is_level(self, way: str) -> bool:
        """Whether that way weighs all objects alike."""
        return not self._signs[way].any()

    @property
    def are_alike(self) -> bool:
        own = self._signs[self.in_force]
        return all(np.array_equal(signs, own) for signs in self._signs.values())

    @cached_property
    def ways_by_leaders(self) -> dict[tuple[str, ...], list[str]]:
        """Who comes first, and in which ways. The leaders of the way in force come first."""
        in_force = leaders(self.objects, self.vectors[self.in_force])
        found: dict[tuple[str, ...], list[str]] = {tuple(in_force): []}
        for way, vector in self.vectors.items():
            found.setdefault(tuple(leaders(self.objects, vector)), []).append(way)
        return found

    @cached_property
    def reversals(self) -> list[Reversal]:
        """From the top of the ranking down."""
        own = self._signs[self.in_force]
        order = heaviest_first(self.vectors[self.in_force])
        found = []
        for place, upper in enumerate(order):
            for lower in order[place + 1 :]:
                ways = [way for way, signs in self._signs.items() if signs[upper, lower] < 0]
                if ways and own[upper, lower] > 0:
                    found.append(Reversal(self.objects[upper], self.objects[lower], ways))
        return found

    @property
    def may_differ_by_chance(self) -> bool:
        """Whether the orders differ only on pairs that sampled trees cannot tell apart."""
        if self.are_alike:
            return False
        own = self._signs[self.in_force]
        for way, signs in self._signs.items():
            is_open = self._too_close(way) | self._too_close(self.in_force)
            if ((signs != own) & ~is_open).any():
                return False
        return True

    def _too_close(self, way: str) -> Flags:
        vector = self.vectors[way]
        error = self.errors.get(way, np.zeros(len(vector)))
        return too_close(vector, error, _ERRORS_APART)

    @property
    def widest(self) -> Spread:
        """The object on which the ways differ most."""
        rows = np.array(list(self.vectors.values()))
        index = int(np.ptp(rows, axis=0).argmax())
        values = rows[:, index]
        return Spread(self.objects[index], float(values.min()), float(values.max()))


def too_close(vector: Floats, error: Floats, errors_apart: float) -> Flags:
    """For each two different objects, whether they lie within so many standard errors."""
    gaps = np.abs(vector - vector[:, None])
    is_close = gaps < errors_apart * (error + error[:, None])
    np.fill_diagonal(is_close, False)
    return np.asarray(is_close)
