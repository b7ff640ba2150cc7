"""Lists whose columns the user names, with --columns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.importers.areas import column_number
from pairscale.sessions.importers.detectors.lists.by_structure import with_heading_above
from pairscale.sessions.importers.detectors.lists.headings import candidates
from pairscale.sessions.importers.detectors.lists.table import PairTable, are_mostly_numbers
from pairscale.sessions.importers.options import LIST_COLUMNS
from pairscale.sessions.importers.parts import Certainty
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import clean, folded, suggestion

_EXAMPLE = "first=B,second=C,value=E"
_LETTERS = re.compile("[A-Za-z]{1,3}")
_NEXT_ENTRY = re.compile(r",(?=[^,=]*=)")  # a heading may hold commas
_ROWS_SEARCHED = 200
_COLUMNS_SEARCHED = 2000
_SIDE_COLUMNS = 30
_EVIDENCE = "--columns says so"
_NOT_TAKEN_FROM_HEADINGS = ("first", "second", "value", "grade", "scale")


def typed_columns(text: str) -> dict[str, str]:
    """The letter or heading for each meaning. Raises a PairscaleError for other text."""
    typed: dict[str, str] = {}
    for entry in _NEXT_ENTRY.split(clean(text).strip(", ")):
        key, _, column = entry.partition("=")
        key = folded(key)
        if not key or not column.strip():
            raise PairscaleError(f'--columns cannot take "{entry}". Write it like {_EXAMPLE}.')
        if key not in LIST_COLUMNS:
            raise PairscaleError(f'--columns has no "{key}". {suggestion(key, LIST_COLUMNS)}')
        if key in typed:
            raise PairscaleError(f'--columns gives "{key}" twice. Keep one.')
        typed[key] = column.strip()
    return typed


def told_tables(
    sheets: Sequence[Sheet], text: str, detected: Sequence[PairTable], words: frozenset[str]
) -> list[PairTable]:
    """The lists with these columns. Those not named stay as they were `detected`."""
    typed = typed_columns(text)
    is_complete = {"first", "second", "value"} <= typed.keys()
    tables = []
    resolved_any = False
    for sheet in sheets:
        resolved = _resolved(sheet, typed)
        if resolved is None:
            continue
        resolved_any = True
        columns, heading_row = resolved
        if len(set(columns.values())) < len(columns):
            raise PairscaleError("--columns gives one column two meanings. Give each its own.")
        if is_complete:
            tables += _table_with(sheet, columns, heading_row, words)
        else:
            tables += _corrected([one for one in detected if one.sheet is sheet], columns)

    if not resolved_any:
        raise PairscaleError(_unknown_columns(sheets, typed))
    if not tables:
        raise PairscaleError(
            f"{sheets[0].path}: no row has two names and an answer in the columns {text}. "
            f"Name at least these three, as in --columns {_EXAMPLE}."
        )
    # Letters fit any sheet, also one with a matrix.
    with_names = [table for table in tables if _has_worded_names(table)]
    return with_names or tables


def _has_worded_names(table: PairTable) -> bool:
    return not any(
        are_mostly_numbers(table.filled(table.columns[key])) for key in ("first", "second")
    )


def _by_letters(sheet: Sheet, typed: str) -> int | None:
    if not _LETTERS.fullmatch(typed) or column_number(typed) not in sheet.column_numbers:
        return None
    return sheet.column_numbers.index(column_number(typed))


def _by_headings(sheet: Sheet, typed: Mapping[str, str]) -> tuple[dict[str, int], int] | None:
    """The columns in the first row that has all these headings, and that row."""
    for row, texts in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        headings = [folded(text) for text in texts[:_COLUMNS_SEARCHED]]
        if all(folded(text) in headings for text in typed.values()):
            return {key: headings.index(folded(text)) for key, text in typed.items()}, row
    return None


def _resolved(sheet: Sheet, typed: Mapping[str, str]) -> tuple[dict[str, int], int | None] | None:
    """The columns on this sheet, and the row of their headings if any were named by one."""
    lettered = {}
    for key, text in typed.items():
        column = _by_letters(sheet, text)
        if column is not None:
            lettered[key] = column
    all_are_letters = len(lettered) == len(typed)
    if all_are_letters and all(text.isupper() for text in typed.values()):
        return lettered, None
    headed = _by_headings(sheet, typed)
    if headed:
        return headed
    if all_are_letters:
        return lettered, None
    headed = _by_headings(sheet, {key: typed[key] for key in typed if key not in lettered})
    if headed is None:
        return None
    return headed[0] | lettered, headed[1]


def _table_with(
    sheet: Sheet, columns: dict[str, int], heading_row: int | None, words: frozenset[str]
) -> list[PairTable]:
    """The list in these columns, if the sheet has one."""
    start = 0
    if heading_row is not None:
        start = heading_row + 1
    table = PairTable(
        sheet=sheet,
        rows=range(start, len(sheet.rows)),
        columns=columns,
        span=_span(sheet, columns),
        evidence=_EVIDENCE,
        certainty=Certainty.TOLD,
        heading_row=heading_row,
        words=words,
    )
    paired = (row for row in table.rows if table.pair(row))
    top = next((row for row in paired if table.holds(row) == "answer"), None)
    if top is None:
        return []
    if heading_row is None:
        table = with_heading_above(replace(table, rows=range(_top(table, top), len(sheet.rows))))
    if table.heading_row is not None:
        for meaning, headed in candidates(sheet.rows[table.heading_row], table.span).items():
            is_free = meaning not in columns and headed[0] not in columns.values()
            if is_free and meaning not in _NOT_TAKEN_FROM_HEADINGS:
                columns = columns | {meaning: headed[0]}
    return [replace(table, columns=columns)]


def _top(table: PairTable, first_answered: int) -> int:
    """The list's first row, which may be unanswered or hold a slip."""
    below = range(first_answered, min(first_answered + _ROWS_SEARCHED, len(table.sheet.rows)))
    names = table.names_in(below)
    top = first_answered
    while table.pair(top - 1):
        is_known = not names.isdisjoint(table.folded_pair(top - 1))
        if not is_known or (table.holds(top - 1) == "text" and _is_repeated(table, top - 1, below)):
            break
        top -= 1
    return top


