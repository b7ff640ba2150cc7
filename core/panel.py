"""The answers of all experts to one question, as arrays."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pairscale.core.scales import Kind

Floats = NDArray[np.float64]
Ints = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]

MOST_OBJECTS = 100
MOST_EXPERTS = 2000


@cache
def pairs(n: int) -> tuple[Ints, Ints]:
    """The two ends u < v of every pair, row by row. All per-pair arrays are in this order."""
    u, v = np.triu_indices(n, 1)
    return u, v


def pair_index(u: int, v: int, n: int) -> int:
    """The position of the pair u < v in a per-pair array."""
    in_rows_above = u * (2 * n - u - 1) // 2
    return in_rows_above + v - u - 1


def incidence(u: Ints, v: Ints, n: int) -> Floats:
    """The pairs × objects matrix that turns x into the differences xᵤ − xᵥ."""
    identity = np.eye(n)
    return np.asarray(identity[u] - identity[v])


def square(values: Floats, n: int, mirror: float = -1.0, diagonal: float = np.nan) -> Floats:
    """Per-pair values as an n × n matrix, the lower triangle times `mirror`."""
    u, v = pairs(n)
    matrix = np.full((n, n), diagonal)
    matrix[u, v] = values
    matrix[v, u] = mirror * values
    return matrix


def answer_counts(y: Floats) -> Ints:
    """How many pairs have an answer, along the last axis."""
    return np.asarray((~np.isnan(y)).sum(axis=-1))


def to_vector(x: Floats, kind: Kind) -> Floats:
    """Logarithms as weights that sum to 1, or as scores centred on 0, along the last axis."""
    if kind == "additive":
        return np.asarray(x - x.mean(axis=-1, keepdims=True))
    weights = np.exp(x - x.max(axis=-1, keepdims=True))
    return np.asarray(weights / weights.sum(axis=-1, keepdims=True))


def sizes_of(vector: Floats, kind: Kind) -> Floats:
    """What a change in each entry is measured against: the weight itself, or the scores' range."""
    if kind == "additive":
        return np.full(len(vector), np.ptp(vector))
    return vector


@dataclass(frozen=True, eq=False)
class Panel:
    """A row for each of m experts, and a column for each pair of n objects.

    `y` is the logarithm of the ratio (or the difference) of u over v, and NaN where the pair is
    missing. `scales` is the number of grades that the answer was given on.
    """

    objects: tuple[str, ...]
    experts: tuple[str, ...]
    kind: Kind
    y: Floats
    scales: Ints
    median_seconds: Mapping[str, float] = field(default_factory=dict)  # of those who were timed
    given_y: Floats | None = None  # as the experts saw it, where a scale type has changed `y`

    @property
    def n(self) -> int:
        return len(self.objects)

    @property
    def m(self) -> int:
        return len(self.experts)

    def matrix(self, k: int) -> Floats:
        """Expert k's logarithms, NaN on the diagonal and where missing."""
        return square(self.y[k], self.n)

    def log_bits(self, k: int) -> Floats:
        """ln log₂N of expert k's answers, as a symmetric matrix."""
        bits = np.log2(self.scales[k].astype(float))
        return square(np.log(bits), self.n, mirror=1.0, diagonal=0.0)

    def only_experts(self, kept: list[int]) -> "Panel":
        """The answers of the experts with these indices."""
        names = tuple(self.experts[k] for k in kept)
        return replace(self, experts=names, y=self.y[kept], scales=self.scales[kept], given_y=None)

    def only_objects(self, kept: Sequence[int]) -> "Panel":
        """The same experts' answers on the objects with these indices, in their present order."""
        u, v = pairs(self.n)
        columns = np.isin(u, kept) & np.isin(v, kept)
        return replace(
            self,
            objects=tuple(self.objects[i] for i in sorted(kept)),
            y=self.y[:, columns],
            scales=self.scales[:, columns],
            given_y=None,
        )
