"""Lists that are known only by their cells: two columns that share names, and one of answers."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from pairscale.sessions.importers.cells import on_saaty_scale, read_cell
from pairscale.sessions.importers.detectors.lists.by_headings import with_unclear_answer
from pairscale.sessions.importers.detectors.lists.headings import meaning_of
from pairscale.sessions.importers.detectors.lists.symbols import SYMBOLS
from pairscale.sessions.importers.detectors.lists.table import (
    PairTable,
    are_mostly_numbers,
    are_row_numbers,
)
from pairscale.sessions.importers.detectors.lists.winners import names_winners
from pairscale.sessions.importers.parts import Certainty
from pairscale.sessions.importers.sheets.sheet import Sheet

_ROWS_SEARCHED = 2000
_COLUMNS_SEARCHED = 120
_SIDE_COLUMNS = 2
_FEWEST_WINS = 3
_FEWEST_RANKED = 4
_TIE_WORDS = frozenset(["equal", "same"])
_SIDE_WORDS = frozenset(["left", "right", "first", "second"])


class _Form(NamedTuple):
    """The kinds of some cells in a row (t for text, a for an answer), and their meanings."""

    kinds: str
    meanings: tuple[str, ...]


# The first that fits stands: (second, winner, value) would also pass for (first, second, value).
_FORMS = (
    _Form("ttta", ("first", "second", "winner", "value")),
    _Form("ttaa", ("first", "second", "winner", "value")),
    _Form("tta", ("first", "second", "value")),
    _Form("tat", ("first", "value", "second")),
    _Form("ttta", ("first", "second", "", "value")),
    _Form("ttt", ("first", "second", "winner")),
)


def unheaded_tables(
    sheet: Sheet, words: frozenset[str], taken: Sequence[PairTable], is_whole_file: bool
) -> list[PairTable]:
    """The lists in the cells that the tables `taken` leave free."""
    lines = [_kinds(row[:_COLUMNS_SEARCHED], words) for row in sheet.rows[:_ROWS_SEARCHED]]
    for table in taken:
        _blank_out(lines, table)
    found: list[PairTable] = []
    for form in _FORMS:
        for start in _starts(lines, form):
            rows = [row for row, line in enumerate(lines) if line.startswith(form.kinds, start)]
            table = _table_at(sheet, form, start, rows, words)
            if not rows:
                continue
            if _is_list(table) or (is_whole_file and _is_lone_pair(table)):
                table = _extended(_with_doubts(table), [*taken, *found])
                _blank_out(lines, table)
                found.append(table)
    return [_kept_apart(table, found) for table in found]


def _kinds(row: Sequence[str], words: frozenset[str]) -> str:
    letters = {"blank": " ", "number": "a", "text": "t"}
    kinds = []
    for text in row:
        if text.casefold() in words and text.casefold() != "e":
            kinds.append("a")
        else:
            kinds.append(letters[read_cell(text).kind])
    # An E is "equal" between two names, and otherwise a name like any other.
    for column in range(1, len(row) - 1):
        if row[column] in ("E", "e") and _is_lone_middle(kinds, column):
            kinds[column] = "a"
    return "".join(kinds)


def _is_lone_middle(kinds: list[str], column: int) -> bool:
    has_names_around = kinds[column - 1] == kinds[column + 1] == "t"
    return has_names_around and "a" not in kinds[column + 2 : column + 3]


def _blank_out(lines: list[str], table: PairTable) -> None:
    used = table.used_columns()
    start = min(used)
    end = max(used) + 1
    for row in range(table.rows[0], min(table.rows[-1] + 1, len(lines))):
        line = lines[row]
        lines[row] = line[:start] + " " * len(line[start:end]) + line[end:]


def _starts(lines: Sequence[str], form: _Form) -> list[int]:
    """The columns at which some row has the form."""
    starts = set()
    for line in set(lines):
        start = line.find(form.kinds)
        while start >= 0:
            starts.add(start)
            start = line.find(form.kinds, start + 1)
    return sorted(starts)


def _table_at(
    sheet: Sheet, form: _Form, start: int, rows: list[int], words: frozenset[str]
) -> PairTable:
    columns = {meaning: start + at for at, meaning in enumerate(form.meanings) if meaning}
    return PairTable(
        sheet=sheet,
        rows=rows,
        columns=columns,
        span=span_around(sheet, start, start + len(form.kinds)),
        evidence="two of its columns share their names",
        certainty=Certainty.STRUCTURE,
        words=words,
    )


def span_around(sheet: Sheet, start: int, end: int) -> range:
    """These columns, and the few beside them that no empty column parts from them."""
    left = start
    while start - left < _SIDE_COLUMNS and not sheet.gap_before_column(left):
        left -= 1
    right = end
    while right - end < _SIDE_COLUMNS and not sheet.gap_before_column(right):
        right += 1
    return range(left, right)


def _is_list(table: PairTable) -> bool:
    """Whether the rows that have the form of a list are one."""
    if "winner" in table.columns and not names_winners(table, table.columns["winner"]):
        return False
    if "value" not in table.columns:
        has_enough = len(table.rows) >= _FEWEST_WINS
        return has_enough and shares_names(table, table.rows) and not _holds_choices(table)
    answers = table.filled(table.columns["value"])
    if answers and all(text.casefold() in SYMBOLS for text in answers):
        has_direction = any(text.startswith(("<", ">")) for text in answers)
        return has_direction and _is_between(table) and len(answers) > 1
    if not shares_names(table, table.rows):
        return False
    return not _holds_weights(table) and not _holds_choices(table)


def _is_lone_pair(table: PairTable) -> bool:
    """Two objects share no names between rows, so their one answer must be all that is there."""
    sheet = table.sheet
    row = len(sheet.rows) - 1
    if row > 1 or list(table.rows) != [row] or len(set(table.folded_pair(row))) == 1:
        return False
    cell = read_cell(table.text(row, "value"))
    if (
        cell.kind != "number"
        or cell.value == 0
        or not on_saaty_scale(replace(cell, value=abs(cell.value)))
    ):
        return False
    if "winner" in table.columns:
        return names_winners(table, table.columns["winner"])
    if row == 0:
        return len(sheet.column_numbers) == len(table.columns)
    headings = [sheet.text(0, table.columns[key]) for key in ("first", "second")]
    return list(map(meaning_of, headings)) == ["first", "second"]


def _holds_choices(table: PairTable) -> bool:
    """Whether its names are a survey's answers. Those can be the same twice in a row."""
    names = table.names_in(table.sample)
    are_sides = names <= _SIDE_WORDS or not names.isdisjoint(_TIE_WORDS)
    if are_sides and _is_between(table):
        return True
    doubled = [row for row in table.sample if len(set(table.folded_pair(row))) == 1]
    if "value" not in table.columns:
        return bool(doubled)
    return any(read_cell(table.text(row, "value")).value not in (0, 1) for row in doubled)


