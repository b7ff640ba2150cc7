"""Text as people type it: names, near misses and numbers."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed

MOST_NAME = 300
# Controls, lone surrogates, zero-width spaces and direction overrides: none may reach a terminal.
_UNSEEN = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\u200b\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]"
)
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*[A-Za-z]")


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
        raise PairscaleError(
            f'"{typed}" is not one of the {what}. {suggestion(typed, names) if names else ""}'.strip()
        )
    return name


def natural_key(text: str) -> list[tuple[int, str]]:
    """Sorts e2 before e10."""
    return [
        (len(part), part) if i % 2 else (0, part)
        for i, part in enumerate(re.split(r"0*(\d+)", text.casefold()))
    ]
