"""True weights, and the simulated group that compares them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Floats, pairs
from pairscale.core.scales import Kind, is_usable_size
from pairscale.core.trees.effort import Effort

MOST_SIMULATED_OBJECTS = 9
MOST_SIMULATED_EXPERTS = 10


def _extremes(n: int) -> list[float]:
    high = n // 2
    low = n - high
    return [1.0] * low + [9.0] * high


# The true weights of n objects, by the name of their pattern.
FAMILIES: dict[str, Callable[[int], list[float]]] = {
    "equal": lambda n: [1.0] * n,
    "pairs": lambda n: [i // 2 + 1.0 for i in range(n)],
    "arithmetic": lambda n: [i + 1.0 for i in range(n)],
    "geometric": lambda n: [2.0**i for i in range(n)],
    "extremes": _extremes,
}


@dataclass(frozen=True)
class Model:
    """True weights, and the simulated group that compares them."""

    weights: tuple[float, ...]
    kind: Kind = "multiplicative"
    experts: int = 1
    seed: int = 0

    def __post_init__(self) -> None:
        if not 2 <= len(self.weights) <= MOST_SIMULATED_OBJECTS:
            raise PairscaleError(
                f"Give 2 to {MOST_SIMULATED_OBJECTS} weights, not {len(self.weights)}."
            )
        if not all(is_usable_size(weight) for weight in self.weights):
            raise PairscaleError(
                "Every weight must be a number above 0, since errors are relative to it."
            )
        if not 1 <= self.experts <= MOST_SIMULATED_EXPERTS:
            raise PairscaleError(
                f"Simulate 1 to {MOST_SIMULATED_EXPERTS} experts, not {self.experts}."
            )
        Effort(seed=self.seed)  # refuses a bad seed

    @property
    def truth(self) -> Floats:
        return np.array(self.weights, dtype=float)

    def true_values(self) -> Floats:
        """The consistent matrix above its diagonal."""
        u, v = pairs(len(self.weights))
        truth = self.truth
        if self.kind == "multiplicative":
            return np.asarray(truth[u] / truth[v])
        return np.asarray(truth[u] - truth[v])

    def logs(self, values: Floats) -> Floats:
        """Ratios or differences as y."""
        if self.kind == "multiplicative":
            return np.log(values)
        return values
