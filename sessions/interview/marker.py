"""The answer being chosen for one pair, before it is recorded."""

from dataclasses import dataclass

from pairscale.core.scales import COARSEST, FINEST, Kind, nearest_grade, unified_value
from pairscale.sessions.model import Comparison

LEFT = -1
RIGHT = 1
NO_SIDE = 0
EQUAL = 1  # the first grade of every scale

# The scales of guided mode: which side wins, then how strongly, then the fine grade.
SIDE_STEP = 2
STRENGTH_STEP = 4
GRADE_STEP = 9
GUIDED_STEPS = (SIDE_STEP, STRENGTH_STEP, GRADE_STEP)

ALL_SCALES = tuple(range(COARSEST, FINEST + 1))
BANDS = {2: (2, 3, 4), 3: (5, 6, 7), 4: (8, 9)}  # the grades of 9 inside each grade of 4


@dataclass
class Marker:
    """A place on a scale that runs out from "equal" towards both objects.

    In guided mode the scale is the step reached, and a finer step stays within the coarser answer.
    """

    left: str
    right: str
    scale: int = FINEST
    guided: bool = False
    fixed: bool = False  # the study allows no other scale
    side: int = NO_SIDE
    grade: int | None = None
    value: float | None = None  # typed directly, as left over right
    # The ratio last chosen, so that changing the scale back and forth does not drift.
    _aim: float = 1.0

    @property
    def chosen(self) -> bool:
        """Whether there is an answer to record. A grade without a side is none yet."""
        if self.value is not None or self.grade == EQUAL:
            return True
        return self.grade is not None and self.side != NO_SIDE

    @property
    def position(self) -> int | None:
        """Steps from "equal", negative to the left. None until a grade is chosen."""
        if self.grade is None or not self.chosen:
            return None
        return _position(self.side, self.grade)

    @property
    def _is_off_centre(self) -> bool:
        return self.position not in (None, 0)

    def positions(self) -> list[int]:
        """Where the marker may go now, from left to right."""
        if not self.guided or self.scale == SIDE_STEP:
            return list(range(1 - self.scale, self.scale))
        if self.scale == STRENGTH_STEP:
            grades = tuple(BANDS)
        else:
            grades = BANDS[self._band()]
        return sorted(_position(self.side, grade) for grade in grades)

    def _band(self) -> int:
        """The grade of 4 that holds the present grade of 9."""
        for band, grades in BANDS.items():
            if self.grade in grades:
                return band
        raise AssertionError("The last guided step is only reached with a winner.")

    def place(self, position: int) -> None:
        """Go to that position, if it is on offer. "Equal" remembers the side it came from."""
        if position not in self.positions():
            return
        if position < 0:
            self.side = LEFT
        elif position > 0:
            self.side = RIGHT
        self.grade = abs(position) + 1
        self.value = None
        self._aim = unified_value(self.grade, self.scale)

    def move(self, direction: int) -> None:
        """One step to the LEFT or the RIGHT."""
        if self.position is not None:
            self.place(self.position + direction)
        elif self.grade is not None:  # a digit typed before the side
            self.place(_position(direction, self.grade))
        else:
            self.place(direction)

    def favour(self, side: int) -> None:
        """Let this side win: as strongly as the other did, or one step more if it wins already."""
        if self._is_off_centre and self.side != side:
            self.side = side
            self.value = None
        else:
            self.move(side)

    def jump(self, grade: int) -> None:
        """To that grade on the marker's side. With no side yet, the grade waits for an arrow."""
        if self.guided:
            self._step_to_reach(grade)
        if self.side != NO_SIDE or grade == EQUAL:
            self.place(_position(self.side, grade))
        elif grade <= self.scale:
            self.grade = grade
            self.value = None

    def _step_to_reach(self, grade: int) -> None:
        """Only the first guided step has "equal", and only the second has strengths."""
        if grade == EQUAL:
            self.scale = SIDE_STEP
        elif self.scale == SIDE_STEP and self._is_off_centre and grade in BANDS:
            self.scale = STRENGTH_STEP

    def set_scale(self, scale: int) -> None:
        """Change to that scale if it is allowed, keeping the answer as near as it can be."""
        if not self._allows(scale):
            return
        if self._is_off_centre:
            self.grade = self._grade_on(scale)
        elif self.grade != EQUAL:
            self.grade = None
        self.scale = scale

    def _allows(self, scale: int) -> bool:
        if self.fixed or scale not in self._scales():
            return False
        needs_a_winner = self.guided and scale > self.scale
        return self._is_off_centre or not needs_a_winner

    def _scales(self) -> tuple[int, ...]:
        return GUIDED_STEPS if self.guided else ALL_SCALES

    def _grade_on(self, scale: int) -> int:
        if self.guided and self.scale == GRADE_STEP and scale == STRENGTH_STEP:
            return self._band()
        return nearest_grade(self._aim, scale)

    def refine(self, direction: int) -> None:
        """One grade, or one guided step, finer (+1) or coarser (−1)."""
        scales = self._scales()
        index = scales.index(self.scale) + direction
        if 0 <= index < len(scales):
            self.set_scale(scales[index])

    def set_guided(self, guided: bool, slider_scale: int) -> None:
        """Change the mode. Without a winner yet, the slider opens on `slider_scale`."""
        if self.fixed:
            return
        self.guided = False  # the scale in hand need not be a guided step
        if guided and self._is_off_centre:
            steps_reached = [step for step in GUIDED_STEPS if step <= self.scale]
            self.set_scale(max(steps_reached))
        elif guided:
            self.set_scale(SIDE_STEP)
        elif not self._is_off_centre:
            self.set_scale(slider_scale)
        self.guided = guided

    def show(self, answer: Comparison, mirror: float | None) -> None:
        """Start from an earlier answer. `mirror` is its direct value seen from the other object."""
        is_on_this_scale = answer.grade is not None and answer.scale == self.scale
        if answer.skipped or (self.fixed and not is_on_this_scale):
            return
        side = LEFT if answer.prefer == self.left else RIGHT
        if answer.grade is None:
            self.value = answer.value if side == LEFT else mirror
            return
        stays_guided = self.guided and _is_guided_answer(answer.grade, answer.scale)
        self.guided = False  # so that every position is on offer
        self.scale = answer.scale
        self.place(_position(side, answer.grade))
        self.guided = stays_guided

    def answer(self) -> Comparison | None:
        """What would be recorded now, if anything."""
        if self.value is not None:
            return Comparison(self.left, self.right, value=self.value)
        if self.position is None:
            return None
        if self.position > 0:
            return Comparison(self.right, self.left, self.grade, self.scale)
        return Comparison(self.left, self.right, self.grade, self.scale)

    def winning_side(self, kind: Kind) -> int:
        """LEFT or RIGHT; NO_SIDE for "equal" and while nothing is chosen."""
        answer = self.answer()
        if answer is None:
            return NO_SIDE
        left_over_right = answer.y(kind, self.left)
        if left_over_right == 0:
            return NO_SIDE
        return LEFT if left_over_right > 0 else RIGHT


def _position(side: int, grade: int) -> int:
    return side * (grade - 1)


def _is_guided_answer(grade: int, scale: int) -> bool:
    """Whether the guided steps can lead to this grade."""
    if grade == EQUAL:
        return scale == SIDE_STEP
    return scale in GUIDED_STEPS
