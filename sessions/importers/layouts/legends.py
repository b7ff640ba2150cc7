"""The keys in which a sheet spells out its codes: K1, Cost."""

from collections.abc import Collection
from itertools import pairwise

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.parts import Part

_LONGEST_CODE = 4
_ROWS_SEARCHED = 300
_COLUMNS_SEARCHED = 60


def legend_of(part: Part, compared: Collection[str]) -> dict[str, str]:
    """The part's objects by their full names, if it has codes and its sheet explains them all.

    A name that is `compared` anywhere is a label of a table, and explains nothing.
    """
    codes = set(part.objects)
    if not part.has_names or max(map(len, codes), default=0) > _LONGEST_CODE:
        return {}
    by_column: dict[int, dict[str, str]] = {}
    for texts in part.sheet.rows[:_ROWS_SEARCHED]:
        for column, (code, name) in enumerate(pairwise(texts[:_COLUMNS_SEARCHED])):
            if code in codes and name not in compared and read_cell(name).kind == "text":
                by_column.setdefault(column, {})[name] = code
    whole = [legend for legend in by_column.values() if sorted(legend.values()) == sorted(codes)]
    return whole[0] if len(whole) == 1 else {}