def _is_repeated(table: PairTable, row: int, below: range) -> bool:
    """Whether the text in the place of the row's answer comes again, as headings may."""
    answer = table.text(row, "value")
    return any(table.text(other, "value") == answer for other in below)


def _span(sheet: Sheet, columns: Mapping[str, int]) -> range:
    """The columns that no empty one parts from those named."""
    left = min(columns.values())
    right = max(columns.values()) + 1
    for _ in range(_SIDE_COLUMNS):
        if not sheet.gap_before_column(left):
            left -= 1
        if not sheet.gap_before_column(right):
            right += 1
    return range(left, right)


def _corrected(tables: Sequence[PairTable], told: Mapping[str, int]) -> list[PairTable]:
    found = []
    for table in tables:
        if not all(column in table.span for column in told.values()):
            continue
        columns = {key: at for key, at in table.columns.items() if at not in told.values()}
        columns.update(told)
        if "value" in told:
            columns.pop("grade", None)
            table = replace(table, fault=None)
        if "first" in columns and "second" in columns:
            table = replace(table, columns=columns, evidence=_EVIDENCE, certainty=Certainty.TOLD)
            found.append(table)
    return found


def _unknown_columns(sheets: Sequence[Sheet], typed: Mapping[str, str]) -> str:
    unknown = []
    for key, text in typed.items():
        if not any(_resolved(sheet, {key: text}) for sheet in sheets):
            unknown.append(f'"{text}"')
    path = sheets[0].path
    if not unknown:
        return f"{path}: no one table has all the columns that --columns names. Give their letters."
    return (
        f"{path}: no column with any cells has the letter or the heading {listed(unknown)}. "
        f"Give --columns letters or headings from the file, as in {_EXAMPLE}."
    )
