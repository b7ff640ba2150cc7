"""CSV, TSV and other tables in text, as a sheet."""

import csv
import io
import re
from bisect import bisect
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise
from pathlib import Path

from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.numbers import parse_number
from pairscale.sessions.problems import refusal

_SEPARATORS = "\t;|,"


def _split(text: str, separator: str) -> Iterator[list[str]]:
    if separator == " ":
        return iter(_spaced(text))
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)


def _spaced(text: str) -> list[list[str]]:
    """Words that stand under each other are a column, so a triangle keeps its empty cells."""
    lines = [list(re.finditer(r'"[^"]*"|\S+', line)) for line in text.split("\n")]
    words = [[word[0].strip('"') for word in line] for line in lines]
    numeric = [
        i for i, row in enumerate(words) if any(parse_number(word) is not None for word in row)
    ]
    table = sorted({*numeric, *(i - 1 for i in numeric if i)})
    ends: list[int] = []
    for start, end in sorted(word.span() for i in table for word in lines[i]):
        ends[-1:] = [max(ends[-1], end)] if ends and start < ends[-1] else [*ends[-1:], end]
    placed = {
        i: {bisect(ends, word.start()): word[0].strip('"') for word in lines[i]} for i in table
    }
    if (
        all(len(placed[i]) == len(lines[i]) for i in table)
        and len(ends) <= max(map(len, words)) + 1
    ):
        return [
            [placed[i].get(c, "") for c in range(len(ends))] if i in placed else [" ".join(row)]
            for i, row in enumerate(words)
        ]
    lengths = [len(words[i]) for i in numeric]
    if all(
        longer == shorter + 1 for longer, shorter in pairwise(lengths)
    ):  # an upper triangle, not aligned
        for i in numeric:
            labels = int(parse_number(words[i][0]) is None)
            words[i][labels:labels] = [""] * (lengths[0] - len(words[i]))
    return words


def _with_corners(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    """R leaves out the corner cell, so its header starts over the row names."""
    for row, below in pairwise(chain(rows, [[]])):
        is_short = (
            len(below) == len(row) + 1 > 2 and row[0] == below[0] and parse_number(row[0]) is None
        )
        yield (
            ["", *row]
            if is_short
            and all(row)
            and all(parse_number(it) is None for it in row)
            and parse_number(below[1]) in (0, 1)
            else row
        )


def _separator(text: str) -> str:
    """The one that gives the most numbers, and then the most cells."""

    def score(separator: str) -> tuple[int, int]:
        rows = [row for row in islice(_split(text[:200_000], separator), 300) if len(row) > 1]
        numbers = sum(parse_number(cell) is not None for row in rows for cell in row)
        # Decimal commas cut at the comma leave pieces that look like numbers, between pieces that
        # hold the true separator.
        torn = sum(
            any(other in cell for other in "\t;" if other != separator)
            for row in rows
            for cell in row
        )
        return numbers - torn, sum(map(len, rows)) - 2 * torn

    scores = {separator: score(separator) for separator in _SEPARATORS}
    best = max(scores, key=lambda separator: scores[separator])
    only_spaces = not any(mark in text[:200_000] for mark in "\t;|") and not re.search(
        r"\D,|,\D", text[:200_000]
    )
    return " " if only_spaces and score(" ") > scores[best] else best


def read_table(path: Path, text: str) -> Sheet:
    declared = re.match(r'\s*"?sep=([^\n"])[^\n]*\n', text, re.IGNORECASE)
    if declared:
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    try:
        separator = declared[1] if declared else _separator(text)
        sheet = Sheet(path, comma_is_decimal=separator == ";")
        sheet.fill(_with_corners(_split(text, separator)))
    except csv.Error as error:
        raise refusal(
            path, "", f"this is not a readable table ({error}). Look for an unclosed quote."
        ) from None
    return sheet
