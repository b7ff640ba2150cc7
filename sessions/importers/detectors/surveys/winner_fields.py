"""Whether a survey asks for the winner and the strength apart, and in which fields."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.graphs import names_in
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.importers.detectors.surveys.winners import Side, side_of
from pairscale.sessions.names import folded

_ASKS_FOR_WINNER = re.compile(r"which|win|prefer|better|more|choice|pick|side")
_ASKS_FOR_STRENGTH = re.compile(r"how|strength|intens|degree|scale|much|times")


class Couple(NamedTuple):
    """The two fields of a pair."""

    heading: Heading  # with the field of the strength
    winner: int


class _Contents(NamedTuple):
    """How many sampled cells hold what."""

    sides: int = 0
    equals: int = 0
    other_words: int = 0
    numbers: int = 0

    @property
    def are_winners(self) -> bool:
        named = self.sides + self.equals
        return named > 0 and named >= self.other_words + self.numbers


class _Fields:
    """What the fields of a table hold."""

    def __init__(self, table: Table, headings: Sequence[Heading]) -> None:
        self.table = table
        self._objects = names_in(headings)

    def contents(self, field: int, heading: Heading) -> _Contents:
        counts: Counter[str] = Counter()
        for text, count in Counter(self.table.sample(field)).items():
            counts[self._kind(text, heading)] += count
        return _Contents(**counts)

    def _kind(self, text: str, heading: Heading) -> str:
        if read_cell(text).kind == "number":
            return "numbers"
        side = side_of(text, heading.first, heading.second, self._objects)
        if side == Side.EQUAL:
            return "equals"
        if side or folded(text) in self._objects:
            return "sides"
        return "other_words"

    def winners(self, couples: Sequence[Couple]) -> _Contents:
        return _total([self.contents(couple.winner, couple.heading) for couple in couples])

    def strengths(self, couples: Sequence[Couple]) -> _Contents:
        return _total([self.contents(heading.field, heading) for heading, _ in couples])


def _total(contents: Sequence[_Contents]) -> _Contents:
    return _Contents(*map(sum, zip(*contents, strict=True)))


def find_couples(table: Table, headings: Sequence[Heading], has_words: bool) -> list[Couple]:
    """Each pair's two fields; none if a pair has one. `has_words`: --answers names a file."""
    fields = _Fields(table, headings)
    twins = _named_twice(fields, headings)
    if twins:
        winners = fields.winners(twins)
        strengths = fields.strengths(twins)
        # Words beside numbers on the same pair are winners, even if we do not know them.
        words_beside_numbers = winners.other_words > winners.numbers and strengths.numbers > 0
        are_winners = winners.are_winners or (words_beside_numbers and not has_words)
        if are_winners and not strengths.sides:
            return twins
    options = []
    for step in (1, -1):
        options.append(_strengths_beside(fields, headings, step))
        options.append(_winners_beside(fields, headings, -step))
    return max(options, key=lambda couples: _regularity(table, couples))


def _named_twice(fields: _Fields, headings: Sequence[Heading]) -> list[Couple]:
    """Couples in which both headings name the pair, wherever they stand."""
    by_pair = defaultdict(list)
    for heading in headings:
        by_pair[heading.pair].append(heading)

    def likeness_to_winner(heading: Heading) -> tuple[bool, bool, bool]:
        contents = fields.contents(heading.field, heading)
        return contents.sides > 0, contents.numbers == 0, contents.equals > 0

    couples = []
    for same_pair in by_pair.values():
        half, odd = divmod(len(same_pair), 2)
        if odd:
            continue
        ranked = sorted(same_pair, key=likeness_to_winner, reverse=True)
        for winner, strength in zip(sorted(ranked[:half]), sorted(ranked[half:]), strict=True):
            criterion = winner.criterion or strength.criterion
            heading = winner._replace(field=strength.field, criterion=criterion)
            couples.append(Couple(heading, winner.field))
    if 4 * len(couples) < len(headings):
        return []
    return sorted(couples)


def _strengths_beside(fields: _Fields, headings: Sequence[Heading], step: int) -> list[Couple]:
    """Couples in which the winner's heading names the pair, with the strength `step` further."""
    headed = {heading.field for heading in headings}
    taken = set()
    couples = []
    for heading in headings[::step]:
        if heading.field in taken:
            continue
        beside = heading.field + step
        text = folded(fields.table.heading(beside))
        is_another_pair = beside in headed and not all(name in text for name in heading.pair)
        if is_another_pair or not 0 <= beside < fields.table.field_count:
            return []
        taken.add(beside)
        couples.append(Couple(heading._replace(field=beside), heading.field))
    if not fields.winners(couples).are_winners:
        return []
    strengths = fields.strengths(couples)
    is_asked = _ASKS_FOR_STRENGTH.search(folded(fields.table.heading(couples[0].heading.field)))
    if strengths.sides or not (strengths.numbers or is_asked or _holds_digits(fields, couples)):
        return []
    return sorted(couples)


def _holds_digits(fields: _Fields, couples: Sequence[Couple]) -> bool:
    """As "5 - Strongly" does."""
    texts = fields.table.sample(couples[0].heading.field)
    return any(re.search(r"\d", text) for text in texts)


def _winners_beside(fields: _Fields, headings: Sequence[Heading], step: int) -> list[Couple]:
    """Couples in which the strength's heading names the pair, with the winner `step` further."""
    headed = {heading.field for heading in headings}
    couples = [Couple(heading, heading.field + step) for heading in headings]
    if any(couple.winner in headed for couple in couples):
        return []
    if not all(0 <= couple.winner < fields.table.field_count for couple in couples):
        return []
    # Beside a lone pair, A and B may as well be the respondents.
    is_asked = _ASKS_FOR_WINNER.search(folded(fields.table.heading(couples[0].winner)))
    if len(couples) == 1 and not is_asked:
        return []
    if not fields.winners(couples).are_winners or fields.strengths(couples).sides:
        return []
    return couples


def _regularity(table: Table, couples: Sequence[Couple]) -> tuple[int, int]:
    """Couples that are off by one take in a field with a heading of another kind, such as Age."""
    openings = set()
    for couple in couples:
        for field in (couple.winner, couple.heading.field):
            opening = re.sub(r"[\W\d]", "", folded(table.heading(field)))
            openings.add(opening[:3])
    return len(couples), -len(openings)


def names_only_winners(table: Table, headings: Sequence[Heading]) -> bool:
    """Whether the answers say who wins, and nothing more."""
    fields = _Fields(table, headings)
    contents = _total([fields.contents(heading.field, heading) for heading in headings])
    return contents.sides > 0 and contents.other_words + contents.numbers == 0
