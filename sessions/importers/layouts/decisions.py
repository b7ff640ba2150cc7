"""Questions that hang together as a goal, its criteria, and what is compared under them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pairscale.core.hierarchy import Node
from pairscale.sessions.importers.layouts.grouping import Asked
from pairscale.sessions.model import MOST_LEVELS, Criterion
from pairscale.sessions.names import folded


@dataclass(frozen=True, eq=False)
class Decision:
    """`questions` lacks the goal, (), if the file does not weigh the criteria."""

    questions: Mapping[Node, Asked]
    criteria: tuple[Criterion, ...]
    objects: tuple[str, ...]  # none where only factors and sub-factors are weighed


def decisions_in(questions: Sequence[Asked]) -> list[Decision]:
    """Every tree of at least two questions, for each set of objects that several compare."""
    uses = Counter(asked.key for asked in questions if asked.parent)
    object_sets = [key for key, count in uses.items() if count > 1]
    if len(object_sets) < 2:
        return _decisions_in(questions)
    decisions = []
    for key in object_sets:
        own = [asked for asked in questions if asked.key == key or asked.key not in object_sets]
        decisions += [decision for decision in _decisions_in(own) if decision.objects]
    return decisions


def _decisions_in(questions: Sequence[Asked]) -> list[Decision]:
    """A network, in which criteria loop, is none."""
    compared = {folded(name) for asked in questions for name in asked.objects}
    children: dict[str, list[Asked]] = {}
    for asked in questions:
        if folded(asked.parent) in compared:
            children.setdefault(folded(asked.parent), []).append(asked)
    roots = [asked for asked in questions if folded(asked.parent) not in compared]
    decisions = []
    for root in roots:
        tree = _tree_under(root, (), children)
        decision = _decision(tree) if tree and len(tree) > 1 else None
        if decision and any(asked.parts for node, asked in decision.questions.items() if node):
            decisions.append(decision)
    goals = {decision.questions[()].all_parts[0] for decision in decisions}
    others = [asked for asked in roots if asked.all_parts[0] not in goals]
    return decisions + _without_goal(others)


def _tree_under(
    asked: Asked,
    node: Node,
    children: Mapping[str, list[Asked]],
) -> dict[Node, Asked] | None:
    if len(node) > MOST_LEVELS:
        return None
    tree = {node: asked}
    for name in asked.objects:
        # An object may have a criterion's name, as in a study with the criterion C.
        below = [child for child in children.get(folded(name), []) if child.key != asked.key]
        below = [child for child in below if child.parts] or below[:1]
        if len(below) > 1 or (below and name in node):
            return None
        for child in below:
            branch = _tree_under(child, (*node, name), children)
            if branch is None:
                return None
            tree.update(branch)
    return tree


def _decision(tree: Mapping[Node, Asked]) -> Decision | None:
    """The objects are those compared under more than one criterion, and there is one such set."""
    parents = {node[:-1] for node in tree if node}
    ends = [asked for node, asked in tree.items() if node not in parents]
    uses = Counter(asked.key for asked in ends)
    shared = [key for key, count in uses.items() if count > 1]
    if len(shared) > 1:
        return None
    over_objects = [asked for asked in ends if asked.key in shared]
    objects = over_objects[0].objects if over_objects else ()
    criteria = _criteria(tree, (), over_objects)
    panel_sizes = {len(asked.parts) for asked in tree.values()}
    questions = {node: asked.with_twins(panel_sizes) for node, asked in tree.items()}
    return Decision(questions, criteria, objects)


def _criteria(
    tree: Mapping[Node, Asked],
    node: Node,
    over_objects: Sequence[Asked],
) -> tuple[Criterion, ...]:
    if node not in tree or tree[node] in over_objects:
        return ()
    criteria = []
    for name in tree[node].objects:
        criteria.append(Criterion(name, children=_criteria(tree, (*node, name), over_objects)))
    return tuple(criteria)


def _without_goal(roots: Sequence[Asked]) -> list[Decision]:
    """The same objects under several criteria that nothing in the file weighs."""
    by_objects: dict[frozenset[str], dict[Node, Asked]] = {}
    for asked in roots:
        if asked.parent:
            by_objects.setdefault(asked.key, {})[(asked.parent,)] = asked
    decisions = []
    for questions in by_objects.values():
        if len(questions) > 1:
            criteria = tuple(Criterion(node[0]) for node in questions)
            objects = next(iter(questions.values())).objects
            decisions.append(Decision(questions, criteria, objects))
    return decisions
