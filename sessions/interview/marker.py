"""The answer being chosen for one pair, before it is recorded."""

from dataclasses import dataclass

from pairscale.core.scales import COARSEST, FINEST, nearest_grade, unified_value
from pairscale.sessions.model import Comparison

LEFT, RIGHT = -1, 1
GUIDED_STEPS = (2, 4, 9)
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
    fixed: bool = False
    side: int = 0
    grade: int | None = None
    value: float | None = None  # typed directly, as left over right
    _aim: float = (
        1.0  # the ratio last chosen, so that changing the scale back and forth does not drift
    )

    @property
    def chosen(self) -> bool:
        return self.value is not None or self.grade == 1 or bool(self.grade and self.side)

    @property
    def position(self) -> int | None:
        """Steps from "equal", negative to the left."""
        return self.side * (self.grade - 1) if self.grade and self.chosen else None

    def positions(self) -> list[int]:
        """Where the marker may go now, from left to right."""
        if not self.guided or self.scale == GUIDED_STEPS[0]:
            return list(range(1 - self.scale, self.scale))
        grades = tuple(BANDS) if self.scale == GUIDED_STEPS[1] else BANDS[self._band()]
        return sorted(self.side * (grade - 1) for grade in grades)

    def _band(self) -> int:
        return next(band for band, grades in BANDS.items() if self.grade in grades)

    def place(self, position: int) -> None:
        if position in self.positions():
            self.side = (position > 0) - (position < 0) or self.side
            self.grade, self.value = abs(position) + 1, None
            self._aim = unified_value(self.grade, self.scale)

    def move(self, direction: int) -> None:
        waiting = (
            self.grade if self.grade and not self.chosen else 2
        )  # a digit typed before the side
        self.place(
            direction * (waiting - 1) if self.position is None else self.position + direction
        )

    def favour(self, side: int) -> None:
        """Let this side win: as strongly as the other did, or one step more if it wins already."""
        if self.position and self.side != side:
            self.side, self.value = side, None
        else:
            self.move(side)

    def jump(self, grade: int) -> None:
        """To that grade on the marker's side. With no side yet, the grade waits for an arrow."""
        if self.guided and grade == 1:
            self.scale = GUIDED_STEPS[0]
        elif self.guided and self.scale == GUIDED_STEPS[0] and self.position and grade in BANDS:
            self.scale = GUIDED_STEPS[1]
        if self.side or grade == 1:
            self.place(self.side * (grade - 1))
        elif grade <= self.scale:
            self.grade, self.value = grade, None

    def set_scale(self, scale: int) -> None:
        if self.fixed or not COARSEST <= scale <= FINEST:
            return
        if self.guided and (
            scale not in GUIDED_STEPS or (scale > self.scale and not self.position)
        ):
            return
        if self.guided and self.position and self.scale == FINEST and scale == GUIDED_STEPS[1]:
            self.grade = self._band()
        elif self.position:
            self.grade = nearest_grade(self._aim, scale)
        elif self.grade != 1:
            self.grade = None
        self.scale = scale

    def refine(self, direction: int) -> None:
        """One grade, or one guided step, finer (+1) or coarser (−1)."""
        ladder = GUIDED_STEPS if self.guided else tuple(range(COARSEST, FINEST + 1))
        index = ladder.index(self.scale) + direction
        if 0 <= index < len(ladder):
            self.set_scale(ladder[index])

    def set_guided(self, guided: bool, slider_scale: int) -> None:
        if self.fixed:
            return
        self.guided = False
        if guided:
            self.set_scale(
                max(step for step in GUIDED_STEPS if step <= self.scale)
                if self.position
                else COARSEST
            )
        elif not self.position:
            self.set_scale(slider_scale)
        self.guided = guided

    def show(self, answer: Comparison, mirror: float | None) -> None:
        """Start from an earlier answer. `mirror` is its direct value seen from the other object."""
        if answer.skipped or (self.fixed and (answer.grade is None or answer.scale != self.scale)):
            return
        if answer.grade is None:
            self.value = answer.value if answer.prefer == self.left else mirror
            return
        fits = answer.scale == COARSEST or (answer.scale in GUIDED_STEPS and answer.grade > 1)
        guided, self.guided, self.scale = self.guided and fits, False, answer.scale
        self.place((LEFT if answer.prefer == self.left else RIGHT) * (answer.grade - 1))
        self.guided = guided

    def answer(self) -> Comparison | None:
        if self.value is not None:
            return Comparison(self.left, self.right, value=self.value)
        if self.position is None:
            return None
        prefer, over = (self.right, self.left) if self.position > 0 else (self.left, self.right)
        return Comparison(prefer, over, self.grade, self.scale)
