"""Both methods for a whole population of complete matrices at once, as simulations need them."""

import numpy as np

from pairscale.core.panel import Floats, pairs, square
from pairscale.core.ratings import divisor
from pairscale.core.scales import Kind
from pairscale.core.trees.enumeration import all_trees, from_parents
from pairscale.core.trees.sampling import sampled_trees

MOST_ENUMERATED = 7
SAMPLED_TREES = 8192
_TILE = 1 << 16


class Batch:
    """On complete answers a tree's x is a fixed linear map of y, so one product serves all matrices.

    All answers are on one scale and all competences equal, so a rating is 1 / divisor. Above
    `MOST_ENUMERATED` objects a fixed sample of trees stands in for all of them.
    """

    def __init__(self, n: int, kind: Kind, seed: int = 0) -> None:
        self._kind, self.exact = kind, n <= MOST_ENUMERATED
        u, v = pairs(n)
        self._incidence = np.eye(n)[u] - np.eye(n)[v]
        complete, no_bits = square(np.zeros(len(u)), n), np.zeros((n, n))
        if self.exact:
            blocks = all_trees(complete, no_bits, with_parents=True)
        else:
            blocks = sampled_trees(complete, no_bits, SAMPLED_TREES, np.random.default_rng(seed))
        parents = np.concatenate([trees.parents for trees in blocks], axis=1)
        maps = [from_parents(parents, square(unit, n), no_bits).x for unit in np.eye(len(u))]
        self._to_x = np.stack(maps, axis=1).astype(np.int8)  # objects × pairs × trees

    def ordinary(self, y: Floats) -> Floats:
        """x for each group in `y` (groups × experts × pairs): the mean of the rows."""
        return np.asarray(y.mean(axis=1) @ self._incidence / self._incidence.shape[1])

    def modified(self, y: Floats, rough: bool = False) -> Floats:
        """`rough` works in single precision: three times as fast, and good enough to steer a search."""
        groups, m, count = y.shape
        n, _, trees = self._to_x.shape
        u, v = pairs(n)
        answers: Floats = y.astype(np.float32 if rough else np.float64)
        s, rated, plain = np.zeros(groups), np.zeros((groups, n)), np.zeros((groups, n))
        step = max(16, _TILE // (groups * m * m))
        for start in range(0, trees, step):
            to_x = self._to_x[:, :, start : start + step].astype(answers.dtype)
            x = np.matmul(answers.reshape(-1, count), to_x).reshape(n, groups, -1)
            distance, gap = np.zeros(
                (2, m, *x.shape[1:]), dtype=answers.dtype
            )  # rater × group × tree
            for p in range(count):
                np.subtract(x[u[p]] - x[v[p]], answers[:, :, p].T[:, :, None], out=gap)
                distance += np.abs(gap, out=gap)
            ratings = (1 / divisor(distance, self._kind)).sum(axis=0)
            s += ratings.sum(axis=1)
            rated += np.einsum("gq,ngq->gn", ratings, x)
            plain += x.sum(axis=2).T
        return np.asarray(self.ordinary(y) + rated / s[:, None] - plain / (m * trees))
