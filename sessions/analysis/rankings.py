"""The same objects weighed in several ways, and where the orders differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import permutations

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

    def _shown_signs(self, way: str) -> Ints:
        """1 where the row's object is above the column's, −1 where below, and 0 where level."""
        ranks = np.array(ranks_of(self.vectors[way]))
        return np.asarray(np.sign(ranks - ranks[:, None]))

    @cached_property
    def _signs(self) -> dict[str, Ints]:
        """For each way. A pair that its sampled trees cannot settle follows a way that can."""
        settled = self._shown_signs(self.in_force)
        is_open = self._too_close(self.in_force)
        for way in self.vectors:
            settles = is_open & ~self._too_close(way)
            settled = np.where(settles, self._shown_signs(way), settled)
            is_open &= ~settles
        signs = {}
        for way in self.vectors:
            signs[way] = np.where(self._too_close(way), settled, self._shown_signs(way))
        return signs

    def _leaders(self, way: str) -> tuple[str, ...]:
        unbeaten = np.flatnonzero((self._signs[way] >= 0).all(axis=1))
        names = [self.objects[index] for index in unbeaten.tolist()]
        return tuple(names or leaders(self.objects, self.vectors[way]))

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
        found: dict[tuple[str, ...], list[str]] = {self._leaders(self.in_force): []}
        for way in self.vectors:
            found.setdefault(self._leaders(way), []).append(way)
        return found

    @cached_property
    def reversals(self) -> list[Reversal]:
        """From the top of the ranking down."""
        own = self._signs[self.in_force]
        found = []
        for upper, lower in permutations(heaviest_first(self.vectors[self.in_force]), 2):
            ways = [way for way, signs in self._signs.items() if signs[upper, lower] < 0]
            if ways and own[upper, lower] > 0:
                found.append(Reversal(self.objects[upper], self.objects[lower], ways))
        return found

    @property
    def has_close_calls(self) -> bool:
        """Whether sampled trees leave the order of any two objects open."""
        return any(self._too_close(way).any() for way in self.errors)

    def _too_close(self, way: str) -> Flags:
        vector = self.vectors[way]
        error = self.errors.get(way, np.zeros(len(vector)))
        return too_close(vector, error)

    @property
    def widest(self) -> Spread:
        """The object on which the ways differ most."""
        rows = np.array(list(self.vectors.values()))
        index = int(np.ptp(rows, axis=0).argmax())
        values = rows[:, index]
        return Spread(self.objects[index], float(values.min()), float(values.max()))


def too_close(vector: Floats, error: Floats) -> Flags:
    """For each two different objects, whether they lie within their sampling errors."""
    gaps = np.abs(vector - vector[:, None])
    is_close = gaps < _ERRORS_APART * (error + error[:, None])
    np.fill_diagonal(is_close, False)
    return np.asarray(is_close)
