"""Answers in words, the same wherever they are shown.

Throughout, `y` is the logarithm of a ratio or, in an additive study, a difference.
"""

from enum import Enum, auto

from pairscale.core.scales import FINEST, Kind, from_log
from pairscale.core.trust.consistency import ACCEPTABLE_CR
from pairscale.sessions.language import _, ngettext, npgettext, pgettext
from pairscale.sessions.local_formats import local_number
from pairscale.sessions.model import Comparison
from pairscale.sessions.stock_texts import shown_name

OwnWords = tuple[tuple[str, str], ...]  # a study's `grade_words`: the usual word, then its own

_SMALLEST_DIFFERENCE = 1e-9

# For each scale, the words of its grades from 2 up.
_GRADE_WORDS = {
    2: ("more",),
    3: ("weakly", "strongly"),
    4: ("weakly", "strongly", "extremely"),
    5: ("moderately", "strongly", "very strongly", "extremely"),
    6: ("weakly", "moderately", "strongly", "very strongly", "extremely"),
    7: ("weakly", "moderately", "moderately plus", "strongly", "very strongly", "extremely"),
    8: (
        "weakly",
        "moderately",
        "moderately plus",
        "strongly",
        "strongly plus",
        "very strongly",
        "extremely",
    ),
    9: (
        "weakly",
        "moderately",
        "moderately plus",
        "strongly",
        "strongly plus",
        "very strongly",
        "very, very strongly",
        "extremely",
    ),
}


class ConsistencyLevel(Enum):
    """How well one expert's answers agree with each other."""

    GOOD = auto()
    FAIR = auto()
    POOR = auto()


def grade_word(grade: int, scale: int, own_words: OwnWords = ()) -> str:
    """What a grade is called on a scale of that many grades: "equal", "weakly" and so on."""
    usual = "equal"
    if grade > 1:
        usual = _GRADE_WORDS[scale][grade - 2]
    return dict(own_words).get(usual) or _translated_grade_words()[usual]


def _translated_grade_words() -> dict[str, str]:
    return {
        # Translators: grades say how much one thing wins by. They rise in this order, and each
        # must fit 19 columns. "more" is the only grade of a scale that just names the winner.
        "equal": pgettext("grade", "equal"),
        "more": pgettext("grade", "more"),
        "weakly": pgettext("grade", "weakly"),
        "moderately": pgettext("grade", "moderately"),
        "moderately plus": pgettext("grade", "moderately plus"),
        "strongly": pgettext("grade", "strongly"),
        "strongly plus": pgettext("grade", "strongly plus"),
        "very strongly": pgettext("grade", "very strongly"),
        "very, very strongly": pgettext("grade", "very, very strongly"),
        "extremely": pgettext("grade", "extremely"),
    }


def equal_word(own_words: OwnWords = ()) -> str:
    """What the first grade of every scale is called."""
    return grade_word(1, FINEST, own_words)


def rounded(value: float) -> str:
    """Three significant digits, but thousands to millions in full: 4.36, 12,500, 2e+09."""
    return local_number(_rounded_in_english(value))


def _rounded_in_english(value: float) -> str:
    if 1000 <= abs(value) < 1e9:
        return f"{value:,.0f}"
    return f"{value:.3g}"


def size_of(y: float, kind: Kind) -> str:
    """The winner's ratio or difference, as it is shown."""
    return rounded(from_log(abs(y), kind))


def with_unit(y: float, kind: Kind) -> str:
    """The size of a ratio or a difference: "4.5 times", or "3.5 points"."""
    size = size_of(y, kind)
    if kind == "multiplicative":
        return f"{size} times"
    if size == "1":
        return f"{size} point"
    return f"{size} points"


def amount(y: float, kind: Kind) -> str:
    """How far apart two objects are: "4.5 times", or "by 3.5 points"."""
    size = size_of(y, kind)
    whole, is_fraction = _whole_part(y, kind)
    if kind == "multiplicative" and is_fraction:
        # Translators: "fraction" is for sizes such as 4.5. The whole part picks the form.
        return npgettext("fraction", "{size} times", "{size} times", whole, size=size)
    if kind == "multiplicative":
        return ngettext("{size} times", "{size} times", whole, size=size)
    if is_fraction:
        return npgettext("fraction", "by {size} points", "by {size} points", whole, size=size)
    return ngettext("by {size} point", "by {size} points", whole, size=size)


