"""Why the modified result is what it is: shares by factor, and single trees with their ratings."""

from dataclasses import dataclass, replace

import numpy as np

from pairscale.core.panel import Floats, Ints
from pairscale.core.progress import Progress, silent
from pairscale.core.ratings import Raters, divisor, tree_detail
from pairscale.core.result import Group
from pairscale.core.trees.effort import Effort, plan, sampling_work, work_per_tree
from pairscale.core.trees.enumeration import from_parents
from pairscale.core.trees.sums import planned_trees

FACTORS = ("competence", "completeness", "detail", "agreement")
_BROWSING_WORK = 5e8


def share_factors(group: Group) -> Floats:
    """A row of `FACTORS` for each tree owner. Their product times an equal share is the owner's share.

    Each factor is relative to the group's mean, taken with the factors before it already applied.
    """
    sums, owners = group.sums, group.owners
    log_trees = sums.log_trees[owners]
    factors = np.array(
        [
            group.competence[owners],
            np.ones(len(owners)) if group.equal_voice else np.exp(log_trees - log_trees.max()),
            sums.detail[owners],
            sums.s[owners] @ group.competence / sums.detail[owners],
        ]
    )
    weights = np.ones(len(owners))
    for factor in factors:
        factor /= np.average(factor, weights=weights)
        weights = weights * factor
    return factors.T


@dataclass(frozen=True, eq=False)
class RatedTree:
    """One tree, with each factor of its rating against each of the `raters`."""

    rank: int  # from 1, the best
    parents: Ints
    x: Floats
    detail: float
    raters: list[int]
    rater_detail: Floats
    distance: Floats
    divisor: Floats
    rating: Floats


@dataclass(frozen=True)
class TreeList:
    owner: int
    looked_at: int
    sampled: bool
    trees: list[RatedTree]  # best first; the middle is left out when there are many


def best_and_worst(
    group: Group, owner: int, rater: int | None = None, each: int = 50, progress: Progress = silent
) -> TreeList:
    """The owner's trees that one rater, or the whole group, rates highest and lowest. Memory stays flat."""
    whole = group.sums.panel
    indices = group.members if rater is None else [rater]
    panel = replace(
        whole,
        experts=tuple(whole.experts[k] for k in indices),
        y=whole.y[indices],
        scales=whole.scales[indices],
    )
    raters, competence = Raters(panel), group.competence[owner] * group.competence[indices]
    only_owner = np.where(np.arange(whole.m) == owner, group.sums.log_trees, -np.inf)
    samples = max(2 * each, int(_BROWSING_WORK / (work_per_tree(panel) + sampling_work(whole))))
    work = plan(
        panel,
        only_owner,
        Effort(samples=samples) if owner in group.sums.pilots else Effort(exact=True),
    )
    parents, scores, seen = np.empty((whole.n, 0), dtype=np.int8), np.empty(0), 0
    for trees in planned_trees(
        whole, work, group.effort.seed, (owner, 0, 1), lambda: None, with_parents=True
    ):
        seen += len(trees.log_bits)
        progress(seen / work.trees[owner])
        parents = np.concatenate([parents, trees.parents], axis=1)
        scores = np.concatenate(
            [scores, competence @ raters.rate(trees.x, tree_detail(trees.log_bits, whole.n))]
        )
        if len(scores) > 2 * each:
            order = np.argpartition(scores, [each - 1, len(scores) - each])
            kept = np.concatenate([order[:each], order[-each:]])
            parents, scores = parents[:, kept], scores[kept]
    chosen = from_parents(
        parents[:, np.argsort(-scores, kind="stable")], whole.matrix(owner), whole.log_bits(owner)
    )
    distances, details = raters.distances(chosen.x), tree_detail(chosen.log_bits, whole.n)
    divisors, ratings = (
        divisor(distances, whole.kind),
        competence[:, None] * raters.rate(chosen.x, details),
    )
    rated = [
        RatedTree(
            q + 1 if q < each else seen - len(scores) + q + 1,
            chosen.parents[:, q],
            chosen.x[:, q],
            float(details[q]),
            indices,
            raters.detail,
            distances[:, q],
            divisors[:, q],
            ratings[:, q],
        )
        for q in range(len(scores))
    ]
    return TreeList(owner, seen, bool(work.sampled[owner]), rated)
