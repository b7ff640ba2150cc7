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
    toggled: Settings  # the settings once it is switched
    competence: float | None = None


def switches(study: Study, now: Settings) -> list[Switch]:
    """The options, then the objects, then the experts, as they stand under these settings."""
    return [*_options(study, now), *_objects(study, now), *_experts(study, now)]


def _options(study: Study, now: Settings) -> list[Switch]:
    other_voice = replace(now, equal_voice=not now.equal_voice)
    other_panel = replace(now, drop_all_equal=not now.drop_all_equal)
    found = [
        Switch("option", "Equal voice", now.equal_voice, other_voice),
        Switch("option", 'Drop all-"equal" experts', now.drop_all_equal, other_panel),
    ]
    if study.criteria and study.objects:
        is_ideal = now.is_ideal(study)
        found.append(Switch("option", "Ideal mode", is_ideal, replace(now, ideal=not is_ideal)))
    return found


def _objects(study: Study, now: Settings) -> list[Switch]:
    found = []
    for name in study.names:
        is_in = name not in now.without_objects
        toggled = replace(now, without_objects=_flipped(now.without_objects, name))
        found.append(Switch("object", name, is_in, toggled))
    return found


def _experts(study: Study, now: Settings) -> list[Switch]:
    competence = {expert.name: expert.competence for expert in study.experts}
    competence.update(now.competence)
    found = []
    for session in study.sessions:
        name = session.expert
        is_in = name not in now.without_experts
        toggled = replace(now, without_experts=_flipped(now.without_experts, name))
        found.append(Switch("expert", name, is_in, toggled, competence.get(name) or 1.0))
    return found


def _flipped(names: tuple[str, ...], name: str) -> tuple[str, ...]:
    if name in names:
        return tuple(other for other in names if other != name)
    return (*names, name)


def switches_table(found: list[Switch]) -> Table:
    rows: list[list[Value]] = []
    for switch in found:
        state = "[x] on" if switch.is_on else "[ ] off"
        rows.append([state, switch.name, switch.kind, switch.competence])
    columns = [Column("Switch"), Column("Name"), Column("Kind"), Column("Competence", "g")]
    return Table("", columns, rows, "Space or enter switches.")