def _rough_amount(y: float, kind: Kind) -> str:
    size = size_of(y, kind)
    whole, is_fraction = _whole_part(y, kind)
    if kind == "multiplicative" and is_fraction:
        return npgettext("fraction", "about {size} times", "about {size} times", whole, size=size)
    if kind == "multiplicative":
        return ngettext("about {size} times", "about {size} times", whole, size=size)
    if is_fraction:
        return npgettext(
            "fraction", "by about {size} points", "by about {size} points", whole, size=size
        )
    return ngettext("by about {size} point", "by about {size} points", whole, size=size)


def _whole_part(y: float, kind: Kind) -> tuple[int, bool]:
    """That of the size as it is shown, and whether a fraction follows it."""
    english = _rounded_in_english(from_log(abs(y), kind))
    shown = float(english.replace(",", ""))
    return int(shown), not shown.is_integer()


def statement(one: str, other: str, y: float, kind: Kind, own_words: OwnWords = ()) -> str:
    """`y` of one over the other, with the winner first: "Cost over Risk: 6 times"."""
    if abs(y) < _SMALLEST_DIFFERENCE:
        equal = equal_word(own_words)
        return _(
            "{one} and {other}: {equal}", one=shown_name(one), other=shown_name(other), equal=equal
        )
    if y < 0:
        return statement(other, one, -y, kind)
    # Translators: {one} wins. Names cannot be inflected. {amount} is "6 times" or "by 2 points".
    return _(
        "{one} over {other}: {amount}",
        one=shown_name(one),
        other=shown_name(other),
        amount=amount(y, kind),
    )


def sentence(answer: Comparison, kind: Kind, own_words: OwnWords = ()) -> str:
    """An answer in words and as a ratio: "Rent over Commute: strongly (about 4.5 times)"."""
    one = answer.prefer
    other = answer.over
    if answer.skipped:
        return _("{one} and {other}: not sure", one=shown_name(one), other=shown_name(other))

    y = answer.y(kind)
    equal = equal_word(own_words)
    if y == 0 and kind == "multiplicative":
        return _(
            "{one} and {other}: {equal} (1 to 1)",
            one=shown_name(one),
            other=shown_name(other),
            equal=equal,
        )
    if y == 0:
        return _(
            "{one} and {other}: {equal} (no difference)",
            one=shown_name(one),
            other=shown_name(other),
            equal=equal,
        )
    if answer.grade is None:
        return statement(one, other, y, kind, own_words)

    strength = grade_word(answer.grade, answer.scale, own_words)
    # Translators: as in "Rent over Commute: strongly (about 4.5 times)".
    return _(
        "{one} over {other}: {strength} ({amount})",
        one=shown_name(one),
        other=shown_name(other),
        strength=strength,
        amount=_rough_amount(y, kind),
    )


def cell_text(y: float, kind: Kind) -> str:
    """A matrix entry: 4.36, 1/4.36, or a signed difference."""
    if kind == "additive":
        return rounded(y + 0.0)  # adding zero turns −0 into 0
    size = size_of(y, kind)
    if y >= 0 or size == "1":
        return size
    return f"1/{size}"


def consistency_level(cr: float) -> ConsistencyLevel:
    """How a consistency ratio is judged."""
    if cr <= ACCEPTABLE_CR:
        return ConsistencyLevel.GOOD
    if cr <= 2 * ACCEPTABLE_CR:
        return ConsistencyLevel.FAIR
    return ConsistencyLevel.POOR


def consistency_words(cr: float | None) -> str:
    """A consistency ratio in one word. It is None where no answer can check another."""
    if cr is None:
        return "unchecked"
    words = {
        ConsistencyLevel.GOOD: "good",
        ConsistencyLevel.FAIR: "fair",
        ConsistencyLevel.POOR: "poor",
    }
    return words[consistency_level(cr)]
