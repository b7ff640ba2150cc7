"""K. Goepel's calculator, and workbooks made like it: a sheet of pairs for each participant."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.phrases import counted, listed
from pairscale.core.scales import is_usable_size
from pairscale.sessions.importers.areas import area_of
from pairscale.sessions.importers.comparisons import names_fault
from pairscale.sessions.importers.detectors.lists.calculator_sheets import (
    InputSheet,
    SideAndStrength,
    input_sheet,
    item_names,
    setting,
)
from pairscale.sessions.importers.detectors.lists.proposals import hidden_rows_warnings
from pairscale.sessions.importers.parts import Certainty, OwnSpots, Part, Shape, Source, Spot
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.problems import refusal

_COUNT_OF = r"((number|no\.?) of )?"
_ITEM_COUNT = re.compile(rf"n ?=|(?i:{_COUNT_OF}(items|criteria|objects|factors)):?")
_PEOPLE_COUNT = re.compile(rf"N ?=|(?i:{_COUNT_OF}(people|participants|experts|respondents)):?")
_SCALE = re.compile("(?i:scale):?")
_LINEAR_SCALE = 1


@dataclass(frozen=True)
class Calculator:
    parts: list[Part]
    sheets: list[Sheet]  # all its sheets for participants, also those that do not count


def find_calculator(sheets: Sequence[Sheet]) -> Calculator:
    """A part for each participant within the stated number, if the file is such a calculator."""
    found = [input_sheet(sheet) for sheet in sheets]
    inputs = [one for one in found if one]
    others = [sheet for sheet, one in zip(sheets, found, strict=True) if one is None]
    shared_names = _shared_names(inputs, others)
    if not shared_names:
        return Calculator([], [])

    people = setting([*others, inputs[0].sheet], _PEOPLE_COUNT) or len(inputs)
    parts = []
    warnings = _scale_warnings(others) + _beyond_people_warnings(inputs, people)
    for one in _with_telling_weights(inputs[:people]):
        if one.weight == 0:
            warnings.append(_weightless_warning(one))
            continue
        names = shared_names | item_names(one.sheet, one.heading_row)
        count = setting([*others, one.sheet], _ITEM_COUNT) or max(names)
        numbers = range(1, min(count, MOST_OBJECTS + 1) + 1)
        parts.append(_part(one, [names.get(number, f"Item {number}") for number in numbers]))
    if parts:
        parts[0] = replace(parts[0], warnings=[*warnings, *parts[0].warnings])
    return Calculator(parts, [one.sheet for one in inputs])


def _with_telling_weights(inputs: list[InputSheet]) -> list[InputSheet]:
    """The template gives everyone the weight 1, which is no competence that somebody chose."""
    if all(one.weight in (None, 1) for one in inputs):
        return [replace(one, weight=None) for one in inputs]
    return inputs


def _shared_names(inputs: Sequence[InputSheet], others: Sequence[Sheet]) -> dict[int, str]:
    """The items by number. Where a participant's sheet has only formulas, the summary has them."""
    if not inputs:
        return {}
    names = item_names(inputs[0].sheet, inputs[0].heading_row)
    for sheet in others:
        names = names or item_names(sheet, len(sheet.rows))
    return names


def _part(one: InputSheet, names: Sequence[str]) -> Part:
    sheet = one.sheet
    spots = []
    beyond = []
    hidden = []
    for row, (i, j) in one.pairs.items():
        if max(i, j) > len(names):
            beyond.append(row)
        elif sheet.is_row_hidden(row):
            hidden.append(row)
        else:
            spots.append(Spot(names[i - 1], names[j - 1], row, one.strength_column))

    rows = [spot.row for spot in spots] or list(one.pairs)
    area = area_of(sheet, rows, (one.i_column, one.strength_column))
    fault = names_fault(names) or _weight_fault(one.weight)
    return Part(
        sheet=sheet,
        area=area,
        shape=Shape.LIST,
        description="a participant's answers in an AHP calculator",
        evidence='its rows have i, j, "A or B" and a strength, under a table of items',
        certainty=Certainty.TEMPLATE,
        objects=tuple(names),
        answers=[OwnSpots(one.name or sheet.name, spots, one.weight)],
        notation=SideAndStrength(one),
        titles={Source.SHEET: sheet.name},
        warnings=[
            *_beyond_items_warnings(one, beyond, len(names)),
            *hidden_rows_warnings(sheet, [row for row in hidden if one.is_answered(row)]),
        ],
        fault=refusal(sheet.path, area.place, fault) if fault else None,
    )


def _weightless_warning(one: InputSheet) -> str:
    sheet = f'Sheet "{one.sheet.name}"'
    if one.name:
        sheet += f" ({one.name})"
    return f"{sheet} was left out, since its weight is 0."


def _weight_fault(weight: float | None) -> str | None:
    if weight is None or is_usable_size(weight):
        return None
    return f"the participant's weight cannot be {weight:g}. Give a number above 0."


def _beyond_items_warnings(one: InputSheet, rows: Sequence[int], count: int) -> list[str]:
    numbers = [str(one.sheet.row_numbers[row]) for row in rows if one.is_answered(row)]
    if not numbers:
        return []
    return [
        f"The calculator is set to {count} items, so the answers on further ones were not read "
        f'(sheet "{one.sheet.name}", rows: {listed(numbers)}). '
        "Raise that number if they should count."
    ]


def _beyond_people_warnings(inputs: Sequence[InputSheet], people: int) -> list[str]:
    names = []
    for one in inputs[people:]:
        if any(map(one.is_answered, one.pairs)):
            names.append(f'"{one.sheet.name}"')
    if not names:
        return []
    return [
        f"The calculator is set to {counted(people, 'participant', 'participants')}, so the "
        f"answers on further sheets were not read ({listed(names, 20)}). "
        "Raise that number if they should count."
    ]


def _scale_warnings(sheets: Sequence[Sheet]) -> list[str]:
    scale = setting(sheets, _SCALE)
    if scale in (None, _LINEAR_SCALE):
        return []
    return [
        f"The calculator is set to its scale {scale}, which is not the linear one. The strengths "
        "were read as typed, from 1 to 9, so the weights differ from the calculator's."
    ]
