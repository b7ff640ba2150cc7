"""The labels of the scale's ticks, and of the choice of how fine the scale is."""

from dataclasses import dataclass

from pairscale.sessions.interview.marker import (
    ALL_SCALES,
    GRADE_STEP,
    SIDE_STEP,
    STRENGTH_STEP,
    Marker,
)
from pairscale.sessions.wording import grade_word


@dataclass(frozen=True)
class ScaleOption:
    scale: int
    name: str


@dataclass(frozen=True)
class ScaleMenu:
    """The scales to choose from. Where the study fixes the scale, there is only the `hint`."""

    hint: str
    label: str = ""
    options: tuple[ScaleOption, ...] = ()


def tick_label(marker: Marker, position: int) -> str:
    """What stands above one of `marker.positions()`."""
    grade = abs(position) + 1
    if not marker.guided:
        return "=" if position == 0 else str(grade)
    if marker.scale != SIDE_STEP:
        strength = grade_word(grade, marker.scale)
        return f"{grade} {strength}"
    if position < 0:
        return "◀ this one"
    if position > 0:
        return "this one ▶"
    return "= equal"


def scale_menu(marker: Marker) -> ScaleMenu:
    """The scales of the slider, or the steps of guided mode."""
    if marker.fixed:
        grades = marker.scale
        return ScaleMenu(hint=f"All pairs are on this scale of {grades} grades")
    if marker.guided:
        steps = (
            ScaleOption(SIDE_STEP, "which one"),
            ScaleOption(STRENGTH_STEP, "how strongly"),
            ScaleOption(GRADE_STEP, "fine grade"),
        )
        return ScaleMenu(label="Step", options=steps, hint="↑ if you are sure of more")
    scales = tuple(ScaleOption(scale, str(scale)) for scale in ALL_SCALES)
    return ScaleMenu(label="Detail", options=scales, hint="a finer scale counts for more")
