import math
from itertools import combinations
from pathlib import Path

import pytest
from openpyxl import Workbook
from support import write

from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.importers.detectors.surveys.find import find_surveys
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.sheets.containers import read_sheets


def as_path(source):
    if isinstance(source, Path):
        return source
    return write("in.csv", source)


@pytest.fixture
def read():
    """The study in a file, or in the text of a CSV file."""

    def study(source, **options):
        return load_paths([as_path(source)], ImportOptions(**options))

    return study


@pytest.fixture
def propose():
    """The parts that the detector finds."""

    def parts(source, **options):
        return find_surveys(read_sheets(as_path(source))[0], ImportOptions(**options))

    return parts


@pytest.fixture
def values():
    """An expert's ratios above the diagonal, row by row."""

    def ratios(study, expert=0):
        comparisons = study.sessions[expert].comparisons
        given = {frozenset((one.prefer, one.over)): one for one in comparisons}
        found = []
        for pair in combinations(study.names, 2):
            answer = given.get(frozenset(pair))
            found.append(answer and pytest.approx(math.exp(answer.y(study.kind, pair[0]))))
        return found

    return ratios


@pytest.fixture
def workbook():
    def saved(rows):
        book = Workbook()
        for row in rows:
            book.active.append(row)
        book.save("in.xlsx")
        return Path("in.xlsx")

    return saved
