"""95% intervals for weights, and whether two objects can be told apart.

Doubt comes from who was asked (the jackknife), or from the noise in a lone expert's answers.
A hierarchy may have both kinds, so each source is given as its `Shifts`, and they are added up.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pairscale.core.graph import answered, laplacian, least_squares
from pairscale.core.panel import Floats
from pairscale.core.scales import Kind
from pairscale.core.trust.student import student_t

NUDGE = 1e-6  # small enough for any result to follow it linearly
_SMALLEST_WEIGHT = 1e-300
_ROUNDING = 1e-9

Varied = Literal["experts", "answers"]


@dataclass(frozen=True, eq=False)
class Shifts:
    """How far each object (column) may be off through each cause (row).

    A column's sum of squares is a variance. Rows of different sources that have the same number
    in `causes` move together, as one expert's answers to two questions do.
    """

    causes: Sequence[int]
    logits: Floats
    logs: Floats
    freedom: float


def _logs(vectors: Floats, kind: Kind) -> Floats:
    if kind == "additive":
        return vectors
    return np.asarray(np.log(np.maximum(vectors, _SMALLEST_WEIGHT)))


def _logits(vectors: Floats, kind: Kind) -> Floats:
    if kind == "additive":
        return vectors
    # Adding up the others keeps the digits that 1 − w loses when w is nearly 1.
    others = vectors @ (1 - np.eye(vectors.shape[-1]))
    return _logs(vectors, kind) - _logs(others, kind)


def _from_logits(logits: Floats, kind: Kind) -> Floats:
    if kind == "additive":
        return logits
    return np.asarray(np.exp(-np.logaddexp(0.0, -logits)))


def panel_freedom(shares: Floats) -> float:
    """1 / Σ share² − 1, and at least 1. With a row of shares for each question, Σ is their mean."""
    concentration = float((shares**2).sum(axis=-1).mean())
    return max(1.0, 1 / concentration - 1)


def jackknife(without_each: Floats, kind: Kind, causes: Sequence[int], freedom: float) -> Shifts:
    """From the m results that each leave one expert out: SE² = (m − 1) · their variance."""
    m = len(without_each)
    scale = np.sqrt((m - 1) / m)
    logits = _logits(without_each, kind)
    logs = _logs(without_each, kind)
    return Shifts(
        causes=causes,
        logits=scale * (logits - logits.mean(axis=0)),
        logs=scale * (logs - logs.mean(axis=0)),
        freedom=freedom,
    )


def squared_residuals(y: Floats) -> float:
    """Of one expert's linked answers from their least squares fit, each pair once."""
    x = least_squares(y)
    residuals = y - (x[:, None] - x)
    return float(np.nansum(residuals**2) / 2)


def noise_directions(y: Floats) -> Floats:
    """Rows F with FᵀF = L⁺, the covariance of x when each of these answers has a noise of 1."""
    values, vectors = np.linalg.eigh(laplacian(answered(y)))
    # The first eigenvalue is 0: moving all objects alike changes nothing.
    return np.asarray(vectors[:, 1:] / np.sqrt(values[1:])).T


def noise_shifts(
    vector: Floats,
    nudged: Floats,
    kind: Kind,
    causes: Sequence[int],
    squares: float,
    freedom: int,
) -> Shifts:
    """From the results after a `NUDGE` along each noise direction, with σ² = squares / freedom."""
    scale = np.sqrt(squares / freedom) / NUDGE
    return Shifts(
        causes=causes,
        logits=scale * (_logits(nudged, kind) - _logits(vector, kind)),
        logs=scale * (_logs(nudged, kind) - _logs(vector, kind)),
        freedom=freedom,
    )


class Intervals:
    """`low` and `high` for each object of `vector`."""

    def __init__(self, vector: Floats, kind: Kind, sources: Sequence[Shifts], basis: Varied):
        self.basis = basis
        self._logs = _logs(vector, kind)
        self._sources = sources
        self._cause_count = 1 + max(max(source.causes) for source in sources)
        margins = np.empty(len(vector))
        for u in range(len(vector)):
            margins[u] = self._margin([source.logits[:, u] for source in sources])
        logits = _logits(vector, kind)
        self.low = np.minimum(_from_logits(logits - margins, kind), vector)
        self.high = np.maximum(_from_logits(logits + margins, kind), vector)
        self.have_no_width = bool(margins.max() < _ROUNDING)

    def tell_apart(self, u: int, v: int) -> bool:
        """Whether the interval for the logarithm of their ratio excludes 0."""
        shifts = [source.logs[:, u] - source.logs[:, v] for source in self._sources]
        gap = abs(self._logs[u] - self._logs[v])
        return bool(gap > self._margin(shifts) + _ROUNDING)

    def _margin(self, shifts: Sequence[Floats]) -> float:
        """t · SE of one figure, from its shifts by each source.

        Each source has a say in the degrees of freedom by its part of the variance.
        """
        total = np.zeros(self._cause_count)
        variances = 0.0
        per_freedom = 0.0
        for source, own in zip(self._sources, shifts, strict=True):
            total[source.causes] += own
            variance = float(own @ own)
            variances += variance
            per_freedom += variance / source.freedom
        if per_freedom == 0:
            return 0.0
        freedom = round(variances / per_freedom, 9)
        return student_t(freedom) * float(np.sqrt(total @ total))
