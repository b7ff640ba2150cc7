"""A table with one pair a row, as each way of finding one describes it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from pairscale.sessions.importers.areas import Area, area_of
from pairscale.sessions.importers.cells import FORMULA_STARTS, read_cell
from pairscale.sessions.importers.detectors.lists.boxes import Boxes
from pairscale.sessions.importers.parts import Certainty
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED, Sheet
from pairscale.sessions.names import folded
from pairscale.sessions.problems import FileError

SAMPLE_ROWS = 200


@dataclass(frozen=True, eq=False)
class PairTable:
    """`rows` and `columns` are indices into the sheet's rows. The columns go by their meanings."""

    sheet: Sheet
    rows: Sequence[int]
    columns: Mapping[str, int]
    span: range  # the columns that may belong to it
    evidence: str
    certainty: Certainty
    heading_row: int | None = None
    words: frozenset[str] = frozenset()  # folded texts that are answers, as numbers are
    boxes: Boxes | None = None
    expert_columns: Mapping[str, int] = field(default_factory=dict)  # where each has their own
    lines_above: Sequence[Sequence[str]] = ()  # the texts of each line, the nearest line first
    stated: Mapping[str, str] = field(default_factory=dict)  # by lines such as "Expert: E1"
    warnings: tuple[str, ...] = ()
    fault: FileError | None = None

    @property
    def is_export(self) -> bool:
        return "first_no" in self.columns and "status" in self.columns

    @property
    def answer_column(self) -> int:
        """The column that a message on a row's answer points at."""
        if self.boxes:
            return self.boxes.columns[0]
        for meaning in ("value", "grade", "winner"):
            if meaning in self.columns:
                return self.columns[meaning]
        return self.columns["second"]

    @property
    def sample(self) -> Sequence[int]:
        return self.rows[:SAMPLE_ROWS]

    def text(self, row: int, meaning: str) -> str:
        """The row's cell with that meaning, or what a line above says for the whole table."""
        if meaning not in self.columns:
            return self.stated.get(meaning, "")
        text = self.sheet.text(row, self.columns[meaning])
        # A CSV of ours has an apostrophe before text that a spreadsheet would run as a formula.
        is_guarded = text.startswith("'") and text[1:].startswith(FORMULA_STARTS)
        if is_guarded and self.is_export and not self.sheet.name:
            return text[1:]
        return text

    def pair(self, row: int) -> tuple[str, str] | None:
        """The two names as typed, if the row has both."""
        names = (self.text(row, "first"), self.text(row, "second"))
        if "" in names or UNCALCULATED in names:
            return None
        return names

    def folded_pair(self, row: int) -> tuple[str, str]:
        """The two cells of names, without regard to letter case."""
        return self.text(row, "first").casefold(), self.text(row, "second").casefold()

    def names_in(self, rows: Sequence[int]) -> set[str]:
        """The folded names of these rows."""
        names: set[str] = set()
        for row in rows:
            names.update(self.folded_pair(row))
        return names

    def holds(self, row: int) -> Literal["blank", "answer", "text"]:
        """What the row has in the place of its answer."""
        if self.boxes:
            return self.boxes.holds(self.sheet, row)
        text = self.text(row, "grade") or self.sheet.text(row, self.answer_column)
        for column in self.expert_columns.values():
            if read_cell(text).kind == "blank":
                text = self.sheet.text(row, column)
        kind = read_cell(text).kind
        if kind == "blank":
            return "blank"
        has_strengths = "value" in self.columns or "grade" in self.columns
        if kind == "number" or not has_strengths or folded(text) in self.words:
            return "answer"
        return "text"

    def heading(self, column: int) -> str:
        if self.heading_row is None:
            return ""
        return self.sheet.text(self.heading_row, column)

    def repeats_headings(self, row: int) -> bool:
        if self.heading_row is None:
            return False
        first = self.columns["first"]
        if self.sheet.text(row, first) != self.heading(first):  # as in nearly every row
            return False
        columns = (self.columns["second"], self.answer_column)
        return all(self.sheet.text(row, column) == self.heading(column) for column in columns)

    def column_name(self, column: int) -> str:
        """As a message names it: column D ("Winner")."""
        name = f"column {self.sheet.letters(column)}"
        heading = self.heading(column)
        if heading:
            return f'{name} ("{heading[:60]}")'
        return name

    def used_columns(self) -> set[int]:
        used = set(self.columns.values())
        used.update(self.expert_columns.values())
        if self.boxes:
            used.update(self.boxes.columns)
        return used

    def spare_columns(self) -> list[int]:
        used = self.used_columns()
        return [column for column in self.span if column not in used]

    def filled(self, column: int) -> list[str]:
        """The column's texts in the sample's rows that have a pair, without the blanks."""
        texts = [self.sheet.text(row, column) for row in self.sample if self.pair(row)]
        return [text for text in texts if read_cell(text).kind != "blank"]

    def area(self, rows: Sequence[int]) -> Area:
        """Around these of its rows, which are in order."""
        return area_of(self.sheet, (rows[0], rows[-1]), self.used_columns())

    def columns_flag(self, **changes: int) -> str:
        """The --columns that names its names and answers, with these changes."""
        shown = ("first", "second", "value")
        columns = {key: self.columns[key] for key in shown if key in self.columns}
        entries = [f"{key}={self.sheet.letters(at)}" for key, at in (columns | changes).items()]
        return f"--columns {','.join(entries)}"


def is_number(text: str) -> bool:
    return read_cell(text).kind == "number"


def are_mostly_numbers(texts: Sequence[str]) -> bool:
    return 2 * sum(map(is_number, texts)) > len(texts)


def are_row_numbers(texts: Sequence[str]) -> bool:
    """Whether they count up by one from 0 or 1. They may start again, as for each expert."""
    if len(texts) < 2 or not all(map(is_number, texts)):
        return False
    values = [read_cell(text).value for text in texts]
    start = values[0]
    if start not in (0, 1) or values[1] != start + 1:
        return False
    return all(after in (before + 1, start) for before, after in pairwise(values))
