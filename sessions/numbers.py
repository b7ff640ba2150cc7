"""Numbers as people type them."""

import math
import re
import unicodedata

from pairscale.core.errors import PairscaleError
from pairscale.sessions.names import (
    clean,
)

_DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?"
_NUMBER = re.compile(rf"([-+]?) ?({_DECIMAL})(?: ?[/:] ?({_DECIMAL}))?")
_MIXED = re.compile(r"([-+]?)(\d+) (\d+)/(\d+)")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([ ',.’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_SIGNS = str.maketrans("−–⁄∕÷", "--///")


def comma_is_doubtful(text: str) -> bool:
    """1,500 is one and a half in Berlin and fifteen hundred in Boston."""
    return _THOUSANDS.fullmatch(text) is not None


def comma_advice(text: str) -> str:
    return f"{text} is ambiguous. Write {text.replace(',', '.')} or {text.replace(',', '')}."


def parse_number(text: str) -> float | None:
    """2.5, 2,5, 1/3, 1:3, ⅓, 4 1/3 or 1 200,50 as a finite number; None for anything else."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", re.sub("(?<=\\d)(?=[¼-¾⅐-⅞])", " ", text)).translate(
            _SIGNS
        )
    text = text.strip()
    if len(text) > 60:
        return None
    try:
        if match := _NUMBER.fullmatch(text):
            value = float(match[2].replace(",", ".")) / float((match[3] or "1").replace(",", "."))
        elif match := _MIXED.fullmatch(text):
            value = int(match[2]) + int(match[3]) / int(match[4])
        elif match := _GROUPED.fullmatch(text):
            return parse_number(text.replace(match[1], ""))
        else:
            return None
    except ZeroDivisionError:
        return None
    return (-value if match[1] == "-" else value) if math.isfinite(value) else None


def typed_number(text: str, what: str) -> float:
    """A number from a form or an option, or the reason why it is none."""
    text = clean(text)
    if comma_is_doubtful(text):
        raise PairscaleError(f"{what} {comma_advice(text)}")
    value = parse_number(text)
    if value is None:
        raise PairscaleError(f'{what} must be a number such as 3, 2.5 or 1/3, not "{text}".')
    return value


def typed_count(text: str, what: str) -> int:
    value = typed_number(text, what)
    if value % 1 or not 0 <= value < 2**32:
        raise PairscaleError(f"{what} must be a whole number, not {text}.")
    return int(value)


def number_text(value: float) -> str:
    """The shortest text that reads back as the same number: 3, 2.5 or 1/3."""
    if value == round(value) and abs(value) < 1e16:
        return str(round(value))
    if len(repr(float(value))) > 8 and 1e-6 < value < 1 and 1 / round(1 / value) == value:
        return f"1/{round(1 / value)}"
    return repr(float(value))
