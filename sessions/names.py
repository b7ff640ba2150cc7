"""Names as people type them: cleaning, matching, near misses and order."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed

MOST_NAME = 300  # characters
_MOST_SUGGESTED = 10
# Controls, lone surrogates, zero-width spaces and direction overrides: none may reach a terminal.
_UNSEEN = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\u200b\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]"
)
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*[A-Za-z]")
_SERIAL_MARK = re.compile(r"\d|\b\w\b")  # a digit, or a letter on its own
_DIGITS = re.compile(r"0*(\d+)")


def clean(text: str) -> str:
    """One line of safe text, with single spaces."""
    if not (text.isascii() and text.isprintable()):
        text = _COLOUR_CODE.sub("", text)
        text = _UNSEEN.sub("", text)
        text = unicodedata.normalize("NFC", text)
    return " ".join(text.split())


def clean_lines(text: str) -> str:
    """Safe text that keeps its line breaks."""
    lines = [clean(line) for line in text.splitlines()]
    return "\n".join(lines).strip()


def folded(text: str) -> str:
    """The form in which names are compared: letter case and typography make no difference."""
    text = unicodedata.normalize("NFKC", clean(text))
    return text.casefold().replace("’", "'")


def find_name(name: str, names: Iterable[str]) -> str | None:
    """The one of `names` that is meant: the same, or the only one that differs just in case."""
    if name in names:
        return name
    wanted = folded(name)
    alike = [other for other in names if folded(other) == wanted]
    if len(alike) != 1:
        return None
    return alike[0]


def near_name(name: str, names: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The most similar of `names`, if its similarity (from 0 to 1) reaches `cutoff`."""
    by_fold = {folded(other): other for other in names}
    close = difflib.get_close_matches(folded(name), by_fold, n=1, cutoff=cutoff)
    if not close:
        return None
    return by_fold[close[0]]


def misspelling_of(name: str, names: Iterable[str], cutoff: float) -> str | None:
    """Like `near_name`, for warning of a name that is valid as it stands.

    Expert 2 is no slip for Expert 3, nor Plan A for Plan B.
    """
    marks = _SERIAL_MARK.findall(name)
    candidates = [other for other in names if _SERIAL_MARK.findall(other) == marks]
    return near_name(name, candidates, cutoff)


def suggestion(name: str, names: Sequence[str]) -> str:
    """A sentence that offers the nearest of `names`, or else lists them."""
    near = near_name(name, names)
    if near:
        return f'Did you mean "{near}"?'
    return f"Use one of {listed(names, _MOST_SUGGESTED)}."


def named(typed: str, names: Sequence[str], what: str) -> str:
    """The one of `names` that an option or an argument means. `what` names them in the error."""
    name = find_name(typed, names)
    if name is not None:
        return name
    message = f'"{typed}" is not one of the {what}.'
    if names:
        message = f"{message} {suggestion(typed, names)}"
    raise PairscaleError(message)


def natural_key(text: str) -> list[tuple[int, str]]:
    """A sort key that puts e2 before e10."""
    key = []
    for index, part in enumerate(_DIGITS.split(text.casefold())):
        is_number = index % 2 == 1
        if is_number:
            key.append((len(part), part))
        else:
            key.append((0, part))
    return key
