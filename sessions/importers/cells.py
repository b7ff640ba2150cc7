"""The one reader of cells, for every layout."""

import calendar
import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from pairscale.core.scales import FINEST, Kind, value_fault
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED, Sheet
from pairscale.sessions.numbers import comma_advice, comma_is_doubtful, parse_number

_NOTHING = frozenset(
    [
        "",
        "-",
        "--",
        "---",
        "–",
        "—",
        "−",
        "x",
        "×",
        "*",
        "?",
        ".",
        "na",
        "n/a",
        "nan",
        "null",
        "none",
        "#n/a",
        "#div/0!",
        UNCALCULATED.lower(),
    ]
)
_MONTHS = {name[:3].lower(): number for number, name in enumerate(calendar.month_name) if name} | {
    **{
        "ene": 1,
        "gen": 1,
        "janv": 1,
        "sty": 1,
        "янв": 1,
        "січ": 1,
        "fév": 2,
        "fev": 2,
        "фев": 2,
        "mär": 3,
    },
    **{
        "mrz": 3,
        "мар": 3,
        "abr": 4,
        "avr": 4,
        "апр": 4,
        "mai": 5,
        "май": 5,
        "июн": 6,
        "июл": 7,
        "ago": 8,
    },
    **{"aoû": 8, "авг": 8, "set": 9, "сен": 9},
}
_MIDNIGHT = r"(?:[ T]0?0:00(?::00)?)?"
_NUMERIC_DATE = re.compile(
    rf"(?:\d{{4}}[-/.](\d\d?)[-/.](\d\d?)|(\d\d?)[-/.](\d\d?)[-/.](?:\d\d|\d{{4}})){_MIDNIGHT}"
)
_NAMED_DATE = re.compile(
    r"(?:(\d\d?)[-./ ]+([^\W\d]{3,9})\.?|([^\W\d]{3,9})[-./ ]+(\d\d?))(?:[-/, ]+(?:\d\d|\d{4}))?"
)
_DERIVED = re.compile(
    r".*\b(weights?|priorit(y|ies|as)|eigen\w*|vector|rank(ing)?|product|root|score|lambda|λ\w*|c[ir]|ri|[pe]v|gm"
    r"|bobot|pesos?|poids|gewicht\w*|вага|вес)\b.*|w.?"
)
_SUMMARY = re.compile(
    r"(row |column |col |grand )?(sums?|totals?|totale|summe|suma|soma|somme|jumlah|сума|сумма|"
    r"итого|разом|σ|∑"
    r"|mean|average|avg|median|geo(metric)? ?mean|rata-rata|mittelwert|moyenne|promedio|st ?dev)"
    r"( (of )?(rows?|col(umn)?s?|kolom|baris|weights?))?:?"
)


@dataclass(frozen=True, slots=True)
class Cell:
    kind: Literal["blank", "number", "text"]
    value: float = 0.0
    decimals: int | None = None  # digits typed after the point; None when the value is exact
    was_date: bool = False


@lru_cache(maxsize=100_000)
def read_cell(text: str) -> Cell:
    if text.lower() in _NOTHING:
        return Cell("blank")
    # '1/3 and ="1/3" are how people keep Excel from making a date; =1/3 is a formula saved as text.
    text = text.removeprefix("'").removeprefix("=").strip('"')
    if (value := parse_number(text)) is not None:
        digits = re.fullmatch(r"[-+−]?\d*[.,](\d+)", text)
        return Cell("number", value, len(digits[1]) if digits else None)
    if (parts := _day_and_month(text)) and 1 in parts and 0 not in parts:
        return Cell("number", 1 / max(parts), was_date=True)
    return Cell("text")


def _day_and_month(text: str) -> list[int] | None:
    if match := _NUMERIC_DATE.fullmatch(text):
        return [int(part) for part in match.groups() if part]
    if match := _NAMED_DATE.fullmatch(text):
        word = (match[2] or match[3]).lower()
        english = [name.lower() for name in calendar.month_name if name.lower().startswith(word)]
        month = _MONTHS.get(word[:3]) if english or len(word) <= 4 else None
        return [int(match[1] or match[4]), month] if month else None
    return None


def is_summary(label: str) -> bool:
    return _SUMMARY.fullmatch(label.casefold()) is not None


def may_be_derived(label: str) -> bool:
    """Whether a label is one that people put over computed figures.

    An object may have it too: Weight.
    """
    return is_summary(label) or _DERIVED.fullmatch(label.casefold()) is not None


def number_at(sheet: Sheet, row: int, column: int) -> Cell | None:
    """The number in a cell that must hold one or nothing."""
    text = sheet.text(row, column)
    cell = read_cell(text)
    if cell.kind == "text":
        advice = "Write a number such as 3, 0.33 or 1/3, or leave it empty."
        if _day_and_month(text):
            advice = (
                "It looks like a fraction that became a date. "
                "Format the cell as text and type it again."
            )
        raise sheet.refusal(row, column, f'"{text[:60]}" is not a comparison. {advice}')
    if comma_is_doubtful(text) and not sheet.has_decimal_commas:
        raise sheet.refusal(row, column, comma_advice(text))
    return cell if cell.kind == "number" else None


def comparison_at(sheet: Sheet, row: int, column: int, kind: Kind) -> Cell | None:
    """A ratio or a difference. Among ratios, 0 is how people leave a cell out."""
    cell = number_at(sheet, row, column)
    if cell is None or (kind == "multiplicative" and cell.value == 0):
        return None
    if fault := value_fault(cell.value, kind):
        hint = (
            " If the cells are differences, add --kind additive."
            if cell.value < 0 and kind != "additive"
            else ""
        )
        raise sheet.refusal(row, column, f"it holds {sheet.text(row, column)}, but {fault}.{hint}")
    return cell


def rounds_to(exact: float, cell: Cell) -> bool:
    """Whether typing `exact` with the cell's digits gives the cell.

    From two digits on, cutting off counts too.
    """
    unit = 0.0 if cell.decimals is None else 10.0**-cell.decimals
    reach = unit if (cell.decimals or 0) > 1 else unit / 2
    slack = 1e-9 * abs(exact)
    return (
        -unit / 2 - slack
        <= abs(exact) - abs(cell.value)
        <= max(reach - 2 * slack, unit / 2) + slack
    )


def cells_agree(one: Cell, other: Cell, kind: Kind, coarse: bool = False) -> bool:
    """Whether two mirror cells say the same, to the digits typed."""
    if kind == "additive":
        return one.value * other.value <= 0 and (
            rounds_to(one.value, other) or rounds_to(other.value, one)
        )
    if not coarse:  # beside 0.33 or 1/3, a 0.2 is 0.20 and no rounding of 1/4
        one, other = (
            replace(cell, decimals=2) if cell.value == 0.2 else cell for cell in (one, other)
        )
    if rounds_to(1 / one.value, other) or rounds_to(1 / other.value, one):
        return True
    halves = [0.0 if cell.decimals is None else 10.0**-cell.decimals / 2 for cell in (one, other)]
    return (
        (one.value - halves[0]) * (other.value - halves[1])
        <= 1
        <= (one.value + halves[0]) * (other.value + halves[1])
    )


def on_saaty_scale(cell: Cell) -> float | None:
    """The one value among 1/9…9 that the cell stands for, if there is one."""
    if cell.value >= 1:
        return cell.value if cell.value in range(1, FINEST + 1) else None
    fits = [1 / k for k in range(2, FINEST + 1) if rounds_to(1 / k, cell)]
    return cell.value if cell.value in fits else fits[0] if len(fits) == 1 else None
