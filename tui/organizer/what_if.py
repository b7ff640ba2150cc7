"""The what-ifs as a list of switches."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from pairscale.core.scale_types import SCALE_TYPES
from pairscale.core.trust.flags import INCONSISTENT_CR
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.analysis.settings import is_ideal
from pairscale.sessions.model import Study
from pairscale.sessions.numbers import typed_number
from pairscale.sessions.settings import Settings
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field, Values


@dataclass(frozen=True)
class Switch:
    label: str
    is_on: bool
    toggled: Settings  # the settings once it is switched
    figure_form: Callable[[], Form[Settings]] | None = None  # to change a number that it has


def switches(study: Study, now: Settings) -> list[Switch]:
    """The options, then the objects, then the experts, as they stand under these settings."""
    return [*_options(study, now), *_objects(study, now), *_experts(study, now)]


def _options(study: Study, now: Settings) -> list[Switch]:
    other_voice = replace(now, equal_voice=not now.equal_voice)
    other_equal = replace(now, drop_all_equal=not now.drop_all_equal)
    other_flat = replace(now, drop_flat=not now.drop_flat)
    found = [
        Switch("Equal voice", now.equal_voice, other_voice),
        Switch('Drop all-"equal" experts', now.drop_all_equal, other_equal),
        Switch("Drop flat experts", now.drop_flat, other_flat),
    ]
    if study.kind == "multiplicative":
        found += [_cr_switch(now), _scale_type_switch(now)]
    if study.criteria and study.objects:
        ideal = is_ideal(study, now)
        found.append(Switch("Ideal mode", ideal, replace(now, ideal=not ideal)))
    return found


def _cr_switch(now: Settings) -> Switch:
    limit = INCONSISTENT_CR if now.max_cr is None else now.max_cr
    is_on = now.max_cr is not None
    toggled = replace(now, max_cr=None if is_on else limit)
    return Switch(f"Drop those above CR {limit:g}", is_on, toggled, partial(_cr_form, now, limit))


def _scale_type_switch(now: Settings) -> Switch:
    """It steps through the types, and then back to linear."""
    present = now.scale_type or "linear"
    later_types = SCALE_TYPES[SCALE_TYPES.index(present) + 1 :]
    toggled = replace(now, scale_type=next(iter(later_types), None))
    return Switch(f"Scale type: {present}", now.scale_type is not None, toggled)


def _cr_form(now: Settings, limit: float) -> Form[Settings]:
    def submit(values: Values) -> Settings:
        return replace(now, max_cr=typed_number(values["limit"], "The limit"))

    return Form("Leave out experts above a CR", [Field("limit", "Limit", f"{limit:g}")], submit)


def _objects(study: Study, now: Settings) -> list[Switch]:
    found = []
    for name in study.names:
        is_in = name not in now.without_objects
        toggled = replace(now, without_objects=_flipped(now.without_objects, name))
        found.append(Switch(f"Object {name}", is_in, toggled))
    return found


def _experts(study: Study, now: Settings) -> list[Switch]:
    competences = {expert.name: expert.competence for expert in study.experts}
    competences.update(now.competence)
    found = []
    for session in study.sessions:
        name = session.expert
        competence = competences.get(name) or 1.0
        label = f"Expert {name}"
        if competence != 1:
            label = f"{label}, competence {competence:g}"
        toggled = replace(now, without_experts=_flipped(now.without_experts, name))
        form = partial(_competence_form, now, name, competence)
        found.append(Switch(label, name not in now.without_experts, toggled, form))
    return found


def _competence_form(now: Settings, expert: str, competence: float) -> Form[Settings]:
    def submit(values: Values) -> Settings:
        typed = typed_number(values["competence"], "The competence")
        return replace(now, competence={**now.competence, expert: typed})

    field = Field("competence", "Competence", f"{competence:g}")
    return Form(f"Try a competence for {expert}", [field], submit)


def _flipped(names: tuple[str, ...], name: str) -> tuple[str, ...]:
    if name in names:
        return tuple(other for other in names if other != name)
    return (*names, name)


def switches_table(found: list[Switch]) -> Table:
    rows: list[list[Value]] = []
    for switch in found:
        box = "[x]" if switch.is_on else "[ ]"
        rows.append([box, switch.label])
    return Table("", [Column("On"), Column("Space switches")], rows)
