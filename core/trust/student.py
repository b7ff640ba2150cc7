"""Student's t for a 95% interval. SciPy has it, but importing that doubles a command's time."""

import math
from functools import cache, lru_cache

import numpy as np

from pairscale.core.panel import Floats

LEVEL = 0.95
_POINTS = 48
_MOST_STEPS = 50
_SETTLED = 1e-12


@cache
def _quadrature() -> tuple[Floats, Floats]:
    """Gauss's points and weights for an integral from 0 to 1."""
    points, weights = np.polynomial.legendre.leggauss(_POINTS)
    return (points + 1) / 2, weights / 2


@lru_cache(maxsize=1024)
def student_t(freedom: float) -> float:
    """The t within which `LEVEL` of the distribution lies, for any degrees of freedom from 1.

    With t = √ν tan θ, the density of |θ| is proportional to cos θ to the power ν − 1. Its
    integral is concave, so Newton's steps from 0 never overshoot.
    """
    log_ratio = math.lgamma((freedom + 1) / 2) - math.lgamma(freedom / 2)
    height = 2 * math.exp(log_ratio) / math.sqrt(math.pi)
    points, weights = _quadrature()
    angle = 0.0
    for _ in range(_MOST_STEPS):
        densities = height * np.cos(angle * points) ** (freedom - 1)
        held = angle * float(weights @ densities)
        if LEVEL - held < _SETTLED:
            break
        slope = height * math.cos(angle) ** (freedom - 1)
        angle += (LEVEL - held) / slope
    return math.sqrt(freedom) * math.tan(angle)
