"""A study as the organizer types it in the app: lists of lines, renames and changes to the tree."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from pairscale.core.errors import PairscaleError, listed
from pairscale.core.synthesis import Node
from pairscale.sessions.model import Criterion, Expert, Object, Study
from pairscale.sessions.questions import questions
from pairscale.sessions.text import clean, number_text, typed_number

Renamable = TypeVar("Renamable", Object, Criterion)
Siblings = tuple[Criterion, ...]


def _lines(text: str, known: Sequence[str] = ()) -> list[tuple[str, str]]:
    """Each line as a name and the rest, parted by " | " or by the tab of a pasted spreadsheet."""
    found = []
    for line in filter(str.strip, text.splitlines()):
        whole = [name for name in known if "|" in name and (line.strip() + " | ").startswith(name + " | ")]
        name, *rest = (
            (whole[0], line.strip()[len(whole[0]) + 3 :])
            if whole
            else re.split(r"\t| \|(?: |$)", line.strip(), maxsplit=1)
        )
        found.append((clean(name), clean("".join(rest))))
    return found


def _text(entries: Sequence[tuple[str, str]]) -> str:
    return "\n".join(f"{name} | {rest}" if rest else name for name, rest in entries)


def objects_text(objects: Sequence[Object]) -> str:
    return _text([(item.name, item.description) for item in objects])


def typed_objects(text: str, before: Sequence[Object], renames: Mapping[str, str]) -> tuple[Object, ...]:
    """Objects keep their truths and figures. `renames` leads from old names to new ones."""
    known = {renames.get(item.name, item.name): renamed(item, renames.get(item.name, item.name)) for item in before}
    return tuple(replace(known.get(name, Object(name)), description=rest) for name, rest in _lines(text, list(known)))


def renamed(item: Renamable, name: str) -> Renamable:
    """The old name is remembered, so that stored answers follow."""
    return replace(item, name=name, formerly=tuple(old for old in (*item.formerly, item.name) if old != name))


def experts_text(experts: Sequence[Expert]) -> str:
    return _text([(it.name, number_text(it.competence) if it.competence else "") for it in experts])


def typed_experts(text: str, before: Sequence[Expert] = ()) -> tuple[Expert, ...]:
    lines = _lines(text, [expert.name for expert in before])
    return tuple(
        Expert(name, typed_number(rest, f"The competence of {name}") if rest else None) for name, rest in lines
    )


def figures_text(criterion: Criterion, names: Sequence[str]) -> str:
    figures = dict(criterion.measured)
    return "\n".join(f"{name} | {number_text(figures[name]) if name in figures else ''}" for name in names)


def typed_figures(text: str, names: Sequence[str]) -> tuple[tuple[str, float], ...]:
    return tuple((name, typed_number(rest, f"The figure of {name}")) for name, rest in _lines(text, names) if rest)


def with_children(criteria: Siblings, parent: Node, change: Callable[[Siblings], Siblings]) -> Siblings:
    """The tree with the children of one node changed."""
    if not parent:
        return change(criteria)
    return tuple(
        replace(it, children=with_children(it.children, parent[1:], change)) if it.name == parent[0] else it
        for it in criteria
    )


def following(criteria: Siblings, objects: Sequence[Object]) -> Siblings:
    """Measured figures under the objects' present names, without those of objects that are gone."""
    current = {old: item.name for item in objects for old in (*item.formerly, item.name)}
    return tuple(
        replace(
            it,
            measured=tuple((current[name], figure) for name, figure in it.measured if name in current),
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
        raise PairscaleError(f"The answers so far are {given}, so that cannot change. Make a new study.")
    titles = tuple(title for title in (*before.formerly, before.title) if title != after.title)
    objects = tuple(
        replace(it, formerly=tuple(old for old in it.formerly if old not in after.names)) for it in after.objects
    )
    return replace(
        after, objects=objects, formerly=titles if before.folder else (), criteria=following(after.criteria, objects)
    )
