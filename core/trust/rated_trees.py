"""Single trees with their ratings: the best and the worst of one expert."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pairscale.core.panel import Floats, Ints, pair_index, to_vector
from pairscale.core.progress import Progress, silent
from pairscale.core.ratings import Raters, divisor, tree_detail
from pairscale.core.trees.effort import Effort, Plan, plan, sampling_work, work_per_tree
from pairscale.core.trees.enumeration import from_parents
from pairscale.core.trees.planned import TreeShare, planned_trees
from pairscale.core.trees.sums import Sums

_BROWSING_WORK = 5e8


class Edge(NamedTuple):
    """An answer on a tree: the objects u < v, and the number of grades that it was given on."""

    u: int
    v: int
    scale: int


@dataclass(frozen=True, eq=False)
class RatedTree:
    """One tree. `distance`, `divisor` and `rating` have an entry for each rater of its list."""

    rank: int  # from 1, the best
    edges: list[Edge]
    x: Floats
    vector: Floats
    detail: float
    distance: Floats
    divisor: Floats
    rating: Floats

    @property
    def total_rating(self) -> float:
        return float(self.rating.sum())

    @property
    def heaviest(self) -> int:
        return int(self.x.argmax())

    def y(self, u: int, v: int) -> float:
        """The answer on u over v that this tree implies."""
        return float(self.x[u] - self.x[v])

    def kindest_raters(self, most: int) -> list[int]:
        """The places, in order, of the raters who rate it highest."""
        return sorted(np.argsort(-self.rating, kind="stable")[:most].tolist())


@dataclass(frozen=True, eq=False)
class TreeList:
    """Some trees of one expert, and who rated them."""

    owner: str
    owner_competence: float
    raters: tuple[str, ...]
    rater_competence: Floats
    rater_detail: Floats
    looked_at: int
    sampled: bool
    trees: list[RatedTree]  # best first; the middle is left out when there are many


def best_and_worst(
    sums: Sums,
    owner: int,
    rater: int | None = None,
    each: int = 50,
    progress: Progress = silent,
) -> TreeList:
    """The `each` best and worst trees of the owner, by one rater or else by the whole group."""
    raters = sums.members if rater is None else [rater]
    browser = _Browser(sums, owner, raters)
    work = browser.plan(each)
    parents, looked_at = browser.extremes(work, each, progress)
    return TreeList(
        owner=sums.panel.experts[owner],
        owner_competence=float(sums.competence[owner]),
        raters=browser.rating_panel.experts,
        rater_competence=sums.competence[raters],
        rater_detail=browser.raters.detail,
        looked_at=looked_at,
        sampled=bool(work.sampled[owner]),
        trees=browser.in_full(parents, each, looked_at),
    )


class _Browser:
    """Goes through one expert's trees, rating them against some of the experts."""

    def __init__(self, sums: Sums, owner: int, raters: list[int]) -> None:
        self._sums = sums
        self._panel = sums.panel
        self._owner = owner
        self._competence = sums.competence[owner] * sums.competence[raters]
        self.rating_panel = sums.panel.only_experts(raters)
        self.raters = Raters(self.rating_panel)

    def plan(self, each: int) -> Plan:
        """All trees if the result rated them all; else a sample that is quick to look through."""
        is_owner = np.arange(self._panel.m) == self._owner
        log_trees = np.where(is_owner, self._sums.log_trees, -np.inf)
        if self._owner not in self._sums.pilots:
            return plan(self.rating_panel, log_trees, Effort(exact=True))
        per_sample = work_per_tree(self.rating_panel) + sampling_work(self._panel)
        samples = max(2 * each, int(_BROWSING_WORK / per_sample))
        return plan(self.rating_panel, log_trees, Effort(samples=samples))

    def extremes(self, work: Plan, each: int, progress: Progress) -> tuple[Ints, int]:
        """The parents of the best and worst trees, best first, and how many trees there were."""
        parents = np.empty((self._panel.n, 0), dtype=np.int8)
        scores = np.empty(0)
        looked_at = 0
        share = TreeShare(self._owner)
        for trees in planned_trees(self._panel, work, self._sums.seed, share, with_parents=True):
            looked_at += len(trees.log_bits)
            progress(looked_at / work.trees[self._owner])
            ratings = self.raters.rate(trees.x, tree_detail(trees.log_bits, self._panel.n))
            parents = np.concatenate([parents, trees.parents], axis=1)
            scores = np.concatenate([scores, self._competence @ ratings])
            if len(scores) > 2 * each:  # dropping the middle as we go keeps memory flat
                order = np.argpartition(scores, [each - 1, len(scores) - each])
                kept = np.concatenate([order[:each], order[-each:]])
                parents = parents[:, kept]
                scores = scores[kept]
        best_first = np.argsort(-scores, kind="stable")
        return parents[:, best_first], looked_at

    def in_full(self, parents: Ints, each: int, looked_at: int) -> list[RatedTree]:
        """Those trees with every factor of their ratings."""
        panel = self._panel
        trees = from_parents(parents, panel.matrix(self._owner), panel.log_bits(self._owner))
        details = tree_detail(trees.log_bits, panel.n)
        distances = self.raters.distances(trees.x)
        divisors = divisor(distances, panel.kind)
        ratings = self._competence[:, None] * self.raters.rate(trees.x, details)
        left_out = looked_at - len(details)
        rated = []
        for q, detail in enumerate(details):
            rank = q + 1
            if q >= each:
                rank += left_out
            tree = RatedTree(
                rank=rank,
                edges=self._edges(parents[:, q]),
                x=trees.x[:, q],
                vector=to_vector(trees.x[:, q], panel.kind),
                detail=float(detail),
                distance=distances[:, q],
                divisor=divisors[:, q],
                rating=ratings[:, q],
            )
            rated.append(tree)
        return rated

    def _edges(self, parents: Ints) -> list[Edge]:
        edges = []
        for child, parent in enumerate(parents.tolist()):
            if child == parent:  # the root
                continue
            u, v = sorted((child, parent))
            scale = self._panel.scales[self._owner, pair_index(u, v, self._panel.n)]
            edges.append(Edge(u, v, int(scale)))
        return sorted(edges)
