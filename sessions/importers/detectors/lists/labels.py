"""Whose a list's answers are, and on what: from its other columns and the lines above it."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.hierarchy import Node
from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.lists.headings import meaning_of
from pairscale.sessions.importers.detectors.lists.sides import plain
from pairscale.sessions.importers.detectors.lists.table import PairTable, is_number
from pairscale.sessions.importers.parts import Certainty, Source
from pairscale.sessions.names import clean

_LINES_SEARCHED = 40
_ROWS_COMPARED = 20_000
_LONGEST_PATH = 5000
_MOST_BRACKETS = 50
_MOST_TEXTS_IN_TITLE = 3
_PERSON = re.compile(r"(?:expert|respondent|participant|rater|name|person)\s*:\s*(.+)", re.I)
_STATED = ("expert", "study", "kind", "question")


def with_label_columns(table: PairTable) -> PairTable:
    """The table with the columns that give experts and criteria without saying so exactly."""
    if table.is_export:
        return table
    columns = dict(table.columns)
    for column in table.spare_columns():
        meaning = meaning_of(table.heading(column))
        if meaning in ("expert", "criterion"):
            columns.setdefault(meaning, column)
    table = replace(table, columns=columns)

    if "criterion" not in table.columns:
        named = [at for at in table.spare_columns() if _names_things_compared(table, at)]
        if named:
            table = _with(table, "criterion", named[0])
    before = min(table.columns["first"], table.columns["second"]) - 1
    if table.certainty == Certainty.STRUCTURE and _may_name_experts(table, before):
        table = _with(table, "expert", before)
    return table


def _with(table: PairTable, meaning: str, column: int) -> PairTable:
    return replace(table, columns={**table.columns, meaning: column})


def _paired_rows(table: PairTable) -> list[int]:
    return [row for row in table.rows[:_ROWS_COMPARED] if table.pair(row)]


def _names_things_compared(table: PairTable, column: int) -> bool:
    """Whether most of the column's labels are compared in other rows, as criteria are."""
    names: set[str] = set()
    labels = set()
    for row in _paired_rows(table):
        pair = table.folded_pair(row)
        label = table.sheet.text(row, column).casefold()
        if label in pair or is_number(label):
            return False
        names.update(pair)
        labels.add(label)
    labels.discard("")
    return bool(labels & names) and 2 * len(labels & names) >= len(labels)


def _may_name_experts(table: PairTable, column: int) -> bool:
    if "expert" in table.columns or column not in table.spare_columns():
        return False
    rows = _paired_rows(table)
    labels = [table.sheet.text(row, column) for row in rows]
    if len(set(labels)) == len(labels) or not any(labels):
        return False
    if "criterion" not in table.columns:
        is_serial = _repeats(table, rows, column) > 0 and all(map(is_number, labels))
        return not is_serial
    # A column that only marks each criterion's level, such as TOP and LEAF, names nobody.
    criteria = [table.text(row, "criterion") for row in rows]
    return len(set(zip(criteria, labels, strict=True))) > len(set(criteria))


def _repeats(table: PairTable, rows: Sequence[int], column: int = -1) -> int:
    """How many rows ask the same as an earlier one, with the same text in that column."""
    keys: Counter[tuple[str, ...]] = Counter()
    expert = ""
    for row in rows:
        expert = table.text(row, "expert") or expert
        label = table.sheet.text(row, column)
        keys[expert, table.text(row, "criterion"), label, *table.folded_pair(row)] += 1
    return len(rows) - len(keys)


def with_dividing_column(table: PairTable) -> PairTable:
    """The table with the column, if any, that tells apart the answers on a pair given twice.

    It goes by "group", since it could name experts, criteria or whole studies.
    """
    if table.is_export:
        return table
    rows = _paired_rows(table)
    if not _repeats(table, rows):
        return table
    for column in table.spare_columns():
        labels = Counter(table.sheet.text(row, column) for row in rows)
        are_groups = "" not in labels and min(labels.values()) > 1
        if are_groups and not _repeats(table, rows, column):
            return _with(table, "group", column)
    return table


def with_lines_above(table: PairTable, limit: int) -> PairTable:
    """The table with the lines of text above it, from the row `limit` on."""
    lines = []
    for row in reversed(range(max(limit, table.rows[0] - _LINES_SEARCHED), table.rows[0])):
        cells = table.sheet.rows[row][table.span.start : table.span.stop]
        texts = [text for text in cells if text]
        is_worded = table.pair(row) and table.holds(row) == "text"
        if texts and not is_worded and not table.repeats_headings(row):
            lines.append(texts)

    stated: dict[str, str] = {}
    for texts in lines:
        person = _PERSON.fullmatch(texts[0])
        if person:
            stated.setdefault("expert", person[1])
        elif len(texts) > 1 and plain(texts[0]) in _STATED:
            stated.setdefault(plain(texts[0]), texts[1])
    return replace(table, lines_above=lines, stated=stated)


def titles_of(table: PairTable) -> dict[Source, str]:
    titles = {}
    if table.sheet.name:
        titles[Source.SHEET] = table.sheet.name
    if "expert" in table.stated:
        titles[Source.PERSON] = table.stated["expert"]
    lines = []
    for texts in table.lines_above:
        if _is_row_of_figures(texts):
            break
        if len(texts) <= _MOST_TEXTS_IN_TITLE and not is_number(texts[0]):
            lines.append(" ".join(texts))
    titles.update(zip((Source.LINE_1, Source.LINE_2, Source.LINE_3), lines, strict=False))
    if lines:
        titles[Source.TOP] = lines[-1]
    return titles


def _is_row_of_figures(texts: Sequence[str]) -> bool:
    """What stands above another table is that table's title."""
    numbers = [read_cell(text).value for text in texts if is_number(text)]
    return len(numbers) > 1 or any(number % 1 for number in numbers)


def criterion_path(text: str) -> Node:
    """The path in "Cost › Rent", or in the JSON that export writes where a name has that mark."""
    names = text.split(" › ")
    is_small = len(text) < _LONGEST_PATH and text.count("[") < _MOST_BRACKETS
    if text.startswith('["') and is_small and text.count("{") < _MOST_BRACKETS:
        try:
            names = json.loads(text)
        except ValueError:
            names = [text]
    return tuple(clean(str(name)) for name in names if name)
