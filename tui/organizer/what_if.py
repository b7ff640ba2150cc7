"""The what-ifs as a list of switches."""

from dataclasses import dataclass, replace
from typing import Literal

from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.model import Study


@dataclass(frozen=True)
class Switch:
    kind: Literal["option", "object", "expert"]
    name: str
    is_on: bool
    toggled: Settings
    competence: float | None = None


def _flipped(names: tuple[str, ...], name: str) -> tuple[str, ...]:
    return tuple(other for other in names if other != name) if name in names else (*names, name)


def switches(study: Study, now: Settings) -> list[Switch]:
    found = [
        Switch(
            "option", "Equal voice", now.equal_voice, replace(now, equal_voice=not now.equal_voice)
        ),
        Switch(
            "option",
            'Drop all-"equal" experts',
            now.drop_all_equal,
            replace(now, drop_all_equal=not now.drop_all_equal),
        ),
    ]
    if study.criteria:
        found.append(
            Switch(
                "option",
                "Ideal mode",
                now.is_ideal(study),
                replace(now, ideal=not now.is_ideal(study)),
            )
        )
    for name in study.names:
        found.append(
            Switch(
                "object",
                name,
                name not in now.without_objects,
                replace(now, without_objects=_flipped(now.without_objects, name)),
            )
        )
    competence = {expert.name: expert.competence for expert in study.experts} | dict(now.competence)
    for name in (session.expert for session in study.sessions):
        toggled = replace(now, without_experts=_flipped(now.without_experts, name))
        found.append(
            Switch(
                "expert",
                name,
                name not in now.without_experts,
                toggled,
                competence.get(name) or 1.0,
            )
        )
    return found


def switches_table(found: list[Switch]) -> Table:
    rows: list[list[Value]] = [
        ["[x] on" if it.is_on else "[ ] off", it.name, it.kind, it.competence] for it in found
    ]
    return Table(
        "",
        [Column("Switch"), Column("Name"), Column("Kind"), Column("Competence", "g")],
        rows,
        "Space or enter switches.",
    )
