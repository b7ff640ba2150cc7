"""Every part of a file that any detector recognises."""

from collections.abc import Sequence

from pairscale.sessions.importers.detectors.ahp_os import find_ahp_os
from pairscale.sessions.importers.detectors.best_worst import find_best_worst
from pairscale.sessions.importers.detectors.lists.find import find_lists
from pairscale.sessions.importers.detectors.matrices.find import find_matrices
from pairscale.sessions.importers.detectors.surveys.find import find_surveys, survey_by_position
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, Part, Shape
from pairscale.sessions.importers.sheets.sheet import Sheet


def find_parts(sheets: Sequence[Sheet], options: ImportOptions) -> list[Part]:
    """In the file's order. Where parts of two shapes claim the same cells, the surer one stands."""
    tables = [*find_lists(sheets, options), *find_surveys(sheets, options)]
    visible = [sheet for sheet in sheets if not sheet.is_hidden] or sheets
    is_told_survey = options.answers is not None and bool(options.objects)
    if is_told_survey and visible and all(part.unreadable for part in tables):
        return [survey_by_position(visible, options)]
    parts = list(tables)
    tables_on: dict[str, list[Part]] = {}
    for table in tables:
        tables_on.setdefault(table.area.sheet, []).append(table)
    for sheet in sheets:
        parts += _further_parts(sheet, tables_on.get(sheet.name, []), options)
    order = {sheet.name: index for index, sheet in enumerate(sheets)}
    standing = _surest(parts)
    return sorted(standing, key=lambda part: (order[part.area.sheet], part.area.top))


def _further_parts(sheet: Sheet, tables: Sequence[Part], options: ImportOptions) -> list[Part]:
    """What the sheet holds besides its lists and surveys, which are `tables`."""
    templates = find_ahp_os(sheet, options)
    if templates:
        return templates
    best_worst = find_best_worst(sheet, options)
    claimed = [part.area for part in [*tables, *best_worst]]
    matrices = find_matrices(sheet, options, claimed)
    return best_worst + [part for part in matrices if not _is_patch(part, best_worst, tables)]


def _is_patch(matrix: Part, best_worst: Sequence[Part], tables: Sequence[Part]) -> bool:
    """Names recur within these tables, which makes squares of them by chance."""
    others = list(best_worst)
    for part in tables:
        is_surer = matrix.area.bottom - matrix.area.top < 2 and part.certainty >= Certainty.LABELS
        if not part.unreadable and (matrix.unreadable or (is_surer and len(part.objects) > 2)):
            others.append(part)
    return any(matrix.area.overlaps(part.area) for part in others)


def _surest(parts: Sequence[Part]) -> list[Part]:
    by_sheet: dict[str, dict[Shape, list[Part]]] = {}
    for part in parts:
        by_sheet.setdefault(part.area.sheet, {}).setdefault(part.shape, []).append(part)
    standing = []
    for part in parts:
        others = []
        for shape, alike in by_sheet[part.area.sheet].items():
            if shape is not part.shape:
                others += alike
        if not any(_outranks(other, part) for other in others):
            standing.append(part)
    return standing


def _outranks(other: Part, part: Part) -> bool:
    """Between equals, answers go before a table of something else."""
    if not other.area.overlaps(part.area):
        return False
    return (other.certainty, not other.unreadable) > (part.certainty, not part.unreadable)
