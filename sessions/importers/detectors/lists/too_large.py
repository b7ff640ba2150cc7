"""Refusing a list of far too many experts, before minutes go into finding its layout."""

from collections.abc import Sequence

from pairscale.core.panel import MOST_EXPERTS
from pairscale.sessions.importers.detectors.lists.headings import candidates
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.sheets.sheet import Sheet

_SURELY_TOO_MANY = 2 * MOST_EXPERTS  # since some of the names may be remarks or means
_HEADING_ROWS = 12
_WIDEST_LIST = 60


def refuse_too_large_list(sheets: Sequence[Sheet], options: ImportOptions) -> None:
    """Only where the file is one sheet, and the user has not pointed at a part of it."""
    if len(sheets) != 1 or options.block or options.columns or options.roles:
        return
    sheet = sheets[0]
    for row, texts in enumerate(sheet.rows[:_HEADING_ROWS]):
        found = candidates(texts, range(_WIDEST_LIST))
        if not found.keys() >= {"expert", "first", "second"}:
            continue
        column = found["expert"][0]
        if _has_too_many_names(sheet, row + 1, column, found["second"][0]):
            message = f"a study takes at most {MOST_EXPERTS:,} experts, and this list has more."
            raise sheet.refusal(row, column, f"{message} Split it.")


def _has_too_many_names(sheet: Sheet, top: int, column: int, pair_column: int) -> bool:
    names = set()
    for row in range(top, len(sheet.rows)):
        if sheet.gap_before_row(row):  # another table may follow
            return False
        if sheet.text(row, pair_column):
            names.add(sheet.text(row, column).casefold())
        if len(names) > _SURELY_TOO_MANY:
            return True
    return False
