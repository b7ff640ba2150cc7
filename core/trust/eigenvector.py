"""λmax and the principal eigenvector of a comparison matrix, also when pairs are missing."""

from typing import NamedTuple

import numpy as np

from pairscale.core.graph import answered, laplacian
from pairscale.core.panel import Flags, Floats, incidence, pairs

_MOST_SQUARINGS = 64
_SETTLED = 1e-12  # the relative change at which squaring stops
_SMALLEST_ENTRY = 1e-150  # so that no product of two underflows
_LARGEST_LOG = 150

_MOST_STEPS = 300
_LONGEST_STEP = 4
_ENOUGH_DESCENT = 1e-4  # the part of what the slope promises that a step must deliver
_ROUNDING = 1e-15


class _Completion(NamedTuple):
    """The matrix with each missing entry set to zᵤ − zᵥ."""

    z: Floats
    log_lambda: float
    slope: Floats  # of ln λmax in z
    eigenvector: Floats


def best_completion(y: Floats) -> tuple[float, Floats]:
    """λmax and eigenvector of the completion that minimises λmax (Bozóki, Fülöp and Rónyai 2010).

    `y` is an n × n matrix of linked logarithms, NaN on the diagonal and where missing. At the
    optimum each missing entry is zᵤ − zᵥ for one vector z, so there are n unknowns however many
    pairs are missing.
    """
    n = len(y)
    missing = np.isnan(y)
    best = _complete(y, missing, np.zeros(n))
    if missing.sum() > n:
        best = _descend(y, missing, best)
    return float(np.exp(best.log_lambda)), best.eigenvector


def log_eigenvectors(y: Floats, n: int) -> Floats:
    """The logarithms of the principal eigenvector, for each row of answers to all pairs."""
    u, v = pairs(n)
    x = y @ incidence(u, v, n) / n
    # The residuals' matrix is similar to the answers' own, and far better conditioned.
    residuals = np.clip(y - (x[:, u] - x[:, v]), -_LARGEST_LOG, _LARGEST_LOG)
    matrices = np.ones((len(y), n, n))
    matrices[:, u, v] = np.exp(residuals)
    matrices[:, v, u] = np.exp(-residuals)
    corrections = _settled_power(matrices).sum(axis=-1)
    return np.asarray(x + np.log(corrections))


def _settled_power(matrices: Floats) -> Floats:
    """A power so high that its rows sum to the eigenvector. Squaring lets nothing cancel."""
    power = matrices / matrices.max(axis=(-2, -1), keepdims=True)
    right = np.ones(matrices.shape[:-1])
    for _ in range(_MOST_SQUARINGS):
        power = power @ power
        power = np.maximum(power / power.max(axis=(-2, -1), keepdims=True), _SMALLEST_ENTRY)
        before = right
        right = power.sum(axis=-1)
        if np.abs(right / before - 1).max() < _SETTLED:
            break
    return np.asarray(power)


def _perron(matrix: Floats) -> tuple[float, Floats, Floats]:
    """λmax with its left and right eigenvectors."""
    power = _settled_power(matrix)
    right = power.sum(axis=1)
    left = power.sum(axis=0)
    lambda_max = left @ matrix @ right / (left @ right)
    return float(lambda_max), left, right


def _complete(y: Floats, missing: Flags, z: Floats) -> _Completion:
    logs = np.where(missing, z[:, None] - z, y)
    matrix = np.exp(np.clip(logs, -_LARGEST_LOG, _LARGEST_LOG))
    lambda_max, left, right = _perron(matrix)
    # The slope of ln λmax in the logarithm of each missing entry.
    flow = missing * left[:, None] * matrix * right
    flow /= lambda_max * (left @ right)
    return _Completion(
        z=z,
        log_lambda=float(np.log(lambda_max)),
        slope=flow.sum(axis=1) - flow.sum(axis=0),
        eigenvector=right,
    )


def _descend(y: Floats, missing: Flags, here: _Completion) -> _Completion:
    """The minimum of ln λmax, which is convex in z, by BFGS."""
    inverse = _inverse_curvature_near_consistency(y, missing)
    for _ in range(_MOST_STEPS):
        step = -inverse @ here.slope
        promised = -(step @ here.slope)
        if promised < _ROUNDING:
            break
        step, there = _line_search(y, missing, here, step)
        change = there.slope - here.slope
        here = there
        if step @ change <= 0:
            break
        inverse = _bfgs_update(inverse, step, change)
    return here


def _inverse_curvature_near_consistency(y: Floats, missing: Flags) -> Floats:
    n = len(y)
    of_missing = laplacian(missing.astype(float))
    of_answered = laplacian(answered(y))
    curvature = (2 / n**3 * of_missing) @ of_answered
    return np.asarray(np.linalg.pinv(curvature, rcond=1e-10, hermitian=True))


def _line_search(
    y: Floats, missing: Flags, here: _Completion, step: Floats
) -> tuple[Floats, _Completion]:
    """The step, halved until it goes down far enough, and where it leads."""
    step = step / max(1.0, np.abs(step).max() / _LONGEST_STEP)
    while True:
        there = _complete(y, missing, here.z + step)
        highest = here.log_lambda + _ENOUGH_DESCENT * (step @ here.slope) + _ROUNDING
        if not there.log_lambda > highest:
            return step, there
        step /= 2


def _bfgs_update(inverse: Floats, step: Floats, change: Floats) -> Floats:
    """The inverse curvature, corrected by the `change` of slope that a `step` has brought."""
    along = step @ change
    left = np.eye(len(step)) - np.outer(step, change) / along
    return np.asarray(left @ inverse @ left.T + np.outer(step, step) / along)
