"""CSV, TSV and other tables in text, as a sheet."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise
from pathlib import Path

from pairscale.sessions.files import MEGABYTE
from pairscale.sessions.importers.sheets.sheet import MOST_COLUMNS, Sheet, too_many_columns
from pairscale.sessions.importers.sheets.spaced_tables import spaced_rows
from pairscale.sessions.numbers import parse_number
from pairscale.sessions.problems import line_place, refusal

_SEPARATORS = "\t;|,"
_SPACE = " "
_LINES_JUDGED = 300
_CHARACTERS_JUDGED = 200_000
_FEWEST_LINES_JUDGED = 4  # an export may have three rows of headings
_MOST_CHARACTERS_A_LINE_JUDGED = 2_000_000
_MOST_SPACED = 3 * MEGABYTE  # lining words up takes all of them at once
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_DECLARED_SEPARATOR = re.compile(r'\s*"?sep=([^\n"])[^\n]*\n', re.IGNORECASE)
_SEPARATING_COMMA = re.compile(r"\D,|,\D")


def table_rows(path: Path, text: str) -> tuple[Sheet, Iterator[list[str]]]:
    """An empty sheet and the rows to fill it with, whichever separator the text has.

    The rows do not hold on to `text`, which may take 200 MB.
    """
    declared = _DECLARED_SEPARATOR.match(text)
    if declared:
        separator = declared[1]
        blank_lines = "\n" * declared[0].count("\n")  # so that rows keep their numbers
        text = blank_lines + text[declared.end() :]
    else:
        separator = _likeliest_separator(text)

    sheet = Sheet(path, comma_is_decimal=separator == ";")
    if separator == _SPACE:
        rows = _spaced_rows_within_limits(sheet, text)
    else:
        rows = _separated_rows(sheet, _compact_lines(text), separator)
    return sheet, _with_corners(rows)


def _spaced_rows_within_limits(sheet: Sheet, text: str) -> Iterator[list[str]]:
    if len(text) > _MOST_SPACED:
        message = (
            f"a table set out with spaces may have {_MOST_SPACED // MEGABYTE} MB at most. "
            "Save it with commas or tabs between the cells."
        )
        raise refusal(sheet.path, "", message)
    checked_text = "".join(_lines_within_limit(sheet, _lines(text), _SPACE))
    return spaced_rows(checked_text)


def _lines(text: str) -> Iterator[str]:
    """One at a time, since a list of them or a StringIO takes several times the text's memory."""
    return (match[0] for match in _LINE.finditer(text))


def _compact_lines(text: str) -> Iterable[str]:
    """The lines from a copy in UTF-8, where an emoji does not widen all other characters."""
    copy = io.BytesIO()
    for start in range(0, len(text), MEGABYTE):
        piece = text[start : start + MEGABYTE]
        copy.write(piece.encode("utf-8", "surrogatepass"))
    copy.seek(0)
    return io.TextIOWrapper(copy, "utf-8", "surrogatepass", newline="\n")


def _separated_rows(sheet: Sheet, lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    lines = _lines_within_limit(sheet, lines, separator)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    lines_read = 0
    try:
        for row in reader:
            lines_read = reader.line_num
            yield row
    except csv.Error:
        message = (
            f"a cell that starts here has more than {csv.field_size_limit():,} characters. "
            "Look for an unclosed quote, and separate cells by commas, semicolons or tabs."
        )
        raise refusal(sheet.path, line_place(lines_read + 1), message) from None


def _lines_within_limit(sheet: Sheet, lines: Iterable[str], separator: str) -> Iterator[str]:
    """Refuses a huge row before it is split."""
    for number, line in enumerate(lines, 1):
        if len(line) > MOST_COLUMNS and line.count(separator) > MOST_COLUMNS:
            raise too_many_columns(sheet, number, MOST_COLUMNS)
        yield line


def _with_corners(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    """R leaves out the corner cell, so its header starts over the row names."""
    for row, below in pairwise(chain(rows, [[]])):
        if _lacks_corner(row, below):
            yield ["", *row]
        else:
            yield row


def _lacks_corner(row: list[str], below: list[str]) -> bool:
    if len(below) != len(row) + 1 or len(row) < 2 or row[0] != below[0]:
        return False
    has_only_names = all(row) and _count_numbers(row) == 0
    return has_only_names and parse_number(below[1]) in (0, 1)


def _count_numbers(cells: Iterable[str]) -> int:
    counts = Counter(cells)
    return sum(count for cell, count in counts.items() if parse_number(cell) is not None)


def _likeliest_separator(text: str) -> str:
    """The one that gives the most numbers, and then the most cells."""
    lines = _sample(text)
    scores = {}
    for separator in _SEPARATORS:
        scores[separator] = _score(_sample_rows(lines, separator), separator)
    best = max(scores, key=scores.__getitem__)

    sample = "".join(lines)
    if any(mark in sample for mark in "\t;|") or _SEPARATING_COMMA.search(sample):
        return best
    spaced = spaced_rows(sample[:_CHARACTERS_JUDGED])
    if _score(spaced, _SPACE) > scores[best]:
        return _SPACE
    return best


def _sample(text: str) -> list[str]:
    """The first lines, with some answers among them however long the headings are."""
    lines: list[str] = []
    size = 0
    for line in _lines(text):
        lines.append(line[:_MOST_CHARACTERS_A_LINE_JUDGED])
        size += len(line)
        if size >= _CHARACTERS_JUDGED and len(lines) >= _FEWEST_LINES_JUDGED:
            break
    return lines


def _sample_rows(lines: list[str], separator: str) -> Iterator[list[str]]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    while True:
        try:
            row = next(reader, None)
        except csv.Error:  # with the wrong separator, a wide row is one overlong cell
            continue
        if row is None:
            return
        yield row[:MOST_COLUMNS]


def _score(rows: Iterable[list[str]], separator: str) -> tuple[int, int]:
    # Decimal commas cut at the comma leave pieces that look like numbers, between pieces that
    # hold the true separator.
    other_separators = set("\t;") - {separator}
    divided_rows = (row for row in rows if len(row) > 1)
    numbers = 0
    cells = 0
    torn = 0
    for row in islice(divided_rows, _LINES_JUDGED):
        numbers += _count_numbers(row)
        cells += len(row)
        torn += sum(not other_separators.isdisjoint(cell) for cell in row)
    return numbers - torn, cells - 2 * torn
