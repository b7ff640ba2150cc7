"""How well one expert's answers agree with each other."""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from pairscale.core.graph import answered, is_linked, least_squares
from pairscale.core.panel import Floats, Panel, to_vector
from pairscale.core.scales import Kind
from pairscale.core.trust.eigenvector import best_completion

ACCEPTABLE_CR = 0.1
_SAATY_RI = (0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49)  # for n = 3…10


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
    if n <= 10:
        complete = _SAATY_RI[n - 3]
    else:
        complete = (1.7699 * n - 4.3513) / (n - 1)
    missing_part = 2 * missing / ((n - 1) * (n - 2))
    return complete * (1 - missing_part)


def consistency_ratio(lambda_max: float, n: int, missing: int) -> float:
    """Saaty's CR, for n objects with this many pairs missing."""
    return (lambda_max - n) / (n - 1) / random_index(n, missing)


def geometric_consistency_index(residuals: Floats, cycles: int) -> float:
    """GCI: the squared residuals, each pair once, over the number of answers beyond n − 1."""
    return float(np.nansum(residuals**2) / 2 / cycles)


def gci_threshold(n: int) -> float:
    """The GCI that matches CR = 0.1."""
    return {3: 0.3147, 4: 0.3526}.get(n, 0.370)


def consistency(y: Floats, kind: Kind) -> Consistency:
    """The figures for one expert's n × n matrix of logarithms, NaN where missing."""
    if not is_linked(y):
        return Consistency()
    n = len(y)
    x = least_squares(y)
    residuals = y - (x[:, None] - x)
    given = int(answered(y).sum()) // 2
    cycles = given - (n - 1)
    gci = None
    misfit = None
    if cycles:
        gci = geometric_consistency_index(residuals, cycles)
        misfit = gci**0.5
    if kind == "additive":
        return Consistency(misfit=misfit)

    # The residuals' matrix is similar to the expert's own and far better conditioned.
    lambda_max, correction = best_completion(residuals)
    lambda_max = max(lambda_max, float(n))
    cr = None
    if cycles:
        missing = n * (n - 1) // 2 - given
        cr = consistency_ratio(lambda_max, n, missing)
    return Consistency(
        eigenvector=to_vector(x + np.log(correction), kind),
        lambda_max=lambda_max,
        cr=cr,
        gci=gci,
        misfit=misfit,
    )


_known: WeakKeyDictionary[Panel, dict[int, Consistency]] = WeakKeyDictionary()


def consistency_of(panel: Panel, k: int) -> Consistency:
    """Expert k's figures. They are kept for as long as the panel, which what-ifs share."""
    known = _known.setdefault(panel, {})
    if k not in known:
        known[k] = consistency(panel.matrix(k), panel.kind)
    return known[k]
