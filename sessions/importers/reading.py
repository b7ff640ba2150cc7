"""What every layout's reader gives, and the steps that they share."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.phrases import counted
from pairscale.core.scales import Kind
from pairscale.sessions.importers.cells import Cell, on_saaty_scale
from pairscale.sessions.model import Comparison, Criterion, Study
from pairscale.sessions.names import MOST_NAME, clean, find_name
from pairscale.sessions.problems import refusal
from pairscale.sessions.wording import sentence


@dataclass
class Reading:
    """Answers on one set of objects, from one place in a file."""

    place: str
    objects: list[str]
    kind: Kind
    answers: dict[str, list[Comparison]] = field(default_factory=dict)  # by expert; "" when unnamed
    title: str = ""
    criteria: tuple[Criterion, ...] = ()
    competence: dict[str, float] = field(default_factory=dict)
    simulated: bool = False
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def add(self, expert: str, comparisons: list[Comparison]) -> None:
        """Two columns or blocks under one name stay two experts."""
        name, number = expert, 1
        while name in self.answers:
            number += 1
            name = f"{expert} ({number})"
        self.answers[name] = comparisons

    def note_dates(self, cells: Iterable[Cell | None]) -> None:
        if any(cell and cell.was_date for cell in cells):
            self.note(
                "Dates were read as the fractions that they were typed as (3 January and 1 "
                "March as 1/3)."
            )

    def exact_values(self, cells: Sequence[Cell]) -> list[float]:
        """One expert's values, with 0.33 as 1/3 if every one of them fits the 1–9 scale."""
        typed = [cell.value for cell in cells]
        self.note_dates(cells)
        exact = (
            [on_saaty_scale(cell) for cell in cells] if self.kind == "multiplicative" else [None]
        )
        if None in exact:
            return typed
        values = [value or 1.0 for value in exact]
        if any(not math.isclose(a, b, rel_tol=1e-9) for a, b in zip(values, typed, strict=True)):
            self.note(
                "Rounded values such as 0.33 and 0.14 were read as 1/3 and 1/7, "
                "since all fit the 1–9 scale."
            )
        return values


def direct(first: str, second: str, value: float, kind: Kind) -> Comparison:
    """A direct value, turned round where that loses nothing: 1/3 for one object is 3 for
    the other.
    """
    if kind == "additive":
        return (
            Comparison(second, first, value=-value)
            if value < 0
            else Comparison(first, second, value=value)
        )
    if value < 1 and 1 / round(1 / value) == value:
        return Comparison(second, first, value=float(round(1 / value)))
    return Comparison(first, second, value=value)


def flipped(comparison: Comparison) -> Comparison:
    return replace(comparison, prefer=comparison.over, over=comparison.prefer)


def same_name(name: str, names: list[str]) -> str:
    """The first spelling of a name stands. A new name joins the list."""
    known = find_name(name, names)
    if known is None:
        names.append(name)
    return known or name


def check_names(path: Path, place: str, names: Sequence[str]) -> None:
    if not 2 <= len(names) <= MOST_OBJECTS:
        raise refusal(
            path, place, f"a question takes 2 to {MOST_OBJECTS} objects, and this has {len(names)}."
        )
    for index, name in enumerate(names):
        if name in names[:index] or not 0 < len(name) <= MOST_NAME:
            message = (
                f'"{name[:40]}" cannot name an object. '
                f"Give each a name of its own, of 1 to {MOST_NAME} characters."
            )
            raise refusal(path, place, message)


def what_was_read(path: Path, place: str, study: Study) -> str:
    """With one answer in words, so that a transposed matrix or a wrong coding is caught at
    a glance.
    """
    size = (
        f"{counted(len(study.sessions), 'expert', 'experts')}, "
        f"{counted(len(study.objects), 'object', 'objects')}"
    )
    session = next(
        (it for it in study.sessions if any(abs(one.y(study.kind)) > 0 for one in it.comparisons)),
        None,
    )
    if session is None:
        return f"Read {clean(path.name)}: {place}; {size}."
    answer = max(
        (one for one in session.comparisons if not one.skipped),
        key=lambda one: abs(one.y(study.kind)),
    )
    return (
        f"Read {clean(path.name)}: {place}; {size}. "
        f'For example, {session.expert} says "{sentence(answer, study.kind)}". '
        "If that is the wrong way round, use --transpose."
    )


def import_cautions(findings: Sequence[str]) -> tuple[Caution, ...]:
    return tuple(Caution(Topic.DOUBTFUL_IMPORT, finding) for finding in findings)
