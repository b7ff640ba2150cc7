"""The one reader of cells, for every layout."""

import re
import sys
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from pairscale.core.scales import FINEST, Kind, value_fault
from pairscale.sessions.importers.dates import day_and_month, serial_number
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED, Sheet
from pairscale.sessions.numbers import comma_advice, comma_is_doubtful, parse_number

FORMULA_STARTS = ("=", "+", "-", "@", "'")
_FLOAT_SLACK = 1e-6  # 1/0.14285714 is 7.00000014
_DASHES = ("-", "--", "---", "–", "—", "−")
_MARKS = ("x", "×", "*", "?", ".")
_NO_VALUE = ("na", "n/a", "nan", "null", "none", "#n/a", "#div/0!", UNCALCULATED.lower())
_NOTHING = frozenset(["", *_DASHES, *_MARKS, *_NO_VALUE])
_DECIMALS = re.compile(r"[-+−]?\d*[.,](\d+)")
_DIGIT = re.compile("[0-9]")
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,20}(\.[0-9]{1,20})?")
_KIND_LETTERS = {"number": "n", "text": "t", "blank": " "}
_MOST_REMEMBERED = 100_000
_TRIPLE_SEPARATORS = (";", ", ", ",", " ")
_DERIVED = re.compile(
    r".*\b(weights?|priorit(y|ies|as)|eigen\w*|vector|rank(ing)?|product|root|score|lambda|λ\w*"
    r"|c[ir]|ri|[pe]v|gm|bobot|pesos?|poids|gewicht\w*|вага|вес)\b.*|w.?"
)
_SUMMARY = re.compile(
    r"(row |column |col |grand )?"
    r"(sums?|totals?|totale|summe|suma|soma|somme|jumlah|сума|сумма|итого|разом|σ|∑"
    r"|mean|average|avg|median|geo(metric)? ?mean|rata-rata|mittelwert|moyenne|promedio|st ?dev)"
    r"( (of )?(rows?|col(umn)?s?|kolom|baris|weights?))?:?"
)


@dataclass(frozen=True, slots=True)
class Cell:
    kind: Literal["blank", "number", "text"]
    value: float = 0.0
    decimals: int | None = None  # digits typed after the point; None when the value is exact
    was_date: bool = False
    was_fuzzy: bool = False

    def __hash__(self) -> int:
        return hash(self.value)  # much quicker than that of all fields


_TEXT = Cell("text")


@lru_cache(maxsize=_MOST_REMEMBERED)
def read_cell(text: str) -> Cell:
    """What a cell's text stands for. Dashes and the like are blanks."""
    if text.lower() in _NOTHING:
        return Cell("blank")
    if text.isascii() and not _DIGIT.search(text):
        return _TEXT
    # '1/3 and ="1/3" are how people keep Excel from making a date; =1/3 is a formula saved as text.
    text = text.removeprefix("'").removeprefix("=").strip('"')
    return _number(text) or _fuzzy_number(text) or _date(text) or _TEXT


class _KindLetters(dict[str, str]):
    """The letter of each text, at the speed of a lookup where texts repeat."""

    def __missing__(self, text: str) -> str:
        if len(self) > _MOST_REMEMBERED:
            self.clear()
        if _PLAIN_NUMBER.fullmatch(text):
            letter = "n"
        else:
            letter = _KIND_LETTERS[read_cell(text).kind]
        self[text] = letter
        return letter


def row_kinds(sheet: Sheet) -> list[str]:
    """For each row, a letter for each cell: n for a number, t for text, and a space for a blank.

    A search through these passes over a large table far sooner than one through its cells.
    """
    if sheet.kinds is None:
        letter_of = _KindLetters().__getitem__
        sheet.kinds = [sys.intern("".join(map(letter_of, row))) for row in sheet.rows]
    return sheet.kinds


def _number(text: str) -> Cell | None:
    value = parse_number(text)
    if value is None:
        return None
    digits = _DECIMALS.fullmatch(text)
    if digits is None:
        return Cell("number", value)
    return Cell("number", value, decimals=len(digits[1]))


def _fuzzy_number(text: str) -> Cell | None:
    """The middle of a triple such as (2, 3, 4)."""
    inner = text.strip("()[] ")
    is_bracketed = inner != text
    for separator in _TRIPLE_SEPARATORS:
        pieces = inner.split(separator)
        if len(pieces) != 3 or (separator == " " and not is_bracketed):
            continue
        low, middle, high = (_number(piece.strip()) for piece in pieces)
        if low and middle and high and 0 < low.value <= middle.value <= high.value:
            return replace(middle, was_fuzzy=True)
    return None


