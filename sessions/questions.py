"""A study as its questions: one for a plain study, one for each node of a hierarchy."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from pairscale.core.hierarchy import Node
from pairscale.sessions.language import _
from pairscale.sessions.model import Criterion, Expert, Object, Study
from pairscale.sessions.names import named
from pairscale.sessions.stock_texts import shown_text

_GOAL = "Goal"


@dataclass(frozen=True)
class Question:
    """Things compared under one wording."""

    node: Node
    goal_wording: str  # as it is stored; empty for a criterion, which has its own
    objects: tuple[Object, ...]
    about_criteria: bool
    experts: tuple[Expert, ...]  # none named means everyone
    criterion: Criterion | None  # none for the goal

    @property
    def wording(self) -> str:
        """A default one comes in the spoken language."""
        if self.criterion:
            return criterion_wording(self.criterion)
        return shown_text(self.goal_wording)

    @cached_property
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
        if self.is_measured:
            return 0
        n = len(self.objects)
        return n * (n - 1) // 2

    def is_for(self, expert: str) -> bool:
        """Whether this expert has anything to answer here."""
        if self.pair_count == 0:
            return False
        if not self.experts:
            return True
        return any(assigned.name == expert for assigned in self.experts)


def node_label(node: Node) -> str:
    """A node as it is shown: "Cost › Rent", or "Goal" for the top."""
    return " › ".join(node) or _("Goal")


def indented_name(node: Node) -> str:
    """A criterion's own name, with a dot for each level that it lies under the goal."""
    indent = "· " * len(node)
    return indent + node_label(node[-1:])


def questions(study: Study) -> list[Question]:
    """The `outline` without the leaves of a study that has no objects: they compare nothing."""
    goal, *below = outline(study)
    return [goal, *(question for question in below if question.objects)]


def outline(study: Study) -> list[Question]:
    """The goal and every criterion from the top down, each before what lies under it."""
    goal = Question(
        node=(),
        goal_wording=_goal_wording(study),
        objects=_things_compared(study, study.criteria),
        about_criteria=bool(study.criteria),
        experts=study.goal_experts,
        criterion=None,
    )
    return [goal, *_questions_under(study, study.criteria, parent=(), inherited_experts=())]


def _questions_under(
    study: Study,
    criteria: Sequence[Criterion],
    parent: Node,
    inherited_experts: tuple[Expert, ...],
) -> list[Question]:
    found = []
    for criterion in criteria:
        question = Question(
            node=(*parent, criterion.name),
            goal_wording="",
            objects=_things_compared(study, criterion.children),
            about_criteria=bool(criterion.children),
            experts=criterion.experts or inherited_experts,
            criterion=criterion,
        )
        found.append(question)
        found += _questions_under(study, criterion.children, question.node, question.experts)
    return found


def _goal_wording(study: Study) -> str:
    """The study's question is about what it weighs: its objects or, without any, its criteria."""
    if not study.criteria:
        return study.question
    if study.goal_question:
        return study.goal_question
    if not study.objects:
        return study.question
    return "Which matters more for this decision?"


def criterion_wording(criterion: Criterion) -> str:
    """What is asked about the criteria under this one or, at a leaf, about the objects."""
    if criterion.question:
        return criterion.question
    if criterion.children:
        return _("Which matters more for {criterion}?", criterion=criterion.name)
    return _("Which is better on {criterion}?", criterion=criterion.name)


def _things_compared(study: Study, children: Sequence[Criterion]) -> tuple[Object, ...]:
    if not children:
        return study.objects
    return tuple(Object(child.name, child.description, child.formerly) for child in children)


def find_question(study: Study, typed: str) -> Question:
    """The entry of the `outline` meant by a name or, where two share one, a path with slashes."""
    goal, *below = outline(study)
    known = {_GOAL: goal}
    for question in below:
        known["/".join(question.node)] = question
    uses = Counter(question.node[-1] for question in below)
    for question in below:
        name = question.node[-1]
        if uses[name] == 1:
            known[name] = question
    meant = named(typed, list(known), "criteria")
    return known[meant]


def answers_asked(study: Study, expert: str) -> int:
    """What a full interview costs this expert, within the study's budget for each question."""
    asked = [question for question in questions(study) if question.is_for(expert)]
    return sum(budget_of(study, question) for question in asked)


def budget_of(study: Study, question: Question) -> int:
    """How many pairs of a question are asked: never fewer than it takes to link the objects."""
    wanted = study.rules.budget or question.pair_count
    enough_to_link = len(question.objects) - 1
    return min(question.pair_count, max(wanted, enough_to_link))


def invited_names(study: Study) -> list[str]:
    """Everyone whom the study itself names, in its order."""
    names = [expert.name for expert in study.experts]
    for question in outline(study):
        names += [expert.name for expert in question.experts]
    return list(dict.fromkeys(names))


def expert_names(study: Study) -> list[str]:
    """Everyone whom the study names or who has a session, in the study's order."""
    names = invited_names(study)
    names += [session.expert for session in study.sessions]
    return list(dict.fromkeys(names))


def present_expert(study: Study, name: str) -> str:
    """Today's name of an expert whom the study has renamed. Any other name stays as it is."""
    if any(expert.name == name for expert in study.experts):
        return name
    for expert in study.experts:
        if name in expert.formerly:
            return expert.name
    return name


def leaves(criteria: Sequence[Criterion], parent: Node = ()) -> list[Node]:
    """The criteria without children, in the order of the tree."""
    found = []
    for criterion in criteria:
        node = (*parent, criterion.name)
        if criterion.children:
            found += leaves(criterion.children, node)
        else:
            found.append(node)
    return found


def weighed_names(study: Study) -> tuple[str, ...]:
    """What the result gives weights to: the objects or, without any, the leaves.

    Leaves that share a name go by their paths.
    """
    if study.objects:
        return study.names
    nodes = leaves(study.criteria)
    uses = Counter(node[-1] for node in nodes)
    names = []
    for node in nodes:
        if uses[node[-1]] == 1:
            names.append(node[-1])
        else:
            names.append(node_label(node))
    return tuple(names)


def criteria_count(criteria: Sequence[Criterion]) -> int:
    """How many criteria there are, at all levels."""
    return sum(1 + criteria_count(criterion.children) for criterion in criteria)
