"""Making and reading the files of the tests on lists."""

import math
from pathlib import Path

from openpyxl import Workbook
from support import write

from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.importers.detectors.lists.find import find_lists
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.sheets.containers import read_sheets

TREES = {"Oak/Ash": 3, "Elm/Oak": 7, "Ash/Elm": 2}


def _as_path(source):
    if isinstance(source, Path):
        return source
    return write("in.csv", source)


def read(source, **options):
    """The study in a file, or in the text of a CSV file."""
    return load_paths([_as_path(source)], ImportOptions(**options))


def parts(source, **options):
    sheets, _ = read_sheets(_as_path(source))
    return find_lists([sheet for sheet in sheets if sheet.rows], ImportOptions(**options))


def answers(study, expert=0, under=()):
    """An expert's ratios, by "winner/loser"."""
    found = {}
    for answer in study.sessions[expert].comparisons:
        if answer.under == under:
            ratio = round(math.exp(answer.y(study.kind)), 9)
            found[f"{answer.prefer}/{answer.over}"] = ratio
    return found


def experts(study):
    return [session.expert for session in study.sessions]


def workbook(sheets):
    """A workbook with these rows, by sheet."""
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("in.xlsx")
    return Path("in.xlsx")