def _date(text: str) -> Cell | None:
    serial = serial_number(text)
    if serial is not None:
        return Cell("number", serial)
    parts = day_and_month(text)
    if parts and 1 in parts and 0 not in parts:
        return Cell("number", 1 / max(parts), was_date=True)
    return None


def is_summary(label: str) -> bool:
    """Whether a label is a word such as Sum or Mean. Only the numbers tell if it is meant so."""
    return _SUMMARY.fullmatch(label.casefold()) is not None


def may_be_derived(label: str) -> bool:
    """Whether people put this label over computed figures. An object may have it too: Weight."""
    return is_summary(label) or _DERIVED.fullmatch(label.casefold()) is not None


def number_at(sheet: Sheet, row: int, column: int) -> Cell | None:
    """The number in a cell that must hold one or nothing."""
    text = sheet.text(row, column)
    cell = read_cell(text)
    if cell.kind == "text":
        raise sheet.refusal(row, column, f'"{text[:60]}" is not a comparison. {_advice(text)}')
    if "," in text and comma_is_doubtful(text) and not sheet.has_decimal_commas:
        raise sheet.refusal(row, column, comma_advice(text))
    if cell.kind == "blank":
        return None
    return cell


def _advice(text: str) -> str:
    if day_and_month(text):
        return (
            "It looks like a fraction that became a date. "
            "Format the cell as text and type it again."
        )
    return "Write a number such as 3, 0.33 or 1/3, or leave it empty."


def comparison_at(sheet: Sheet, row: int, column: int, kind: Kind) -> Cell | None:
    """A ratio or a difference. Among ratios, 0 is how people leave a cell out."""
    cell = number_at(sheet, row, column)
    if cell is None or (kind == "multiplicative" and cell.value == 0):
        return None
    fault = value_fault(cell.value, kind)
    if fault is None:
        return cell
    message = f"it holds {sheet.text(row, column)}, but {fault}."
    if cell.value < 0 and kind == "multiplicative":
        message += " If the cells are differences, add --kind additive."
    raise sheet.refusal(row, column, message)


def _unit(cell: Cell) -> float:
    """The worth of the last digit typed; 0 for an exact value."""
    if cell.decimals is None:
        return 0.0
    return 10.0**-cell.decimals


def rounds_to(exact: float, cell: Cell) -> bool:
    """Whether typing `exact` with the cell's digits gives the cell.

    From two digits on, cutting the rest off counts too.
    """
    unit = _unit(cell)
    slack = 1e-9 * abs(exact)
    most_lost = unit / 2
    if (cell.decimals or 0) > 1:
        most_lost = max(unit - 2 * slack, most_lost)
    lost = abs(exact) - abs(cell.value)
    return -unit / 2 - slack <= lost <= most_lost + slack


@lru_cache(maxsize=1000)
def cells_agree(one: Cell, other: Cell, kind: Kind, coarse: bool = False) -> bool:
    """Whether two mirror cells say the same, to the digits typed.

    `coarse` is for a table whose fractions all have one digit.
    """
    if kind == "additive":
        are_opposite = one.value * other.value <= 0
        return are_opposite and (rounds_to(one.value, other) or rounds_to(other.value, one))
    if not coarse:
        one = _with_hidden_zero(one)
        other = _with_hidden_zero(other)
    if rounds_to(1 / one.value, other) or rounds_to(1 / other.value, one):
        return True
    least = (one.value - _unit(one) / 2) * (other.value - _unit(other) / 2)
    most = (one.value + _unit(one) / 2) * (other.value + _unit(other) / 2)
    return least - _FLOAT_SLACK <= 1 <= most + _FLOAT_SLACK


def _with_hidden_zero(cell: Cell) -> Cell:
    """Beside 0.33 or 1/3, a 0.2 is 0.20 and no rounding of 1/4."""
    if cell.value == 0.2:
        return replace(cell, decimals=2)
    return cell


@lru_cache(maxsize=1000)
def on_saaty_scale(cell: Cell) -> float | None:
    """The one value among 1/9…9 that the cell stands for, if there is one."""
    if cell.value in range(1, FINEST + 1):
        return cell.value
    if cell.value >= 1:
        return None
    fitting = [1 / k for k in range(2, FINEST + 1) if rounds_to(1 / k, cell)]
    if cell.value in fitting:
        return cell.value
    if len(fitting) == 1:
        return fitting[0]
    return None
