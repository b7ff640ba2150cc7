"""One pass over the trees gives sums for each pair of experts; every group result follows from them."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pairscale.core.graph import least_squares, log_tree_count
from pairscale.core.panel import Floats, Panel, to_vector
from pairscale.core.progress import Progress, silent
from pairscale.core.ratings import Raters, product, tree_detail
from pairscale.core.scales import Kind
from pairscale.core.trees import halves
from pairscale.core.trees.effort import FEWEST_SAMPLES, Effort, Plan, plan
from pairscale.core.trees.enumeration import Trees, all_trees
from pairscale.core.trees.jobs import PARALLEL_WORK, run_jobs
from pairscale.core.trees.sampling import sampled_trees

MOST_KEPT = 36_000_000  # numbers in V; beyond it V is kept summed over the raters
_PILOT_RATINGS = 8_000_000
_PILOT_TREES = 2048
_MOST_PARTS = 16
_RATINGS_IN_PIECE = 1 << 18
_WORK_IN_PIECE = 1e8  # so that cancelling never waits long


class Pilot(NamedTuple):
    """The first few sampled trees of one expert, kept to estimate the error of any group's result."""

    x: Floats  # objects × trees
    ratings: NDArray[np.float32]  # raters × trees
    samples: int


@dataclass(frozen=True, eq=False)
class Sums:
    """For tree owner k and rater l, without competence and as means over k's trees: S of R, V of R·x.

    Means rather than totals, because the number of trees overflows; `log_trees` holds it.
    """

    panel: Panel
    log_trees: Floats
    plain: Floats  # k × objects: the unweighted mean of x
    own: Floats  # k × objects: the mean of x as rated by k alone
    detail: Floats  # k: the mean of sᵏᑫ
    s: Floats  # k × l
    v: Floats  # k × l × objects; or k × objects, the rated mean of x, when `built_for` is set
    built_for: Floats | None  # the only competences for which a reduced `v` is exact
    pilots: dict[int, Pilot]
    own_error: dict[int, Floats | None]

    def serves(self, competence: Floats) -> bool:
        return self.built_for is None or np.array_equal(self.built_for, competence)

    def voices(self, competence: Floats, equal_voice: bool) -> Floats:
        """cₖTₖ (cₖ with equal voice), summing to 1 in each row of competences; NaN if nobody has a tree."""
        present = (competence > 0) & np.isfinite(self.log_trees)
        logs = np.where(present, 0.0 if equal_voice else self.log_trees, -np.inf)
        with np.errstate(invalid="ignore"):
            voices = competence * np.exp(logs - logs.max(axis=-1, keepdims=True))
            return np.asarray(voices / voices.sum(axis=-1, keepdims=True))

    def ordinary(self, competence: Floats, equal_voice: bool) -> Floats:
        """[1], [10]: x for each row of competences. An expert with competence 0 is outside the group."""
        return self.voices(competence, equal_voice) @ self.plain

    def modified(self, competence: Floats, equal_voice: bool) -> Floats:
        """[2], [11]: ΣV / ΣS for each row of competences."""
        m, n = self.plain.shape
        rows = np.atleast_2d(competence)
        x = np.empty((len(rows), n))
        step = max(1, 2_000_000 // (m * n))
        for start in range(0, len(rows), step):
            c = rows[start : start + step]
            voices = self.voices(c, equal_voice)
            ratings = voices * (c @ self.s.T)
            if self.built_for is None:
                total = np.einsum(
                    "gl,gln->gn", c, (voices @ self.v.reshape(m, -1)).reshape(-1, m, n)
                )
            else:
                total = ratings @ self.v
            x[start : start + step] = total / ratings.sum(axis=1, keepdims=True)
        return x.reshape(*competence.shape[:-1], n)

    def flows(self, competence: Floats, equal_voice: bool) -> Floats:
        """The part of all rating that the trees of k (row) get from l (column). Row sums are the shares."""
        flows = self.voices(competence, equal_voice)[:, None] * self.s * competence
        return np.asarray(flows / flows.sum())

    def covariance(self, competence: Floats, equal_voice: bool) -> Floats | None:
        """The sampling covariance of the modified x, or None when the group's trees were all enumerated."""
        voices, x = self.voices(competence, equal_voice), self.modified(competence, equal_voice)
        members = {k: pilot for k, pilot in self.pilots.items() if competence[k] > 0}
        if not members:
            return None
        means = self.s @ competence
        total = voices @ means
        covariance = np.zeros((len(x), len(x)))
        for k, pilot in members.items():
            deviation = (competence @ pilot.ratings - means[k]) * voices[k] / total
            covariance += _error_covariance(deviation, pilot.x, x, pilot.samples)
        return covariance


def standard_error(vector: Floats, covariance: Floats | None, kind: Kind) -> Floats | None:
    """Carry the covariance of x over to the weights, to first order."""
    if covariance is None:
        return None
    slope = (
        np.diag(vector) - np.outer(vector, vector)
        if kind == "multiplicative"
        else np.eye(len(vector))
    )
    return np.asarray(np.sqrt(np.maximum(np.diag(slope @ covariance @ slope), 0.0)))


def _error_covariance(deviation: Floats, x: Floats, estimate: Floats, samples: int) -> Floats:
    """To first order, a sampled tree moves the estimate by (R − mean R)(x − estimate) / samples."""
    influence = deviation * (x - x.mean(axis=0) - (estimate - estimate.mean())[:, None])
    return np.asarray(np.cov(influence) / (samples - 1))


@dataclass
class _Tally:
    """Running totals over some trees of one expert."""

    k: int
    count: int
    detail: float
    x: Floats
    s: Floats
    v: Floats
    first: tuple[Floats, Floats] | None = None  # x and ratings of the first sampled trees

    def plus(self, other: "_Tally") -> "_Tally":
        totals = (self.x + other.x, self.s + other.s, self.v + other.v)
        return _Tally(
            self.k, self.count + other.count, self.detail + other.detail, *totals, self.first
        )


def planned_trees(
    panel: Panel,
    work: Plan,
    seed: int,
    job: tuple[int, int, int],
    tick: Callable[[], None],
    with_parents: bool = False,
) -> Iterator[Trees]:
    """One part of expert k's trees, enumerated or sampled as planned, in pieces small enough to rate."""
    k, part, parts = job
    y, log_bits = panel.matrix(k), panel.log_bits(k)
    if work.sampled[k]:
        count = len(range(part, int(work.trees[k]), parts))
        blocks = sampled_trees(y, log_bits, count, np.random.default_rng([seed, k, part]), tick)
    else:
        blocks = all_trees(y, log_bits, part, parts, with_parents)
    step = max(
        FEWEST_SAMPLES, min(_RATINGS_IN_PIECE // panel.m, int(_WORK_IN_PIECE / work.work_per_tree))
    )
    for block in blocks:
        for start in range(0, len(block.log_bits), step):
            piece = slice(start, start + step)
            yield Trees(block.x[:, piece], block.log_bits[piece], block.parents[:, piece])


def rate_all(panel: Panel, competence: Floats, effort: Effort, progress: Progress = silent) -> Sums:
    """Rate every expert's trees against every expert."""
    m, n = panel.m, panel.n
    log_trees, plain = np.zeros(m), np.zeros((m, n))
    for k in range(m):
        y = panel.matrix(k)
        log_trees[k] = log_tree_count(y)
        if np.isfinite(log_trees[k]):
            plain[k] = least_squares(y)
    work = plan(panel, log_trees, effort)
    raters, by_halves = Raters(panel), not work.sampled[0] and halves.pays(panel, work.trees[0])
    # Freeing one large array makes glibc keep later, smaller ones. Otherwise it hands each block's
    # memory back to the system, and the page faults cost a third of the time.
    np.empty(3_000_000)

    def tally(job: tuple[int, int, int], advance: Callable[[float], None]) -> _Tally:
        total = _Tally(job[0], 0, 0.0, np.zeros(n), np.zeros(m), np.zeros((m, n)))
        if by_halves:
            for found in halves.rate_by_halves(panel):
                total = total.plus(
                    _Tally(
                        0, found.trees, found.detail, total.x, np.array([found.s]), found.v[None]
                    )
                )
                advance(found.trees * work.work_per_tree)
            return total
        for trees in planned_trees(panel, work, effort.seed, job, lambda: advance(0)):
            detail = tree_detail(trees.log_bits, n)
            ratings = raters.rate(trees.x, detail)
            total.count += ratings.shape[1]
            total.detail += float(detail.sum())
            if work.sampled[total.k]:
                total.x += trees.x.sum(axis=1)
            total.s += ratings.sum(axis=1)
            total.v += product(ratings, trees.x.T)
            if work.sampled[total.k] and total.first is None:
                total.first = trees.x[:, :_PILOT_TREES].copy(), ratings[:, :_PILOT_TREES]
            advance(ratings.shape[1] * work.work_per_tree)
        return total

    whole = m * m * n <= MOST_KEPT * effort.room
    v = np.zeros((m, m, n) if whole else (m, n))
    built_for = None if whole else competence.copy()
    sums = Sums(
        panel, log_trees, plain, plain.copy(), np.zeros(m), np.zeros((m, m)), v, built_for, {}, {}
    )
    costs = work.trees * work.work_per_tree
    splits = [
        min(
            1 if by_halves else _MOST_PARTS,
            math.ceil(cost / PARALLEL_WORK),
            math.ceil(trees / _PILOT_TREES),
        )
        for cost, trees in zip(costs, work.trees, strict=True)
    ]
    jobs = [(k, part, parts) for k, parts in enumerate(splits) for part in range(parts)]
    for _, tallies in groupby(
        run_jobs(tally, jobs, float(costs.sum()), progress), key=lambda done: done.k
    ):
        _enter(sums, reduce(_Tally.plus, tallies), effort.room)
    return sums


def _enter(sums: Sums, total: _Tally, room: float) -> None:
    k, m, n, kind = total.k, sums.panel.m, sums.panel.n, sums.panel.kind
    rated = total.v / total.s[:, None]
    if total.first:
        # Only the pull of the ratings away from the plain mean comes from the sample: the plain mean is
        # known exactly, which makes the result several times more precise.
        rated = sums.plain[k] + (rated - total.x / total.count) * total.count / (total.count - 1)
    rated -= rated.mean(axis=1, keepdims=True)
    sums.own[k], sums.detail[k], sums.s[k] = (
        rated[k],
        total.detail / total.count,
        total.s / total.count,
    )
    if sums.built_for is None:
        sums.v[k] = sums.s[k, :, None] * rated
    else:
        sums.v[k] = np.average(rated, axis=0, weights=sums.s[k] * sums.built_for)
    if total.first:
        x, ratings = total.first
        kept = max(4, int(room * _PILOT_RATINGS) // (m * (m + 2 * n)))
        sums.pilots[k] = Pilot(
            x[:, :kept].copy(), ratings[:, :kept].astype(np.float32), total.count
        )
        covariance = _error_covariance(ratings[k] / sums.s[k, k] - 1, x, rated[k], total.count)
        sums.own_error[k] = standard_error(to_vector(rated[k], kind), covariance, kind)
