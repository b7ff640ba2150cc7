"""Three ways to aggregate that need no trees, as cross-checks on the paper's two.

Each works on many groups at once, and gives a row of x for each. `y` is groups × experts × pairs,
with NaN where a pair is missing, and `competence` is groups × experts. Experts count by that
alone. Together, the answers of a group must link all n objects.
"""

from typing import Literal

import numpy as np

from pairscale.core.graph import least_squares
from pairscale.core.panel import Floats, Ints, Panel, square, to_vector
from pairscale.core.scales import Kind
from pairscale.core.trust.consistency import consistency, consistency_of
from pairscale.core.trust.eigenvector import log_eigenvectors

Classic = Literal["eigenvector", "average", "median"]
CLASSICS: tuple[Classic, ...] = ("eigenvector", "average", "median")
_ROUNDING = 1e-12


def classics_for(kind: Kind) -> tuple[Classic, ...]:
    """Differences have no eigenvectors."""
    if kind == "additive":
        return ("median",)
    return CLASSICS


def _answering(y: Floats, competence: Floats) -> Floats:
    """Each expert's competence on the pairs that they answered, and 0 on the others."""
    return np.asarray(competence[..., None] * ~np.isnan(y))


def eigenvector_method(y: Floats, competence: Floats, n: int) -> Floats:
    """The principal eigenvector of each pair's geometric mean, as in AHP-OS."""
    weights = _answering(y, competence)
    totals = weights.sum(axis=1)
    totals[totals == 0] = np.nan
    means = np.nansum(weights * y, axis=1) / totals

    x = np.empty((len(y), n))
    is_complete = ~np.isnan(means).any(axis=1)
    if is_complete.any():
        x[is_complete] = log_eigenvectors(means[is_complete], n)
    for group in np.flatnonzero(~is_complete):
        completed = consistency(square(means[group], n), "multiplicative")
        assert completed.eigenvector is not None
        x[group] = _logs(completed.eigenvector)
    return x


def average_method(own: Floats, competence: Floats) -> Floats:
    """The arithmetic mean of the experts' `own` eigenvectors: groups × experts × objects.

    An expert who has none has NaN there, and a group of only such experts gets NaN.
    """
    weights = _answering(own, competence)
    totals = weights.sum(axis=1)
    totals[totals == 0] = np.nan
    return _logs(np.nansum(weights * own, axis=1) / totals)


def _logs(weights: Floats) -> Floats:
    with np.errstate(divide="ignore"):  # a weight may be too small for a float
        return np.asarray(np.log(weights))


def median_method(y: Floats, competence: Floats, n: int) -> Floats:
    """Least squares on each pair's weighted median, a pair weighing all who answered it."""
    weights = _answering(y, competence)
    medians = weighted_medians(y, weights)
    x = []
    for median, pair_weights in zip(medians, weights.sum(axis=1), strict=True):
        edges = square(pair_weights, n, mirror=1.0, diagonal=0.0)
        x.append(least_squares(square(median, n), edges))
    return np.array(x)


def weighted_medians(y: Floats, weights: Floats) -> Floats:
    """Over the experts: the midpoint where just half the weight is on each side; NaN if none."""
    order = np.argsort(y, axis=1)
    values = np.take_along_axis(y, order, axis=1)
    up_to = np.take_along_axis(weights, order, axis=1).cumsum(axis=1)
    half = up_to[:, -1:] / 2
    lower = (up_to >= half * (1 - _ROUNDING)).argmax(axis=1, keepdims=True)
    upper = (up_to > half * (1 + _ROUNDING)).argmax(axis=1, keepdims=True)
    from_below = np.take_along_axis(values, lower, axis=1)
    from_above = np.take_along_axis(values, upper, axis=1)
    middles = np.where(half > 0, (from_below + from_above) / 2, np.nan)
    return np.asarray(middles[:, 0])


def classic_logs(method: Classic, panel: Panel, competence: Floats, members: Ints) -> Floats:
    """x for each row of `members`, which are places in the panel and in `competence`."""
    weights = competence[members]
    if method == "eigenvector":
        return eigenvector_method(panel.y[members], weights, panel.n)
    if method == "median":
        return median_method(panel.y[members], weights, panel.n)
    own = np.full((panel.m, panel.n), np.nan)
    for k in set(members.ravel().tolist()):
        eigenvector = consistency_of(panel, k).eigenvector
        if eigenvector is not None:
            own[k] = eigenvector
    return average_method(own[members], weights)


def classic_vector(method: Classic, panel: Panel, competence: Floats) -> Floats | None:
    """The weights or scores of all whose competence is not 0; None where the method has none."""
    if method not in classics_for(panel.kind):
        return None
    everyone = np.flatnonzero(competence)[None]
    x = classic_logs(method, panel, competence, everyone)[0]
    if np.isnan(x).any():
        return None
    return to_vector(x, panel.kind)
