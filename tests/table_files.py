"""Making and reading the files of the tests on importing."""

import csv
import io
import math
from itertools import combinations
from pathlib import Path

import pytest
from openpyxl import Workbook
from support import write

from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.importers.detectors.lists.find import find_lists
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.sheets.containers import read_sheets

TREES = {"Oak/Ash": 3, "Elm/Oak": 7, "Ash/Elm": 2}
TREE_NAMES = ("Oak", "Ash", "Elm")
TREE_VALUES = [3, 1 / 7, 2]
TREE_MATRIX = ",Oak,Ash,Elm\nOak,1,3,1/7\nAsh,1/3,1,2\nElm,7,1/2,1\n"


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


def square(names, upper, title=None):
    """The rows of a labelled matrix, from the values above its diagonal, row by row."""
    values = dict(zip(combinations(names, 2), upper, strict=True))
    rows = [[title]] if title else []
    rows.append([None, *names])
    for first in names:
        row = [first]
        for second in names:
            mirror = values.get((second, first), 1)
            row.append(values.get((first, second), 1 / mirror))
        rows.append(row)
    return rows


def stacked(*tables):
    """The rows of tables under each other, with an empty row between two."""
    rows = []
    for table in tables:
        rows += [*table, []]
    return rows


def as_text(rows):
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue()


def upper_values(study, expert=0):
    """An expert's values above the diagonal, row by row; None where there is none."""
    given = {frozenset(answer.key[1:]): answer for answer in study.sessions[expert].comparisons}
    undo = math.exp if study.kind == "multiplicative" else float
    values = []
    for pair in combinations(study.names, 2):
        answer = given.get(frozenset(pair))
        values.append(answer and pytest.approx(undo(answer.y(study.kind, pair[0])), rel=1e-12))
    return values
