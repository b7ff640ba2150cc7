"""A sheet seen as a survey, whichever way round it stands."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from pairscale.core.phrases import listed
from pairscale.sessions.importers.areas import Area, area_of
from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.parts import Spot
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED, Sheet
from pairscale.sessions.names import folded

_SAMPLED_LINES = 60
_MOST_NAMED = 12
_LABEL_FIELDS = 12


class Heading(NamedTuple):
    """The pair that a field asks about."""

    field: int
    first: str
    second: str
    wording: str = ""  # the words around the names
    criterion: str = ""  # if the heading names it outright

    @property
    def pair(self) -> frozenset[str]:
        return _folded_pair(self.first, self.second)


@lru_cache(maxsize=20_000)
def _folded_pair(first: str, second: str) -> frozenset[str]:
    return frozenset((folded(first), folded(second)))


@dataclass(frozen=True, eq=False)
class Table:
    """A line is a respondent's and a field is a pair's: a row and a column, unless `sideways`."""

    sheet: Sheet
    header: int  # the line of headings; −1 if there is none
    sideways: bool = False
    end: int | None = None  # the line after the last, where the sheet goes on
    span: range | None = None  # the fields, where the sheet has others too

    @property
    def line_count(self) -> int:
        if self.sideways:
            return len(self.sheet.column_numbers)
        return len(self.sheet.rows)

    @property
    def field_count(self) -> int:
        if self.sideways:
            return len(self.sheet.rows)
        return len(self.sheet.column_numbers)

    @property
    def fields(self) -> range:
        return self.span or range(self.field_count)

    def label_fields(self, answer_fields: Sequence[int]) -> list[int]:
        """The fields that may say whose a line is."""
        if self.sideways:
            return list(range(min(answer_fields)))[-1:]
        return sorted(set(self.fields[:_LABEL_FIELDS]) - set(answer_fields))

    @property
    def body(self) -> range:
        """The lines after the headings."""
        return range(self.header + 1, self.end or self.line_count)

    def cell(self, line: int, field: int) -> tuple[int, int]:
        """The row and the column."""
        if self.sideways:
            return field, line
        return line, field

    def text(self, line: int, field: int) -> str:
        if self.sideways:
            return self.sheet.text(field, line)
        return self.sheet.text(line, field)

    def heading(self, field: int) -> str:
        return self.text(self.header, field)

    def sample(self, field: int) -> list[str]:
        """What the first respondents wrote in a field, without the blanks."""
        texts = [self.text(line, field) for line in self.body[:_SAMPLED_LINES]]
        return [text for text in texts if read_cell(text).kind != "blank"]

    def is_filled(self, line: int, fields: Iterable[int]) -> bool:
        """Whether the line has anything in these fields, if only a formula without its value."""
        for field in fields:
            text = self.text(line, field)
            if text == UNCALCULATED or read_cell(text).kind != "blank":
                return True
        return False

    def has_gap_before(self, line: int) -> bool:
        if self.sideways:
            return self.sheet.gap_before_column(line)
        return self.sheet.gap_before_row(line)

    def area(self, lines: Iterable[int], fields: Iterable[int]) -> Area:
        if self.sideways:
            return area_of(self.sheet, fields, lines)
        return area_of(self.sheet, lines, fields)

    def line_name(self, line: int) -> str:
        """As a message names it: "row 7"."""
        return self._name(line, is_column=self.sideways)

    def field_name(self, field: int) -> str:
        """As a message names it, with its heading."""
        name = self._name(field, is_column=not self.sideways)
        return _with_label(name, self.heading(field))

    def _name(self, index: int, is_column: bool) -> str:
        if is_column:
            return f"column {self.sheet.letters(index)}"
        return f"row {self.sheet.row_numbers[index]}"

    def places(self, names: Sequence[str]) -> str:
        """Several lines or fields in a message, with their sheet."""
        return self.sheet.place(listed(names, _MOST_NAMED))

    def line_places(self, lines: Iterable[int], labels: dict[int, str]) -> str:
        names = [_with_label(self.line_name(line), labels.get(line, "")) for line in lines]
        return self.places(names)


@dataclass(frozen=True, eq=False)
class LineSpots:
    """One respondent's spots, made only when they are gone through."""

    table: Table
    line: int
    headings: Sequence[Heading]

    def __iter__(self) -> Iterator[Spot]:
        for heading in self.headings:
            row, column = self.table.cell(self.line, heading.field)
            yield Spot(heading.first, heading.second, row, column)


def _with_label(name: str, label: str) -> str:
    if label:
        return f'{name} ("{label[:40]}")'
    return name
