"""Errors against a known truth, for every group of one size (the paper's section 5)."""

import math
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Floats, Ints, to_vector
from pairscale.core.phrases import counted
from pairscale.core.scales import Kind
from pairscale.core.trees.sums import Sums

MOST_GROUPS = 10_000
METHODS = ("ordinary", "modified")
_GROUPS_AT_ONCE = 1000
_ROUNDING = 1e-12


def comparable(x: Floats, truth: Floats, kind: Kind) -> Floats:
    """Estimates in the truth's own terms: scaled to its sum or, for scores, shifted to its mean."""
    vector = to_vector(x, kind)
    if kind == "multiplicative":
        return np.asarray(vector * truth.sum())
    return np.asarray(vector + truth.mean())


def relative_errors(estimate: Floats, truth: Floats) -> Floats:
    """[7] for each object. [8] is their mean, and [9] their maximum."""
    return np.asarray(np.abs(estimate - truth) / np.abs(truth))


class ErrorRange(NamedTuple):
    """Error [8] over the groups, as in the paper's Table 5."""

    max: float
    min: float
    mean: float


@dataclass(frozen=True, eq=False)
class Replay:
    """A row for each group that has a tree; `estimates` has an array for each of `METHODS`."""

    truth: Floats
    experts: tuple[str, ...]
    members: Ints  # places in `experts`
    estimates: dict[str, Floats]
    possible: int  # the number of groups of this size
    without_tree: int

    @property
    def count(self) -> int:
        return len(self.members)

    @property
    def sampled(self) -> bool:
        return self.count + self.without_tree < self.possible

    def names(self, row: int) -> list[str]:
        """The members of one group."""
        return [self.experts[k] for k in self.members[row].tolist()]

    def object_errors(self, method: str) -> Floats:
        """[7] for each group (row) and object."""
        return relative_errors(self.estimates[method], self.truth)

    def errors(self, method: str) -> Floats:
        """[8] for each group."""
        return np.asarray(self.object_errors(method).mean(axis=1))

    def error_range(self, method: str) -> ErrorRange:
        errors = self.errors(method)
        return ErrorRange(float(errors.max()), float(errors.min()), float(errors.mean()))

    def standard_error(self, method: str) -> float | None:
        """That of the mean error, where the groups are a sample."""
        if not self.sampled or self.count < 2:
            return None
        return float(self.errors(method).std(ddof=1) / np.sqrt(self.count))

    def wins(self) -> dict[str, int]:
        """In how many groups each method has the smaller error, and in how many they tie."""
        excess = self.errors("modified") - self.errors("ordinary")
        ordinary = int((excess > _ROUNDING).sum())
        modified = int((excess < -_ROUNDING).sum())
        tied = self.count - ordinary - modified
        return {"ordinary": ordinary, "modified": modified, "tied": tied}


def replay(sums: Sums, truth: Floats, size: int, most: int = MOST_GROUPS) -> Replay:
    """All groups of `size` members or, when there are more than `most`, that many at random."""
    m = len(sums.members)
    if not 1 <= size <= m:
        experts = counted(m, "expert", "experts")
        raise PairscaleError(f"With {experts} answering, the group size must be from 1 to {m}.")
    chosen = _groups(m, size, most, sums.seed)
    members = np.array(sums.members)[np.array(chosen)]
    has_tree = np.isfinite(sums.log_trees[members]).any(axis=1)
    members = members[has_tree]
    if not len(members):
        raise PairscaleError(
            "No expert's answers link all objects yet. Collect more answers, then replay."
        )
    if sums.is_reduced and size > 1:
        raise PairscaleError(
            "This study is too large to replay in groups. Leave out some experts or objects."
        )
    kind = sums.panel.kind
    if kind == "multiplicative":
        truth = truth / truth.sum()
    ordinary, modified = _group_logs(sums, members)
    return Replay(
        truth=truth,
        experts=sums.panel.experts,
        members=members,
        estimates={
            "ordinary": comparable(ordinary, truth, kind),
            "modified": comparable(modified, truth, kind),
        },
        possible=math.comb(m, size),
        without_tree=len(chosen) - len(members),
    )


def _groups(m: int, size: int, most: int, seed: int) -> list[tuple[int, ...]]:
    if math.comb(m, size) <= most:
        return list(combinations(range(m), size))
    rng = np.random.default_rng(seed)
    drawn: set[tuple[int, ...]] = set()
    while len(drawn) < most:
        group = rng.choice(m, size, replace=False).tolist()
        drawn.add(tuple(sorted(group)))
    return sorted(drawn)


def _group_logs(sums: Sums, members: Ints) -> tuple[Floats, Floats]:
    """The ordinary and the modified x of each row of members."""
    ordinary = []
    modified = []
    are_alone = members.shape[1] == 1
    for groups in np.array_split(members, math.ceil(len(members) / _GROUPS_AT_ONCE)):
        competence = np.zeros((len(groups), sums.panel.m))
        np.put_along_axis(competence, groups, sums.competence[groups], axis=1)
        ordinary.append(sums.ordinary(competence))
        if are_alone:
            modified.append(sums.own[groups[:, 0]])  # exact even when the sums are reduced
        else:
            modified.append(sums.modified(competence))
    return np.concatenate(ordinary), np.concatenate(modified)
