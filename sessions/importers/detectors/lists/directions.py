"""Unread columns that may say which of a pair wins, in codes that nobody has explained."""

import re
from dataclasses import replace

from pairscale.core.scales import Kind
from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.lists.headings import meaning_of
from pairscale.sessions.importers.detectors.lists.sides import plain
from pairscale.sessions.importers.detectors.lists.table import PairTable
from pairscale.sessions.importers.parts import Certainty

_MOST_CODES = 3  # for the first, for the second and for a tie
_LONGEST_CODE = 40
_SOMETHING_ELSE = re.compile(
    r"(comment|note|remark|reason|confidence|certainty|date|time|day|page|session|source)s?"
)


def with_doubts_on_direction(table: PairTable, kind: Kind) -> PairTable:
    """The table with a fault or a warning, if an unread column may give its winners."""
    if not _leaves_winner_to_value(table):
        return table
    rows = [row for row in table.sample if table.pair(row) and table.holds(row) == "answer"]
    leanings = {row: _leaning(table, row, kind) for row in rows}
    for column in table.spare_columns():
        if not _may_give_sides(table, column, leanings):
            continue
        is_one_sided = min(leanings.values()) >= 0
        if is_one_sided and _needs_a_side(table, column, rows):
            return replace(table, fault=table.sheet.refusal(rows[0], column, _ask(table, column)))
        warning = (
            f"Not read: {table.column_name(column)}, which may say which of a pair wins. "
            f"If it does, {_remedy(table, column)}."
        )
        table = replace(table, warnings=(*table.warnings, warning))
    return table


def _leaves_winner_to_value(table: PairTable) -> bool:
    if table.fault or table.boxes or table.is_export or table.expert_columns:
        return False
    if "winner" in table.columns or "loser" in table.columns:
        return False
    second = table.heading(table.columns["second"])
    return meaning_of(second) != "loser" and plain(second) != "over"


def _leaning(table: PairTable, row: int, kind: Kind) -> int:
    """1 where the row's number favours the first name, −1 the second, and otherwise 0."""
    cell = read_cell(table.sheet.text(row, table.answer_column))
    tie = 1
    if kind == "additive":
        tie = 0
    if cell.kind != "number" or cell.value in (tie, 0):
        return 0
    if cell.value > tie:
        return 1
    return -1


def _may_give_sides(table: PairTable, column: int, leanings: dict[int, int]) -> bool:
    """Whether a few codes vary within someone's answers, and tell more than the values do."""
    heading = table.heading(column)
    if meaning_of(heading) or _SOMETHING_ELSE.fullmatch(plain(heading)):
        return False
    codes = {row: table.sheet.text(row, column).casefold() for row in leanings}
    distinct = set(codes.values())
    if not 1 < len(distinct) <= _MOST_CODES or len(distinct) == len(codes):
        return False
    if max(map(len, distinct)) > _LONGEST_CODE:
        return False

    decided = [row for row in leanings if leanings[row]]
    with_leanings = {(codes[row], leanings[row]) for row in decided}
    has_both_sides = len({leanings[row] for row in decided}) == 2
    if has_both_sides and len(with_leanings) == len({codes[row] for row in decided}):
        return False
    owners = {row: _owner(table, row) for row in decided}
    with_owners = {(codes[row], owners[row]) for row in decided}
    return len(with_owners) > len(set(owners.values()))


def _owner(table: PairTable, row: int) -> tuple[str, ...]:
    return tuple(table.text(row, meaning) for meaning in ("expert", "criterion", "group"))


def _needs_a_side(table: PairTable, column: int, rows: list[int]) -> bool:
    """Whether the column is filled, and the pairs stand as they were asked and not winner first."""
    if table.certainty == Certainty.TOLD or 2 * len(table.filled(column)) <= len(rows):
        return False
    places: dict[str, int] = {}
    for row in rows:
        first, second = table.folded_pair(row)
        places.setdefault(first, len(places))
        places.setdefault(second, len(places))
        if places[first] > places[second]:
            return False
    return True


def _remedy(table: PairTable, column: int) -> str:
    if set(table.filled(column)) == {"1", "2"}:
        flag = table.columns_flag(winner=column)
        return f"with 1 for the first name and 2 for the second, give {flag}"
    return "write each winner's name in it"


def _ask(table: PairTable, column: int) -> str:
    return (
        f"no value favours a second name, so {table.column_name(column)} may say which of a pair "
        f"wins. If it does, {_remedy(table, column)}. "
        f"If the first name always wins, give {table.columns_flag()}."
    )
