"""The outcome of a study: the one object that reports and screens ask about a result."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from pairscale.core.cautions import Caution, Topic
from pairscale.core.classic import CLASSICS
from pairscale.core.expert_result import ExpertResult
from pairscale.core.hierarchy import Hierarchy, Node
from pairscale.core.panel import Floats
from pairscale.core.result import Result
from pairscale.core.trust.flags import Flag, in_order
from pairscale.core.trust.intervals import Intervals
from pairscale.sessions.analysis.agreement import Agreement
from pairscale.sessions.analysis.breakdown import Breakdown
from pairscale.sessions.analysis.combining import Combiner, Vectors
from pairscale.sessions.analysis.decision import Decision, Method
from pairscale.sessions.analysis.ranking import (
    Influence,
    Place,
    influences,
    rank_in,
    ranked,
    reversals,
)
from pairscale.sessions.analysis.settings import is_ideal
from pairscale.sessions.analysis.uncertainty import Uncertainty
from pairscale.sessions.flags import FLAGS
from pairscale.sessions.model import Study, Synthesis
from pairscale.sessions.questions import Question, outline
from pairscale.sessions.settings import Settings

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
    left_out: tuple[Caution, ...] = ()  # whom the settings drop for the way that they answered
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
    def provisional(self) -> bool:
        """Whether it is a quick first estimate, which a full evaluation would improve on."""
        return any(part.result.sums.provisional for part in self.judged)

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
            cautions += [replace(caution, question=label) for caution in part.own_cautions]
        return cautions

    @property
    def own_cautions(self) -> list[Caution]:
        """Those about one question alone."""
        cautions = list(self.left_out)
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
    def combiner(self) -> Combiner:
        """Gives the objects' weights for any vectors of the judged questions."""
        children = {}
        for part in self.parts:
            if part.question.about_criteria:
                children[part.question.node] = part.objects
        given = {part.question.node: part.given for part in self.questions}
        return Combiner(given, children, self.ideal, self.study.criteria_only)

    def _vectors(self, method: Method) -> Vectors:
        return {part.question.node: getattr(part.result, method) for part in self.judged}

    @cached_property
    def ordinary(self) -> Floats | None:
        return self.combiner.overall(self._vectors("ordinary"))

    @cached_property
    def modified(self) -> Floats | None:
        return self.combiner.overall(self._vectors("modified"))

    @cached_property
    def methods(self) -> dict[str, Floats | None]:
        """The weights by the three methods that serve as cross-checks."""
        found: dict[str, Floats | None] = {}
        for method in CLASSICS:
            vectors = {part.question.node: part.result.classic(method) for part in self.judged}
            found[method] = self.combiner.overall(vectors)
        return found

    @property
    def main_method(self) -> Method:
        """The modified method, unless a pooled question has no result by it."""
        return "ordinary" if self.pooled else "modified"

    @property
    def main(self) -> Floats | None:
        """The weights that the ranking is by."""
        return self.ordinary if self.pooled else self.modified

    @cached_property
    def standard_error(self) -> Floats | None:
        """The sampling error of the modified weights; None when they are exact."""
        if self.single:
            return self.single.standard_error
        if self.exact or self.modified is None:
            return None
        return self._uncertainty.sampling_error(self.settings.effort.seed)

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

    @property
    def ranks_alike(self) -> bool:
        """Whether the ordinary method gives every object the rank that it has."""
        assert self.ordinary is not None
        return all(rank_in(self.ordinary, place.index) == place.rank for place in self.ranking)

    def flags_of(self, expert: str) -> tuple[Flag, ...]:
        """Those that the expert has in any question."""
        found: set[Flag] = set()
        for part in self.judged:
            if expert in part.expert_results:
                found.update(part.expert_results[expert].flags)
        return in_order(found)

    def alone(self, expert: str, vector: OwnVector) -> Floats | None:
        """One expert's own weights, if they judged every question."""
        vectors = {}
        for part in self.judged:
            own = part.expert_results.get(expert)
            if own:
                vectors[part.question.node] = getattr(own, vector)
        return self.combiner.overall(vectors)

    @cached_property
    def own_weights(self) -> dict[str, Floats]:
        """The modified weights of each expert who has any."""
        vectors = {name: self.alone(name, "modified") for name in self.experts}
        return {name: vector for name, vector in vectors.items() if vector is not None}

    # How far to trust them.

    @cached_property
    def _uncertainty(self) -> Uncertainty:
        results = {part.question.node: part.result for part in self.judged}
        return Uncertainty(results, self.experts, self.combiner)

    @cached_property
    def intervals(self) -> Intervals | None:
        """Of the modified weights; None when nothing shows how far they may be off."""
        if self.modified is None:
            return None
        return self._uncertainty.intervals()

    @property
    def unchecked(self) -> list[Node]:
        """The questions whose answers the `intervals` have to take as they are."""
        return self._uncertainty.unchecked

    @property
    def has_rough_subgroups(self) -> bool:
        """Whether, to save memory, an expert who is left out for a comparison still rates trees."""
        return any(part.result.sums.is_reduced for part in self.judged)

    @property
    def ties(self) -> list[tuple[str, str]]:
        """The neighbours in the ranking that the answers cannot tell apart."""
        if self.intervals is None:
            return []
        found = []
        for upper, lower in pairwise(self.ranking):
            if not self.intervals.tell_apart(upper.index, lower.index):
                found.append((upper.name, lower.name))
        return found

    @cached_property
    def leave_one_out(self) -> Floats | None:
        """The modified weights without each of `experts` in turn; NaN where no tree is left."""
        if self.modified is None or len(self.experts) < 2:
            return None
        return self._uncertainty.leave_one_out()

    @property
    def influences(self) -> list[Influence]:
        """What leaving out each expert does, the largest effect first."""
        if self.leave_one_out is None or self.modified is None:
            return []
        return influences(self.objects, self.modified, self.experts, self.leave_one_out)

    @property
    def indispensable(self) -> list[str]:
        """Among several experts, those who are the only one with trees in some question."""
        return [influence.expert for influence in self.influences if influence.shift is None]

    # For one judged question.

    @cached_property
    def expert_results(self) -> dict[str, ExpertResult]:
        return {expert.name: expert for expert in self.result.experts}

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

    def part_at(self, node: Node) -> "Outcome | None":
        """The outcome of a criterion's question; None for a leaf of a study without objects."""
        for part in self.parts:
            if part.question.node == node:
                return part
        return None

    @property
    def ideal(self) -> bool:
        return is_ideal(self.study, self.settings)

    @property
    def synthesis(self) -> Synthesis:
        return "ideal" if self.ideal else "distributive"

    @cached_property
    def decision(self) -> Decision:
        hierarchies: dict[Method, Hierarchy] = {
            "ordinary": self.combiner.hierarchy(self._vectors("ordinary")),
            "modified": self.combiner.hierarchy(self._vectors("modified")),
        }
        nodes = [question.node for question in outline(self.study)]
        return Decision(nodes, self.objects, hierarchies, self.main_method)
