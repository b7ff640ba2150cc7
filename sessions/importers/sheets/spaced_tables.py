"""Tables whose cells are set apart by spaces alone."""

import re
from bisect import bisect
from collections.abc import Iterator
from itertools import pairwise

from pairscale.sessions.numbers import parse_number

_WORD = re.compile(r'"[^"]*"|\S+')


def spaced_rows(text: str) -> Iterator[list[str]]:
    """Words that stand under each other are a column, so a triangle keeps its empty cells."""
    lines = text.split("\n")
    rows = [_words(line) for line in lines]
    numeric = [index for index, row in enumerate(rows) if _has_number(row)]
    headings = [index - 1 for index in numeric if index > 0]
    table = {*numeric, *headings}
    table_lines = [lines[index] for index in table]

    ends = _column_ends(table_lines)
    most_words = max(map(len, rows))
    if len(ends) <= most_words + 1 and all(_is_aligned(line, ends) for line in table_lines):
        for index, line in enumerate(lines):
            if index in table:
                yield _aligned_row(line, ends)
            else:
                yield [" ".join(rows[index])]
        return

    numeric_rows = [rows[index] for index in numeric]
    if all(len(above) == len(below) + 1 for above, below in pairwise(numeric_rows)):
        _indent_triangle(numeric_rows)
    yield from rows


def _words(line: str) -> list[str]:
    return [word.strip('"') for word in _WORD.findall(line)]


def _has_number(row: list[str]) -> bool:
    return any(parse_number(word) is not None for word in row)


def _column_ends(lines: list[str]) -> list[int]:
    """Where each stretch of overlapping words ends, from left to right."""
    spans: set[tuple[int, int]] = set()
    for line in lines:
        spans.update(word.span() for word in _WORD.finditer(line))
    ends: list[int] = []
    for start, end in sorted(spans):
        if ends and start < ends[-1]:
            ends[-1] = max(ends[-1], end)
        else:
            ends.append(end)
    return ends


def _is_aligned(line: str, ends: list[int]) -> bool:
    """Whether each word has a column to itself."""
    columns = [bisect(ends, word.start()) for word in _WORD.finditer(line)]
    return len(set(columns)) == len(columns)


def _aligned_row(line: str, ends: list[int]) -> list[str]:
    row: list[str] = []
    for word in _WORD.finditer(line):
        empty_cells = bisect(ends, word.start()) - len(row)
        row.extend([""] * empty_cells)
        row.append(word[0].strip('"'))
    return row


def _indent_triangle(rows: list[list[str]]) -> None:
    """Put back the empty cells of an upper triangle, after each row's label if it has one."""
    for empty_cells, row in enumerate(rows):
        has_label = parse_number(row[0]) is None
        start = 1 if has_label else 0
        row[start:start] = [""] * empty_cells
