"""Whether two names may be one person's."""

import difflib
import re
import unicodedata
from collections.abc import Container, Iterable, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from pairscale.sessions.names import folded

_WORD = re.compile(r"\d+|[^\W\d_]+")
_SHORTEST_WORD = 3  # letters; anything shorter is a mark or an initial
_LEAST_LIKENESS = 0.88
_MOST_ALIKE = 20  # names; a word that more of them share says nothing


class _Spelling(NamedTuple):
    """A name without case, accents and punctuation."""

    words: tuple[str, ...]
    joined: str
    numbers: tuple[str, ...]
    lone_letters: tuple[str, ...]


def plain_name(name: str) -> str:
    """A name without letter case and accents."""
    parts = unicodedata.normalize("NFKD", folded(name))
    return "".join(part for part in parts if not unicodedata.combining(part))


@lru_cache(maxsize=8192)
def _spelling(name: str) -> _Spelling:
    words = [word.lstrip("0") or "0" for word in _WORD.findall(plain_name(name))]
    return _Spelling(
        words=tuple(words),
        joined="".join(words) or name,
        numbers=tuple(word for word in words if word.isdigit()),
        lone_letters=tuple(word for word in words if len(word) == 1 and word.isalpha()),
    )


def may_be_one_person(name: str, other_name: str) -> bool:
    """Whether they differ only by case, accents, a typo, or the order or lack of words.

    E2 is no slip for E3, nor Team A for Team B.
    """
    one = _spelling(name)
    other = _spelling(other_name)
    if one.numbers and other.numbers and one.numbers != other.numbers:
        return False
    if one.joined == other.joined:
        return True
    if _is_part_of(one.words, other.words) or _is_part_of(other.words, one.words):
        return True
    if one.lone_letters != other.lone_letters:
        return False
    return _is_typo(one.joined, other.joined) or _is_much_alike(one.joined, other.joined)


def _is_much_alike(one: str, other: str) -> bool:
    matcher = difflib.SequenceMatcher(None, one, other)
    return matcher.quick_ratio() >= _LEAST_LIKENESS and matcher.ratio() >= _LEAST_LIKENESS


def _is_part_of(words: Sequence[str], other_words: Sequence[str]) -> bool:
    """Whether each word stands for another of `other_words`, and not all as mere initials."""
    unclaimed = list(other_words)
    has_whole_word = False
    for word in sorted(words, key=len, reverse=True):
        meant = [other for other in unclaimed if _stands_for(word, other)]
        if not meant:
            return False
        unclaimed.remove(word if word in meant else meant[0])
        is_short_but_whole = len(word) > 1 and word in meant
        if word.isalpha() and (len(word) >= _SHORTEST_WORD or is_short_but_whole):
            has_whole_word = True
    return has_whole_word


def _stands_for(word: str, other: str) -> bool:
    if word.isdigit() or other.isdigit():
        return word == other
    return other.startswith(word) or _is_typo(word, other)


def _is_typo(one: str, other: str) -> bool:
    """Whether one letter is wrong, missing or extra, or two neighbours are swapped."""
    shorter, longer = sorted((one, other), key=len)
    if len(longer) < _SHORTEST_WORD:
        return False
    place = 0
    while place < len(shorter) and shorter[place] == longer[place]:
        place += 1
    if len(shorter) != len(longer):
        return shorter[place:] == longer[place + 1 :]
    if shorter[place + 1 :] == longer[place + 1 :]:
        return True
    swapped = shorter[place : place + 2][::-1] + shorter[place + 2 :]
    return swapped == longer[place:]


def similar_names(name: str, names: Iterable[str]) -> list[str]:
    """Those of `names` that may be the same person's, the most alike first."""
    similar = [other for other in names if other != name and may_be_one_person(name, other)]

    def likeness(other: str) -> float:
        return difflib.SequenceMatcher(None, plain_name(name), plain_name(other)).ratio()

    return sorted(similar, key=likeness, reverse=True)


def likely_twins(names: Sequence[str], distinct: Container[str]) -> dict[str, str]:
    """For each name that may be the same person as another, that other.

    No two of `distinct` are twins. Only names that share a clue are compared, since all the
    pairs of 2,000 names would take minutes.
    """
    names_by_clue: dict[str, list[str]] = {}
    for name in names:
        for clue in _clues(name):
            names_by_clue.setdefault(clue, []).append(name)
    pairs: set[tuple[str, str]] = set()
    for alike in names_by_clue.values():
        if len(alike) <= _MOST_ALIKE:
            pairs.update(combinations(alike, 2))

    twins: dict[str, str] = {}
    for one, other in sorted(pairs):
        are_distinct = one in distinct and other in distinct
        if not are_distinct and may_be_one_person(one, other):
            twins.setdefault(one, other)
            twins.setdefault(other, one)
    return twins


def _clues(name: str) -> set[str]:
    """Its words and their starts, all of them in order, and the name with any letter left out."""
    spelling = _spelling(name)
    joined = spelling.joined
    clues = {joined, " ".join(sorted(spelling.words)), *spelling.words}
    clues.update(word[:_SHORTEST_WORD] for word in spelling.words)
    for place, character in enumerate(joined):
        if not character.isdigit():
            clues.add(joined[:place] + joined[place + 1 :])
    return clues
