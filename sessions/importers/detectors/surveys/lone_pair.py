"""Surveys of two objects, whose one heading could as well be a title or another question."""

import re
from collections.abc import Mapping

from pairscale.sessions.importers.detectors.surveys.headings import VERSUS, separated
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.importers.detectors.surveys.winners import side_of
from pairscale.sessions.names import folded

_OR = re.compile(r"(?i)\s+(?:or|ou|o|oder|atau|или|чи)\s+")
_ASKS_TO_COMPARE = re.compile(r"(?i)important|prefer|better|matters|intensit")
_ASKS_BY_HOW_MUCH = re.compile(r"(?i)by how much|how much (more|better)|how strong|strength|intens")


def with_winner_and_strength(table: Table, texts: Mapping[int, str]) -> list[Heading]:
    """A pair whose cells name its objects, before a field that asks by how much."""
    asked = {}
    for field, text in texts.items():
        following = texts.get(field + 1, "")
        is_comparison = VERSUS.search(text) or _ASKS_TO_COMPARE.search(f"{text} {following}")
        if is_comparison and _ASKS_BY_HOW_MUCH.search(following):
            asked[field] = text
    headings = separated(asked, VERSUS) or separated(asked, _OR)
    if len(headings) != 1:
        return []
    pair = headings[0].pair
    # In a list, "A or B" and "Left or right" ask for a side, and name no objects.
    are_sides = all(side_of(name, "", "", ()) for name in pair)
    are_columns = pair <= set(map(folded, texts.values()))
    if are_sides or are_columns:
        return []
    if pair.isdisjoint(map(folded, table.sample(headings[0].field))):
        return []
    return headings


def is_only_row_of_answers(table: Table, heading: Heading) -> bool:
    """Whether a pair in a column of pairs ends the sheet, with a row of names above it."""
    if heading.field == 0 or heading.field != table.field_count - 1:
        return False
    return bool(table.sample(heading.field)) and not table.sheet.gap_before_row(heading.field)
