"""The outcome of a study: the one object that reports and screens ask about a result."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from pairscale.core.cautions import Caution, Topic
from pairscale.core.hierarchy import Hierarchy, Node
from pairscale.core.panel import Floats
from pairscale.core.phrases import counted, listed
from pairscale.core.result import ExpertResult, Result
from pairscale.core.trust.firmness import (
    Firmness,
    firmness,
    leave_one_out_counts,
    resampled_counts,
    summarise,
)
from pairscale.sessions.analysis import draws
from pairscale.sessions.analysis.agreement import Agreement
from pairscale.sessions.analysis.breakdown import Breakdown
from pairscale.sessions.analysis.ranking import (
    Influence,
    Place,
    influences,
    moves,
    ranked,
    reversals,
)
from pairscale.sessions.analysis.sensitivity import Tipping, tippings
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.flags import FLAGS
from pairscale.sessions.model import Study, Synthesis
from pairscale.sessions.questions import Question, outline

Method = Literal["ordinary", "modified"]
OwnVector = Literal["ordinary", "modified", "eigenvector"]
Basis = Literal["judged", "measured", "only child", "unanswered"]
Computed = Literal["exact", "sampled", "pooled"]


@dataclass(frozen=True, eq=False)
class Outcome:
    """The outcome of one question, or of a whole decision.

    A question has a `single` result, `given` weights or a `fault`. A decision has `parts`: an
    outcome for each of its questions, top down. Vectors are in the order of `objects`, and None
    where there is no such result. Everything is worked out when first asked for.
    """

    study: Study
    settings: Settings
    question: Question  # for a decision, its goal
    objects: tuple[str, ...]  # for a decision without objects, its leaves
    single: Result | None = None
    given: Floats | None = None  # measured weights, or the 1 of an only child
    fault: str = ""  # why there are no weights
    dropped: tuple[str, ...] = ()  # the experts left out for answering "equal" throughout
    parts: tuple["Outcome", ...] = ()

    # What it rests on.

    @property
    def questions(self) -> tuple["Outcome", ...]:
        """The outcome of each question, whether there is one or many."""
        return self.parts or (self,)

    @property
    def judged(self) -> list["Outcome"]:
        return [part for part in self.questions if part.single]

    @property
    def unanswered(self) -> list["Outcome"]:
        return [part for part in self.questions if part.fault]

    @property
    def result(self) -> Result:
        """`single`, for code that knows that this is one judged question."""
        assert self.single is not None
        return self.single

    @property
    def _results(self) -> dict[Node, Result]:
        return {part.question.node: part.result for part in self.judged}

    @property
    def basis(self) -> Basis:
        """Where one question's weights come from."""
        if self.fault:
            return "unanswered"
        if self.single:
            return "judged"
        if self.question.is_measured:
            return "measured"
        return "only child"

    @property
    def exact(self) -> bool:
        return all(part.result.exact for part in self.judged)

    @property
    def pooled(self) -> bool:
        return any(part.result.pooled for part in self.judged)

    @property
    def computed(self) -> Computed:
        if self.pooled:
            return "pooled"
        if self.exact:
            return "exact"
        return "sampled"

    @cached_property
    def experts(self) -> list[str]:
        """The names of those who take part, in the study's order."""
        taking_part: set[str] = set()
        for part in self.judged:
            taking_part.update(expert.name for expert in part.result.experts)
        return [session.expert for session in self.study.sessions if session.expert in taking_part]

    @property
    def tree_count(self) -> float:
        count = 0.0
        for part in self.judged:
            for expert in part.result.experts:
                count += expert.trees
        return count

    @property
    def cautions(self) -> list[Caution]:
        """The warnings about the files, then those about each question."""
        cautions = list(self.study.cautions)
        for part in self.questions:
            label = part.question.label if self.parts else ""
            cautions += [replace(caution, question=label) for caution in part._own_cautions()]
        return cautions

    def _own_cautions(self) -> list[Caution]:
        cautions = []
        if self.dropped:
            count = counted(len(self.dropped), "expert", "experts")
            finding = f'Left out {count} who answered "equal" throughout: {listed(self.dropped)}.'
            cautions.append(Caution(Topic.DROPPED, finding, self.dropped))
        if self.single:
            cautions += self.single.cautions
        if self.fault:
            cautions.append(Caution(Topic.NO_RESULT, self.fault))
        return cautions

    @property
    def warnings(self) -> list[str]:
        """The cautions as sentences."""
        return [caution.text(FLAGS) for caution in self.cautions]

    # The weights.

    @cached_property
    def ordinary(self) -> Floats | None:
        return self._combine({node: result.ordinary for node, result in self._results.items()})

    @cached_property
    def modified(self) -> Floats | None:
        return self._combine({node: result.modified for node, result in self._results.items()})

    @cached_property
    def standard_error(self) -> Floats | None:
        """The sampling error of the modified weights; None when they are exact."""
        if self.single:
            return self.single.standard_error
        if self.exact or self.modified is None:
            return None
        varied = draws.within_sampling_error(self._results, self.settings.effort.seed)
        return np.asarray(np.std(self._overall_draws(varied), axis=0, ddof=1))

    @cached_property
    def ranking(self) -> list[Place]:
        """From the heaviest object down; empty when there are no weights."""
        if self.ordinary is None:
            return []
        return ranked(self.objects, self.ordinary, self.modified, self.standard_error)

    @property
    def reversals(self) -> list[tuple[str, str]]:
        """Each (upper, lower) of the ranking that the ordinary method puts the other way round."""
        return reversals(self.ranking)

    def moves_since(self, before: "Outcome") -> list[float]:
        """How far each place of the ranking has moved since an outcome with other settings."""
        return moves(self.ranking, before.ranking, self.study.kind)

    def alone(self, expert: str, vector: OwnVector) -> Floats | None:
        """One expert's own weights, if they judged every question."""
        vectors = {}
        for node, result in self._results.items():
            for own in result.experts:
                if own.name == expert:
                    vectors[node] = getattr(own, vector)
        return self._combine(vectors)

    def _combine(self, judged: Mapping[Node, Floats | None]) -> Floats | None:
        """The objects' weights from these vectors of the judged questions, if none is missing."""
        local = self._local(judged)
        if len(local) < len(self.questions):
            return None
        if self.parts:
            return self._hierarchy(local).overall()
        return local[self.question.node]

    def _local(self, judged: Mapping[Node, Floats | None]) -> dict[Node, Floats]:
        local = {}
        for part in self.questions:
            vector = judged.get(part.question.node, part.given)
            if vector is not None:
                local[part.question.node] = vector
        return local

    def _overall_draws(self, varied: draws.Draws) -> Floats:
        overall = self._combine(varied)
        assert overall is not None  # draws are made only when every question has weights
        return overall

    # How far to trust them.

    @cached_property
    def firmness(self) -> Firmness | None:
        """Intervals of the modified weights; None when there is nothing to vary."""
        if self.single:
            return firmness(self.single.sums)
        one_tree_each = all(part.tree_count == 1 for part in self.judged)
        if self.modified is None or one_tree_each:
            return None
        if len(self.experts) == 1:
            return summarise(self._overall_draws(draws.random_trees(self._results)), "trees")
        counts = resampled_counts(len(self.experts), self.settings.effort.seed)
        return summarise(self._recounted(counts), "experts")

    @property
    def ties(self) -> list[tuple[str, str]]:
        """The neighbours in the ranking that the answers cannot tell apart."""
        if self.firmness is None or self.modified is None:
            return []
        return [(self.objects[u], self.objects[v]) for u, v in self.firmness.ties(self.modified)]

    @cached_property
    def leave_one_out(self) -> Floats | None:
        """The modified weights without each of `experts` in turn; NaN where no tree is left."""
        if self.modified is None or len(self.experts) < 2:
            return None
        return self._recounted(leave_one_out_counts(len(self.experts)))

    @property
    def influences(self) -> list[Influence]:
        """What leaving out each expert does, the largest effect first."""
        if self.leave_one_out is None or self.modified is None:
            return []
        return influences(self.objects, self.modified, self.experts, self.leave_one_out)

    def _recounted(self, counts: Floats) -> Floats:
        return self._overall_draws(draws.recounted(self._results, self.experts, counts))

    # For one judged question.

    def leading_experts(self, most: int | None) -> Sequence[ExpertResult]:
        """Everyone in the study's order or, if more than `most`, those with the largest shares."""
        experts = self.result.experts
        if most is None or len(experts) <= most:
            return experts
        return sorted(experts, key=lambda expert: -(expert.share or 0))[:most]

    def ranking_by(self, expert: ExpertResult) -> list[Place]:
        """One expert's own ranking; empty when their answers do not link all objects."""
        if expert.ordinary is None:
            return []
        return ranked(self.objects, expert.ordinary, expert.modified, expert.standard_error)

    @cached_property
    def agreement(self) -> Agreement:
        return Agreement(self.result)

    @cached_property
    def breakdown(self) -> Breakdown:
        return Breakdown(self.result)

    # For a decision.

    @cached_property
    def nodes(self) -> list[Node]:
        """The goal and every criterion, top down, whether or not it is a question."""
        if not self.parts:
            return []
        return [question.node for question in outline(self.study)]

    def part_at(self, node: Node) -> "Outcome | None":
        """The outcome of a criterion's question; None for a leaf of a study without objects."""
        for part in self.parts:
            if part.question.node == node:
                return part
        return None

    @property
    def ideal(self) -> bool:
        return self.settings.is_ideal(self.study)

    @property
    def synthesis(self) -> Synthesis:
        return "ideal" if self.ideal else "distributive"

    @property
    def main_method(self) -> Method:
        """The modified method, unless a pooled question has no result by it."""
        return "ordinary" if self.pooled else "modified"

    def local_weight(self, node: Node, method: Method) -> float | None:
        """A criterion's weight among its siblings; None when they have not been weighed."""
        return self._hierarchies[method].weight(node)

    def global_weight(self, node: Node, method: Method) -> float | None:
        """A criterion's part of the whole decision."""
        return self._hierarchies[method].global_weight(node)

    def contribution(self, node: Node) -> Floats:
        """The part of each object's overall weight that comes through this criterion."""
        return self._hierarchies[self.main_method].contribution(node)

    def weights_if(self, node: Node, weight: float) -> Floats:
        """The overall weights if this criterion had that local weight."""
        return self._hierarchies[self.main_method].with_weight(node, weight).overall()

    @cached_property
    def tippings(self) -> list[Tipping]:
        """For each criterion, the weight at which the winner changes; the smallest change first."""
        if self.ordinary is None:
            return []
        return tippings(self._hierarchies[self.main_method], self.nodes, self.objects)

    @cached_property
    def _hierarchies(self) -> dict[Method, Hierarchy]:
        ordinary = self._local({part.question.node: part.ordinary for part in self.parts})
        modified = self._local({part.question.node: part.modified for part in self.parts})
        return {"ordinary": self._hierarchy(ordinary), "modified": self._hierarchy(modified)}

    def _hierarchy(self, local: Mapping[Node, Floats]) -> Hierarchy:
        children = {}
        for part in self.parts:
            if part.question.about_criteria:
                children[part.question.node] = part.objects
        return Hierarchy(children, local, self.ideal, leaves_are_objects=self.study.criteria_only)
