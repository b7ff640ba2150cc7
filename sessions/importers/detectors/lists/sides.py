"""Words for the first and the second of a pair, which are side 0 and side 1."""

import re
from functools import lru_cache

from pairscale.sessions.names import folded

THING = "(?:object|item|option|criterion|criteria|alternative|factor|element|choice|condition)"
EQUAL = frozenset(["equal", "=", "same", "tie", "both", "equally", "draw"])
_SIDES = (
    re.compile(rf"l|>|(the )?(first|left|1st)( one| {THING})?|({THING} ?)?a|{THING} ?1"),
    re.compile(rf"r|<|(the )?(second|right|2nd)( one| {THING})?|({THING} ?)?b|{THING} ?2"),
)
_SIDE_WORDS = (
    re.compile(r"\b(a|l|left|first)(\b|\d)"),
    re.compile(r"\b(b|r|right|second)(\b|\d)"),
)


@lru_cache(maxsize=10_000)
def plain(text: str) -> str:
    """The text as patterns see it: "Option_A:" is "option a"."""
    return re.sub(r"[_.\s]+", " ", folded(text)).strip(" :#")


def side_of(text: str) -> int | None:
    """The side that the whole text stands for, such as "left" or "Option 2"."""
    for side, pattern in enumerate(_SIDES):
        if pattern.fullmatch(plain(text)):
            return side
    return None


def side_in(heading: str) -> int | None:
    """The one side that a heading speaks of, such as "left 9" or "B won"."""
    sides = [side for side, pattern in enumerate(_SIDE_WORDS) if pattern.search(plain(heading))]
    if len(sides) == 1:
        return sides[0]
    return None
