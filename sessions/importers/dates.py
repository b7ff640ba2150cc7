"""Dates in cells, which mostly were typed as something else."""

import re

_ENGLISH = (
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
)
# A fraction 1/n has n up to 9, so later months need no other languages.
_OTHER_STARTS = {
    1: ("ene", "gen", "sty", "янв", "січ"),
    2: ("fév", "fev", "фев"),
    3: ("mär", "mrz", "мар"),
    4: ("abr", "avr", "апр"),
    5: ("mai", "май"),
    6: ("июн",),
    7: ("июл",),
    8: ("ago", "aoû", "авг"),
    9: ("set", "сен"),
}
_LONGEST_ABBREVIATION = 4
_MIDNIGHT = r"(?:[ T]0?0:00(?::00)?)?"
_YEAR_FIRST = re.compile(rf"(?P<year>\d{{4}})[-/.](\d\d?)[-/.](\d\d?){_MIDNIGHT}")
_YEAR_LAST = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.](?P<year>\d\d|\d{{4}}){_MIDNIGHT}")
_MONTH = r"(?P<month>[^\W\d]{3,9})"
_YEAR = r"(?:[-/, ]+(?P<year>\d\d|\d{4}))?"
_DAY_FIRST = re.compile(rf"(?P<day>\d\d?)[-./ ]+{_MONTH}\.?{_YEAR}")
_MONTH_FIRST = re.compile(rf"{_MONTH}[-./ ]+(?P<day>\d\d?){_YEAR}")
_SERIAL_YEARS = ("1900", "00")


def day_and_month(text: str) -> tuple[int, int] | None:
    """The two numbers of a date, in either order; None if the text is no date."""
    date = _parsed(text)
    if date is None:
        return None
    return date[0], date[1]


def serial_number(text: str) -> float | None:
    """The number behind a date in January 1900, which is how a spreadsheet shows 1 to 31."""
    date = _parsed(text)
    if date is None:
        return None
    one, other, year = date
    if year not in _SERIAL_YEARS or 1 not in (one, other):
        return None
    return float(one * other)


def _parsed(text: str) -> tuple[int, int, str] | None:
    match = _YEAR_FIRST.fullmatch(text)
    if match:
        return int(match[2]), int(match[3]), match["year"]
    match = _YEAR_LAST.fullmatch(text)
    if match:
        return int(match[1]), int(match[2]), match["year"]
    match = _DAY_FIRST.fullmatch(text) or _MONTH_FIRST.fullmatch(text)
    if match is None:
        return None
    month = _month(match["month"].lower())
    if month is None:
        return None
    return int(match["day"]), month, match["year"] or ""


def _month(word: str) -> int | None:
    is_short = len(word) <= _LONGEST_ABBREVIATION
    for number, name in enumerate(_ENGLISH, 1):
        starts = (name[:3], *_OTHER_STARTS.get(number, ()))
        if name.startswith(word) or (is_short and word[:3] in starts):
            return number
    return None
