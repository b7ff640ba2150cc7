"""What the heading of a list's column means."""

import re
from functools import lru_cache
from typing import NamedTuple

from pairscale.sessions.importers.detectors.lists.sides import THING, plain

EXACT = 0
SYNONYM = 1
LOOSE = 2  # also common over columns that are something else
_LONGEST_HEADING = 120
_OWN_HEADINGS = (
    *("first", "second", "value", "expert", "criterion", "winner", "loser", "grade", "scale"),
    *("about", "kind", "competence", "at", "seconds", "round", "status", "study", "data"),
    *("first no", "second no", "figure", "synthesis", "reason"),
)
_PERSON = "expert|respondent|participant"
_OTHER_HEADINGS = (
    ("criterion", EXACT, "under"),
    ("expert", SYNONYM, rf"({_PERSON})( id| name)?|voter|judge|rater|person|decision maker"),
    ("expert", LOOSE, "name"),
    ("first", SYNONYM, rf"prefer|left|first {THING}|({THING} ?)?[ai]|{THING} ?1"),
    ("first", LOOSE, "from|row"),
    ("second", SYNONYM, rf"over|right|second {THING}|({THING} ?)?[bj]|{THING} ?2"),
    ("second", LOOSE, "to|col|column"),
    ("value", SYNONYM, "ratio|intensity|strength|judge?ment|preference|difference|answer"),
    ("value", SYNONYM, "how (many times|much).*"),
    ("value", LOOSE, "score|weight|comparison"),
    ("winner", SYNONYM, "better|(more )?preferred|choice|chosen|more important|which.*"),
    ("winner", SYNONYM, r"a ?(or|/) ?b ?\??"),
    ("loser", SYNONYM, "less important|less preferred|worse"),
    ("criterion", SYNONYM, "criteria|wrt|with respect to"),
)
_ANY_OTHER_HEADING = re.compile("|".join(pattern for _, _, pattern in _OTHER_HEADINGS))


class Heading(NamedTuple):
    meaning: str
    rank: int  # the lower wins


@lru_cache(maxsize=10_000)
def heading_of(text: str) -> Heading | None:
    if len(text) > _LONGEST_HEADING or not any(map(str.isalpha, text)):
        return None
    heading = plain(text)
    if heading in _OWN_HEADINGS:
        return Heading(heading.replace(" ", "_"), EXACT)
    if not _ANY_OTHER_HEADING.fullmatch(heading):
        return None
    for meaning, rank, pattern in _OTHER_HEADINGS:
        if re.fullmatch(pattern, heading):
            return Heading(meaning, rank)
    return None


def meaning_of(text: str) -> str:
    """The meaning of a heading, or nothing."""
    heading = heading_of(text)
    if heading is None:
        return ""
    return heading.meaning


def candidates(row: list[str], span: range) -> dict[str, list[int]]:
    """For each meaning, the columns that are headed so, the best heading first."""
    ranked = []
    for column in span:
        if column >= len(row):
            break
        heading = heading_of(row[column])
        if heading:
            ranked.append((heading.rank, column, heading.meaning))
    found: dict[str, list[int]] = {}
    for _, column, meaning in sorted(ranked):
        found.setdefault(meaning, []).append(column)
    return found


def rank_of(text: str) -> int:
    heading = heading_of(text)
    if heading is None:
        return LOOSE
    return heading.rank
