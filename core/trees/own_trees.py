"""One expert's own result, from a sample of their trees that only they rate."""

import numpy as np

from pairscale.core.panel import Floats, Panel, pairs, to_vector
from pairscale.core.ratings import divisor, tree_detail
from pairscale.core.trees.sampling import sampled_trees
from pairscale.core.trees.sampling_error import error_covariance, standard_error

_STREAM = 1 << 20  # apart from the random numbers of the group's pass


def own_estimate(
    panel: Panel, k: int, plain: Floats, samples: int, seed: int
) -> tuple[Floats, Floats]:
    """Expert k's modified x, and the standard error of its vector. `plain` is their ordinary x."""
    rng = np.random.default_rng([seed, k, _STREAM])
    blocks = list(sampled_trees(panel.matrix(k), panel.log_bits(k), samples, rng))
    x = np.concatenate([block.x for block in blocks], axis=1)
    log_bits = np.concatenate([block.log_bits for block in blocks])

    u, v = pairs(panel.n)
    is_answered = ~np.isnan(panel.y[k])
    differences = x[u[is_answered]] - x[v[is_answered]]
    distances = np.abs(differences - panel.y[k, is_answered, None]).sum(axis=0)
    ratings = tree_detail(log_bits, panel.n) / divisor(distances, panel.kind)

    # As in the group's pass, only the ratings' pull away from the plain mean is estimated.
    deviation = ratings * (samples / ratings.sum()) - 1
    own = plain + x @ deviation / (samples - 1)
    own -= own.mean()
    covariance = error_covariance(deviation, x, own, samples)
    return own, standard_error(to_vector(own, panel.kind), covariance, panel.kind)
