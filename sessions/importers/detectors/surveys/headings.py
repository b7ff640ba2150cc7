"""Headings that join two names with a known word or sign, or that hold two names of --objects."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product

from pairscale.sessions.importers.detectors.surveys.table import Heading
from pairscale.sessions.names import folded

VERSUS = re.compile(r"(?i)[\s_.]+(?:vs|versus|v)[\s_.]+|\s+(?:compared (?:to|with)|<->|↔)\s+")
# These also occur in ordinary headings, so they count only where the pairs close a triangle.
WEAK_SEPARATORS = (
    re.compile(r"(?i)\s+(?:or|than)\s+"),
    re.compile(r"_+"),
    re.compile(r"\s+[-–/:|x]\s+"),
    re.compile(r"[-/.:]"),
)
_NUMBERING = re.compile(r"(?i)^(?:q?\d+(?:[._]\d+)*[.):]|q\d+(?:[._]\d+)*)[\s_]+")
_BRACKETED = re.compile(r"(.*?)\s*\[([^\[\]]+)\]")
_LEAD = re.compile(r".*(?:[?:]| -| –) ")
_RESPECT = r"(?:wrt\.?|w\.r\.t\.?|with (?:respect|regards?) to|in terms of)"
_CRITERION_AT_END = re.compile(rf"(?i)(.+?),?[\s_][(\[]?{_RESPECT}[\s_](.+)")
_CRITERION_IN_WORDING = re.compile(rf"(?i)(?<!\w){_RESPECT} ([^,:;?…\[\]]+)")
_MOST_SPLITS = 40

Pair = tuple[str, str]


def without_numbering(text: str) -> str:
    return _NUMBERING.sub("", text)


def separated(texts: Mapping[int, str], separator: re.Pattern[str]) -> list[Heading]:
    """The pairs among the texts, which are given by field, that have this separator."""
    texts = {field: text for field, text in texts.items() if separator.search(text)}
    openings = {folded(separator.split(without_numbering(text))[0]) for text in texts.values()}
    readings = []
    for field, text in texts.items():
        rest, criterion = _without_criterion(without_numbering(text), separator, openings)
        wording, core = _wording_and_core(rest, separator)
        criterion = criterion or criterion_in(wording)
        ways = [Heading(field, *pair, wording, criterion) for pair in _splits(core, separator)]
        if ways:
            readings.append(ways)
    headings = _likeliest(readings)
    pairs = _unframed([(heading.first, heading.second) for heading in headings])
    return [
        heading._replace(first=first, second=second)
        for heading, (first, second) in zip(headings, pairs, strict=True)
    ]


def criterion_in(wording: str) -> str:
    """Cost, in "With respect to Cost, which is better?"; empty if no criterion is named."""
    match = _CRITERION_IN_WORDING.search(wording)
    if match is None:
        return ""
    return _trimmed(match[1])


def _trimmed(criterion: str) -> str:
    criterion = criterion.strip(' ?:.-–"“”')
    if criterion.count(")") > criterion.count("("):
        criterion = criterion.removesuffix(")")
    if criterion.count("]") > criterion.count("["):
        criterion = criterion.removesuffix("]")
    return criterion


def _without_criterion(text: str, separator: re.Pattern[str], openings: set[str]) -> Pair:
    """The heading up to a closing "wrt Cost", and that criterion."""
    match = _CRITERION_AT_END.fullmatch(text)
    if match is None or not separator.search(match[1]):
        return text, ""
    # "Cost in terms of money" is an object if another heading opens with it.
    if folded(separator.split(text)[-1]) in openings and not separator.search(match[2]):
        return text, ""
    return match[1], _trimmed(match[2])


def _wording_and_core(text: str, separator: re.Pattern[str]) -> Pair:
    """The question's own words, and the rest, which holds the names."""
    bracketed = _BRACKETED.fullmatch(text)
    if bracketed and separator.search(bracketed[2]):
        return bracketed[1], bracketed[2]
    matches = list(separator.finditer(text))
    if not matches:
        return "", text
    lead = _LEAD.match(text[: matches[-1].start()])
    if lead is None:
        return "", text
    return lead[0], text[lead.end() :]


