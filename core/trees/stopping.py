"""How many trees to sample: as few as make the group's weights precise, within the budget.

Each try is a fresh pass whose size follows from the try before, so a seed gives the same result
on every machine.
"""

import math
from dataclasses import replace

import numpy as np

from pairscale.core.panel import Floats, Panel, sizes_of, to_vector
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.trees.effort import Effort, Plan, plan
from pairscale.core.trees.own_trees import own_estimate
from pairscale.core.trees.rating_pass import blank_sums, rate_as_planned
from pairscale.core.trees.sampling_error import standard_error
from pairscale.core.trees.sums import Sums

WANTED_ERROR = 0.0015  # of each weight, or of the range of the scores
_FEWEST_AT_FIRST = 16  # fewer trees say too little about their own error
_USUAL_AT_FIRST = 40
_MOST_AT_FIRST = 2048
_FIRST_TRIES_IN_BUDGET = 32
_TO_SPARE = 1.3  # since the error that a try is sized by is itself an estimate
_OWN_SAMPLES = 512


def rate_all(
    panel: Panel,
    competence: Floats,
    effort: Effort,
    progress: Progress = silent,
    equal_voice: bool = False,
) -> Sums:
    """The panel's sums, from all trees or from a sample, as `effort` and the work decide."""
    sums = replace(blank_sums(panel, competence, effort), equal_voice=equal_voice)
    budget = plan(panel, sums.log_trees, effort)
    chooses_samples = effort.samples is None and bool(budget.sampled.any())
    if chooses_samples and effort.stops_early and not effort.quick:
        return _sample_until_precise(sums, budget, effort, progress)
    rate_as_planned(sums, budget, effort, progress)
    return replace(sums, provisional=chooses_samples and effort.quick)


def needs_more_trees(sums: Sums, effort: Effort) -> bool:
    """Whether sampling stopped early for another group than the one that the sums now hold."""
    if not sums.stopped_early:
        return False
    return not effort.stops_early or _excess(sums) > 1


def _sample_until_precise(sums: Sums, budget: Plan, effort: Effort, progress: Progress) -> Sums:
    affordable = int(budget.trees[budget.sampled].max())
    samples = _first_size(affordable)
    if samples == affordable:
        rate_as_planned(sums, budget, effort, progress)
        return sums

    rate_as_planned(sums, budget.with_samples(samples), effort, portion(progress, 0, 2))
    later_progress = portion(progress, 1, 2)
    most = affordable - samples  # the first try is paid for out of the budget
    while samples < most:
        excess = _excess(sums)
        if excess <= 1:
            break
        samples = _next_size(samples, excess, most)
        rate_as_planned(sums, budget.with_samples(samples).only_sampled(), effort, later_progress)

    # A group's error averages out over its members, but each one's own result does not.
    own_samples = min(most, _OWN_SAMPLES)
    if samples < own_samples:
        _rate_own_trees(sums, own_samples, later_progress)
    return replace(sums, stopped_early=samples < most)


def _rate_own_trees(sums: Sums, samples: int, progress: Progress) -> None:
    for done, k in enumerate(sums.pilots):
        progress(done / len(sums.pilots))
        sums.own[k], sums.own_error[k] = own_estimate(
            sums.panel, k, sums.plain[k], samples, sums.seed
        )


def _first_size(most: int) -> int:
    """Small beside the budget of `most` trees, since a try that falls short is lost."""
    samples = max(most // _FIRST_TRIES_IN_BUDGET, _USUAL_AT_FIRST)
    samples = min(samples, _MOST_AT_FIRST, most // 4)
    if samples < _FEWEST_AT_FIRST:
        return most
    return samples


def _next_size(samples: int, excess: float, most: int) -> int:
    """An error falls with the root of the number of trees."""
    needed = samples * excess * excess * _TO_SPARE
    if needed * _TO_SPARE > most:
        return most
    return math.ceil(needed)


def _excess(sums: Sums) -> float:
    """How many times the wanted error the group's least precise weight has."""
    covariance = sums.covariance()
    if covariance is None:
        return 0.0
    kind = sums.panel.kind
    vector = to_vector(sums.modified(sums.competence), kind)
    errors = standard_error(vector, covariance, kind)
    wanted = np.maximum(WANTED_ERROR * sizes_of(vector, kind), np.finfo(float).tiny)
    return float((errors / wanted).max())
