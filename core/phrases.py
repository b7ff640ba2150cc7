"""Names and counts as parts of a sentence."""

from collections.abc import Sequence


def listed(names: Sequence[str], most: int = 6) -> str:
    """At most `most` items for a sentence: "A, B and C", or "A, B and 7 more"."""
    shown = list(names)
    if len(names) > most:
        shown = [*names[: most - 1], f"{len(names) - most + 1} more"]
    if len(shown) < 2:
        return "".join(shown)
    return f"{', '.join(shown[:-1])} and {shown[-1]}"


def counted(count: int, singular: str, plural: str) -> str:
    """A number with the right one of two forms: "1 pair", "1,200 pairs"."""
    noun = singular if count == 1 else plural
    return f"{count:,} {noun}"
