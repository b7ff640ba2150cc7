"""How far the experts agree with each other, and who agrees with whom."""

import numpy as np

from pairscale.core.panel import Floats, to_vector
from pairscale.core.trees.sums import Sums

CLUSTER_CONSENSUS = 0.875


def _entropy(vectors: Floats) -> Floats:
    logs = np.log(np.maximum(vectors, 1e-300))
    return np.asarray(-(vectors * logs).sum(axis=-1))


def _from_diversity(beta: Floats, n: int) -> Floats:
    """Consensus from β, the entropy of the mean vector less the mean entropy."""
    most_extreme = np.array([9.0] + [1.0] * (n - 1)) / (n + 8)
    least = np.exp(_entropy(most_extreme)) / n
    scaled = (np.exp(-beta) - least) / (1 - least)
    return np.asarray(np.clip(scaled, 0.0, 1.0))


def consensus(vectors: Floats) -> float:
    """Consensus among weight vectors (a row each) as AHP-OS defines it, from 0 to 1."""
    beta = _entropy(vectors.mean(axis=0)) - _entropy(vectors).mean()
    return float(_from_diversity(beta, vectors.shape[1]))


def own_weights(sums: Sums) -> Floats:
    """Each tree owner's ordinary weights. For scores, a difference of 8 is taken as 9 times."""
    x = sums.plain[sums.owners]
    if sums.panel.kind == "additive":
        x = x * (np.log(9) / 8)
    return to_vector(x, "multiplicative")


def _mutual_consensus(vectors: Floats) -> Floats:
    """The consensus of every two rows."""
    entropies = _entropy(vectors)
    rows = []
    for vector, entropy in zip(vectors, entropies, strict=True):
        beta = _entropy((vectors + vector) / 2) - (entropies + entropy) / 2
        rows.append(_from_diversity(beta, len(vector)))
    return np.array(rows)


def clusters(vectors: Floats) -> list[list[int]]:
    """Rows of which every two are in very high consensus, the largest cluster first.

    The row that agrees with most others starts a cluster, and the rest join it, nearest first.
    """
    mutual = _mutual_consensus(vectors)
    is_close = mutual > CLUSTER_CONSENSUS
    is_free = np.ones(len(vectors), dtype=bool)
    free_friends = is_close.sum(axis=1)
    found = []
    while is_free.any():
        leader = int(np.where(is_free, free_friends, -1).argmax())
        members = []
        fits = is_close[leader] & is_free
        while fits.any():
            nearest = int(np.where(fits, mutual[leader], -1).argmax())
            members.append(nearest)
            is_free[nearest] = False
            fits &= is_close[nearest] & is_free
        found.append(sorted(members))
        free_friends -= is_close[:, members].sum(axis=1)
    return sorted(found, key=len, reverse=True)
