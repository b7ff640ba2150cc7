"""What was typed into a cell that a workbook shows as a date or a time.

Such a cell stores a number of days. It is a real date if 1/3 was typed, a time if 1:3 was typed,
and otherwise just the number that was typed or computed there.
"""

import datetime
import re
from enum import Enum, auto
from functools import lru_cache

from openpyxl.styles.numbers import is_date_format

from pairscale.core.scales import FINEST

DAY_ZERO = datetime.datetime(1899, 12, 30)
DAY_ZERO_OF_1904 = datetime.datetime(1904, 1, 1)
_REAL_DATES_FROM = 9_000  # days; a typed date is never before 1930
_REAL_DATES_UNTIL = 100_000
_MINUTES_A_DAY = 24 * 60
_MINUTES_A_TWENTIETH = _MINUTES_A_DAY // 20
_MINUTE_TOLERANCE = 0.005
_EXPONENT_FROM = 1e16  # Python writes larger numbers with an exponent
_LOCALE_OR_COLOUR = re.compile(r"\[(?!h+\])[^\]]*\]")
_QUOTED_WORD = re.compile(r'"[^"]{2,}"')
_DOTTED = re.compile(r"(dd?[.,]mm?|mm?[.,]dd?)\.?")


class Shown(Enum):
    """How a cell's format shows its number."""

    NUMBER = auto()
    DATE = auto()
    DOTTED_DATE = auto()  # 01.04
    MONTH = auto()  # Jan-45
    TIME = auto()


@lru_cache(maxsize=1000)
def shown_by(number_format: str) -> Shown:
    """What an Excel number format, such as d-mmm, makes of a number."""
    if not is_date_format(number_format):
        return Shown.NUMBER
    pattern = number_format.lower().split(";")[0]
    pattern = _LOCALE_OR_COLOUR.sub("", pattern)
    pattern = _QUOTED_WORD.sub("", pattern)
    pattern = pattern.replace("\\", "").replace('"', "")
    if _DOTTED.fullmatch(pattern):
        return Shown.DOTTED_DATE
    if "d" in pattern:
        return Shown.DATE
    if "y" in pattern:
        return Shown.MONTH
    if "h" in pattern or "s" in pattern:
        return Shown.TIME
    return Shown.DATE


def stored_number_text(value: float, shown: Shown, day_zero: datetime.datetime) -> str:
    """The text of a cell that stores `value`: a number, 2026-03-01 or 1:3."""
    if shown is Shown.NUMBER:
        return _number_text(value)
    if _REAL_DATES_FROM <= value < _REAL_DATES_UNTIL:
        seconds = round(value * _MINUTES_A_DAY * 60)
        return _date_text(day_zero + datetime.timedelta(seconds=seconds), shown)
    if 0 < value < _REAL_DATES_FROM and _is_typed_ratio(value, shown):
        hour, minute = divmod(round(value * _MINUTES_A_DAY), 60)
        return f"{hour}:{minute}"
    return _number_text(value)


def _number_text(value: float) -> str:
    if value.is_integer() and abs(value) < _EXPONENT_FROM:
        return str(int(value))
    return repr(value)


def _date_text(moment: datetime.datetime, shown: Shown) -> str:
    if moment.time() != datetime.time():
        return str(moment)
    # The next two must not pass for a fraction, so they are given as text that no reader takes.
    if shown is Shown.DOTTED_DATE:  # typed as 1.04, or as 1/4
        return f"{moment:%d.%m} as a date"
    if shown is Shown.MONTH and moment.month == moment.day == 1:  # typed as 1/45, not as 1/1
        return f"January {moment.year} as a date"
    return moment.date().isoformat()


def _is_typed_ratio(days: float, shown: Shown) -> bool:
    """Whether a number of days is what becomes of a ratio such as 1:3."""
    minutes = round(days * _MINUTES_A_DAY)
    if abs(days * _MINUTES_A_DAY - minutes) > _MINUTE_TOLERANCE:
        return False
    hour, minute = divmod(minutes, 60)
    if hour == 0 or minute == 0:
        return False
    if hour <= FINEST and minute <= FINEST:
        return True
    if shown is not Shown.TIME:
        return False
    if 1 in (hour, minute):
        return True
    is_unit_fraction = _MINUTES_A_DAY % minutes == 0  # 1/9 shows as 2:40
    is_short_decimal = minutes % _MINUTES_A_TWENTIETH == 0  # 0.3 shows as 7:12
    return days < 1 and not is_unit_fraction and not is_short_decimal
