"""Fields that look like answers, and whose headings name no pair."""

import re
from collections.abc import Sequence

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.codings import LONGEST_LINE
from pairscale.sessions.importers.detectors.surveys.table import Table

_ABOUT_RESPONDENT = re.compile(
    r"\b(id|no|nr|number|age|year|respondent|participant|expert|duration|progress|finished|status)\b"
    r"|^#$"
)
_MOST_SIDE_WORDS = 3
_ROWS_BELOW = 200


def is_about_respondent(heading: str) -> bool:
    words = re.sub(r"[_.]|(?<=[a-z])(?=[A-Z])", " ", heading)
    return _ABOUT_RESPONDENT.search(words.casefold()) is not None


def unused_warnings(table: Table, fields: Sequence[int]) -> list[str]:
    """Names what looks like answers outside `fields`, which are those that are read."""
    vocabulary = set()
    for field in fields:
        vocabulary.update(table.sample(field))
    others = set(_nearby_fields(table, fields)) - set(fields)
    unused = {field for field in others if _looks_like_answers(table, field, vocabulary)}
    unused.update(_possible_winners(table, fields))
    if not unused:
        return []
    places = table.places([table.field_name(field) for field in sorted(unused)])
    return [
        f"Not read, since the heading names no pair of this survey: {places}. "
        'If these are answers, head them like the others, or like "Cost vs Risk".'
    ]


def _nearby_fields(table: Table, fields: Sequence[int]) -> Sequence[int]:
    """All its columns; but of rows only those around the sorted `fields` that have a label."""
    if not table.sideways:
        return table.fields
    rows = range(max(fields[0] - 1, 0), fields[-1] + _ROWS_BELOW)
    return [row for row in rows if table.heading(row) or fields[0] < row < fields[-1]]


def _looks_like_answers(table: Table, field: int, vocabulary: set[str]) -> bool:
    texts = table.sample(field)
    if not texts or is_about_respondent(table.heading(field)):
        return False
    counts_the_lines = texts == [str(number) for number in range(1, len(texts) + 1)]
    if counts_the_lines and len(texts) > 1:
        return False
    fitting = [text for text in texts if text in vocabulary or _is_small_number(text)]
    return 2 * len(fitting) > len(texts)


def _is_small_number(text: str) -> bool:
    cell = read_cell(text)
    return cell.kind == "number" and not cell.was_date and abs(cell.value) <= LONGEST_LINE


def _possible_winners(table: Table, fields: Sequence[int]) -> list[int]:
    """The fields between the pairs, if each pair has one and all hold the same few words."""
    between = [field + 1 for field in fields[:-1]]
    if not set(between).isdisjoint(fields):
        return []
    words = set()
    for field in between:
        texts = table.sample(field)
        if not texts:
            return []
        words.update(texts)
    if len(words) > _MOST_SIDE_WORDS:
        return []
    return between
