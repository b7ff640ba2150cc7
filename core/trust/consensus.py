"""How far the experts agree with each other, who agrees with whom, and on which pairs they do not."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pairscale.core.panel import Floats, Panel, pairs, to_vector
from pairscale.core.result import Group

CLUSTER_CONSENSUS = 0.875
_BANDS = ((0.5, "very low"), (0.625, "low"), (0.75, "moderate"), (0.875, "high"))


def _entropy(vectors: Floats) -> Floats:
    return np.asarray(-(vectors * np.log(np.maximum(vectors, 1e-300))).sum(axis=-1))


def _from_diversity(beta: Floats, n: int) -> Floats:
    least = np.exp(_entropy(np.array([9.0] + [1.0] * (n - 1)) / (n + 8))) / n
    return np.asarray(np.clip((np.exp(-beta) - least) / (1 - least), 0.0, 1.0))


def consensus(vectors: Floats) -> float:
    """Consensus among weight vectors (a row each) as AHP-OS defines it, from 0 to 1."""
    return float(
        _from_diversity(_entropy(vectors.mean(axis=0)) - _entropy(vectors).mean(), vectors.shape[1])
    )


def consensus_band(value: float) -> str:
    return next((word for limit, word in _BANDS if value <= limit), "very high")


def own_weights(group: Group) -> Floats:
    """Each tree owner's ordinary weights. Scores become weights by taking a difference of 8 as 9 times."""
    stretch = np.log(9) / 8 if group.sums.panel.kind == "additive" else 1.0
    return to_vector(group.sums.plain[group.owners] * stretch, "multiplicative")


def clusters(vectors: Floats) -> list[list[int]]:
    """Rows of which every two are in very high consensus, the largest cluster first.

    The row that agrees with most others starts a cluster, and the rest join it, nearest first.
    """
    m, n = vectors.shape
    own = _entropy(vectors)
    mutual = np.array(
        [
            _from_diversity(_entropy((vectors + vectors[k]) / 2) - (own + own[k]) / 2, n)
            for k in range(m)
        ]
    )
    close = mutual > CLUSTER_CONSENSUS
    free, friends = np.ones(m, dtype=bool), close.sum(axis=1)
    found = []
    while free.any():
        leader, members = int(np.where(free, friends, -1).argmax()), []
        fits = close[leader] & free
        while fits.any():
            members.append(int(np.where(fits, mutual[leader], -1).argmax()))
            free[members[-1]] = False
            fits &= close[members[-1]] & free
        found.append(sorted(members))
        friends -= close[:, members].sum(axis=1)
    return sorted(found, key=len, reverse=True)


@dataclass(frozen=True)
class Dispute:
    u: int
    v: int
    spread: float  # the standard deviation of y
    answers: dict[int, float]  # y of each expert who answered


def disputes(panel: Panel, members: Sequence[int], most: int) -> list[Dispute]:
    """The pairs on which the members' answers differ most."""
    y = panel.y[list(members)]
    shared = np.flatnonzero((~np.isnan(y)).sum(axis=0) > 1)
    spreads = {int(p): float(np.nanstd(y[:, p], ddof=1)) for p in shared}
    u, v = pairs(panel.n)
    return [
        Dispute(
            int(u[p]),
            int(v[p]),
            spreads[p],
            {
                int(k): float(answer)
                for k, answer in zip(members, y[:, p], strict=True)
                if not np.isnan(answer)
            },
        )
        for p in sorted(spreads, key=lambda p: -spreads[p])[:most]
        if spreads[p] > 1e-9
    ]
