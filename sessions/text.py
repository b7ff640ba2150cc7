"""Text as people type it: names, near misses and numbers."""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

from pairscale.core.errors import PairscaleError, listed

MOST_NAME = 300
# Controls, lone surrogates, zero-width spaces and direction overrides: none may reach a terminal.
_UNSEEN = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\u200b\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]")
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*[A-Za-z]")
_DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?"
_NUMBER = re.compile(rf"([-+]?) ?({_DECIMAL})(?: ?[/:] ?({_DECIMAL}))?")
_MIXED = re.compile(r"([-+]?)(\d+) (\d+)/(\d+)")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([ ',.’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_SIGNS = str.maketrans("−–⁄∕÷", "--///")


def clean(text: str) -> str:
    """One line of safe text, with single spaces."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _UNSEEN.sub("", _COLOUR_CODE.sub("", text)))
    return " ".join(text.split())


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", clean(text)).casefold().replace("’", "'")


def find_name(name: str, names: Iterable[str]) -> str | None:
    """The one of `names` that is meant: the same, or the only one that differs just in letter case."""
    if name in names:
        return name
    wanted = folded(name)
    alike = [other for other in names if folded(other) == wanted]
    return alike[0] if len(alike) == 1 else None


def near_name(name: str, names: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_fold = {folded(other): other for other in names}
    close = difflib.get_close_matches(folded(name), by_fold, n=1, cutoff=cutoff)
    return by_fold[close[0]] if close else None


def misspelling_of(name: str, names: Iterable[str], cutoff: float) -> str | None:
    """For warning of a name that is valid as it stands. Expert 2 is no slip for Expert 3, nor Plan A for Plan B."""
    marks = re.compile(r"\d|\b\w\b")
    return near_name(name, [it for it in names if marks.findall(it) == marks.findall(name)], cutoff)


def suggestion(name: str, names: Sequence[str]) -> str:
    near = near_name(name, names)
    return f'Did you mean "{near}"?' if near else f"Use one of {listed(names, 10)}."


def named(typed: str, names: Sequence[str], what: str) -> str:
    """The one of `names` that an option or an argument means."""
    name = find_name(typed, names)
    if name is None:
        raise PairscaleError(f'"{typed}" is not one of the {what}. {suggestion(typed, names) if names else ""}'.strip())
    return name


def natural_key(text: str) -> list[tuple[int, str]]:
    """Sorts e2 before e10."""
    return [(len(part), part) if i % 2 else (0, part) for i, part in enumerate(re.split(r"0*(\d+)", text.casefold()))]


def comma_is_doubtful(text: str) -> bool:
    """1,500 is one and a half in Berlin and fifteen hundred in Boston."""
    return _THOUSANDS.fullmatch(text) is not None


def comma_advice(text: str) -> str:
    return f"{text} is ambiguous. Write {text.replace(',', '.')} or {text.replace(',', '')}."


def parse_number(text: str) -> float | None:
    """2.5, 2,5, 1/3, 1:3, ⅓, 4 1/3 or 1 200,50 as a finite number; None for anything else."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", re.sub("(?<=\\d)(?=[¼-¾⅐-⅞])", " ", text)).translate(_SIGNS)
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
