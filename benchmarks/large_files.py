"""Seeded tables of any size, with and without comparisons, for the benchmark of reading."""

import csv
import random
import zipfile
from itertools import combinations, repeat

import openpyxl

GRADES = [*"123456789", *(f"1/{grade}" for grade in range(2, 10))]
SENTENCE = "the price of a good office is higher than its rent and more or less over time"
WORDS = SENTENCE.split()


def object_names(n):
    return [f"Item {number}" for number in range(1, n + 1)]


def survey(m, n):
    """A row for each of m respondents, and a column for each pair of n objects."""
    rng = random.Random(0)
    headings = [f"{first} vs {second}" for first, second in combinations(object_names(n), 2)]
    yield ["Respondent", *headings]
    for number in range(m):
        yield [f"R{number}", *rng.choices(GRADES, k=len(headings))]


def pair_list(m, n):
    """A row for each answer of m experts on n objects."""
    rng = random.Random(0)
    yield ["expert", "first", "second", "value"]
    for number in range(m):
        for first, second in combinations(object_names(n), 2):
            yield [f"E{number}", first, second, rng.choice(GRADES)]


def matrix(n, seed):
    rng = random.Random(seed)
    names = object_names(n)
    cells = [["1"] * n for _ in names]
    for first, second in combinations(range(n), 2):
        grade = rng.randint(1, 9)
        cells[first][second] = str(grade)
        cells[second][first] = f"1/{grade}"
    yield ["", *names]
    for name, row in zip(names, cells, strict=True):
        yield [name, *row]


def stacked_matrices(m, n):
    for number in range(m):
        yield [f"Expert {number + 1}"]
        yield from matrix(n, seed=number)
        yield []


def ones(rows, columns):
    return repeat(["1"] * columns, rows)


def small_numbers(rows, columns):
    rng = random.Random(0)
    for _ in range(rows):
        yield rng.choices("123456789", k=columns)


def prose(rows, columns):
    rng = random.Random(0)
    for _ in range(rows):
        yield [" ".join(rng.choices(WORDS, k=6)) for _ in range(columns)]


def write_csv(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def write_sheets(path, m, n):
    """A workbook with a sheet for each of m experts."""
    book = openpyxl.Workbook(write_only=True)
    for number in range(m):
        sheet = book.create_sheet(f"Expert {number + 1}")
        for row in matrix(n, seed=number):
            sheet.append(row)
    book.save(path)


def write_raw_sheet(path, cell, rows, columns):
    """A workbook that repeats the XML of one cell, as openpyxl would not write it."""
    write_sheets(path, 1, 2)
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    row = f"<row>{cell * columns}</row>"
    xml = f"<worksheet><sheetData>{row * rows}</sheetData></worksheet>"
    members["xl/worksheets/sheet1.xml"] = xml.encode()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
