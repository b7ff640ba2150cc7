"""Errors against a known truth, for every group of one size (the paper's section 5)."""

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Floats, Ints, to_vector
from pairscale.core.phrases import counted
from pairscale.core.result import Group
from pairscale.core.scales import Kind

MOST_GROUPS = 10_000
METHODS = ("ordinary", "modified")


def comparable(x: Floats, truth: Floats, kind: Kind) -> Floats:
    """Estimates in the truth's own terms: scaled to its sum or, if additive, shifted to its mean."""
    vector = to_vector(x, kind)
    return np.asarray(vector * truth.sum() if kind == "multiplicative" else vector + truth.mean())


def relative_errors(estimate: Floats, truth: Floats) -> Floats:
    """[7] for each object. [8] is their mean, and [9] their maximum."""
    return np.asarray(np.abs(estimate - truth) / np.abs(truth))


@dataclass(frozen=True, eq=False)
class Replay:
    """A row for each group that has a tree; `estimates` has an array for each of `METHODS`."""

    truth: Floats
    members: Ints
    estimates: dict[str, Floats]
    possible: int
    without_tree: int

    @property
    def sampled(self) -> bool:
        return len(self.members) + self.without_tree < self.possible

    def errors(self, method: str) -> Floats:
        """[8] for each group."""
        return np.asarray(relative_errors(self.estimates[method], self.truth).mean(axis=1))

    def wins(self) -> dict[str, int]:
        lead = self.errors("modified") - self.errors("ordinary")
        ordinary, modified = int((lead > 1e-12).sum()), int((lead < -1e-12).sum())
        return {"ordinary": ordinary, "modified": modified, "tied": len(lead) - ordinary - modified}


def replay(group: Group, truth: Floats, size: int, most: int = MOST_GROUPS) -> Replay:
    """All groups of `size` members or, when there are more than `most`, that many at random."""
    sums, m = group.sums, len(group.members)
    if not 1 <= size <= m:
        raise PairscaleError(
            f"With {counted(m, 'expert', 'experts')} answering, the group size must be from 1 to {m}."
        )
    possible = math.comb(m, size)
    if possible <= most:
        chosen = list(combinations(range(m), size))
    else:
        rng = np.random.default_rng(group.effort.seed)
        drawn: set[tuple[int, ...]] = set()
        while len(drawn) < most:
            drawn.add(tuple(sorted(rng.choice(m, size, replace=False).tolist())))
        chosen = sorted(drawn)
    members = np.array(group.members)[np.array(chosen)]
    members = members[np.isfinite(sums.log_trees[members]).any(axis=1)]
    if not len(members):
        raise PairscaleError(
            "No expert's answers link all objects yet. Collect more answers, then replay."
        )
    if sums.built_for is not None and size > 1:
        raise PairscaleError(
            "This study is too large to replay in groups. Leave out some experts or objects."
        )
    found: dict[str, list[Floats]] = {method: [] for method in METHODS}
    for some in np.array_split(members, math.ceil(len(members) / 1000)):
        competence = np.zeros((len(some), sums.panel.m))
        np.put_along_axis(competence, some, group.competence[some], axis=1)
        found["ordinary"].append(sums.ordinary(competence, group.equal_voice))
        found["modified"].append(
            sums.modified(competence, group.equal_voice) if size > 1 else sums.own[some[:, 0]]
        )
    kind = sums.panel.kind
    truth = truth / truth.sum() if kind == "multiplicative" else truth
    estimates = {method: comparable(np.concatenate(x), truth, kind) for method, x in found.items()}
    return Replay(truth, members, estimates, possible, len(chosen) - len(members))
