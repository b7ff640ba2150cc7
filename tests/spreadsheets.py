"""Small spreadsheets for the tests of the commands and the library."""

from pathlib import Path

from openpyxl import Workbook
from support import write

TREES = ("Oak", "Elm", "Ash")
AHP = """\
Version: 2.0
Alternatives: &alternatives
  Oak:
  Elm:
Goal:
  name: Trees
  preferences:
    pairwise:
      - [Oak, Elm, 3]
  children: *alternatives
"""


def matrix(weights, names=TREES, title=""):
    """The rows of a consistent matrix with these weights, under its title, and a blank row."""
    rows = [[title]] if title else []
    rows.append(["", *names])
    for name, weight in zip(names, weights, strict=True):
        rows.append([name, *(weight / other for other in weights)])
    return [*rows, []]


def decision(goal, **weights_by_criterion):
    """A matrix of the criteria with the weights `goal`, and one of the trees under each."""
    rows = matrix(goal, tuple(weights_by_criterion))
    for criterion, weights in weights_by_criterion.items():
        rows += matrix(weights, title=criterion)
    return rows


def csv_file(name, rows, encoding="utf-8"):
    lines = [",".join(str(cell) for cell in row) for row in rows]
    return write(name, "\n".join(lines) + "\n", encoding)


def workbook(name, rows_by_sheet):
    book = Workbook()
    book.remove(book.active)
    for title, rows in rows_by_sheet.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)
    return Path(name)
