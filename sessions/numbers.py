"""Numbers as people type them."""

import math
import re
import unicodedata

from pairscale.core.errors import PairscaleError
from pairscale.sessions.names import clean

_DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?"
_NUMBER = re.compile(rf"([-+]?) ?({_DECIMAL})(?: ?[/:] ?({_DECIMAL}))?")
_MIXED = re.compile(r"([-+]?)(\d+) (\d+)/(\d+)")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([ ',.’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_SIGNS = str.maketrans("−–⁄∕÷", "--///")
_BEFORE_FRACTION_SIGN = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞])")
_DIGITS = frozenset("0123456789")
_MOST_CHARACTERS = 60
_COUNT_LIMIT = 2**32
_EXPONENT_FROM = 1e16  # Python writes larger numbers with an exponent
_SHORT_DECIMAL = 8  # characters
_SMALLEST_FRACTION = 1e-6


def comma_is_doubtful(text: str) -> bool:
    """1,500 is one and a half in Berlin and fifteen hundred in Boston."""
    return _THOUSANDS.fullmatch(text) is not None


def comma_advice(text: str) -> str:
    """What to say about a number whose comma is doubtful."""
    as_decimal = text.replace(",", ".")
    as_thousands = text.replace(",", "")
    return f"{text} is ambiguous. Write {as_decimal} or {as_thousands}."


def parse_number(text: str) -> float | None:
    """2.5, 2,5, 1/3, 1:3, ⅓, 4 1/3 or 1 200,50 as a finite number; None for anything else."""
    if not text.isascii():
        text = _without_typography(text)
    text = text.strip()
    if len(text) > _MOST_CHARACTERS:
        return None
    try:
        value = _value_of(text)
    except ZeroDivisionError:
        return None
    if value is None or not math.isfinite(value):
        return None
    return value


def _without_typography(text: str) -> str:
    text = _BEFORE_FRACTION_SIGN.sub(" ", text)  # or else 4½ would become 41/2
    return unicodedata.normalize("NFKC", text).translate(_SIGNS)


def _value_of(text: str) -> float | None:
    match = _NUMBER.fullmatch(text)
    if match:
        sign, numerator, denominator = match.groups()
        size = float(numerator.replace(",", "."))
        if denominator:
            size /= float(denominator.replace(",", "."))
        return -size if sign == "-" else size

    match = _MIXED.fullmatch(text)
    if match:
        sign, whole, numerator, denominator = match.groups()
        size = int(whole) + int(numerator) / int(denominator)
        return -size if sign == "-" else size

    match = _GROUPED.fullmatch(text)
    if match:
        separator = match[1]
        return parse_number(text.replace(separator, ""))
    return None


def typed_number(text: str, what: str) -> float:
    """A number from a form or an option. `what` names it in the error if it is none."""
    if text in _DIGITS:  # as nearly all grades and scales in a large study are
        return float(text)
    text = clean(text)
    if comma_is_doubtful(text):
        raise PairscaleError(f"{what} {comma_advice(text)}")
    value = parse_number(text)
    if value is None:
        raise PairscaleError(f'{what} must be a number such as 3, 2.5 or 1/3, not "{text}".')
    return value


def typed_count(text: str, what: str) -> int:
    """Like `typed_number`, for a whole number from 0 up."""
    value = typed_number(text, what)
    if not value.is_integer() or not 0 <= value < _COUNT_LIMIT:
        raise PairscaleError(f"{what} must be a whole number, not {text}.")
    return int(value)


def number_text(value: float) -> str:
    """The shortest text that reads back as the same number: 3, 2.5 or 1/3."""
    whole = round(value)
    if value == whole and abs(value) < _EXPONENT_FROM:
        return str(whole)
    decimal = repr(float(value))
    if len(decimal) > _SHORT_DECIMAL and _SMALLEST_FRACTION < value < 1:
        denominator = round(1 / value)
        if 1 / denominator == value:
            return f"1/{denominator}"
    return decimal
