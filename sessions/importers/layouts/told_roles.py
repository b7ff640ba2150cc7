"""The roles that the user gives to parts with --role."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.sessions.importers.areas import typed_area
from pairscale.sessions.importers.layouts.labels import distinct_labels
from pairscale.sessions.importers.parts import Part, Role, Source
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import clean, suggestion
from pairscale.sessions.problems import refusal

TELLABLE = (Role.EXPERT, Role.CRITERION, Role.GOAL, Role.COPY, Role.SUMMARY, Role.UNUSED)


def with_told_roles(
    parts: Sequence[Part],
    sheets: Sequence[Sheet],
    roles: Sequence[str],
) -> list[Part]:
    """The parts, with each of `roles` (such as B2:D4=criterion:Cost) set on those that it hits."""
    told = list(parts)
    for text in roles:
        address, role, name = _parsed(text)
        area = typed_area(address, sheets)
        hit = [index for index, part in enumerate(told) if part.area.overlaps(area)]
        if not hit:
            message = "no table was found here to give a role. Name its cells with --range too."
            raise refusal(sheets[0].path, area.place, message)
        for index in hit:
            told[index] = _with_role(told[index], role, name)
    return told


def _parsed(text: str) -> tuple[str, Role, str]:
    """A sheet's name may hold = too, so the role starts at the first = after the cells."""
    sheet, mark, rest = text.partition("!")
    if not mark or "=" not in rest:
        sheet = mark = ""
        rest = text
    cells, equals, role_text = rest.partition("=")
    if not equals:
        raise PairscaleError(f'Write a role as RANGE=ROLE, such as B2:D4=copy, not "{text}".')
    word, _, name = role_text.partition(":")
    word = clean(word).lower()
    known = {role.value: role for role in TELLABLE}
    if word not in known:
        raise PairscaleError(f'"{word}" is no role. {suggestion(word, list(known))}')
    return sheet + mark + cells, known[word], clean(name)


def _with_role(part: Part, role: Role, name: str) -> Part:
    if part.unreadable and role.is_read:
        raise refusal(part.sheet.path, part.area.place, part.unreadable)
    part = replace(part, told_role=role)
    if role is Role.GOAL:
        return replace(part, under=())
    if role is Role.CRITERION:
        own_title = (distinct_labels([part]) or [part.area.address])[0]
        return replace(part, under=(name or part.titles.get(Source.LINE_1) or own_title,))
    if role is Role.EXPERT and name:
        return replace(part, titles={**part.titles, Source.PERSON: name})
    return part
