"""Why each expert has the share of the rating that they have."""

import numpy as np

from pairscale.core.panel import Floats
from pairscale.core.trees.sums import Sums

FACTORS = ("competence", "completeness", "detail", "agreement")


def share_factors(sums: Sums) -> Floats:
    """A row of `FACTORS` for each tree owner. Their product times an equal share is the share.

    Each factor is relative to the group's mean, taken with the factors before it already applied.
    """
    owners = sums.owners
    log_trees = sums.log_trees[owners]
    if sums.equal_voice:
        completeness = np.ones(len(owners))
    else:
        completeness = np.exp(log_trees - log_trees.max())
    detail = sums.detail[owners]
    agreement = sums.s[owners] @ sums.competence / detail
    factors = np.array([sums.competence[owners], completeness, detail, agreement])

    weights = np.ones(len(owners))
    for factor in factors:
        factor /= np.average(factor, weights=weights)
        weights = weights * factor
    return factors.T
