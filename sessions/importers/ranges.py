"""The parts inside the ranges that the user names."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.sessions.importers.areas import Area, typed_area
from pairscale.sessions.importers.detectors.find import find_parts
from pairscale.sessions.importers.detectors.matrices.find import matrix_in
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Part, Shape
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.problems import refusal


def parts_in_ranges(sheets: Sequence[Sheet], options: ImportOptions) -> list[Part]:
    """In the order of `options.ranges`. A range may leave out a table's labels and titles."""
    by_name = {sheet.name: sheet for sheet in sheets}
    areas = dict.fromkeys(typed_area(text, sheets) for text in options.ranges)
    known = _known_parts(sheets, options)
    parts = []
    for area in areas:
        parts += _parts_in(by_name[area.sheet], area, known, options)
    return parts


def _known_parts(sheets: Sequence[Sheet], options: ImportOptions) -> list[Part]:
    """What is found without being told anything that is meant for the range alone.

    All sheets are searched, since one can tell how another is meant.
    """
    untold = replace(options, columns=None)
    if options.answers:
        untold = replace(untold, objects=())
    return [part for part in find_parts(sheets, untold) if not part.unreadable]


def _parts_in(sheet: Sheet, area: Area, known: list[Part], options: ImportOptions) -> list[Part]:
    exact = [part for part in known if part.area == area]
    if exact and not options.columns:
        return exact
    inside = _cropped(sheet, area)
    found = find_parts([inside], options) if inside.rows else []
    is_one_matrix = len(found) <= 1 and all(part.shape is Shape.MATRIX for part in found)
    if is_one_matrix and not any(part.has_names and not part.unreadable for part in found):
        matrix = matrix_in(sheet, area, options)
        if matrix:
            return [matrix]
    if not found:
        message = (
            "these cells hold no square matrix, list or survey. Give the whole table, with its "
            "headings. For a list, --columns says what its columns are."
        )
        raise refusal(sheet.path, area.place, message)
    if options.columns:
        return found
    return [_with_surroundings(part, known) for part in found]


def _with_surroundings(part: Part, known: list[Part]) -> Part:
    """The part as it was found in the whole file, where its titles are."""
    same = [other for other in known if other.area == part.area and other.shape is part.shape]
    if len(same) == 1 and (part.shape is Shape.MATRIX or same[0].objects == part.objects):
        return same[0]
    return part


def _cropped(sheet: Sheet, area: Area) -> Sheet:
    """A sheet with only those cells, each under its own address."""
    inside = []
    for column, number in enumerate(sheet.column_numbers):
        if area.left <= number <= area.right:
            inside.append(column)
    rows = []
    for row, number in enumerate(sheet.row_numbers):
        if area.top <= number <= area.bottom and any(sheet.text(row, c) for c in inside):
            rows.append(row)
    columns = [column for column in inside if any(sheet.text(row, column) for row in rows)]
    return replace(
        sheet,
        rows=[_trimmed([sheet.text(row, column) for column in columns]) for row in rows],
        row_numbers=[sheet.row_numbers[row] for row in rows],
        column_numbers=[sheet.column_numbers[column] for column in columns],
        comma_is_decimal=sheet.has_decimal_commas,
    )


def _trimmed(texts: list[str]) -> list[str]:
    while not texts[-1]:
        texts.pop()
    return texts
