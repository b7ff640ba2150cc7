"""Answers in two cells: who wins, and by how much."""

import re
from collections.abc import Collection, Mapping
from enum import Enum, auto

from pairscale.core.scales import Kind, value_fault
from pairscale.sessions.importers.cells import number_at, read_cell
from pairscale.sessions.importers.detectors.surveys.table import Table
from pairscale.sessions.importers.parts import Given, Notation, Spot
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED
from pairscale.sessions.model import Comparison
from pairscale.sessions.names import folded


class Side(Enum):
    FIRST = auto()
    SECOND = auto()
    EQUAL = auto()


_NOUN = "(?:criteri(?:a|on)|option|object|item|factor|alternative|choice|side|one)"
# "firscriteria" is what a widely copied KoBoToolbox form stores.
_FIRST = "a|l|>|1st|first|firs(?=criteria)|left|links|gauche|izquierda|esquerda|kiri|左"
_SECOND = "b|r|<|2nd|second|right|rechts|droite|derecha|direita|kanan|右"
_EQUAL = (
    "=|(?:both |they )?(?:are )?equal(?:ly)?(?: (?:important|importance|good))?|(?:the )?same"
    "|tie|no difference|gleich|égal|igual(?:es)?|iguais|sama"
)
_SIDE_WORDS = {
    Side.FIRST: re.compile(rf"(?:the )?(?:{_NOUN}[ _]?)?(?:{_FIRST})(?:[ _]?{_NOUN})?"),
    Side.SECOND: re.compile(rf"(?:the )?(?:{_NOUN}[ _]?)?(?:{_SECOND})(?:[ _]?{_NOUN})?"),
    Side.EQUAL: re.compile(_EQUAL),
}
_WINS = re.compile(r" (?:is )?(?:more important|better|preferred)$")
# "5 - Strongly" and "Strongly (5)", but not "2 - 4".
_NUMBER_AND_WORDS = re.compile(r"(\d)(?: ?[-–=:.(]| ) ?[^\W\d]\D*|[^\W\d]\D*\((\d)\)")


def side_of(text: str, first: str, second: str, objects: Collection[str]) -> Side | None:
    """Which side of a pair the text names, if it clearly names one.

    `objects` are folded. Where one is called A, that letter means it and never the first side.
    """
    word = folded(text)
    if word not in objects:
        word = _WINS.sub("", word)
    if word == folded(first):
        return Side.FIRST
    if word == folded(second):
        return Side.SECOND
    if word in objects:
        return None
    for side, pattern in _SIDE_WORDS.items():
        if pattern.fullmatch(word):
            is_about_a_name = side != Side.EQUAL and word.split()[-1] in objects
            if not is_about_a_name:
                return side
    return None


class WinnerAndStrength(Notation):
    """The spots are the strengths. `winner_fields` leads from their fields to the winners'."""

    def __init__(
        self,
        table: Table,
        winner_fields: Mapping[int, int],
        objects: Collection[str],
        strength_words: Mapping[str, float | None],
        kind: Kind,
    ) -> None:
        self.kind = kind
        self._table = table
        self._sheet = table.sheet
        self._winner_fields = winner_fields
        self._objects = objects
        self._strength_words = strength_words
        self._even = 0.0  # the strength of "equal"
        if kind == "multiplicative":
            self._even = 1.0

    def read(self, spot: Spot) -> Given | None:
        line, field = self._table.cell(spot.row, spot.column)
        winner_cell = self._table.cell(line, self._winner_fields[field])
        side = self._side(spot, winner_cell)
        strength = self._strength(spot)
        if side is None and strength is None:
            return None
        if side in (None, Side.EQUAL):
            if strength in (None, 0, self._even):
                return Given(Comparison(spot.first, spot.second, value=self._even))
            message = (
                f"it names no winner of {spot.first} and {spot.second}, but the strength is "
                f"{strength:g}. Name the winner, or clear the strength."
            )
            raise self._sheet.refusal(*winner_cell, message)
        if strength is None or strength < self._even or value_fault(strength, self.kind):
            message = (
                f"the winner of {spot.first} and {spot.second} needs a strength here, "
                f"of {self._even:g} or more. Write it, or clear the winner."
            )
            raise self._sheet.refusal(spot.row, spot.column, message)
        if side == Side.FIRST:
            return Given(Comparison(spot.first, spot.second, value=strength))
        return Given(Comparison(spot.second, spot.first, value=strength))

    def _side(self, spot: Spot, cell: tuple[int, int]) -> Side | None:
        text = self._calculated_text(*cell)
        side = side_of(text, spot.first, spot.second, self._objects)
        if side is None and read_cell(text).kind != "blank":
            message = (
                f'"{text[:60]}" does not say which object wins. '
                f'Write "{spot.first}", "{spot.second}" or "equal".'
            )
            raise self._sheet.refusal(*cell, message)
        return side

    def _strength(self, spot: Spot) -> float | None:
        text = self._calculated_text(spot.row, spot.column)
        if folded(text) in self._strength_words:
            return self._strength_words[folded(text)]
        if read_cell(text).kind != "text":
            cell = number_at(self._sheet, spot.row, spot.column)
            if cell is None:
                return None
            return cell.value
        match = _NUMBER_AND_WORDS.fullmatch(text)
        if match:
            return float(match[1] or match[2])
        message = (
            f'"{text[:60]}" is no strength. Write a number such as 3 or, for strengths in words, '
            "give --answers a file of their values."
        )
        raise self._sheet.refusal(spot.row, spot.column, message)

    def _calculated_text(self, row: int, column: int) -> str:
        text = self._sheet.text(row, column)
        if text == UNCALCULATED:
            message = (
                "this formula has no stored value. Open the workbook in a spreadsheet and save it."
            )
            raise self._sheet.refusal(row, column, message)
        return text
