"""The one pass that rates every expert's trees against every expert, and fills the sums."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import chain, groupby

import numpy as np

from pairscale.core.distances import product
from pairscale.core.graph import least_squares, log_tree_count
from pairscale.core.panel import Floats, Panel, to_vector
from pairscale.core.progress import Progress
from pairscale.core.ratings import Raters, tree_detail
from pairscale.core.trees import halves
from pairscale.core.trees.effort import Effort, Plan
from pairscale.core.trees.enumeration import Trees
from pairscale.core.trees.jobs import PARALLEL_WORK, run_jobs
from pairscale.core.trees.planned import TreeShare, piece_size, planned_trees
from pairscale.core.trees.sampling_error import Pilot, error_covariance, standard_error
from pairscale.core.trees.sums import Sums

MOST_KEPT = 36_000_000  # numbers in V; beyond it V is kept summed over the raters
_PILOT_RATINGS = 8_000_000
_PILOT_TREES = 2048
_FEWEST_PILOT_TREES = 4
_MOST_PARTS = 16
_SMALL_SAMPLE = 256

Advance = Callable[[float], None]


def rate_as_planned(sums: Sums, work: Plan, effort: Effort, progress: Progress) -> None:
    """Fill the rows of those experts whose trees the plan holds."""
    rating = _Pass(sums.panel, work, effort.seed)
    # Freeing one large array makes glibc keep later, smaller ones. Otherwise it hands each
    # block's memory back to the system, and the page faults cost a third of the time.
    np.empty(3_000_000)
    bundles = run_jobs(rating.tallies, rating.bundles(), rating.total_work(), progress)
    for _, parts in groupby(chain.from_iterable(bundles), key=lambda tally: tally.owner):
        _enter(sums, reduce(_Tally.plus, parts), effort.room)


def blank_sums(panel: Panel, competence: Floats, effort: Effort) -> Sums:
    """Sums with only what the Laplacian tells: the number of trees and their plain mean."""
    m = panel.m
    n = panel.n
    log_trees = np.zeros(m)
    plain = np.zeros((m, n))
    for k in range(m):
        y = panel.matrix(k)
        log_trees[k] = log_tree_count(y)
        if np.isfinite(log_trees[k]):
            plain[k] = least_squares(y)
    if m * m * n <= MOST_KEPT * effort.room:
        v = np.zeros((m, m, n))
    else:
        v = np.zeros((m, n))
    return Sums(
        panel=panel,
        log_trees=log_trees,
        plain=plain,
        own=plain.copy(),
        detail=np.zeros(m),
        s=np.zeros((m, m)),
        v=v,
        pilots={},
        own_error={},
        seed=effort.seed,
        competence=competence.copy(),
    )


@dataclass
class _Tally:
    """Running totals over some trees of one expert."""

    owner: int
    count: int
    detail: float
    x: Floats  # kept for sampled trees only
    s: Floats
    v: Floats
    first: tuple[Floats, Floats] | None = None  # x and ratings of the first sampled trees

    def add(self, x: Floats, detail: Floats, ratings: Floats, is_sampled: bool) -> None:
        self.count += len(detail)
        self.detail += float(detail.sum())
        self.s += ratings.sum(axis=1)
        self.v += product(ratings, x.T)
        if is_sampled:
            self.x += x.sum(axis=1)
        if is_sampled and self.first is None:
            self.first = (x[:, :_PILOT_TREES].copy(), ratings[:, :_PILOT_TREES])

    def plus(self, other: "_Tally") -> "_Tally":
        return _Tally(
            owner=self.owner,
            count=self.count + other.count,
            detail=self.detail + other.detail,
            x=self.x + other.x,
            s=self.s + other.s,
            v=self.v + other.v,
            first=self.first,
        )


class _Pass:
    """The planned trees, cut into shares that threads can tally apart from each other."""

    def __init__(self, panel: Panel, work: Plan, seed: int) -> None:
        self._panel = panel
        self._seed = seed
        self._plan = work
        self._raters = Raters(panel)
        self._by_halves = not self._plan.sampled[0] and halves.pays(panel, self._plan.trees[0])

    def total_work(self) -> float:
        return float((self._plan.trees * self._plan.work_per_tree).sum())

    def _shares(self) -> list[TreeShare]:
        most_parts = 1 if self._by_halves else _MOST_PARTS
        shares = []
        for owner, trees in enumerate(self._plan.trees):
            worth_a_thread = math.ceil(trees * self._plan.work_per_tree / PARALLEL_WORK)
            with_a_full_pilot = math.ceil(trees / _PILOT_TREES)
            parts = min(most_parts, worth_a_thread, with_a_full_pilot)
            shares += [TreeShare(owner, part, parts) for part in range(parts)]
        return shares

    def bundles(self) -> list[list[TreeShare]]:
        """Small samples are rated together, since numpy is slow on a few trees at a time."""
        room = piece_size(self._panel, self._plan)
        bundles: list[list[TreeShare]] = []
        filled = math.inf
        for share in self._shares():
            size = self._plan.trees[share.owner]
            if not self._plan.sampled[share.owner] or size > _SMALL_SAMPLE:
                size = math.inf
            if filled + size > room:
                bundles.append([])
                filled = 0
            bundles[-1].append(share)
            filled += size
        return bundles

    def tallies(self, bundle: list[TreeShare], advance: Advance) -> list[_Tally]:
        totals = [_blank_tally(self._panel, share.owner) for share in bundle]
        if self._by_halves:
            self._add_halves(totals[0], advance)
        elif len(bundle) == 1:
            for trees in self._trees(bundle[0], advance):
                self._add_trees([(totals[0], trees)], advance)
        else:
            pieces: list[tuple[_Tally, Trees]] = []
            for total, share in zip(totals, bundle, strict=True):
                pieces += [(total, trees) for trees in self._trees(share, advance)]
            self._add_trees(pieces, advance)
        return totals

    def _trees(self, share: TreeShare, advance: Advance) -> Iterator[Trees]:
        return planned_trees(self._panel, self._plan, self._seed, share, lambda: advance(0))

    def _add_halves(self, total: _Tally, advance: Advance) -> None:
        for block in halves.rate_by_halves(self._panel):
            total.count += block.trees
            total.detail += block.detail
            total.s += block.s
            total.v += block.v
            advance(block.trees * self._plan.work_per_tree)

    def _add_trees(self, pieces: list[tuple[_Tally, Trees]], advance: Advance) -> None:
        """Rate the pieces in one go, and add each to its own tally."""
        x = _joined([trees.x for _, trees in pieces])
        detail = tree_detail(_joined([trees.log_bits for _, trees in pieces]), self._panel.n)
        ratings = self._raters.rate(x, detail)
        start = 0
        for total, trees in pieces:
            own = slice(start, start + len(trees.log_bits))
            total.add(trees.x, detail[own], ratings[:, own], self._plan.sampled[total.owner])
            start = own.stop
        advance(len(detail) * self._plan.work_per_tree)


def _joined(arrays: list[Floats]) -> Floats:
    """Along the trees. A lone array is not copied."""
    if len(arrays) == 1:
        return arrays[0]
    return np.concatenate(arrays, axis=-1)


def _blank_tally(panel: Panel, owner: int) -> _Tally:
    x = np.zeros(panel.n)
    return _Tally(
        owner, count=0, detail=0.0, x=x, s=np.zeros(panel.m), v=np.zeros((panel.m, panel.n))
    )


def _enter(sums: Sums, total: _Tally, room: float) -> None:
    """Fill the owner's rows of the sums."""
    k = total.owner
    rated = _rated_means(total, sums.plain[k])
    sums.own[k] = rated[k]
    sums.detail[k] = total.detail / total.count
    sums.s[k] = total.s / total.count
    if sums.is_reduced:
        sums.v[k] = np.average(rated, axis=0, weights=sums.s[k] * sums.competence)
    else:
        sums.v[k] = sums.s[k, :, None] * rated
    if total.first:
        x, ratings = total.first
        sums.pilots[k] = _pilot(sums.panel, x, ratings, total.count, room)
        sums.own_error[k] = _own_error(sums, k, x, ratings[k], total.count)


