"""Varied vectors for each judged question, which an outcome combines into intervals and errors."""

from collections.abc import Mapping, Sequence

import numpy as np

from pairscale.core.hierarchy import Node
from pairscale.core.panel import Floats, to_vector
from pairscale.core.result import Result
from pairscale.core.trust.firmness import DRAWS, tree_draws, vectors_for

Results = Mapping[Node, Result]
Draws = dict[Node, Floats]


def recounted(results: Results, experts: Sequence[str], counts: Floats) -> Draws:
    """The modified vectors when each of `experts` counts as often as a row of `counts` says."""
    column = {name: index for index, name in enumerate(experts)}
    draws = {}
    for node, result in results.items():
        columns = [column[expert.name] for expert in result.experts]
        draws[node] = vectors_for(result.sums, counts[:, columns])
    return draws


def random_trees(results: Results) -> Draws:
    """The vectors of a lone expert's trees, drawn independently for each question."""
    draws = {}
    for stream, (node, result) in enumerate(results.items()):
        draws[node] = tree_draws(result.sums, stream)
    return draws


def within_sampling_error(results: Results, seed: int) -> Draws:
    """Modified vectors as other samples of trees might have given them. Exact ones stay put."""
    rng = np.random.default_rng(seed)
    draws = {}
    for node, result in results.items():
        x = result.sums.modified(result.sums.competence)
        covariance = result.sums.covariance()
        if covariance is not None:
            x = rng.multivariate_normal(x, covariance, DRAWS, check_valid="ignore")
        draws[node] = to_vector(x, result.kind)
    return draws
