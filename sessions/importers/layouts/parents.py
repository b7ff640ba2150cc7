"""Which criterion a part is under, by its titles and the names that other parts compare."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from pairscale.sessions.importers.layouts.words import without_person
from pairscale.sessions.importers.parts import Part, Source
from pairscale.sessions.names import folded, misspelling_of

# From the nearest to the farthest.
_SOURCES = (
    Source.CORNER,
    Source.LINE_1,
    Source.BESIDE,
    Source.LINE_2,
    Source.SHEET,
    Source.LINE_3,
    Source.TOP,
)
_BRACKETED = re.compile(r"(.+?) ?[(\[](.+)[)\]]")
_CODED = re.compile(r"(\w{1,3}\d+(?:\.\d+)*)(?: ?[-–:.=] ?| )(\D.+)")
_LEADING_ARTICLE = re.compile(r"^A (?=[a-z]+ .*\w)")
_SHORTEST_WORD = 3  # a shorter name must stand alone, or in its own letter case
_SHORTEST_START = 4
_NEAR = 0.85


class Criteria:
    """The names that a part may be under, each with the question that compares it."""

    def __init__(
        self,
        owners: Mapping[str, object],
        objects: Sequence[str],
        legend: Mapping[str, str],
    ) -> None:
        """A name that one of the `objects` has too counts only as a whole title.

        `legend` gives names that are codes by what they stand for.
        """
        self._owners = owners
        self._objects = {_plain(name) for name in objects}
        self._by_alias: dict[str, str] = {}
        for name in owners:
            for alias in _aliases(name):
                self._by_alias.setdefault(alias, name)
        for spelt_out, code in legend.items():
            if code in owners:
                self._by_alias.setdefault(_plain(spelt_out), code)
        self._by_alias.update({_plain(name): name for name in owners})
        self._by_alias.pop("", None)
        self._known: dict[str, str] = {}

    def named_by(self, title: str) -> str:
        """The one name that the title means; empty if none, or if it could be several."""
        if title not in self._known:
            topic = without_person(title)
            self._known[title] = (
                self.exactly(title)
                or self.exactly(topic)
                or self._mentioned(_LEADING_ARTICLE.sub("", topic))
                or self._nearly(_plain(topic))
            )
        return self._known[title]

    def exactly(self, text: str) -> str:
        return self._by_alias.get(_plain(text), "")

    def resembling(self, title: str, used: Collection[str]) -> str:
        """The one unused name that shares a long word with the title, as T. Delivery does."""
        words = _long_words(title)
        names = [name for name in self._owners if name not in used and words & _long_words(name)]
        return names[0] if len(names) == 1 else ""

    def _mentioned(self, title: str) -> str:
        words = f" {_plain(title)} "
        capitals = {folded(word) for word in re.findall(r"\w+", title) if not word.islower()}
        aliases = []
        for alias in self._by_alias:
            is_word = f" {alias} " in words and (len(alias) >= _SHORTEST_WORD or alias in capitals)
            is_inside = is_word or (_is_written_without_spaces(alias) and alias in words)
            if is_inside and alias not in self._objects:
                aliases.append(alias)
        longest = [a for a in aliases if not any(a != other and a in other for other in aliases)]
        longest.sort(key=words.find)
        names = list(dict.fromkeys(self._by_alias[alias] for alias in longest))
        # "Cost - Rent" is a path, while "Cost and Light" names two criteria of one question.
        if not names or len({self._owners[name] for name in names}) < len(names):
            return ""
        if title.endswith(")") and _plain(title).endswith(longest[-1]):  # "Rent (Cost)"
            return names[0]
        return names[-1]

    def _nearly(self, plain: str) -> str:
        """Sheets' names are cut short, and titles are mistyped."""
        if len(plain) < _SHORTEST_START:
            return ""
        starting = {name for alias, name in self._by_alias.items() if alias.startswith(plain)}
        if len(starting) == 1:
            return starting.pop()
        return self._by_alias.get(misspelling_of(plain, self._by_alias, _NEAR) or "", "")


def _plain(text: str) -> str:
    """Words only, but with the dots of a code such as C1.2."""
    return " ".join(re.findall(r"[^\W_]+(?:\.\d+)*", folded(text)))


def _long_words(text: str) -> set[str]:
    return {word for word in _plain(text).split() if len(word) >= _SHORTEST_START}


def _aliases(name: str) -> list[str]:
    """ "Cost (C1)" and "C1: Cost" are also called Cost and C1."""
    match = _BRACKETED.fullmatch(name) or _CODED.fullmatch(name)
    if match is None:
        return []
    return [_plain(match[1]), _plain(match[2])]


def _is_written_without_spaces(alias: str) -> bool:
    return len(alias) > 1 and all(character >= "\u2e80" for character in alias)


def parents_by_title(parts: Sequence[Part], criteria: Criteria) -> dict[Part, str]:
    """For parts over the same objects, the criterion of each whose titles name one.

    The kind of title that names most criteria leads. The others only fill in what it leaves.
    """
    readings = []
    for source in _SOURCES:
        named = {part: criteria.named_by(part.titles.get(source, "")) for part in parts}
        found = {part: name for part, name in named.items() if name}
        is_telling = source is not Source.TOP or len(set(found.values())) > 1
        if found and is_telling and not _is_chance_of_numbers(parts, source, found):
            readings.append({**found, **_resembling(parts, source, found, criteria)})
    readings.sort(key=_merit, reverse=True)
    parents: dict[Part, str] = {}
    for found in readings:
        used = set(parents.values())
        agreements = {parents[part] == name for part, name in found.items() if part in parents}
        for part, name in found.items():
            if part not in parents and (name not in used or agreements == {True}):
                parents[part] = name
    return parents or _parents_by_code(parts, criteria)


def _is_chance_of_numbers(parts: Sequence[Part], source: Source, found: Mapping[Part, str]) -> bool:
    """Whether a few of many titles that only differ in a number name something, by that number."""
    stems = {re.sub(r"\d+", "", part.titles.get(source, "")) for part in parts}
    return len(stems) == 1 and 2 * len(found) < len(parts)


def _resembling(
    parts: Sequence[Part],
    source: Source,
    found: Mapping[Part, str],
    criteria: Criteria,
) -> dict[Part, str]:
    """Where several titles name criteria, the others may name the rest in other words."""
    used = set(found.values())
    if len(used) < 2:
        return {}
    titles = {part: part.titles.get(source, "") for part in parts if part not in found}
    names = {title: criteria.resembling(title, used) for title in titles.values()}
    uses = Counter(names.values())
    resembling = {}
    for part, title in titles.items():
        if names[title] and uses[names[title]] == 1:
            resembling[part] = names[title]
    return resembling


def _merit(found: dict[Part, str]) -> tuple[int, int]:
    """More criteria, and the parts spread more evenly over them."""
    counts = Counter(found.values())
    return len(counts), min(counts.values()) - max(counts.values())


def _parents_by_code(parts: Sequence[Part], criteria: Criteria) -> dict[Part, str]:
    """C11, C12 and C13 are under C1."""
    names = list(parts[0].objects)
    start = _common_start(names)
    are_codes = all(re.fullmatch(r"[-._]?\d+", name.removeprefix(start)) for name in names)
    parent = criteria.exactly(start)
    if not (parts[0].has_names and are_codes and parent):
        return {}
    return dict.fromkeys(parts, parent)


def _common_start(names: Sequence[str]) -> str:
    start = names[0]
    while not all(name.startswith(start) for name in names):
        start = start[:-1]
    return start
