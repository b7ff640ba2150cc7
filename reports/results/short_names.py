"""Long names cut short, so that a result fits one screen or page."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from rich.cells import cell_len, set_cell_size

from pairscale.reports.document import Note, Table, Value
from pairscale.sessions.analysis.outcome import Outcome

_WIDTH = 20  # cells
_KEPT_END = 6  # characters, where the starts of two names are alike
_WIDEST_BESIDE_BARS = 14
_MOST_COLUMNS_WITH_BARS = 6


def _start(name: str, width: int) -> str:
    return set_cell_size(name, width - 1).rstrip() + "…"


def _both_ends(name: str, width: int) -> str:
    end = name[-_KEPT_END:]
    return set_cell_size(name, width - 1 - cell_len(end)).rstrip() + "…" + end


def _short_forms(names: Sequence[str], width: int) -> dict[str, str]:
    """For each long name that can be cut short and still be told from the others."""
    found: dict[str, str] = {}
    for cut in (_start, _both_ends):
        forms = {name: cut(name, width) for name in names if cell_len(name) > width}
        uses = Counter(forms.values())
        for name, form in forms.items():
            if uses[form] == 1:
                found.setdefault(name, form)
    return found


class ShortNames:
    """Of an outcome's objects and experts."""

    def __init__(self, outcome: Outcome, width: int = _WIDTH) -> None:
        names = [*outcome.objects, *outcome.experts]
        self._forms = _short_forms(names, width)
        self._widest_object = max(map(cell_len, outcome.objects))
        # All the long names, and the longest first, so that none is cut as the start of another.
        long_names = [name for name in names if cell_len(name) > width]
        longest_first = sorted(long_names, key=len, reverse=True)
        self._pattern = re.compile("|".join(map(re.escape, longest_first)))

    def in_text(self, text: str) -> str:
        if not self._forms:
            return text
        return self._pattern.sub(lambda name: self._forms.get(name[0], name[0]), text)

    def _value(self, value: Value) -> Value:
        if isinstance(value, str):
            return self.in_text(value)
        return value

    def in_notes(self, notes: Sequence[Note]) -> list[Note]:
        return [replace(note, text=self.in_text(note.text)) for note in notes]

    def in_rows(self, table: Table) -> Table:
        rows = []
        for row in table.rows:
            rows.append([self._value(value) for value in row])
        return replace(table, rows=rows)

    def in_table(self, table: Table) -> Table:
        """Where names need the room, a table of many columns also gives up its bars."""
        columns = table.columns
        if self._widest_object > _WIDEST_BESIDE_BARS and len(columns) > _MOST_COLUMNS_WITH_BARS:
            columns = [replace(column, bar=None) for column in columns]
        return replace(self.in_rows(table), columns=columns)
