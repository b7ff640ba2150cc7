"""How firm a result is: resampling the experts, the spread over one expert's trees, leaving one out."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from pairscale.core.panel import Floats, to_vector
from pairscale.core.result import Group
from pairscale.core.trees.sampling import sampled_trees

DRAWS = 1000
LEVEL = 0.95


@dataclass(frozen=True, eq=False)
class Firmness:
    basis: Literal["experts", "trees"]
    low: Floats
    high: Floats
    ahead: Floats  # [u, v]: the part of the draws in which u comes out above v

    def ties(self, vector: Floats) -> list[tuple[int, int]]:
        """Neighbours in the ranking whose order holds in fewer than `LEVEL` of the draws."""
        order = np.argsort(-vector, kind="stable").tolist()
        return [(u, v) for u, v in pairwise(order) if self.ahead[u, v] < LEVEL]


def summarise(draws: Floats, basis: Literal["experts", "trees"]) -> Firmness | None:
    """Intervals from vectors (a row each). Rows of NaN are draws in which nobody had a tree."""
    draws = draws[~np.isnan(draws).any(axis=1)]
    if len(draws) < DRAWS / 10:
        return None
    low, high = np.quantile(draws, [(1 - LEVEL) / 2, (1 + LEVEL) / 2], axis=0)
    ahead = np.array([(column[:, None] > draws + 1e-12).mean(axis=0) for column in draws.T])
    return Firmness(basis, low, high, ahead)


def resampled_counts(m: int, seed: int) -> Floats:
    """How often each of m experts is drawn, with replacement, in each of the draws."""
    return np.random.default_rng(seed).multinomial(m, np.full(m, 1 / m), size=DRAWS).astype(float)


def vectors_for(group: Group, counts: Floats) -> Floats:
    """The modified vector when each member counts as often as a row of `counts` says."""
    competence = np.zeros((len(counts), len(group.competence)))
    competence[:, group.members] = counts * group.competence[group.members]
    return to_vector(group.sums.modified(competence, group.equal_voice), group.sums.panel.kind)


def firmness(group: Group) -> Firmness | None:
    """None when there is nothing to vary: no tree at all, or a single one."""
    if len(group.owners) > 1:
        return summarise(
            vectors_for(group, resampled_counts(len(group.members), group.effort.seed)), "experts"
        )
    if not group.owners or group.sums.log_trees[group.owners[0]] < 0.5:
        return None
    return summarise(tree_draws(group), "trees")


def tree_draws(group: Group, stream: int = 0) -> Floats:
    """The vectors of random trees of the only expert who has any. Each `stream` is independent."""
    panel, k, rng = (
        group.sums.panel,
        group.owners[0],
        np.random.default_rng([group.effort.seed, stream]),
    )
    blocks = sampled_trees(panel.matrix(k), panel.log_bits(k), DRAWS, rng)
    return to_vector(np.concatenate([trees.x.T for trees in blocks]), panel.kind)


def leave_one_out(group: Group) -> Floats:
    """The modified vector without each member in turn; NaN where no tree would be left."""
    return vectors_for(group, 1 - np.eye(len(group.members)))