def shares_names(table: PairTable, rows: Sequence[int]) -> bool:
    """Whether a name is in both columns, though mostly not in the same row."""
    pairs = [table.folded_pair(row) for row in rows]
    firsts = {first for first, _ in pairs}
    seconds = {second for _, second in pairs}
    alike = sum(first == second for first, second in pairs)
    return len(pairs) > 1 and not firsts.isdisjoint(seconds) and 2 * alike <= len(pairs)


def _is_between(table: PairTable) -> bool:
    return table.columns["first"] < table.answer_column < table.columns["second"]


def _holds_weights(table: PairTable) -> bool:
    """Weights beside a ranking, or beside each criterion and its parent, share names too."""
    pairs = [table.folded_pair(row) for row in table.sample]
    texts = table.filled(table.columns["value"])
    cells = [read_cell(text) for text in texts]
    is_off_scale = any(cell.value > 0 and not on_saaty_scale(cell) for cell in cells)
    are_shares = is_off_scale and all(0 <= cell.value <= 1 for cell in cells)
    seconds_differ = len({second for _, second in pairs}) == len(pairs)
    if not _is_between(table):
        return are_shares and seconds_differ

    second = table.columns["second"]
    is_apart = table.sheet.gap_before_column(second)
    same_names = {first for first, _ in pairs} == {second for _, second in pairs}
    has_more_numbers = are_mostly_numbers(table.filled(second + 1))
    are_rankings = same_names and (is_off_scale or has_more_numbers or are_row_numbers(texts))
    if are_shares or are_rankings or (is_apart and same_names):
        return True
    return _is_ranking_beside_names(table, is_off_scale)


