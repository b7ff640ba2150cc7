"""Questionnaires in which each pair has a row of boxes, one of them ticked."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.lists.boxes import (
    Boxes,
    is_mark,
    is_unticked,
    stated_values,
    told_values,
    usual_values,
)
from pairscale.sessions.importers.detectors.lists.by_structure import shares_names, span_around
from pairscale.sessions.importers.detectors.lists.table import PairTable, is_number
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty
from pairscale.sessions.importers.sheets.sheet import Sheet

_FEWEST_BOXES = 3
_MOST_BOXES = 19
_FEWEST_PAIRS = 3  # where there are only three boxes
_MOST_TICKS = 2  # in a first row, so that a slip there is still reported
_COLUMNS_SEARCHED = 120
_ROWS_SEARCHED = 2000  # below the top, or below the last questionnaire's headings
_HEADING_ROWS = 3
_OVERRIDE = (
    "give --answers a file with each box's heading and the value of the first name over the second"
)

_Words = Mapping[str, float | None]


def ticked_tables(sheet: Sheet, words: _Words, options: ImportOptions) -> list[PairTable]:
    """Each reaches down to the next headings in its columns, or to the end of the sheet."""
    found: list[PairTable] = []
    latest: dict[int, int] = {}  # by the column of first names
    last_row = _ROWS_SEARCHED
    for row in range(1, len(sheet.rows)):
        if row > last_row:
            break
        for table in _tables_starting_at(sheet, row, words):
            index = latest.get(table.columns["first"])
            if index is not None:
                above = found[index]
                if table.heading_row is None or table.heading_row <= above.rows[0]:
                    continue
                found[index] = replace(above, rows=range(above.rows[0], table.heading_row))
            latest[table.columns["first"]] = len(found)
            found.append(table)
            last_row = row + _ROWS_SEARCHED
    valued = [_with_values(table, words, options) for table in found]
    return [table for table in valued if table]


def _tables_starting_at(sheet: Sheet, row: int, words: _Words) -> Iterator[PairTable]:
    texts = sheet.rows[row][:_COLUMNS_SEARCHED]
    width = min(len(sheet.column_numbers), _COLUMNS_SEARCHED)
    empty_count = sum(map(is_unticked, texts)) + width - len(texts)
    if empty_count < _FEWEST_BOXES - 1:
        return
    names = [at for at, text in enumerate(texts) if not is_mark(text) and not is_number(text)]
    taken = -1
    for first, second in pairwise(names):
        boxes = _boxes_for(sheet, row, first, second, words)
        if boxes is None or first <= taken:
            continue
        heading_row, found = boxes
        taken = max(second, found.columns[-1])
        yield PairTable(
            sheet=sheet,
            rows=range(row, len(sheet.rows)),
            columns={"first": first, "second": second},
            span=span_around(sheet, first, taken + 1),
            evidence="its boxes are headed by the strengths of a scale",
            certainty=Certainty.LABELS,
            heading_row=heading_row,
            boxes=found,
        )


def _boxes_for(
    sheet: Sheet, row: int, first: int, second: int, words: _Words
) -> tuple[int, Boxes] | None:
    """The row of headings and the boxes, between the two names or else after them."""
    is_between = second - first > _FEWEST_BOXES
    if is_between:
        choices = [range(first + 1, second)]
    else:
        choices = _ranges_after(sheet, row, first, second)

    unknown = None
    for above in range(row - 1, max(row - 1 - _HEADING_ROWS, -1), -1):
        for columns in choices:
            headings = sheet.rows[above][columns.start : columns.stop]
            if not _are_headings(headings, columns) or _goes_on(sheet, above, columns):
                continue
            boxes = Boxes(columns, headings)
            if not boxes.fits(sheet, row):
                continue
            if told_values(headings, words) or stated_values(headings):
                return above, boxes
            if is_between and unknown is None and len(columns) > _FEWEST_BOXES:
                unknown = (above, boxes)
    return unknown


def _ranges_after(sheet: Sheet, row: int, first: int, second: int) -> list[range]:
    """The columns that could be boxes after the two names, the widest choice first."""
    if any(is_number(sheet.text(row, at)) for at in range(first + 1, second)):
        return []
    start = second + 1
    filled = 0
    choices = []
    for column in range(start, min(start + _MOST_BOXES, len(sheet.column_numbers))):
        text = sheet.text(row, column)
        filled += not is_unticked(text)
        if filled > _MOST_TICKS or not (is_mark(text) or is_number(text)):
            break
        if column - start + 1 >= _FEWEST_BOXES:
            choices.append(range(start, column + 1))
    return choices[::-1]


def _goes_on(sheet: Sheet, row: int, columns: range) -> bool:
    """Whether numbers stand on either side of these cells, as within a row of a matrix."""
    before = sheet.text(row, columns.start - 1)
    after = sheet.text(row, columns.stop)
    is_followed = is_number(after) and not sheet.gap_before_column(columns.stop)
    return is_number(before) or is_followed


def _are_headings(texts: Sequence[str], columns: range) -> bool:
    if len(texts) != len(columns) or len(texts) > _MOST_BOXES:
        return False
    return all(texts) and not all(map(is_mark, texts))


def _with_values(table: PairTable, words: _Words, options: ImportOptions) -> PairTable | None:
    """The table with a value for each box, or None if it is no questionnaire after all."""
    assert table.boxes is not None
    boxes = table.boxes
    rows = [row for row in table.sample if table.pair(row)]
    ticked = [row for row in rows if table.holds(row) == "answer"]
    if not _is_questionnaire(table, boxes):
        return None
    told = told_values(boxes.headings, words)
    if told:
        return replace(table, boxes=replace(boxes, values=told))

    stated = stated_values(boxes.headings)
    if stated is None:
        single = [row for row in ticked if len(boxes.ticked(table.sheet, row)) == 1]
        is_scale = len(boxes.columns) % 2 == 1 and 2 * len(single) > len(ticked)
        is_usual = usual_values(len(boxes.columns)) is not None
        if not is_scale or not (is_usual or shares_names(table, rows)):
            return None
        table = _with_assumed_values(table, boxes)
    else:
        table = replace(table, boxes=replace(boxes, values=stated))
        table = replace(table, warnings=_doubts_on_direction(table, boxes))
    if options.kind == "additive":
        return _with_fault(table, f"the boxes stand for ratios. For differences, {_OVERRIDE}.")
    return table


def _is_questionnaire(table: PairTable, boxes: Boxes) -> bool:
    """With few boxes and no ticks, a title under any row of numbers would pass for one."""
    run = list(takewhile(table.pair, table.sample))
    rows = [row for row in run if boxes.fits(table.sheet, row)]
    if 2 * len(rows) < len(run):
        return False
    has_tick = any(table.holds(row) == "answer" for row in rows)
    has_many_boxes = len(boxes.columns) > _FEWEST_BOXES
    if len(rows) < _FEWEST_PAIRS and not has_many_boxes:
        return False
    if len(rows) == 1 and usual_values(len(boxes.columns)) is None:
        return False
    if has_many_boxes and (has_tick or boxes.columns.start < table.columns["second"]):
        return True
    return shares_names(table, rows)


def _with_assumed_values(table: PairTable, boxes: Boxes) -> PairTable:
    table = replace(table, evidence="each row has a tick between two names")
    values = usual_values(len(boxes.columns))
    if values is None:
        message = f"the headings do not say what the boxes stand for. To say it, {_OVERRIDE}."
        return _with_fault(table, message)
    strengths = ", ".join(f"{value:g}" for value in values if value > 1)
    warning = (
        f"The headings of the {len(values)} boxes give no strengths. They were read as {strengths} "
        "for the name on the left, equal in the middle, and the same for the name on the right. "
        f"If they mean something else, {_OVERRIDE}."
    )
    return replace(table, boxes=replace(boxes, values=values), warnings=(warning,))


def _doubts_on_direction(table: PairTable, boxes: Boxes) -> tuple[str, ...]:
    """A warning where the first box's heading and its place could speak for different names."""
    start = read_cell(boxes.headings[0])
    is_between = boxes.columns.start < table.columns["second"]
    if start.kind != "number":
        return ()
    if 0 < start.value < 1 and is_between:
        winner = "second"
    elif start.value < 0 and not is_between:
        winner = "first"
    else:
        return ()
    return (
        f"A tick under {boxes.headings[0]} was read as a win for the {winner} name. "
        "If it is one for the other, use --transpose.",
    )


def _with_fault(table: PairTable, message: str) -> PairTable:
    fault = table.sheet.refusal(table.heading_row or 0, table.answer_column, message)
    return replace(table, fault=fault)
