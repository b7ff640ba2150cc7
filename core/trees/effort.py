"""How much work a question is, whether to enumerate or sample, and running it on all cores."""

import math
from dataclasses import dataclass

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Flags, Floats, Panel

# Work is counted in rough nanoseconds. The figures are fixed, not timed, so that the
# same input is enumerated or sampled alike on every machine.
EXACT_WORK = 1.2e10
SAMPLED_WORK = 3e9
HOPELESS_WORK = 3.6e12
FEWEST_SAMPLES, MOST_SAMPLES = 8, 100_000


@dataclass(frozen=True)
class Effort:
    """The caller's say in how trees are gone through. By default the work estimate decides."""

    exact: bool = False
    samples: int | None = None
    seed: int = 0
    room: float = 1.0  # the part of the memory for sums that this question may take

    def __post_init__(self) -> None:
        if self.exact and self.samples is not None:
            raise PairscaleError("Ask for an exact result or for a number of samples, not both.")
        samples = 2 if self.samples is None else self.samples
        if (
            not all(isinstance(it, int | np.integer) for it in (samples, self.seed))
            or samples < 2
            or self.seed < 0
        ):
            raise PairscaleError("Give whole numbers: at least 2 samples, and a seed of 0 or more.")


@dataclass(frozen=True)
class Plan:
    trees: Floats  # how many trees of each expert get rated
    sampled: Flags
    work_per_tree: float


def work_per_tree(panel: Panel) -> float:
    """Building one tree, and rating it against every expert on the pairs that anyone answered."""
    used = int((~np.isnan(panel.y)).any(axis=0).sum())
    return 12.0 * panel.n + used + panel.m * (0.7 * used + 15)


def sampling_work(panel: Panel) -> float:
    """Drawing one tree. Where pairs are missing it takes random walks, which are far slower."""
    return panel.n * (800.0 if np.isnan(panel.y).any() else 200.0)


def plan(panel: Panel, log_trees: Floats, effort: Effort) -> Plan:
    """Enumerate if the actual trees fit the budget. Else sample, but for experts with very few trees."""
    per_tree = work_per_tree(panel)
    trees = np.rint(np.exp(log_trees))
    if effort.exact or (effort.samples is None and trees.sum() * per_tree <= EXACT_WORK):
        chosen = trees
    else:
        affordable = SAMPLED_WORK / (
            max(1, int(np.count_nonzero(trees))) * (per_tree + sampling_work(panel))
        )
        samples = effort.samples or int(np.clip(affordable, FEWEST_SAMPLES, MOST_SAMPLES))
        chosen = np.minimum(trees, float(min(samples, 10**18)))
    work = float(chosen.sum()) * per_tree
    if work > HOPELESS_WORK:
        remedy = "Leave out --exact to sample them" if effort.exact else "Ask for fewer samples"
        raise PairscaleError(
            f"That means rating {chosen.sum():.3g} trees, which would take an estimated "
            f"{_duration(work / 1e9)}. {remedy}; a sampled result comes with its standard error."
        )
    return Plan(chosen, chosen < trees, per_tree)


def _duration(seconds: float) -> str:
    for unit, length in (("years", 365 * 86400), ("days", 86400)):
        if seconds > 2 * length:
            return f"{seconds / length:.3g} {unit}"
    return f"{math.ceil(seconds / 3600)} hours"
