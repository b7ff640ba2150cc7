"""The column that says which of a pair wins."""

import re
from dataclasses import replace

from pairscale.sessions.importers.detectors.lists.headings import meaning_of
from pairscale.sessions.importers.detectors.lists.sides import EQUAL, plain, side_in, side_of
from pairscale.sessions.importers.detectors.lists.table import PairTable, is_number
from pairscale.sessions.names import folded, suggestion

_SPEAKS_OF_WINNING = re.compile(
    r"\b(prefer\w*|win\w*|won|better|best|chosen|choice|choose|select\w*|pick\w*|favou?r\w*"
    r"|dominant|stronger|more important|side|direction|which)\b"
)
_MOST_CODES = 3  # for the first, for the second and for a tie


def _side_by_name(table: PairTable, row: int, text: str) -> int | None:
    names = [table.text(row, "first"), table.text(row, "second")]
    if text in names:
        return names.index(text)
    names = [folded(name) for name in names]
    if folded(text) in names:
        return names.index(folded(text))
    return None


def _side_by_word(table: PairTable, text: str) -> int | None:
    """By a word such as "left", or by the heading of a column of names."""
    for side, meaning in enumerate(("first", "second")):
        if text and plain(text) == plain(table.heading(table.columns[meaning])):
            return side
    return side_of(text)


def names_winners(table: PairTable, column: int) -> bool:
    """Whether most of the column's cells name one of their row's pair, or its side."""
    names = table.names_in(table.sample)
    fitting = 0
    count = 0
    for row in table.sample:
        text = table.sheet.text(row, column)
        if not text or not table.pair(row) or folded(text) in EQUAL:
            continue
        is_name = _side_by_name(table, row, text) is not None and not is_number(text)
        if is_name or _side_by_word(table, text) is not None:
            fitting += 1
        elif table.text(row, "value") == "1" and text.casefold() not in names:
            continue  # a tie, in whatever language
        count += 1
    return 2 * fitting > count


def _is_headed_as_winners(table: PairTable, column: int) -> bool:
    """Whether its heading speaks of winning, over a few codes such as 1 and 2."""
    if not _SPEAKS_OF_WINNING.search(plain(table.heading(column))):
        return False
    codes = set(table.filled(column))
    return 0 < len(codes) <= _MOST_CODES


def with_winner(table: PairTable) -> PairTable:
    """The table with the column that gives its winners, if it has one under any heading."""
    has_winner = "winner" in table.columns or "loser" in table.columns
    is_ranked = meaning_of(table.heading(table.columns["second"])) == "loser"
    if has_winner or is_ranked or table.is_export or table.boxes:
        return table
    spare = table.spare_columns()
    if table.heading_row is not None:
        spare = [column for column in spare if table.heading(column)] + spare
    for fits in (names_winners, _is_headed_as_winners):
        for column in spare:
            if fits(table, column):
                return replace(table, columns={**table.columns, "winner": column})
    return table


class Winners:
    """Reads a table's column of winners or, without one, that of losers."""

    def __init__(self, table: PairTable) -> None:
        self._table = table
        self._meaning = "winner"
        if "winner" not in table.columns:
            self._meaning = "loser"
        self._column = table.columns[self._meaning]
        self._goes_by_side = self._has_only_sides()

    def text(self, row: int) -> str:
        return self._table.text(row, self._meaning)

    def says_equal(self, row: int) -> bool:
        text = self.text(row)
        return folded(text) in EQUAL and _side_by_name(self._table, row, text) is None

    def second_wins(self, row: int) -> bool:
        """Raises a FileError that names the column if the cell gives neither of the pair."""
        side = self._side(row)
        if side is None:
            raise self._table.sheet.refusal(row, self._column, self._complaint(row))
        if self._meaning == "loser":
            return side == 0
        return side == 1

    def _side(self, row: int) -> int | None:
        text = self.text(row)
        side = _side_by_name(self._table, row, text)
        if side is None or self._goes_by_side:
            return self._side_by_code(text)
        return side

    def _side_by_code(self, text: str) -> int | None:
        # Under a heading such as "B won", a 1 does not stand for the first.
        if text in ("1", "2") and side_in(self._table.heading(self._column)) != 1:
            return int(text) - 1
        return _side_by_word(self._table, text)

    def _has_only_sides(self) -> bool:
        """Among objects A, B and C, a "B" is the second of its pair if an "A" may be the first."""
        some_are_no_names = False
        for row in self._table.rows:
            text = self.text(row)
            if not text or self.says_equal(row):
                continue
            if self._side_by_code(text) is None:
                return False
            if _side_by_name(self._table, row, text) is None:
                some_are_no_names = True
        return some_are_no_names

    def _complaint(self, row: int) -> str:
        text = self.text(row)
        column = self._table.column_name(self._column)
        names = [self._table.text(row, "first"), self._table.text(row, "second")]
        advice = suggestion(text, names)
        if not text:
            return f"the {self._meaning} is missing in {column}. {advice}"
        return (
            f'{column} gives the {self._meaning}, but "{text[:60]}" is neither of the two. {advice}'
        )
