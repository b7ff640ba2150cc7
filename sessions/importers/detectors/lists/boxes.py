"""A row of boxes to tick, and the strengths that their headings give them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.lists.sides import side_in
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import folded

_TICKS = frozenset([*"x×✗✘✕✓✔√☑☒✅●○◯〇◎•■*+vхo1", "✔️", "[x]", "(x)", "true", "yes", "y"])
_UNTICKED = frozenset(["", *"☐□-–.0_", "[ ]", "[]", "( )", "()", "false", "no"])
_NUMBER = re.compile(r"\d+(?:[./]\d+)?")
_ROUNDING = 0.11  # 9 × 0.1 is still 1
_STRENGTH_WORDS = {
    r"equal|same|neutral|indifferent|^=$": 1.0,
    r"extreme|absolute": 9.0,
    r"very strong": 7.0,
    r"strong": 5.0,
    r"moderate|slight|weak": 3.0,
}


@dataclass(frozen=True)
class Boxes:
    """`values` has the first object over the second for each box, or None for "no answer"."""

    columns: range
    headings: Sequence[str]
    values: Sequence[float | None] = ()

    def ticked(self, sheet: Sheet, row: int) -> list[int]:
        """The columns in which the row has anything but an empty box."""
        return [at for at in self.columns if not is_unticked(sheet.text(row, at))]

    def is_tick(self, text: str, column: int) -> bool:
        """Some people tick a box by typing its number into it."""
        heading = self.headings[column - self.columns.start]
        cell = read_cell(text)
        is_own_number = cell.kind == "number" and cell.value == _strength(heading)
        return is_own_number or text.casefold() in _TICKS

    def fits(self, sheet: Sheet, row: int) -> bool:
        """Whether the row's cells here are boxes: nearly all empty, and the others ticks."""
        ticked = self.ticked(sheet, row)
        if 2 * len(ticked) > len(self.columns):
            return False
        return all(self.is_tick(sheet.text(row, at), at) for at in ticked)

    def holds(self, sheet: Sheet, row: int) -> Literal["blank", "answer", "text"]:
        ticked = self.ticked(sheet, row)
        if not ticked:
            return "blank"
        is_line_of_headings = len(ticked) == len(self.columns)
        if is_line_of_headings:
            return "text"
        if any(self.is_tick(sheet.text(row, at), at) for at in ticked):
            return "answer"
        return "text"


def is_unticked(text: str) -> bool:
    return text.casefold() in _UNTICKED


def is_mark(text: str) -> bool:
    """Whether it is a box, ticked or not."""
    return is_unticked(text) or text.casefold() in _TICKS


def _strength(heading: str) -> float | None:
    """The number in a heading such as "9" or "left 9", or that of a word such as "strong"."""
    cell = read_cell(heading)
    if cell.kind == "number":
        return abs(cell.value) or 1.0
    numbers = _NUMBER.findall(heading)
    if len(numbers) == 1:
        return read_cell(numbers[0]).value
    for pattern, strength in _STRENGTH_WORDS.items():
        if re.search(pattern, heading.casefold()):
            return strength
    return None


def _falls(values: Sequence[float]) -> bool:
    return all(before > after for before, after in pairwise(values))


def stated_values(headings: Sequence[str]) -> list[float] | None:
    """The boxes' values if their headings run like 9 5 1 5 9, or like 9 5 1 1/5 1/9."""
    middle = len(headings) // 2
    found = [_strength(heading) for heading in headings]
    if found[middle] is None:
        found[middle] = 1.0
    strengths = [strength for strength in found if strength]
    if len(strengths) != len(headings) or len(headings) % 2 == 0 or strengths[middle] != 1:
        return None

    left = strengths[: middle + 1]
    if strengths == strengths[::-1] and _falls(left):
        values = left + [1 / strength for strength in strengths[middle + 1 :]]
        if side_in(headings[0]) == 1 and side_in(headings[-1]) == 0:
            return values[::-1]
        return values
    mirrors = zip(strengths, reversed(strengths), strict=True)
    if any(abs(one * other - 1) > _ROUNDING for one, other in mirrors):
        return None
    if _falls(strengths):
        return left + [1 / strength for strength in reversed(left[:-1])]
    if _falls(strengths[::-1]):
        right = strengths[middle:]
        return [1 / strength for strength in reversed(right[1:])] + right
    return None


def told_values(
    headings: Sequence[str], words: Mapping[str, float | None]
) -> list[float | None] | None:
    """The boxes' values if the user's file of words has all their headings."""
    keys = [folded(heading) for heading in headings]
    if len(set(keys)) < len(keys) or not all(key in words for key in keys):
        return None
    return [words[key] for key in keys]


def usual_values(count: int) -> list[float] | None:
    """What 9 or 17 boxes stand for by custom: 9 at the far left, down to 1/9 at the far right."""
    step = {9: 2, 17: 1}.get(count)
    if step is None:
        return None
    left = [float(strength) for strength in range(9, 0, -step)]
    return left + [1 / strength for strength in reversed(left[:-1])]