def _splits(core: str, separator: re.Pattern[str]) -> list[Pair]:
    """Every way in which the text may be two names."""
    core = core.rstrip("?: ")
    pairs = []
    for match in list(separator.finditer(core))[:_MOST_SPLITS]:
        pair = (core[: match.start()].strip(), core[match.end() :].strip())
        if are_two_names(*pair):
            pairs.append(pair)
    return pairs


def are_two_names(first: str, second: str) -> bool:
    return bool(first and second) and folded(first) != folded(second)


def _likeliest(readings: Sequence[Sequence[Heading]]) -> list[Heading]:
    """Where a heading splits in several ways, the names that other headings share decide."""
    uses: Counter[str] = Counter()
    for ways in readings:
        for way in ways:
            uses.update(way.pair)

    def rarer_name(way: Heading) -> int:
        return min(uses[name] for name in way.pair)

    return [max(ways, key=rarer_name) for ways in readings]


def _unframed(pairs: list[Pair]) -> list[Pair]:
    """The pairs without words that all have around a name: "Do you prefer Cost (A) or Risk (B)"."""
    if not pairs:
        return []
    firsts = _cuts([first for first, _ in pairs])
    seconds = _cuts([second for _, second in pairs])
    ways = []
    for cut_firsts, cut_seconds in product(firsts, seconds):
        way = list(zip(cut_firsts, cut_seconds, strict=True))
        if all(are_two_names(*pair) for pair in way):
            ways.append(way)
    return min(ways, key=_names_then_loss, default=pairs)


def _names_then_loss(pairs: list[Pair]) -> tuple[int, int]:
    """The best cut makes most names coincide and, among equals, keeps most text."""
    names: set[str] = set()
    kept = 0
    for first, second in pairs:
        names.update((folded(first), folded(second)))
        kept += len(first) + len(second)
    return len(names), -kept


def _cuts(names: Sequence[str]) -> list[list[str]]:
    """The names with and without their shared opening words, and their shared closing words."""
    split_names = [name.split() for name in names]
    opening = shared_length([words[:-1] for words in split_names])
    closing = shared_length([words[:0:-1] for words in split_names])
    cuts = []
    for front, back in product({0, opening}, {0, closing}):
        cuts.append([" ".join(words[front : len(words) - back]) for words in split_names])
    return cuts


def shared_length(sequences: Sequence[Sequence[str]]) -> int:
    """How many items all the sequences have in common at their start."""
    length = 0
    for items in zip(*sequences, strict=False):
        if len(set(items)) > 1:
            break
        length += 1
    return length


def naming_objects(texts: Mapping[int, str], objects: Sequence[str]) -> list[Heading]:
    """The texts in which exactly two of the objects stand, in the order in which they do."""
    spelling = {_spaced(name): name for name in objects if _spaced(name)}
    if len(spelling) < 2:
        return []
    longest_first = sorted(spelling, key=len, reverse=True)
    any_name = "|".join(map(re.escape, longest_first))
    pattern = re.compile(rf"(?<![a-z0-9])(?:{any_name})(?![a-z0-9])")
    headings = []
    for field, text in texts.items():
        plain = _spaced(without_numbering(text))
        found = list(dict.fromkeys(pattern.findall(plain)))
        if len(found) == 2:
            wording = pattern.sub("…", plain)
            first = spelling[found[0]]
            second = spelling[found[1]]
            headings.append(Heading(field, first, second, wording, criterion_in(wording)))
    return headings


def _spaced(text: str) -> str:
    """Folded, with the words of CostRisk and cost_risk apart."""
    return folded(re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", text))
