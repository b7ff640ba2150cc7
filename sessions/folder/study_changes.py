"""A study as the organizer types it in the app: lists of lines, renames and changes to the tree."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from pairscale.core.errors import PairscaleError
from pairscale.core.hierarchy import Node
from pairscale.core.phrases import listed
from pairscale.sessions.model import Criterion, Object, Study
from pairscale.sessions.questions import questions

Renamable = TypeVar("Renamable", Object, Criterion)
Siblings = tuple[Criterion, ...]


def renamed(item: Renamable, name: str) -> Renamable:
    """The old name is remembered, so that stored answers follow."""
    return replace(
        item, name=name, formerly=tuple(old for old in (*item.formerly, item.name) if old != name)
    )


def with_children(
    criteria: Siblings, parent: Node, change: Callable[[Siblings], Siblings]
) -> Siblings:
    """The tree with the children of one node changed."""
    if not parent:
        return change(criteria)
    return tuple(
        replace(it, children=with_children(it.children, parent[1:], change))
        if it.name == parent[0]
        else it
        for it in criteria
    )


def following(criteria: Siblings, objects: Sequence[Object]) -> Siblings:
    """Measured figures under the objects' present names, without those of objects that are gone."""
    current = {old: item.name for item in objects for old in (*item.formerly, item.name)}
    return tuple(
        replace(
            it,
            measured=tuple(
                (current[name], figure) for name, figure in it.measured if name in current
            ),
            children=following(it.children, objects),
        )
        for it in criteria
    )


def consequences(before: Study, after: Study) -> list[str]:
    """What an edit does to the answers so far that the organizer may not expect."""
    found = [
        f"{item.name} was called {old}. Answers stored under {old} will count for {old} again, not for {item.name}."
        for item in after.objects
        for old in item.formerly
        if old in after.names
    ]
    gone = {expert.name for expert in before.experts} - {expert.name for expert in after.experts}
    found += [
        f"The answers of {session.expert} go on counting under that name, with competence 1. To rename an expert, "
        f"also change the line expert: in {session.path}."
        for session in before.sessions
        if session.expert in gone
    ]
    for question in questions(replace(after, criteria=following(after.criteria, after.objects))):
        figures = dict(question.criterion.measured) if question.criterion else {}
        if figures and (missing := [name for name in after.names if name not in figures]):
            found.append(
                f"{question.label} has no measured figure for {listed(missing)}, so "
                "there is no overall result until it gets one."
            )
    return found


def successor(before: Study, after: Study) -> Study:
    """`after`, made fit to take over the sessions that were given under `before`."""
    if after.kind != before.kind and any(session.comparisons for session in before.sessions):
        given = "ratios" if before.kind == "multiplicative" else "differences"
        raise PairscaleError(
            f"The answers so far are {given}, so that cannot change. Make a new study."
        )
    titles = tuple(title for title in (*before.formerly, before.title) if title != after.title)
    objects = tuple(
        replace(it, formerly=tuple(old for old in it.formerly if old not in after.names))
        for it in after.objects
    )
    return replace(
        after,
        objects=objects,
        formerly=titles if before.folder else (),
        criteria=following(after.criteria, objects),
    )


def criteria_from_paths(paths: Sequence[Sequence[str]]) -> tuple[Criterion, ...]:
    """[Cost, Rent], [Cost, Tax], [Light] as a tree."""
    tops = dict.fromkeys(path[0].strip() for path in paths if path)
    return tuple(
        Criterion(
            top,
            children=criteria_from_paths(
                [path[1:] for path in paths if path and path[0].strip() == top]
            ),
        )
        for top in tops
    )