def _rated_means(total: _Tally, plain: Floats) -> Floats:
    """The mean of x, centred, as each rater (row) weighs the trees."""
    rated = total.v / total.s[:, None]
    if total.first:
        # Only the pull of the ratings away from the plain mean comes from the sample. The plain
        # mean is known exactly, which makes the result several times more precise.
        pull = rated - total.x / total.count
        rated = plain + pull * total.count / (total.count - 1)
    return np.asarray(rated - rated.mean(axis=1, keepdims=True))


def _pilot(panel: Panel, x: Floats, ratings: Floats, samples: int, room: float) -> Pilot:
    """As many of the first trees as all experts together have room for."""
    numbers_per_tree = panel.m + 2 * panel.n  # x takes twice the bytes of a rating
    affordable = int(room * _PILOT_RATINGS) // (panel.m * numbers_per_tree)
    kept = max(_FEWEST_PILOT_TREES, affordable)
    return Pilot(x[:, :kept].copy(), ratings[:, :kept].astype(np.float32), samples)


def _own_error(sums: Sums, k: int, x: Floats, own_ratings: Floats, samples: int) -> Floats:
    kind = sums.panel.kind
    deviation = own_ratings / sums.s[k, k] - 1
    covariance = error_covariance(deviation, x, sums.own[k], samples)
    return standard_error(to_vector(sums.own[k], kind), covariance, kind)
