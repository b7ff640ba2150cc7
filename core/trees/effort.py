"""How much work a question is, and whether to enumerate its trees or sample them."""

import math
from dataclasses import dataclass, replace

import numpy as np

from pairscale.core.cautions import Remedy
from pairscale.core.errors import PairscaleError, TooMuchWorkError
from pairscale.core.panel import Flags, Floats, Panel

# Work is counted in rough nanoseconds. The figures are fixed, not timed, so that the
# same input is enumerated or sampled alike on every machine.
EXACT_WORK = 1.2e10
SAMPLED_WORK = 3e9
QUICK_WORK = 6e7  # for all the questions of a study together
HOPELESS_WORK = 3.6e12
FEWEST_SAMPLES = 8
MOST_SAMPLES = 100_000

_HOUR = 3600
_DAY = 24 * _HOUR
_YEAR = 365 * _DAY


@dataclass(frozen=True)
class Effort:
    """The caller's say in how trees are gone through. By default the work estimate decides."""

    exact: bool = False
    samples: int | None = None
    seed: int = 0
    room: float = 1.0  # the part of the memory for sums that this question may take
    quick: bool = False  # a first estimate will do, unless `exact` or `samples` say otherwise
    stops_early: bool = True  # once the whole group is precise, which small subgroups are not

    def __post_init__(self) -> None:
        if self.exact and self.samples is not None:
            raise PairscaleError("Ask for an exact result or for a number of samples, not both.")
        samples_fit = self.samples is None or _is_whole(self.samples, least=2)
        if not (samples_fit and _is_whole(self.seed, least=0)):
            raise PairscaleError("Give whole numbers: at least 2 samples, and a seed of 0 or more.")


def _is_whole(number: int, least: int) -> bool:
    return isinstance(number, int | np.integer) and number >= least


@dataclass(frozen=True)
class Plan:
    """For each expert, how many trees get rated and whether those are a sample."""

    trees: Floats
    sampled: Flags
    work_per_tree: float

    def with_samples(self, samples: int) -> "Plan":
        """Another number of trees for those who are sampled."""
        return replace(self, trees=np.where(self.sampled, samples, self.trees))

    def only_sampled(self) -> "Plan":
        return replace(self, trees=np.where(self.sampled, self.trees, 0))


def work_per_tree(panel: Panel) -> float:
    """Building one tree, and rating it against every expert on the pairs that anyone answered."""
    is_answered = ~np.isnan(panel.y)
    used_pairs = int(is_answered.any(axis=0).sum())
    building = 12.0 * panel.n + used_pairs
    one_rating = 0.7 * used_pairs + 15
    return building + panel.m * one_rating


def sampling_work(panel: Panel) -> float:
    """Drawing one tree. Where pairs are missing it takes random walks, which are far slower."""
    if np.isnan(panel.y).any():
        return 800.0 * panel.n
    return 200.0 * panel.n


def plan(panel: Panel, log_trees: Floats, effort: Effort) -> Plan:
    """Enumerate if the trees fit the budget. Else sample, but for experts with very few trees.

    Raises `TooMuchWorkError` when what `effort` asks for would take over an hour.
    """
    per_tree = work_per_tree(panel)
    trees = np.rint(np.exp(log_trees))
    exact_work = EXACT_WORK
    sampled_work = SAMPLED_WORK
    if effort.quick:
        exact_work = QUICK_WORK * effort.room
        sampled_work = exact_work
    fits_budget = trees.sum() * per_tree <= exact_work
    if effort.exact or (effort.samples is None and fits_budget):
        chosen = trees
    else:
        samples = effort.samples or _affordable_samples(panel, trees, per_tree, sampled_work)
        samples = min(samples, 10**18)  # so that it fits a float
        chosen = np.minimum(trees, float(samples))
    _refuse_if_hopeless(float(chosen.sum()), per_tree, effort)
    return Plan(trees=chosen, sampled=chosen < trees, work_per_tree=per_tree)


def _affordable_samples(panel: Panel, trees: Floats, per_tree: float, work: float) -> int:
    owners = max(1, int(np.count_nonzero(trees)))
    per_sample = per_tree + sampling_work(panel)
    affordable = work / (owners * per_sample)
    return int(np.clip(affordable, FEWEST_SAMPLES, MOST_SAMPLES))


def _refuse_if_hopeless(trees: float, per_tree: float, effort: Effort) -> None:
    work = trees * per_tree
    if work <= HOPELESS_WORK:
        return
    duration = _duration(work / 1e9)
    finding = f"That means rating {trees:.3g} trees, which would take an estimated {duration}."
    if effort.exact:
        raise TooMuchWorkError(finding, Remedy.STOP_BEING_EXACT)
    raise TooMuchWorkError(finding, Remedy.FEWER_SAMPLES)


def _duration(seconds: float) -> str:
    if seconds > 2 * _YEAR:
        return f"{seconds / _YEAR:.3g} years"
    if seconds > 2 * _DAY:
        return f"{seconds / _DAY:.3g} days"
    return f"{math.ceil(seconds / _HOUR)} hours"
