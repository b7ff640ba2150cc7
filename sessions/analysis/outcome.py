"""A study's result: each question aggregated, and the answers combined down the hierarchy."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pairscale.core.hierarchy import Hierarchy, Node
from pairscale.core.panel import Floats, to_vector
from pairscale.core.phrases import counted, listed
from pairscale.core.result import Result, group_of
from pairscale.core.trust.firmness import (
    DRAWS,
    Firmness,
    firmness,
    resampled_counts,
    summarise,
    tree_draws,
    vectors_for,
)
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.model import Study
from pairscale.sessions.questions import Question


@dataclass(frozen=True, eq=False)
class NodeOutcome:
    """One question's aggregate, or the weights that need none, or why there are no weights."""

    question: Question
    result: Result | None = None
    fixed: Floats | None = None
    fault: str = ""
    dropped: tuple[str, ...] = ()  # for answering "equal" throughout

    def local(self, method: str) -> Floats | None:
        if self.result is None:
            return self.fixed
        return self.result.ordinary if method == "ordinary" else self.result.modified


@dataclass(frozen=True, eq=False)
class Outcome:
    study: Study
    settings: Settings
    objects: tuple[str, ...]
    nodes: tuple[NodeOutcome, ...]

    @property
    def single(self) -> Result | None:
        """The result of a study that has one question."""
        return None if self.study.criteria else self.nodes[0].result

    @property
    def results(self) -> list[tuple[Question, Result]]:
        return [(node.question, node.result) for node in self.nodes if node.result]

    @property
    def unanswered(self) -> list[NodeOutcome]:
        return [node for node in self.nodes if node.fault]

    @property
    def ideal(self) -> bool:
        return self.settings.is_ideal(self.study)

    @property
    def exact(self) -> bool:
        return all(result.exact for _, result in self.results)

    @property
    def pooled(self) -> bool:
        return any(result.pooled for _, result in self.results)

    @cached_property
    def experts(self) -> list[str]:
        taking_part = {expert.name for _, result in self.results for expert in result.experts}
        return [session.expert for session in self.study.sessions if session.expert in taking_part]

    @property
    def warnings(self) -> list[str]:
        found = list(self.study.warnings)
        for node in self.nodes:
            where = f"{node.question.label}: " if self.study.criteria else ""
            if node.dropped:
                found.append(
                    f'{where}Left out {counted(len(node.dropped), "expert", "experts")} who answered "equal" throughout: '
                    f"{listed(node.dropped)}."
                )
            found += [
                where + text
                for text in (node.result.warnings if node.result else [node.fault])
                if text
            ]
        return found

    def _hierarchy(self, local: Mapping[Node, Floats | None]) -> Hierarchy:
        children = {
            node.question.node: node.question.names
            for node in self.nodes
            if node.question.about_criteria
        }
        return Hierarchy(
            children,
            {node: vector for node, vector in local.items() if vector is not None},
            self.ideal,
        )

    def hierarchy(self, method: str) -> Hierarchy:
        return self._hierarchy({node.question.node: node.local(method) for node in self.nodes})

    def combine(self, vectors: Mapping[Node, Floats | None]) -> Floats | None:
        """The objects' overall weights from these vectors for the judged questions; None if one is missing."""
        local = {
            node.question.node: vectors.get(node.question.node, node.fixed) for node in self.nodes
        }
        if any(vector is None for vector in local.values()):
            return None
        return self._hierarchy(local).overall() if self.study.criteria else local[()]

    @cached_property
    def ordinary(self) -> Floats | None:
        return self.combine({question.node: result.ordinary for question, result in self.results})

    @cached_property
    def modified(self) -> Floats | None:
        return self.combine({question.node: result.modified for question, result in self.results})

    @cached_property
    def standard_error(self) -> Floats | None:
        if self.single:
            return self.single.standard_error
        if self.exact or self.modified is None:
            return None
        rng = np.random.default_rng(self.settings.effort.seed)
        draws = {}
        for question, result in self.results:
            group = group_of(result)
            x = group.sums.modified(group.competence, group.equal_voice)
            covariance = group.sums.covariance(group.competence, group.equal_voice)
            if covariance is not None:
                x = rng.multivariate_normal(x, covariance, DRAWS, check_valid="ignore")
            draws[question.node] = to_vector(x, result.kind)
        return np.asarray(np.std(np.asarray(self.combine(draws)), axis=0, ddof=1))

    def alone(self, expert: str, vector: str) -> Floats | None:
        """One expert's own "ordinary", "modified" or "eigenvector" weights, if they judged every question."""
        return self.combine(
            {
                question.node: next(
                    (getattr(own, vector) for own in result.experts if own.name == expert), None
                )
                for question, result in self.results
            }
        )

    def recounted(self, counts: Floats) -> Floats | None:
        """The modified weights when each of `experts` counts as often as a row of `counts` says."""
        column = {name: index for index, name in enumerate(self.experts)}
        return self.combine(
            {
                question.node: vectors_for(
                    group_of(result), counts[:, [column[own.name] for own in result.experts]]
                )
                for question, result in self.results
            }
        )

    @cached_property
    def firmness(self) -> Firmness | None:
        if self.single:
            return firmness(group_of(self.single))
        one_tree_each = all(
            sum(it.trees for it in result.experts) == 1 for _, result in self.results
        )
        if self.modified is None or one_tree_each:
            return None
        if len(self.experts) == 1:
            trees = {
                it.node: tree_draws(group_of(result), index)
                for index, (it, result) in enumerate(self.results)
            }
            return summarise(np.asarray(self.combine(trees)), "trees")
        draws = self.recounted(resampled_counts(len(self.experts), self.settings.effort.seed))
        return None if draws is None else summarise(draws, "experts")
