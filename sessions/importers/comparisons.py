"""Comparisons and names as every importer makes them."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.scales import Kind
from pairscale.sessions.model import Comparison
from pairscale.sessions.names import MOST_NAME


def direct(first: str, second: str, value: float, kind: Kind) -> Comparison:
    """A direct value, turned round where that loses nothing: 1/3 for one is 3 for the other."""
    if kind == "additive":
        if value < 0:
            return Comparison(second, first, value=-value)
    elif value < 1:
        whole_inverse = round(1 / value)
        if 1 / whole_inverse == value:
            return Comparison(second, first, value=float(whole_inverse))
    return Comparison(first, second, value=value)


def flipped(comparison: Comparison) -> Comparison:
    """The same strength in favour of the other object."""
    return replace(comparison, prefer=comparison.over, over=comparison.prefer)


def names_fault(names: Sequence[str]) -> str | None:
    """Why these cannot be the objects of a question, if they cannot."""
    if not 2 <= len(names) <= MOST_OBJECTS:
        return f"a question takes 2 to {MOST_OBJECTS} objects, and this has {len(names)}."
    for index, name in enumerate(names):
        if name in names[:index] or not 0 < len(name) <= MOST_NAME:
            return (
                f'"{name[:40]}" cannot name an object. '
                f"Give each a name of its own, of 1 to {MOST_NAME} characters."
            )
    return None
