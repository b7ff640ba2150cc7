"""Consensus as AHP-OS defines it. It takes flat vectors for agreement, so it gives no verdict."""

import numpy as np

from pairscale.core.panel import Floats, to_vector
from pairscale.core.trees.sums import Sums


def _entropy(vectors: Floats) -> Floats:
    logs = np.log(np.maximum(vectors, 1e-300))
    return np.asarray(-(vectors * logs).sum(axis=-1))


def consensus(vectors: Floats) -> float:
    """Among weight vectors, a row each: from 0 to 1."""
    n = vectors.shape[1]
    beta = _entropy(vectors.mean(axis=0)) - _entropy(vectors).mean()
    most_extreme = np.array([9.0] + [1.0] * (n - 1)) / (n + 8)
    least = np.exp(_entropy(most_extreme)) / n
    scaled = (np.exp(-beta) - least) / (1 - least)
    return float(np.clip(scaled, 0.0, 1.0))


def own_weights(sums: Sums) -> Floats:
    """Each tree owner's ordinary weights. For scores, a difference of 8 is taken as 9 times."""
    x = sums.plain[sums.owners]
    if sums.panel.kind == "additive":
        x = x * (np.log(9) / 8)
    return to_vector(x, "multiplicative")
