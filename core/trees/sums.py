"""Sums of ratings for each pair of experts. Every group's result follows from them."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.panel import Floats, Panel
from pairscale.core.trees.sampling_error import Pilot, error_covariance

_NUMBERS_AT_ONCE = 2_000_000


@dataclass(frozen=True, eq=False)
class Sums:
    """For tree owner k and rater l, as means over k's trees: S of R, and V of R·x.

    They are means rather than totals because the number of trees overflows; `log_trees` holds it.
    Competence is left out of S and V, so a copy with another `competence` or `equal_voice` needs
    no new pass over the trees, provided that it `serves` that competence.
    """

    panel: Panel
    log_trees: Floats  # −∞ for an expert without a tree
    plain: Floats  # k × objects: the unweighted mean of x
    own: Floats  # k × objects: the mean of x as rated by k alone
    detail: Floats  # k: the mean of sᵏᑫ
    s: Floats  # k × l
    v: Floats  # k × l × objects; when reduced, k × objects: the mean of x as rated by everyone
    pilots: dict[int, Pilot]  # for the experts whose trees were sampled
    own_error: dict[int, Floats]  # the standard error of their own modified vectors
    seed: int
    competence: Floats  # 0 leaves an expert out
    equal_voice: bool = False
    provisional: bool = False  # from fewer trees than usual, to be quick
    stopped_early: bool = False  # from fewer trees than the budget allows, as they were enough

    @property
    def is_reduced(self) -> bool:
        """Whether V was summed over the raters, to save memory."""
        return self.v.ndim == 2

    def serves(self, competence: Floats) -> bool:
        """Whether these sums give the exact result for that competence."""
        return not self.is_reduced or np.array_equal(self.competence, competence)

    def has_trees(self, k: int) -> bool:
        return bool(np.isfinite(self.log_trees[k]))

    @property
    def members(self) -> list[int]:
        """The experts who take part."""
        return [int(k) for k in np.flatnonzero(self.competence)]

    @property
    def owners(self) -> list[int]:
        """The members who have trees."""
        return [k for k in self.members if self.has_trees(k)]

    def ordinary(self, competence: Floats) -> Floats:
        """[1], [10]: x for one row of competences, or for each of many."""
        return self._voices(competence) @ self.plain

    def modified(self, competence: Floats) -> Floats:
        """[2], [11]: x as ΣV / ΣS, for one row of competences or for each of many."""
        rows = np.atleast_2d(competence)
        x = np.empty((len(rows), self.panel.n))
        step = max(1, _NUMBERS_AT_ONCE // self.plain.size)
        for start in range(0, len(rows), step):
            some = slice(start, start + step)
            x[some] = self._rated_means(rows[some])
        return x.reshape(*competence.shape[:-1], self.panel.n)

    def _rated_means(self, rows: Floats) -> Floats:
        voices = self._voices(rows)
        ratings = voices * (rows @ self.s.T)
        if self.is_reduced:
            total = ratings @ self.v
        else:
            by_rater = voices @ self.v.reshape(self.panel.m, -1)
            by_rater = by_rater.reshape(-1, self.panel.m, self.panel.n)
            total = np.einsum("gl,gln->gn", rows, by_rater)
        return np.asarray(total / ratings.sum(axis=1, keepdims=True))

    def _voices(self, competence: Floats) -> Floats:
        """cₖTₖ (cₖ with equal voice), summing to 1 in each row; NaN if nobody has a tree."""
        counts = (competence > 0) & np.isfinite(self.log_trees)
        log_trees = 0.0 if self.equal_voice else self.log_trees
        logs = np.where(counts, log_trees, -np.inf)
        with np.errstate(invalid="ignore"):
            relative_trees = np.exp(logs - logs.max(axis=-1, keepdims=True))
            voices = competence * relative_trees
            return np.asarray(voices / voices.sum(axis=-1, keepdims=True))

    def flows(self) -> Floats:
        """The part of all rating that k's trees (row) get from l (column). Rows sum to shares."""
        voices = self._voices(self.competence)
        flows = voices[:, None] * self.s * self.competence
        return np.asarray(flows / flows.sum())

    def covariance(self) -> Floats | None:
        """The sampling covariance of the modified x; None if no member's trees were sampled."""
        sampled = [k for k in self.pilots if self.competence[k] > 0]
        if not sampled:
            return None
        voices = self._voices(self.competence)
        x = self.modified(self.competence)
        mean_ratings = self.s @ self.competence
        total_rating = voices @ mean_ratings
        covariance = np.zeros((self.panel.n, self.panel.n))
        for k in sampled:
            pilot = self.pilots[k]
            ratings = self.competence @ pilot.ratings
            deviation = (ratings - mean_ratings[k]) * voices[k] / total_rating
            covariance += error_covariance(deviation, pilot.x, x, pilot.samples)
        return covariance
