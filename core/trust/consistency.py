"""How well one expert's answers agree with each other."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.graph import answered, is_linked, laplacian, least_squares
from pairscale.core.panel import Floats, to_vector
from pairscale.core.scales import Kind

ACCEPTABLE_CR = 0.1
_SAATY_RI = (0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49)


@dataclass(frozen=True, eq=False)
class Consistency:
    """Each figure is None where it is undefined. Only `misfit` is defined for differences."""

    eigenvector: Floats | None = None
    lambda_max: float | None = None
    cr: float | None = None
    gci: float | None = None
    misfit: float | None = None  # the typical distance of an answer from the fit, in y


def random_index(n: int, missing: int = 0) -> float:
    """Saaty's RI, extended by Alonso and Lamata's line above 10 and shrunk for missing pairs."""
    full = _SAATY_RI[n - 3] if n <= 10 else (1.7699 * n - 4.3513) / (n - 1)
    return full * (1 - 2 * missing / ((n - 1) * (n - 2)))


def gci_threshold(n: int) -> float:
    """The GCI that matches CR = 0.1."""
    return {3: 0.3147, 4: 0.3526}.get(n, 0.370)


def consistency(y: Floats, kind: Kind) -> Consistency:
    if not is_linked(y):
        return Consistency()
    n = len(y)
    x = least_squares(y)
    residuals = y - (x[:, None] - x)
    given = int(answered(y).sum()) // 2
    cycles = given - n + 1
    gci = float(np.nansum(residuals**2) / 2 / cycles) if cycles else None
    misfit = None if gci is None else gci**0.5
    if kind == "additive":
        return Consistency(misfit=misfit)
    # The residuals' matrix is similar to the expert's own and far better conditioned.
    lambda_max, right = _best_completion(residuals)
    lambda_max = max(lambda_max, float(n))
    cr = (lambda_max - n) / (n - 1) / random_index(n, n * (n - 1) // 2 - given) if cycles else None
    return Consistency(to_vector(x + np.log(right), kind), lambda_max, cr, gci, misfit)


def _perron(matrix: Floats) -> tuple[float, Floats, Floats]:
    """λmax with its left and right eigenvectors, by squaring. No subtraction, so no cancellation."""
    power, right = matrix / matrix.max(), np.ones(len(matrix))
    for _ in range(64):
        power = power @ power
        power = np.maximum(power / power.max(), 1e-150)
        before, right = right, power.sum(axis=1)
        if np.abs(right / before - 1).max() < 1e-12:
            break
    left = power.sum(axis=0)
    return float(left @ matrix @ right / (left @ right)), left, right


def _best_completion(y: Floats) -> tuple[float, Floats]:
    """λmax and eigenvector of the completion that minimises λmax (Bozóki, Fülöp and Rónyai 2010).

    At the optimum each missing entry is zᵤ − zᵥ for one vector z, so there are n unknowns however
    many pairs are missing. ln λmax is convex in z, and BFGS starts from its curvature near consistency.
    """
    n = len(y)
    missing = np.isnan(y)

    def evaluate(z: Floats) -> tuple[float, Floats, Floats]:
        matrix = np.exp(np.clip(np.where(missing, z[:, None] - z, y), -150, 150))
        value, left, right = _perron(matrix)
        flow = missing * left[:, None] * matrix * right / (value * (left @ right))
        return float(np.log(value)), flow.sum(axis=1) - flow.sum(axis=0), right

    z = np.zeros(n)
    value, slope, right = evaluate(z)
    if missing.sum() > n:
        curvature = 2 / n**3 * laplacian(missing.astype(float)) @ laplacian(answered(y))
        inverse = np.linalg.pinv(curvature, rcond=1e-10, hermitian=True)
        for _ in range(300):
            step = -inverse @ slope
            if -(step @ slope) < 1e-15:
                break
            step /= max(1.0, np.abs(step).max() / 4)
            while (trial := evaluate(z + step))[0] > value + 1e-4 * (step @ slope) + 1e-15:
                step /= 2
            change = trial[1] - slope
            z, (value, slope, right) = z + step, trial
            if step @ change <= 0:
                break
            left = np.eye(n) - np.outer(step, change) / (step @ change)
            inverse = left @ inverse @ left.T + np.outer(step, step) / (step @ change)
    return float(np.exp(value)), right