def _is_ranking_beside_names(table: PairTable, is_off_scale: bool) -> bool:
    """Whether each name has one score, in order or apart from the names that follow."""
    pairs = [table.folded_pair(row) for row in table.sample]
    firsts = {first for first, _ in pairs}
    seconds = {second for _, second in pairs}
    if not _FEWEST_RANKED <= len(pairs) == len(firsts) == len(seconds):
        return False
    is_apart = table.sheet.gap_before_column(table.columns["second"])
    if is_apart and not table.sheet.gap_before_column(table.answer_column):
        return True
    scores = [read_cell(text).value for text in table.filled(table.answer_column)]
    return is_off_scale and scores == sorted(scores, reverse=True)


def _with_doubts(table: PairTable) -> PairTable:
    """The table with a fault if numbers follow its answers."""
    after = max(table.columns.values()) + 1
    if "value" not in table.columns or after not in table.span:
        return table
    if are_mostly_numbers(table.filled(after)):
        return with_unclear_answer(table, [table.columns["value"], after])
    return table


def _extended(table: PairTable, others: Sequence[PairTable]) -> PairTable:
    """The table from its first row, with unanswered ones above it, down to another table."""
    names = table.names_in(table.sample)
    top = table.rows[0]
    while top > 0 and not names.isdisjoint(table.folded_pair(top - 1)) and table.pair(top - 1):
        if _is_headed_by_names(table, top - 1):
            break
        top -= 1
    end = len(table.sheet.rows)
    for other in others:
        start = other.rows[0]
        if other.heading_row is not None:
            start = other.heading_row
        if not table.used_columns().isdisjoint(other.used_columns()):
            if start > table.rows[0]:
                end = min(end, start)
            else:
                top = max(top, min(other.rows[-1] + 1, table.rows[0]))
    return with_heading_above(replace(table, rows=range(top, end)))


def _is_headed_by_names(table: PairTable, row: int) -> bool:
    """Over objects A and B, the headings A and B have text for an answer and repeat a pair."""
    pairs = [table.folded_pair(below) for below in table.sample]
    is_only_repeat = table.folded_pair(row) in pairs and len(set(pairs)) == len(pairs)
    return row == 0 and is_only_repeat and table.holds(row) == "text"


def with_heading_above(table: PairTable) -> PairTable:
    """The table with the row above it as its headings, if that has text over its columns."""
    above = table.rows[0] - 1
    texts = [table.sheet.text(above, column) for column in table.columns.values()]
    if all(read_cell(text).kind == "text" for text in texts):
        return replace(table, heading_row=above)
    return table


def _kept_apart(table: PairTable, found: Sequence[PairTable]) -> PairTable:
    """The table without the columns of those beside it."""
    start = table.span.start
    stop = table.span.stop
    own = table.used_columns()
    for other in found:
        theirs = other.used_columns()
        if max(theirs) < min(own):
            start = max(start, max(theirs) + 1)
        elif min(theirs) > max(own):
            stop = min(stop, min(theirs))
    return replace(table, span=range(start, stop))
