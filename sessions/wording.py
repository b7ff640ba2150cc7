"""Answers in words, the same wherever they are shown."""

from pairscale.core.scales import Kind, from_log
from pairscale.core.trust.consistency import ACCEPTABLE_CR
from pairscale.sessions.model import Comparison


def rounded(value: float) -> str:
    return f"{value:,.0f}" if 1000 <= abs(value) < 1e9 else f"{value:.3g}"


def amount(y: float, kind: Kind) -> str:
    """How far apart two objects are: "4.5 times", or "by 3.5 points"."""
    size = rounded(from_log(abs(y), kind))
    return (
        f"{size} times"
        if kind == "multiplicative"
        else f"by {size} point{'' if size == '1' else 's'}"
    )


def statement(one: str, other: str, y: float, kind: Kind) -> str:
    """`y` of one over the other: "Cost over Risk: 6 times"."""
    if abs(y) < 1e-9:
        return f"{one} and {other}: equal"
    return f"{one} over {other}: {amount(y, kind)}" if y > 0 else statement(other, one, -y, kind)


def sentence(answer: Comparison, kind: Kind) -> str:
    """An answer in words and as a ratio: "Rent over Commute: strongly (about 4.5 times)"."""
    if answer.skipped:
        return f"{answer.prefer} and {answer.over}: not sure"
    if answer.y(kind) == 0:
        return f"{answer.prefer} and {answer.over}: equal ({'1 to 1' if kind == 'multiplicative' else 'no difference'})"
    if answer.grade is None:
        return statement(answer.prefer, answer.over, answer.y(kind), kind)
    size = amount(answer.y(kind), kind)
    about = f"about {size}" if kind == "multiplicative" else size.replace("by", "by about")
    return f"{answer.prefer} over {answer.over}: {grade_word(answer.grade, answer.scale)} ({about})"


def cell_text(y: float, kind: Kind) -> str:
    """A matrix entry: 4.36, 1/4.36, or a signed difference."""
    if kind == "additive":
        return rounded(y + 0.0)
    size = rounded(from_log(abs(y), kind))
    return size if y >= 0 or size == "1" else f"1/{size}"


def consistency_words(cr: float | None) -> str:
    if cr is None:
        return "unchecked"
    return "good" if cr <= ACCEPTABLE_CR else "fair" if cr <= 2 * ACCEPTABLE_CR else "poor"


_WORDS = {
    2: "more",
    3: "weakly|strongly",
    4: "weakly|strongly|extremely",
    5: "moderately|strongly|very strongly|extremely",
    6: "weakly|moderately|strongly|very strongly|extremely",
    7: "weakly|moderately|moderately plus|strongly|very strongly|extremely",
    8: "weakly|moderately|moderately plus|strongly|strongly plus|very strongly|extremely",
    9: "weakly|moderately|moderately plus|strongly|strongly plus|very strongly|very, very strongly|extremely",
}


def grade_word(grade: int, scale: int) -> str:
    return "equal" if grade == 1 else _WORDS[scale].split("|")[grade - 2]
