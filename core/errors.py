"""The errors that a user can cause, and the wording that they share."""

from collections.abc import Sequence


class PairscaleError(Exception):
    """Bad input. The message says what is wrong, where, and how to mend it."""


class UnlinkedError(PairscaleError):
    """The answers so far do not link all objects, so there is no result yet."""


def listed(names: Sequence[str], most: int = 6) -> str:
    """Names for a sentence: "A, B and C", or "A, B and 7 more"."""
    shown = list(names) if len(names) <= most else [*names[: most - 1], f"{len(names) - most + 1} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def counted(count: int, noun: str, plural: str = "") -> str:
    """A number with its noun: "1 pair", "1,200 pairs"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
