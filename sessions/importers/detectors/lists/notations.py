"""How a row of a list says who wins, and by how much."""

from dataclasses import replace

from pairscale.core.scales import COARSEST, FINEST, Kind
from pairscale.sessions.importers.cells import Cell, comparison_at, number_at, read_cell
from pairscale.sessions.importers.comparisons import direct, flipped
from pairscale.sessions.importers.detectors.lists.boxes import Boxes
from pairscale.sessions.importers.detectors.lists.symbols import SYMBOLS, Vocabulary
from pairscale.sessions.importers.detectors.lists.table import PairTable
from pairscale.sessions.importers.detectors.lists.winners import Winners
from pairscale.sessions.importers.parts import Given, Notation, Spot
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import MOST_ROUNDS, Comparison, Stamp
from pairscale.sessions.names import folded, suggestion

_MOST_SECONDS = 1e12
_STAMP_COLUMNS = ("at", "seconds", "round")


def number_in(table: PairTable, row: int, meaning: str, least: float, most: float) -> float | None:
    """The row's number with that meaning, if any. Raises a FileError for one out of range."""
    if meaning not in table.columns:
        return None
    column = table.columns[meaning]
    cell = number_at(table.sheet, row, column)
    if cell is None:
        return None
    if not least <= cell.value <= most:
        message = (
            f"the {meaning} cannot be {cell.value:g}. Give a number from {least:g} to {most:g}."
        )
        raise table.sheet.refusal(row, column, message)
    return cell.value


def whole_number_in(table: PairTable, row: int, meaning: str, least: int, most: int) -> int | None:
    value = number_in(table, row, meaning, least, most)
    if value is None:
        return None
    if value % 1:
        message = f"the {meaning} cannot be {value:g}. Give a whole number from {least} to {most}."
        raise table.sheet.refusal(row, table.columns[meaning], message)
    return int(value)


class ListNotation(Notation):
    """A value, a word or a grade, with or without a column for the winner."""

    def __init__(self, table: PairTable, kind: Kind, vocabulary: Vocabulary) -> None:
        self.kind = kind
        self._table = table
        self._vocabulary = vocabulary
        self._has_assumed = False
        self._winners = None
        if "winner" in table.columns or "loser" in table.columns:
            self._winners = Winners(table)

    def read(self, spot: Spot) -> Given | None:
        given = self._unstamped(spot)
        if given is None or self._table.columns.keys().isdisjoint(_STAMP_COLUMNS):
            return given
        return Given(self._stamped(given.comparison, spot.row), given.cell)

    def warnings(self) -> list[str]:
        if self._has_assumed:
            return [self._vocabulary.assumption]
        return []

    def _stamped(
        self, comparison: Comparison, row: int, replaced: tuple[Comparison, ...] = ()
    ) -> Comparison:
        stamp = Stamp(
            at=self._table.text(row, "at") or None,
            seconds=number_in(self._table, row, "seconds", 0, _MOST_SECONDS),
            round=whole_number_in(self._table, row, "round", 1, MOST_ROUNDS) or 1,
            replaced=replaced,
        )
        if stamp == Stamp():
            return comparison
        return replace(comparison, stamp=stamp)

    def _unstamped(self, spot: Spot) -> Given | None:
        scale = whole_number_in(self._table, spot.row, "scale", COARSEST, FINEST) or FINEST
        grade = whole_number_in(self._table, spot.row, "grade", 1, scale)
        if grade:
            graded = Comparison(spot.first, spot.second, grade, scale)
            return Given(self._for_winner(graded, spot.row))
        cell = self._value(spot.row)
        if cell is None:
            return self._without_strength(spot, scale)
        comparison = Comparison(spot.first, spot.second, scale=scale, value=cell.value)
        return Given(self._for_winner(comparison, spot.row), cell)

    def _value(self, row: int) -> Cell | None:
        if "value" not in self._table.columns:
            return None
        column = self._table.columns["value"]
        text = self._table.sheet.text(row, column)
        if read_cell(text).kind != "text":
            return comparison_at(self._table.sheet, row, column, self.kind)

        word = folded(text)
        told = self._vocabulary.told
        if word in told:
            value = told[word]
            if value is None:
                return None
            return Cell("number", value)
        if told:
            message = f'"{text[:60]}" is not in the file of words. {suggestion(text, list(told))}'
            raise self._table.sheet.refusal(row, column, message)
        if word in SYMBOLS and self.kind == "multiplicative" and not self._winners:
            self._has_assumed = True
            return Cell("number", self._vocabulary.assumed(word))
        return comparison_at(self._table.sheet, row, column, self.kind)

    def _for_winner(self, comparison: Comparison, row: int) -> Comparison:
        if self._winners is None:
            return comparison
        y = comparison.y(self.kind)
        if y == 0:
            return comparison
        second_wins = self._winners.second_wins(row)
        if y < 0:
            message = (
                f"the row names a winner, but {self._table.text(row, 'value')} says that it loses. "
                "Give the winner's strength, or delete the column of winners."
            )
            raise self._table.sheet.refusal(row, self._table.answer_column, message)
        if second_wins:
            return flipped(comparison)
        return comparison

    def _without_strength(self, spot: Spot, scale: int) -> Given | None:
        if self._winners:
            if self._winners.says_equal(spot.row):
                return Given(Comparison(spot.first, spot.second, 1, scale))
            winner = folded(self._winners.text(spot.row))
            if read_cell(winner).kind != "blank" and winner != "not sure":
                message = "the strength is missing. Type a number, or clear the whole answer."
                raise self._table.sheet.refusal(spot.row, spot.column, message)
        if "skip" in self._table.text(spot.row, "status"):
            return Given(Comparison(spot.first, spot.second))
        return None


class TickNotation(Notation):
    """One ticked box in a row of them."""

    def __init__(self, sheet: Sheet, boxes: Boxes, kind: Kind) -> None:
        self.kind = kind
        self._sheet = sheet
        self._boxes = boxes

    def read(self, spot: Spot) -> Given | None:
        ticked = self._boxes.ticked(self._sheet, spot.row)
        if not ticked:
            return None
        for column in ticked:
            text = self._sheet.text(spot.row, column)
            if not self._boxes.is_tick(text, column):
                message = f'"{text[:60]}" is not a tick. Write x, or leave the box empty.'
                raise self._sheet.refusal(spot.row, column, message)
        if len(ticked) > 1:
            other = self._sheet.address(spot.row, ticked[0])
            message = f"{spot.first} and {spot.second} have a tick in {other} too. Keep one."
            raise self._sheet.refusal(spot.row, ticked[1], message)
        value = self._boxes.values[ticked[0] - self._boxes.columns.start]
        if value is None:
            return None
        return Given(direct(spot.first, spot.second, value, self.kind))
