"""The files that an organizer sends to experts, kept apart from those that are read as answers."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pairscale.sessions.files import make_folder, write_atomically
from pairscale.sessions.folder.paths import slug
from pairscale.sessions.folder.roster.expert_files import folder_of
from pairscale.sessions.model import STUDY_FILE, Criterion, Expert, Study
from pairscale.sessions.settings import Settings
from pairscale.sessions.yaml.writer import study_text

TO_SEND_FOLDER = "to-send"


def save_to_send(study: Study, file_name: str, expert: str, data: bytes) -> Path:
    """Save a file for one expert or for everyone. One that may have been edited is not replaced."""
    usual = _made_folder(study) / file_name
    if slug(expert):
        usual = usual.with_stem(f"{usual.stem}-{slug(expert)}")
    path = usual
    number = 1
    while path.exists() and path.read_bytes() != data:
        number += 1
        path = usual.with_stem(f"{usual.stem}-{number}")
    write_atomically(path, data)
    return path


def save_experts_copy(study: Study) -> Path:
    """Save a study.yaml without truths, competences, saved choices and comments."""
    copy = replace(
        study,
        objects=tuple(replace(item, truth=None) for item in study.objects),
        experts=_without_competence(study.experts),
        goal_experts=_without_competence(study.goal_experts),
        criteria=_criteria_without_competence(study.criteria),
        rules=replace(study.rules, reveal_truth=False),
        analysis=Settings(equal_voice=study.analysis.equal_voice),  # the interview speaks of it
    )
    path = _made_folder(study) / STUDY_FILE
    write_atomically(path, study_text(copy).encode())
    return path


def _made_folder(study: Study) -> Path:
    folder = folder_of(study) / TO_SEND_FOLDER
    make_folder(folder)
    return folder


def _without_competence(experts: Sequence[Expert]) -> tuple[Expert, ...]:
    return tuple(replace(expert, competence=None) for expert in experts)


def _criteria_without_competence(criteria: Sequence[Criterion]) -> tuple[Criterion, ...]:
    changed = []
    for criterion in criteria:
        experts = _without_competence(criterion.experts)
        children = _criteria_without_competence(criterion.children)
        changed.append(replace(criterion, experts=experts, children=children))
    return tuple(changed)
