"""A study as its questions: one for a plain study, one for each node of a hierarchy."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pairscale.core.hierarchy import Node
from pairscale.sessions.model import Criterion, Expert, Object, Study
from pairscale.sessions.names import named


@dataclass(frozen=True)
class Question:
    """Things compared under one wording."""

    node: Node
    wording: str
    objects: tuple[Object, ...]
    about_criteria: bool
    experts: tuple[Expert, ...]  # none named means everyone
    criterion: Criterion | None

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(item.name for item in self.objects)

    @property
    def label(self) -> str:
        return node_label(self.node)

    @property
    def is_measured(self) -> bool:
        return bool(self.criterion and self.criterion.measured)

    @property
    def pair_count(self) -> int:
        """How many pairs there are to judge: none for measured figures or an only child."""
        return 0 if self.is_measured else len(self.objects) * (len(self.objects) - 1) // 2

    def is_for(self, expert: str) -> bool:
        return self.pair_count > 0 and (
            not self.experts or any(other.name == expert for other in self.experts)
        )


def node_label(node: Node) -> str:
    return " › ".join(node) or "Goal"


def questions(study: Study) -> list[Question]:
    """Top down, each criterion before what lies under it."""

    def below(
        criteria: Sequence[Criterion], above: Node, inherited: tuple[Expert, ...]
    ) -> Iterator[Question]:
        for criterion in criteria:
            node, experts = (*above, criterion.name), criterion.experts or inherited
            default = "Which matters more for" if criterion.children else "Which is better on"
            wording = criterion.question or f"{default} {criterion.name}?"
            yield Question(
                node,
                wording,
                compared(criterion.children),
                bool(criterion.children),
                experts,
                criterion,
            )
            yield from below(criterion.children, node, experts)

    def compared(children: Sequence[Criterion]) -> tuple[Object, ...]:
        return (
            tuple(Object(child.name, child.description, child.formerly) for child in children)
            or study.objects
        )

    goal = Question(
        (), study.question, compared(study.criteria), bool(study.criteria), study.goal_experts, None
    )
    return [goal, *below(study.criteria, (), ())]


def find_question(study: Study, typed: str) -> Question:
    """By its criterion's name or, where two share one, by the path written with slashes."""
    goal, *below = questions(study)
    ends = [question.node[-1] for question in below]
    known = {"Goal": goal} | {"/".join(question.node): question for question in below}
    known |= {
        question.node[-1]: question for question in below if ends.count(question.node[-1]) == 1
    }
    return known[named(typed, list(known), "criteria")]


def answers_asked(study: Study, expert: str) -> int:
    """What a full interview costs this expert, within the study's budget for each question."""
    return sum(
        budget_of(study, question) for question in questions(study) if question.is_for(expert)
    )


def budget_of(study: Study, question: Question) -> int:
    """Never fewer than it takes to link the objects."""
    return min(
        question.pair_count,
        max(study.rules.budget or question.pair_count, len(question.objects) - 1),
    )


def expert_names(study: Study) -> list[str]:
    """Everyone whom the study names or who has a session, in the study's order."""
    listed = [
        *study.experts,
        *(expert for question in questions(study) for expert in question.experts),
    ]
    return list(
        dict.fromkeys(
            [*(expert.name for expert in listed), *(session.expert for session in study.sessions)]
        )
    )


def criteria_count(criteria: Sequence[Criterion]) -> int:
    """How many criteria there are, at all levels."""
    return sum(1 + criteria_count(criterion.children) for criterion in criteria)
