"""Changes to a study that has answers: renames, changes to the tree, and what they lead to."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.core.phrases import listed
from pairscale.sessions.folder.roster.expert_changes import without_reused_names
from pairscale.sessions.model import Criterion, Object, Study
from pairscale.sessions.questions import questions

Renamable = TypeVar("Renamable", Object, Criterion)
Siblings = tuple[Criterion, ...]

_KIND_IS_SETTLED = {
    "multiplicative": "The answers so far are ratios, so that cannot change. Make a new study.",
    "additive": "The answers so far are differences, so that cannot change. Make a new study.",
}


def renamed(item: Renamable, name: str) -> Renamable:
    """The item under a new name. The old one is remembered, so that stored answers follow."""
    names_so_far = (*item.formerly, item.name)
    formerly = tuple(old for old in names_so_far if old != name)
    return replace(item, name=name, formerly=formerly)


def with_children(
    criteria: Siblings, parent: Node, change: Callable[[Siblings], Siblings]
) -> Siblings:
    """The tree with `change` applied to the children of one node."""
    if not parent:
        return change(criteria)
    changed = []
    for criterion in criteria:
        if criterion.name == parent[0]:
            children = with_children(criterion.children, parent[1:], change)
            criterion = replace(criterion, children=children)
        changed.append(criterion)
    return tuple(changed)


def following(criteria: Siblings, objects: Sequence[Object]) -> Siblings:
    """The tree with its measured figures under the present names of `objects`.

    The figures of objects that are gone are left out.
    """
    present = {}
    for item in objects:
        for name in (*item.formerly, item.name):
            present[name] = item.name
    updated = []
    for criterion in criteria:
        measured = []
        for name, figure in criterion.measured:
            if name in present:
                measured.append((present[name], figure))
        children = following(criterion.children, objects)
        updated.append(replace(criterion, measured=tuple(measured), children=children))
    return tuple(updated)


def consequences(before: Study, after: Study) -> list[str]:
    """What an edit does to the answers so far that the organizer may not expect, as sentences."""
    return [
        *_reused_names(after),
        *_reused_expert_names(after),
        *_removed_experts(before, after),
        *_missing_figures(after),
        *_removal_of_all_objects(before, after),
    ]


def _reused_names(study: Study) -> list[str]:
    sentences = []
    for item in study.objects:
        for old in item.formerly:
            if old in study.names:
                sentences.append(
                    f"{item.name} was called {old}. "
                    f"Answers stored under {old} will count for {old} again, not for {item.name}."
                )
    return sentences


def _reused_expert_names(study: Study) -> list[str]:
    in_use = {expert.name for expert in study.experts}
    sentences = []
    for expert in study.experts:
        for old in expert.formerly:
            if old in in_use:
                sentences.append(
                    f"{expert.name} was called {old}. "
                    f"Answers stored under {old} will count for {old} again, not for {expert.name}."
                )
    return sentences


def _removed_experts(before: Study, after: Study) -> list[str]:
    listed_before = {expert.name for expert in before.experts}
    listed_after = {expert.name for expert in after.experts}
    for expert in after.experts:
        listed_after.update(expert.formerly)
    removed = listed_before - listed_after
    sentences = []
    for session in before.sessions:
        if session.expert in removed:
            sentences.append(
                f"The answers of {session.expert} go on counting under that name, "
                "with competence 1. "
                'To leave them out, exclude the expert with x under "Watch progress".'
            )
    return sentences


def _missing_figures(study: Study) -> list[str]:
    study = replace(study, criteria=following(study.criteria, study.objects))
    sentences = []
    for question in questions(study):
        if not question.criterion or not question.criterion.measured:
            continue
        figures = dict(question.criterion.measured)
        missing = [name for name in study.names if name not in figures]
        if missing:
            sentences.append(
                f"{question.label} has no measured figure for {listed(missing)}, "
                "so there is no overall result until it gets one."
            )
    return sentences


def _removal_of_all_objects(before: Study, after: Study) -> list[str]:
    if not before.objects or not after.criteria_only:
        return []
    sentences = [
        "Without objects, the result is the weights of the criteria alone. "
        "Answers on the objects stay in the files, but do not count."
    ]
    measured = [question.label for question in questions(before) if question.is_measured]
    if measured:
        sentences.append(f"The measured figures of {listed(measured)} will be deleted.")
    return sentences


def successor(before: Study, after: Study) -> Study:
    """`after`, made fit to take over the sessions that were given under `before`."""
    has_answers = any(session.comparisons for session in before.sessions)
    if has_answers and after.kind != before.kind:
        raise PairscaleError(_KIND_IS_SETTLED[before.kind])
    objects = tuple(_without_former_names(item, after.names) for item in after.objects)
    return replace(
        after,
        objects=objects,
        experts=without_reused_names(after.experts),
        formerly=_former_titles(before, after.title),
        criteria=following(after.criteria, objects),
    )


def _without_former_names(item: Object, names: Sequence[str]) -> Object:
    formerly = tuple(old for old in item.formerly if old not in names)
    return replace(item, formerly=formerly)


def _former_titles(before: Study, new_title: str) -> tuple[str, ...]:
    if not before.folder:
        return ()  # never saved, so no session names it
    titles_so_far = (*before.formerly, before.title)
    return tuple(title for title in titles_so_far if title != new_title)


def criteria_from_paths(paths: Sequence[Sequence[str]]) -> tuple[Criterion, ...]:
    """[Cost, Rent], [Cost, Tax], [Light] as a tree."""
    paths_under: dict[str, list[Sequence[str]]] = {}
    for path in paths:
        if path:
            top = path[0].strip()
            paths_under.setdefault(top, []).append(path[1:])
    criteria = []
    for name, rest in paths_under.items():
        criteria.append(Criterion(name, children=criteria_from_paths(rest)))
    return tuple(criteria)
