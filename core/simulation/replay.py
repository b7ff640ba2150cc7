"""Errors against a known truth, for every group of one size (the paper's section 5)."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from pairscale.core.classic import Classic, classic_logs, classics_for
from pairscale.core.errors import PairscaleError
from pairscale.core.graph import least_squares
from pairscale.core.panel import Floats, Ints, Panel, to_vector
from pairscale.core.phrases import counted
from pairscale.core.progress import Progress, silent
from pairscale.core.scales import Kind
from pairscale.core.trees.sums import Sums

MOST_GROUPS = 10_000
METHODS = ("ordinary", "modified")
_GROUPS_AT_ONCE = 1000
_ANSWERS_AT_ONCE = 1_000_000
_ROUNDING = 1e-12
_SAME_ERROR = 1e-9
_ERRORS_APART = 2


def comparable(x: Floats, truth: Floats, kind: Kind) -> Floats:
    """Estimates in the truth's own terms: scaled to its sum or, for scores, shifted to its mean."""
    vector = to_vector(x, kind)
    if kind == "multiplicative":
        return np.asarray(vector * truth.sum())
    return np.asarray(vector + truth.mean())


def relative_errors(estimate: Floats, truth: Floats) -> Floats:
    """[7] for each object. [8] is their mean, and [9] their maximum."""
    return np.asarray(np.abs(estimate - truth) / np.abs(truth))


def in_places(
    errors: Mapping[str, Floats], is_no_difference: Callable[[Floats], bool]
) -> list[list[str]]:
    """The methods from the smallest mean error up.

    One shares the place before it if its excess over the head of that place `is_no_difference`.
    """
    best, *others = sorted(errors, key=lambda method: round(float(errors[method].mean()), 12))
    places = [[best]]
    for method in others:
        head_of_place = places[-1][0]
        if is_no_difference(errors[method] - errors[head_of_place]):
            places[-1].append(method)
        else:
            places.append([method])
    return places


class ErrorRange(NamedTuple):
    """Error [8] over the groups, as in the paper's Table 5."""

    max: float
    min: float
    mean: float


@dataclass(frozen=True, eq=False)
class Replay:
    """A row for each group that has a tree; `estimates` has an array for each method tried."""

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

    @property
    def ranking(self) -> list[list[str]]:
        """The methods from the smallest mean error up.

        Those with the same one share a place, as do those that sampled groups cannot tell apart.
        """
        errors = {method: self.errors(method) for method in self.estimates}
        return in_places(errors, self._is_no_difference)

    def _is_no_difference(self, excess: Floats) -> bool:
        margin = _SAME_ERROR
        if self.sampled and self.count > 1:
            margin += _ERRORS_APART * excess.std(ddof=1) / np.sqrt(self.count)
        return bool(abs(excess.mean()) <= margin)

    def wins(self) -> dict[str, int]:
        """In how many groups each of the paper's two is nearer, and in how many they tie."""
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


def with_classics(found: Replay, sums: Sums, progress: Progress = silent) -> Replay:
    """The same groups, also by those of the classic methods that their answers allow."""
    panel = sums.panel
    answers = found.members.size * panel.y.shape[1]
    piece_count = min(found.count, math.ceil(answers / _ANSWERS_AT_ONCE))
    pieces = np.array_split(found.members, piece_count)
    logs: dict[Classic, list[Floats]] = {method: [] for method in classics_for(panel.kind)}
    for index, members in enumerate(pieces):
        progress(index / len(pieces))
        for method, x in logs.items():
            x.append(classic_logs(method, panel, sums.competence, members))
    estimates = dict(found.estimates)
    for method, x in logs.items():
        estimates[method] = comparable(np.concatenate(x), found.truth, panel.kind)
    return replace(found, estimates=estimates)


def ordinary_error_with(panel: Panel, found: Replay, sums: Sums) -> float:
    """The groups' mean error by the ordinary method, with other answers to the same pairs."""
    plain = sums.plain.copy()
    for k in sums.owners:
        plain[k] = least_squares(panel.matrix(k))
    other_sums = replace(sums, plain=plain)
    x = [other_sums.ordinary(competence) for _, competence in _in_pieces(sums, found.members)]
    estimates = comparable(np.concatenate(x), found.truth, panel.kind)
    return float(relative_errors(estimates, found.truth).mean())


def _groups(m: int, size: int, most: int, seed: int) -> list[tuple[int, ...]]:
    if math.comb(m, size) <= most:
        return list(combinations(range(m), size))
    rng = np.random.default_rng(seed)
    drawn: set[tuple[int, ...]] = set()
    while len(drawn) < most:
        group = rng.choice(m, size, replace=False).tolist()
        drawn.add(tuple(sorted(group)))
    return sorted(drawn)


def _in_pieces(sums: Sums, members: Ints) -> Iterator[tuple[Ints, Floats]]:
    """Some rows of members at a time, each with everyone's competence in that group."""
    for groups in np.array_split(members, math.ceil(len(members) / _GROUPS_AT_ONCE)):
        competence = np.zeros((len(groups), sums.panel.m))
        np.put_along_axis(competence, groups, sums.competence[groups], axis=1)
        yield groups, competence


def _group_logs(sums: Sums, members: Ints) -> tuple[Floats, Floats]:
    """The ordinary and the modified x of each row of members."""
    ordinary = []
    modified = []
    are_alone = members.shape[1] == 1
    for groups, competence in _in_pieces(sums, members):
        ordinary.append(sums.ordinary(competence))
        if are_alone:
            modified.append(sums.own[groups[:, 0]])  # exact even when the sums are reduced
        else:
            modified.append(sums.modified(competence))
    return np.concatenate(ordinary), np.concatenate(modified)
