"""Both methods for a whole population of complete matrices at once, as simulations need them."""

import numpy as np

from pairscale.core.panel import Floats, Ints, incidence, pairs, square
from pairscale.core.ratings import divisor
from pairscale.core.scales import Kind
from pairscale.core.trees.enumeration import all_trees, from_parents
from pairscale.core.trees.sampling import sampled_trees

MOST_ENUMERATED = 7
SAMPLED_TREES = 8192
_RATINGS_AT_ONCE = 1 << 16
_FEWEST_TREES_AT_ONCE = 16


class Batch:
    """On complete answers a tree's x is a fixed linear map of y, so one product serves them all.

    All answers are on one scale and all competences equal, so a rating is 1 / divisor. Above
    `MOST_ENUMERATED` objects a fixed sample of trees stands in for all, and `exact` is False.
    """

    def __init__(self, n: int, kind: Kind, seed: int = 0) -> None:
        self.exact = n <= MOST_ENUMERATED
        self._n = n
        self._kind = kind
        u, v = pairs(n)
        self._incidence = incidence(u, v, n)
        self._to_x = _maps_to_x(self._parents(seed))

    def ordinary(self, y: Floats) -> Floats:
        """x for each group in `y` (groups × experts × pairs): the mean of the matrix's rows."""
        return np.asarray(y.mean(axis=1) @ self._incidence / self._n)

    def modified(self, y: Floats, rough: bool = False) -> Floats:
        """x for each group in `y` (groups × experts × pairs).

        `rough` works in single precision: three times as fast, and good enough to steer a search.
        """
        groups, m, pair_count = y.shape
        n, _, trees = self._to_x.shape
        precision = np.float32 if rough else np.float64
        answers: Floats = y.astype(precision)
        matrices = answers.reshape(-1, pair_count)
        sum_r = np.zeros(groups)
        sum_rx = np.zeros((groups, n))
        sum_x = np.zeros((groups, n))
        step = max(_FEWEST_TREES_AT_ONCE, _RATINGS_AT_ONCE // (groups * m * m))
        for start in range(0, trees, step):
            to_x = self._to_x[:, :, start : start + step].astype(precision)
            x = np.matmul(matrices, to_x).reshape(n, groups, -1)
            ratings = self._ratings(x, answers)
            sum_r += ratings.sum(axis=1)
            sum_rx += np.einsum("gq,ngq->gn", ratings, x)
            sum_x += x.sum(axis=2).T
        # The exact plain mean is known, so only the ratings' pull away from it is taken from trees.
        rated_mean = sum_rx / sum_r[:, None]
        plain_mean = sum_x / (m * trees)
        return np.asarray(self.ordinary(y) + rated_mean - plain_mean)

    def _parents(self, seed: int) -> Ints:
        """The trees that are rated, as objects × trees."""
        n = self._n
        complete = square(np.zeros(len(self._incidence)), n)
        no_bits = np.zeros((n, n))
        if self.exact:
            blocks = all_trees(complete, no_bits, with_parents=True)
        else:
            rng = np.random.default_rng(seed)
            blocks = sampled_trees(complete, no_bits, SAMPLED_TREES, rng)
        return np.concatenate([trees.parents for trees in blocks], axis=1)

    def _ratings(self, x: Floats, answers: Floats) -> Floats:
        """Each tree's R summed over its group's experts. `x` is objects × groups × trees."""
        _, m, pair_count = answers.shape
        u, v = pairs(self._n)
        # Both are raters × groups × trees.
        distance, gap = np.zeros((2, m, *x.shape[1:]), dtype=answers.dtype)
        for pair in range(pair_count):
            given = answers[:, :, pair].T
            np.subtract(x[u[pair]] - x[v[pair]], given[:, :, None], out=gap)
            distance += np.abs(gap, out=gap)
        ratings = 1 / divisor(distance, self._kind)
        return np.asarray(ratings.sum(axis=0))


def _maps_to_x(parents: Ints) -> Ints:
    """Objects × pairs × trees: what each pair's y adds to each object's x in each tree."""
    n = len(parents)
    no_bits = np.zeros((n, n))
    maps = []
    for one_answer in np.eye(n * (n - 1) // 2):
        trees = from_parents(parents, square(one_answer, n), no_bits)
        maps.append(trees.x)
    return np.stack(maps, axis=1).astype(np.int8)
