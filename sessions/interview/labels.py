"""The labels of the scale's ticks, and of the choice of how fine the scale is."""

from typing import NamedTuple

from pairscale.core.scales import Kind, grade_value
from pairscale.sessions.interview.marker import (
    ALL_SCALES,
    GRADE_STEP,
    SIDE_STEP,
    STRENGTH_STEP,
    Marker,
)
from pairscale.sessions.language import _, ngettext
from pairscale.sessions.wording import OwnWords, equal_word, grade_word, rounded


class ScaleOption(NamedTuple):
    scale: int
    name: str


class ScaleMenu(NamedTuple):
    """The scales to choose from. Where the study fixes the scale, there is only the `hint`."""

    hint: str
    label: str = ""
    options: tuple[ScaleOption, ...] = ()


def grade_size(grade: int, scale: int, kind: Kind) -> str:
    """What a grade stands for, in four characters at most: "×5.5" times, or "+4.5" points."""
    size = rounded(round(grade_value(grade, scale, kind), 1))
    if kind == "multiplicative":
        return f"×{size}"
    return f"+{size}"


def tick_label(marker: Marker, position: int, kind: Kind, own_words: OwnWords = ()) -> str:
    """What stands above one of `marker.positions()`.

    It is never the grade's number, since grade 2 of 2 would be read as twice, and is 5.5 times.
    """
    grade = abs(position) + 1
    size = grade_size(grade, marker.scale, kind)
    if not marker.guided:
        return "=" if position == 0 else size
    if marker.scale != SIDE_STEP:
        strength = grade_word(grade, marker.scale, own_words)
        return f"{size} {strength}"
    if position < 0:
        return _("◀ this one")
    if position > 0:
        return _("this one ▶")
    equal = equal_word(own_words)
    return f"= {equal}"


def scale_menu(marker: Marker) -> ScaleMenu:
    """The scales of the slider, or the steps of guided mode."""
    if marker.fixed:
        grades = marker.scale
        return ScaleMenu(
            hint=ngettext(
                "All pairs are on this scale of {count} grade",
                "All pairs are on this scale of {count} grades",
                grades,
            )
        )
    if marker.guided:
        # Translators: "Step", these three and the hint after them share a line of 76 columns.
        steps = (
            ScaleOption(SIDE_STEP, _("which one")),
            ScaleOption(STRENGTH_STEP, _("how strongly")),
            ScaleOption(GRADE_STEP, _("fine grade")),
        )
        return ScaleMenu(label=_("Step"), options=steps, hint=_("↑ if you are sure of more"))
    scales = tuple(ScaleOption(scale, str(scale)) for scale in ALL_SCALES)
    return ScaleMenu(label=_("Detail"), options=scales, hint=_("a finer scale counts for more"))
