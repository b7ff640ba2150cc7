"""How firm a result is: drawing the experts again, or the spread over one expert's trees."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from pairscale.core.panel import Floats, to_vector
from pairscale.core.trees.sampling import sampled_trees
from pairscale.core.trees.sums import Sums

DRAWS = 1000
LEVEL = 0.95
_FEWEST_DRAWS = 100
_ROUNDING = 1e-12

Varied = Literal["experts", "trees"]


@dataclass(frozen=True, eq=False)
class Firmness:
    """An interval for each object, from many draws."""

    basis: Varied
    low: Floats
    high: Floats
    ahead: Floats  # [u, v]: the part of the draws in which u comes out above v

    def ties(self, vector: Floats) -> list[tuple[int, int]]:
        """Neighbours in the ranking whose order holds in fewer than `LEVEL` of the draws."""
        order = np.argsort(-vector, kind="stable").tolist()
        return [(u, v) for u, v in pairwise(order) if self.ahead[u, v] < LEVEL]


def summarise(draws: Floats, basis: Varied) -> Firmness | None:
    """Intervals from vectors, a row each; None if too many are NaN, as when nobody has a tree."""
    is_defined = ~np.isnan(draws).any(axis=1)
    draws = draws[is_defined]
    if len(draws) < _FEWEST_DRAWS:
        return None
    low, high = np.quantile(draws, [(1 - LEVEL) / 2, (1 + LEVEL) / 2], axis=0)
    ahead = []
    for values in draws.T:
        is_above = values[:, None] > draws + _ROUNDING
        ahead.append(is_above.mean(axis=0))
    return Firmness(basis, low, high, np.array(ahead))


def resampled_counts(m: int, seed: int) -> Floats:
    """How often each of m experts (column) is drawn, with replacement, in each draw (row)."""
    rng = np.random.default_rng(seed)
    return rng.multinomial(m, np.full(m, 1 / m), size=DRAWS).astype(float)


def leave_one_out_counts(m: int) -> Floats:
    """Counts that leave out each of m experts in turn."""
    return 1 - np.eye(m)


def vectors_for(sums: Sums, counts: Floats) -> Floats:
    """The modified vector when each member counts as often as a row of `counts` says.

    A row in which nobody has a tree gives NaN.
    """
    members = sums.members
    competence = np.zeros((len(counts), sums.panel.m))
    competence[:, members] = counts * sums.competence[members]
    return to_vector(sums.modified(competence), sums.panel.kind)


def tree_draws(sums: Sums, stream: int = 0) -> Floats:
    """The vectors of random trees of the only expert who has any. Each `stream` is independent."""
    panel = sums.panel
    owner = sums.owners[0]
    rng = np.random.default_rng([sums.seed, stream])
    blocks = sampled_trees(panel.matrix(owner), panel.log_bits(owner), DRAWS, rng)
    x = np.concatenate([trees.x.T for trees in blocks])
    return to_vector(x, panel.kind)


def firmness(sums: Sums) -> Firmness | None:
    """One question's intervals. None when there is nothing to vary: no tree, or a single one."""
    owners = sums.owners
    if not owners:
        return None
    if len(owners) > 1:
        counts = resampled_counts(len(sums.members), sums.seed)
        return summarise(vectors_for(sums, counts), "experts")
    trees = np.rint(np.exp(sums.log_trees[owners[0]]))
    if trees == 1:
        return None
    return summarise(tree_draws(sums), "trees")
