"""All lists of a file."""

from collections.abc import Sequence

from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Part
from pairscale.sessions.importers.sheets.sheet import Sheet


def find_lists(sheets: Sequence[Sheet], options: ImportOptions) -> list[Part]:
    return []
