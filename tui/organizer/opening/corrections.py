"""From what the user says about a part to the options with which the file is read again.

A correction of a part forgets the chosen block, since it may change how the blocks are numbered.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from pairscale.sessions.importers.areas import Area, typed_area
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, Role, Shape
from pairscale.sessions.importers.spreadsheet import Inspection

_ROLE = re.compile(r"(?<=\d)=(?=expert|criterion|goal|copy|summary|unused)")


def with_answer(options: ImportOptions, option: str, value: str) -> ImportOptions:
    """`option` is spelled as in a ChoiceError, which is as on the command line."""
    if option == "as":
        return replace(options, read_as=value, block=None)
    change: dict[str, Any] = {option.replace("-", "_"): value}
    return replace(options, **change)


def with_role(options: ImportOptions, area: Area, role: Role, name: str = "") -> ImportOptions:
    """The part at `area` gets this role, in place of any that it was given before."""
    others = [text for text in options.roles if not text.startswith(f"{area.address}=")]
    told = f"{area.address}={role.value}"
    if name:
        told += f":{name}"
    return replace(options, roles=(*others, told), block=None)


def with_columns(options: ImportOptions, columns: Mapping[str, str]) -> ImportOptions:
    """`columns` has a letter or a heading for each meaning, or nothing."""
    entries = [f"{meaning}={column}" for meaning, column in columns.items() if column]
    return replace(options, columns=",".join(entries) or None, block=None)


def with_range_alone(options: ImportOptions, area: Area) -> ImportOptions:
    return replace(options, ranges=(area.address,), roles=(), block=None)


def with_range(
    options: ImportOptions, inspection: Inspection, area: Area, instead_of: Area | None = None
) -> ImportOptions:
    """`area` is read besides the other parts. It replaces `instead_of` and those that it touches.

    Once there is a range, only ranges are read, so each of the other parts gets one too.
    """
    kept = kept_placements(inspection, area, instead_of)
    ranges = [*_ranges_of(kept, options, inspection), area]
    order = {sheet.name: index for index, sheet in enumerate(inspection.sheets)}
    ranges.sort(key=lambda one: (order[one.sheet], one.top, one.left))

    told = _told_roles(options, inspection)
    roles = []
    for placement in kept:
        own = placement.part.area
        role = told.get(own) or _role_to_hold(placement, inspection)
        if role:
            roles.append(f"{own.address}={role}")
    if instead_of in told:
        roles.append(f"{area.address}={told[instead_of]}")
    return replace(
        options,
        ranges=tuple(dict.fromkeys(one.address for one in ranges)),
        roles=tuple(dict.fromkeys(roles)),
        block=None,
    )


def kept_placements(inspection: Inspection, area: Area, instead_of: Area | None) -> list[Placement]:
    """The parts with comparisons that a new range leaves as they are."""
    kept = []
    for placement in inspection.placements:
        part = placement.part
        is_replaced = part.area == instead_of or part.area.overlaps(area)
        if not is_replaced and not part.unreadable:
            kept.append(placement)
    return kept


def _ranges_of(
    kept: Sequence[Placement], options: ImportOptions, inspection: Inspection
) -> list[Area]:
    """A range that holds just one part stays as it was given, since it may take in its headings."""
    all_areas = {placement.part.area for placement in inspection.placements}
    given_for = {}
    for text in options.ranges:
        given = typed_area(text, inspection.sheets)
        if given in all_areas:
            continue
        inside = [area for area in all_areas if area.overlaps(given)]
        if len(inside) == 1:
            given_for[inside[0]] = given
    return [given_for.get(placement.part.area, placement.part.area) for placement in kept]


def _told_roles(options: ImportOptions, inspection: Inspection) -> dict[Area, str]:
    """Such as "criterion:Cost", for the cells of each part that was given a role."""
    told = {}
    for text in options.roles:
        address, role = _ROLE.split(text, maxsplit=1)
        given = typed_area(address, inspection.sheets)
        for placement in inspection.placements:
            if placement.part.area.overlaps(given):
                told[placement.part.area] = role
    return told


def _role_to_hold(placement: Placement, inspection: Inspection) -> str:
    """A range would make a hidden table or a template's working count, which nobody asked for."""
    if placement.role is Role.HIDDEN:
        return Role.UNUSED.value
    if placement.role is Role.SUMMARY and placement.part.shape is Shape.MATRIX:
        certainties = {other.part.certainty for other in inspection.placements}
        if Certainty.TEMPLATE in certainties:
            return Role.SUMMARY.value
    return ""
