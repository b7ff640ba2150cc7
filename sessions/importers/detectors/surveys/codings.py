"""What the cells of a survey mean, in each coding that --answers names."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import counted
from pairscale.core.scales import FINEST, Kind, value_fault
from pairscale.sessions.importers.cells import Cell, comparison_at, number_at, read_cell
from pairscale.sessions.importers.comparisons import direct
from pairscale.sessions.importers.detectors.surveys.words import read_words
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.importers.parts import Given, Notation, Spot
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import Comparison
from pairscale.sessions.names import folded, suggestion
from pairscale.sessions.problems import ChoiceError, FileError

LONGEST_LINE = 2 * FINEST - 1
_LARGEST_ANSWER = 100
_PLACEHOLDER = re.compile(r"\\\{(first|second)\\\}")


class Coding(Notation):
    """A notation with one cell for each answer."""

    def __init__(self, sheet: Sheet, kind: Kind) -> None:
        self.sheet = sheet
        self.kind = kind

    def fits(self, text: str) -> bool:
        """Whether a cell looks like an answer."""
        cell = read_cell(text)
        return cell.kind == "number" and not cell.was_date and abs(cell.value) <= _LARGEST_ANSWER

    def _text(self, spot: Spot) -> str:
        return self.sheet.text(spot.row, spot.column)

    def _refusal(self, spot: Spot, message: str) -> FileError:
        return self.sheet.refusal(spot.row, spot.column, message)

    def _number(self, spot: Spot) -> Cell | None:
        text = self._text(spot)
        if read_cell(text).kind == "text":
            message = (
                f'"{text[:60]}" is no number. Correct it or, for answers in words, '
                "give --answers a file of their values."
            )
            raise self._refusal(spot, message)
        return number_at(self.sheet, spot.row, spot.column)


class Unknown(Coding):
    """Stands in where the options give no coding, so that only a survey that is read fails."""

    def __init__(self, sheet: Sheet, kind: Kind, error: PairscaleError) -> None:
        super().__init__(sheet, kind)
        self.error = error

    def read(self, spot: Spot) -> Given | None:
        raise self.error


class Ratios(Coding):
    def __init__(self, sheet: Sheet, kind: Kind) -> None:
        super().__init__(sheet, kind)
        self._zeros: set[Spot] = set()

    def read(self, spot: Spot) -> Given | None:
        typed = self._number(spot)
        if typed is None:
            return None
        if self.kind == "multiplicative" and typed.value == 0:
            self._zeros.add(spot)
        if self.kind == "multiplicative" and typed.value < 0:
            advice = "Try --answers negative-first or negative-second."
            raise self._refusal(spot, f"{self._text(spot)} is no ratio. {advice}")
        cell = comparison_at(self.sheet, spot.row, spot.column, self.kind)
        if cell is None:
            return None
        return Given(Comparison(spot.first, spot.second, value=cell.value), cell)

    def warnings(self) -> list[str]:
        if not self._zeros:
            return []
        cells = counted(len(self._zeros), "cell", "cells")
        return [
            f"0 was read as a missing answer in {cells}. "
            "If it means something else, give --answers a file of values."
        ]


class Signed(Coding):
    def __init__(self, sheet: Sheet, kind: Kind, negative_is_first: bool) -> None:
        super().__init__(sheet, kind)
        self._negative_is_first = negative_is_first
        self._zeros: set[Spot] = set()

    def read(self, spot: Spot) -> Given | None:
        cell = self._number(spot)
        if cell is None:
            return None
        size = abs(cell.value)
        if self.kind == "multiplicative" and size == 0:
            self._zeros.add(spot)
            size = 1.0
        is_fraction = self.kind == "multiplicative" and size < 1
        if is_fraction or value_fault(size, self.kind):
            message = (
                f"{self._text(spot)} is not a signed strength such as −5 or 3. "
                "If these are ratios, use --answers ratio."
            )
            raise self._refusal(spot, message)
        is_negative = cell.value < 0
        if is_negative == self._negative_is_first:
            return Given(Comparison(spot.first, spot.second, value=size))
        return Given(Comparison(spot.second, spot.first, value=size))

    def warnings(self) -> list[str]:
        if not self._zeros:
            return []
        cells = counted(len(self._zeros), "cell", "cells")
        return [
            f'0 was read as "equal" in {cells}. '
            "If it means something else, give --answers a file of values."
        ]


class Positions(Coding):
    def __init__(self, sheet: Sheet, kind: Kind, positions: int | None) -> None:
        super().__init__(sheet, kind)
        self._is_length_assumed = not positions
        self._length = positions or LONGEST_LINE
        self._highest = 0

    def fits(self, text: str) -> bool:
        return super().fits(text) and abs(read_cell(text).value) <= self._length

    def read(self, spot: Spot) -> Given | None:
        cell = self._number(spot)
        if cell is None:
            return None
        position = int(cell.value)
        if position != cell.value or not 1 <= position <= self._length:
            message = (
                f"{self._text(spot)} is not a position from 1 to {self._length}. "
                "Check --answers and --positions."
            )
            raise self._refusal(spot, message)
        self._highest = max(self._highest, position)
        middle = (self._length + 1) // 2
        grade = abs(position - middle) + 1
        if position <= middle:
            return Given(Comparison(spot.first, spot.second, grade, scale=middle))
        return Given(Comparison(spot.second, spot.first, grade, scale=middle))

    def warnings(self) -> list[str]:
        if self._is_length_assumed and 0 < self._highest <= FINEST:
            return [
                f"No position is above {FINEST}, on a line taken to have {LONGEST_LINE}. "
                "If it is shorter, give --positions."
            ]
        return []


class Words(Coding):
    def __init__(self, sheet: Sheet, kind: Kind, path: Path) -> None:
        super().__init__(sheet, kind)
        self._path = path
        self.values = read_words(path, kind)
        patterns = [_PLACEHOLDER.sub(".+", re.escape(word)) for word in self.values]
        self._any_word = re.compile("|".join(patterns))
        self._by_pair: dict[tuple[str, str], dict[str, float | None]] = {}

    def fits(self, text: str) -> bool:
        return self._any_word.fullmatch(folded(text)) is not None

    def read(self, spot: Spot) -> Given | None:
        text = self._text(spot)
        values = self._values_for(spot.first, spot.second)
        word = folded(text)
        if word not in values and read_cell(text).kind != "blank":
            advice = f"Add it there. {suggestion(text, list(values))}"
            raise self._refusal(spot, f'"{text[:80]}" is not in {self._path}. {advice}')
        value = values.get(word)
        if value is None:
            return None
        return Given(direct(spot.first, spot.second, value, self.kind))

    def _values_for(self, first: str, second: str) -> dict[str, float | None]:
        """The words with the names of a pair filled in."""
        if (first, second) not in self._by_pair:
            values = {}
            for word, value in self.values.items():
                filled = word.replace("{first}", folded(first))
                values[filled.replace("{second}", folded(second))] = value
            self._by_pair[first, second] = values
        return self._by_pair[first, second]


def coding_for(sheet: Sheet, options: ImportOptions) -> Coding:
    """The coding that the options name. What is wrong with them is raised when it is read."""
    kind = options.kind or "multiplicative"
    try:
        return _named_coding(sheet, kind, options)
    except PairscaleError as error:
        return Unknown(sheet, kind, error)


def coding_question(sheet: Sheet, names: Sequence[str]) -> ChoiceError:
    """Asks which of these codings it is, or for a file of words."""
    question = "This is a survey, and its coding cannot be guessed safely."
    choices = {name: CODINGS[name] for name in names}
    choices["FILE"] = "a file that gives each answer word its value"
    return ChoiceError(sheet.path, "", question, "answers", choices)


def _named_coding(sheet: Sheet, kind: Kind, options: ImportOptions) -> Coding:
    name = options.answers
    if name is None:
        raise coding_question(sheet, list(CODINGS))
    if options.positions and options.positions not in range(3, LONGEST_LINE + 1, 2):
        raise PairscaleError(
            f"--positions must be an odd number from 3 to {LONGEST_LINE}, with equal in the middle."
        )
    if name == "ratio":
        return Ratios(sheet, kind)
    if name == "position":
        return Positions(sheet, kind, options.positions)
    if name in CODINGS:
        return Signed(sheet, kind, negative_is_first=name == "negative-first")
    if not os.path.exists(name):  # Path.exists raises for a name that is too long
        advice = suggestion(name, list(CODINGS))
        raise PairscaleError(f'--answers "{name}" is neither a coding nor a file. {advice}')
    return Words(sheet, kind, Path(name))
