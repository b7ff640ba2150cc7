"""All surveys of a file."""

from collections.abc import Sequence

from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Part
from pairscale.sessions.importers.sheets.sheet import Sheet


def find_surveys(sheets: Sequence[Sheet], options: ImportOptions) -> list[Part]:
    return []


def survey_by_position(sheets: Sequence[Sheet], options: ImportOptions) -> Part:
    raise NotImplementedError
