"""Objects, experts and figures as the lines that an organizer types."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from pairscale.sessions.folder.study_changes import (
    renamed,
)
from pairscale.sessions.model import Criterion, Expert, Object
from pairscale.sessions.names import clean
from pairscale.sessions.numbers import number_text, typed_number


def _lines(text: str, known: Sequence[str] = ()) -> list[tuple[str, str]]:
    """Each line as a name and the rest, parted by " | " or by the tab of a pasted spreadsheet."""
    found = []
    for line in filter(str.strip, text.splitlines()):
        whole = [
            name
            for name in known
            if "|" in name and (line.strip() + " | ").startswith(name + " | ")
        ]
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


def typed_objects(
    text: str, before: Sequence[Object], renames: Mapping[str, str]
) -> tuple[Object, ...]:
    """Objects keep their truths and figures. `renames` leads from old names to new ones."""
    known = {
        renames.get(item.name, item.name): renamed(item, renames.get(item.name, item.name))
        for item in before
    }
    return tuple(
        replace(known.get(name, Object(name)), description=rest)
        for name, rest in _lines(text, list(known))
    )


def experts_text(experts: Sequence[Expert]) -> str:
    return _text([(it.name, number_text(it.competence) if it.competence else "") for it in experts])


def typed_experts(text: str, before: Sequence[Expert] = ()) -> tuple[Expert, ...]:
    lines = _lines(text, [expert.name for expert in before])
    return tuple(
        Expert(name, typed_number(rest, f"The competence of {name}") if rest else None)
        for name, rest in lines
    )


def figures_text(criterion: Criterion, names: Sequence[str]) -> str:
    figures = dict(criterion.measured)
    return "\n".join(
        f"{name} | {number_text(figures[name]) if name in figures else ''}" for name in names
    )


def typed_figures(text: str, names: Sequence[str]) -> tuple[tuple[str, float], ...]:
    return tuple(
        (name, typed_number(rest, f"The figure of {name}"))
        for name, rest in _lines(text, names)
        if rest
    )
