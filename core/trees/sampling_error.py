"""How far a result from sampled trees may be from the exact one."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pairscale.core.panel import Floats
from pairscale.core.scales import Kind


class Pilot(NamedTuple):
    """The first sampled trees of one expert, kept to estimate the error of any group's result."""

    x: Floats  # objects × trees
    ratings: NDArray[np.float32]  # raters × trees
    samples: int  # how many trees were sampled in all


def error_covariance(deviation: Floats, x: Floats, estimate: Floats, samples: int) -> Floats:
    """The covariance of `estimate`, from some of its trees and their relative R − mean R.

    To first order, a sampled tree moves the estimate by deviation · (x − estimate) / samples.
    """
    centred_x = x - x.mean(axis=0)
    centred_estimate = estimate - estimate.mean()
    influence = deviation * (centred_x - centred_estimate[:, None])
    tree_count = len(deviation)
    influence -= influence.sum(axis=1, keepdims=True) / tree_count
    spread = influence @ influence.T / (tree_count - 1)
    return np.asarray(spread / (samples - 1))


def standard_error(vector: Floats, covariance: Floats, kind: Kind) -> Floats:
    """The error of each weight or score: the covariance of x carried over, to first order."""
    if kind == "multiplicative":
        slope = np.diag(vector) - np.outer(vector, vector)
    else:
        slope = np.eye(len(vector))
    variance = np.diag(slope @ covariance @ slope)
    return np.asarray(np.sqrt(np.maximum(variance, 0.0)))
