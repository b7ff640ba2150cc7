"""The choices saved in study.yaml, as far as they still fit the study."""

from dataclasses import replace

from pairscale.core.cautions import Caution, Topic
from pairscale.core.phrases import listed
from pairscale.sessions.model import STUDY_FILE, Study, present_names
from pairscale.sessions.names import find_name
from pairscale.sessions.questions import expert_names
from pairscale.sessions.settings import Settings


def saved_choices(study: Study) -> Settings:
    """In the study's present names, and without those that it no longer has."""
    saved = study.analysis
    experts = _experts(study)
    objects = present_names(study.objects)
    competence = {}
    for name, value in saved.competence.items():
        for present in _present((name,), experts):
            competence[present] = value
    if study.kind == "additive":
        saved = replace(saved, max_cr=None, scale_type=None)
    return replace(
        saved,
        without_experts=_present(saved.without_experts, experts),
        without_objects=_present(saved.without_objects, objects),
        competence=competence,
    )


def unused_choice_cautions(study: Study) -> list[Caution]:
    """About what `saved_choices` leaves out."""
    saved = study.analysis
    unknown = []
    experts = _experts(study)
    for name in (*saved.without_experts, *saved.competence):
        if not _present((name,), experts):
            unknown.append(name)
    for name in saved.without_objects:
        if not _present((name,), present_names(study.objects)):
            unknown.append(name)

    findings = []
    if unknown:
        findings.append(
            f"The saved choices name {listed(unknown)}, unknown in this study, to no effect. "
            f'Correct that under "analysis" in {STUDY_FILE}.'
        )
    if saved.max_cr is not None and study.kind == "additive":
        findings.append(
            "The saved max_cr has no effect, since differences have no CR. "
            f'Remove it under "analysis" in {STUDY_FILE}.'
        )
    if saved.scale_type and study.kind == "additive":
        findings.append(
            "The saved scale_type has no effect, since scale types are for ratios. "
            f'Remove it under "analysis" in {STUDY_FILE}.'
        )
    return [Caution(Topic.UNUSED_CHOICE, finding) for finding in findings]


def _experts(study: Study) -> dict[str, str]:
    present = {}
    for expert in study.experts:
        present.update(dict.fromkeys(expert.formerly, expert.name))
    for name in expert_names(study):
        present[name] = name
    return present


def _present(names: tuple[str, ...], present_name_of: dict[str, str]) -> tuple[str, ...]:
    found = []
    for name in names:
        known = find_name(name, present_name_of)
        if known is not None:
            found.append(present_name_of[known])
    return tuple(dict.fromkeys(found))
