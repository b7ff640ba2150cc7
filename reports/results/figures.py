"""Weights, scores and ranks as they stand in a sentence."""

import math
from collections.abc import Sequence

from pairscale.sessions.analysis.outcome import Outcome

_MOST_DECIMALS = 4
_SMALL_RANGE = 0.5  # of scores, below which they need more digits
_ENDINGS = {1: "st", 2: "nd", 3: "rd"}


def value_format(outcome: Outcome) -> str:
    """Percentages or scores, with enough decimals for the smallest weight to show."""
    values = [place.value for place in outcome.ranking]
    if outcome.study.kind == "additive":
        return ".2f" if max(values) - min(values) >= _SMALL_RANGE else ".4f"
    smallest = min(value for value in values if value > 0)
    decimals = math.ceil(-math.log10(100 * smallest))
    return f".{min(max(decimals, 1), _MOST_DECIMALS)}%"


def value_text(outcome: Outcome, value: float) -> str:
    """Such as "41.2%", or a score."""
    return format(value, "z" + value_format(outcome))


def size_text(outcome: Outcome, value: float) -> str:
    """What follows "with" in a sentence."""
    if outcome.study.kind == "additive":
        return f"a score of {value_text(outcome, value)}"
    return f"{value_text(outcome, value)} of the weight"


def range_text(outcome: Outcome, low: float, high: float) -> str:
    if outcome.study.kind == "additive":
        return f"{value_text(outcome, low)} to {value_text(outcome, high)}"
    return f"{value_text(outcome, low).removesuffix('%')}–{value_text(outcome, high)}"


def from_past(start: float, end: float) -> str:
    """Two weights as "from 17.4% past 31.8%", with more decimals if they would look the same."""
    decimals = 1
    while decimals < _MOST_DECIMALS and f"{start:.{decimals}%}" == f"{end:.{decimals}%}":
        decimals += 1
    return f"from {start:.{decimals}%} past {end:.{decimals}%}"


def ordinal(rank: int) -> str:
    """1st, 2nd, 11th, 21st."""
    if 11 <= rank % 100 <= 13:
        return f"{rank}th"
    return f"{rank}{_ENDINGS.get(rank % 10, 'th')}"


def either(names: Sequence[str], most: int = 3) -> str:
    """At most `most` items as alternatives: "A, B or C", or "A, B or 7 others"."""
    shown = list(names)
    if len(names) > most:
        shown = [*names[: most - 1], f"{len(names) - most + 1} others"]
    if len(shown) < 2:
        return "".join(shown)
    return f"{', '.join(shown[:-1])} or {shown[-1]}"
