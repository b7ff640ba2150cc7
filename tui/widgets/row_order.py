"""Which rows of a table a list shows, and in what order."""

from collections.abc import Sequence
from dataclasses import dataclass

from pairscale.reports.document import Table, Value
from pairscale.sessions.names import folded, natural_key


@dataclass(frozen=True)
class Sorting:
    column: int
    descending: bool


def next_sorting(table: Table, sorting: Sorting | None) -> Sorting | None:
    """By each column in turn, then back to the given order. Numbers start with the largest."""
    column = 0 if sorting is None else sorting.column + 1
    if column >= len(table.columns):
        return None
    holds_numbers = bool(table.columns[column].format)
    return Sorting(column, descending=holds_numbers)


def row_order(table: Table, typed: str, sorting: Sorting | None) -> list[int]:
    """The indices of the rows whose text holds what was `typed`. Missing values sort last."""
    wanted = folded(typed)
    kept = [index for index, row in enumerate(table.rows) if _matches(row, wanted)]
    if sorting is None:
        return kept
    values = [row[sorting.column] for row in table.rows]
    known = [index for index in kept if values[index] is not None]
    missing = [index for index in kept if values[index] is None]
    known.sort(key=lambda index: _sort_key(values[index]), reverse=sorting.descending)
    return known + missing


def _matches(row: Sequence[Value], wanted: str) -> bool:
    if not wanted:
        return True
    texts = [value for value in row if isinstance(value, str)]
    return any(wanted in folded(text) for text in texts)


def _sort_key(value: Value) -> tuple[float, list[tuple[int, str]]]:
    """A column may mix numbers and text, so both get keys of one shape."""
    if isinstance(value, str):
        return 0.0, natural_key(value)
    return value or 0.0, []
