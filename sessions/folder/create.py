"""Making study folders: new ones, examples, experiments and imports. Nothing is overwritten."""

import contextlib
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.files import delete, make_folder, write_atomically
from pairscale.sessions.folder.answering.session_search import sessions_of
from pairscale.sessions.folder.load import scan
from pairscale.sessions.folder.paths import (
    free_path,
    is_spreadsheet,
    is_study_file,
    links_path,
    study_file,
    yaml_files,
)
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.folder.roster.expert_files import not_answering
from pairscale.sessions.folder.roster.returned import Intake, Novelty, plan_intake, take_in
from pairscale.sessions.model import STUDY_FILE, Expert, Session, Study
from pairscale.sessions.names import natural_key, suggestion
from pairscale.sessions.problems import FileError
from pairscale.sessions.questions import expert_names
from pairscale.sessions.similar_names import likely_twins
from pairscale.sessions.yaml.tree import MOST_BYTES
from pairscale.sessions.yaml.validation import checked
from pairscale.sessions.yaml.writer import session_text, study_text

_PathAndText = tuple[Path, str]


def create(study: Study, folder: Path) -> None:
    """Write a study, with any sessions that it has, into a folder that holds none."""
    _check_unused(folder)
    sessions = [replace(session, study=study.title) for session in study.sessions]
    files = _session_files(folder, sessions)
    if study.experts or not _is_in_reading_order(files):
        # Listing the experts keeps them in their order.
        study = replace(study, experts=_all_experts(study))
    files.append((folder / STUDY_FILE, study_text(checked(study))))
    # A deleted study may have left its hidden file behind, and its links must not open this one.
    if os.path.exists(links_path(folder / STUDY_FILE)):
        delete(links_path(folder / STUDY_FILE))
    _write_all(folder, files)


def _check_unused(folder: Path) -> None:
    if not folder.is_dir():
        return
    present = yaml_files(folder)
    if any(is_study_file(path) for path in present):
        raise PairscaleError(f"{folder} already holds a study. Choose a new folder.")
    if present:
        raise PairscaleError(
            f"{folder} already holds {present[0].name}, which would be taken for a session. "
            "Choose a new folder."
        )


def _is_in_reading_order(files: Sequence[_PathAndText]) -> bool:
    keys = [natural_key(path.stem) for path, _ in files]
    return keys == sorted(keys)


def _all_experts(study: Study) -> tuple[Expert, ...]:
    """Those with a session, in that order, and then the others whom the study lists."""
    experts = {session.expert: Expert(session.expert) for session in study.sessions}
    for expert in study.experts:
        experts[expert.name] = expert
    return tuple(experts.values())


def import_into(source: Study, folder: Path) -> list[str]:
    """Make a study of imported answers, or add them to the study that is there.

    Returns warnings.
    """
    if not study_file(folder).exists():
        create(source, folder)
        return []
    found = scan([folder])
    if found.study is None:
        raise FileError(found.errors())
    matcher = Matcher(found.study)
    sessions = [matcher.session(replace(session, study="")) for session in source.sessions]
    replies = _round_replies(sessions, found.study)
    _check_is_news(sessions, found.study)
    others = [session for session in sessions if session.expert not in replies]
    _check_experts_are_new(others, found.study, folder, has_broken_files=bool(found.broken))
    _check_answers_are_asked(sessions, matcher, folder)
    with not_answering(found.study, *replies):  # so that a refusal comes before any change
        _write_all(folder, _session_files(folder, others))
    for intake in replies.values():
        take_in(intake)
    return _competence_warnings(source, found.study) + _name_warnings(others, found.study)


def _round_replies(sessions: Sequence[Session], study: Study) -> dict[str, Intake]:
    """By expert, the forms that only add a round's answers to a stored session."""
    started = {session.expert for session in study.sessions}
    replies = {}
    for session in sessions:
        if session.expert in started and study.revise:
            intake = plan_intake(study, session, session.expert)
            if intake.novelty is Novelty.ROUND:
                replies[session.expert] = intake
    return replies


def _check_is_news(sessions: Sequence[Session], study: Study) -> None:
    """For one returned file, which is easily imported twice."""
    started = {session.expert for session in study.sessions}
    if len(sessions) != 1 or sessions[0].expert not in started:
        return
    expert = sessions[0].expert
    if plan_intake(study, sessions[0], expert).novelty is Novelty.NOTHING_NEW:
        raise PairscaleError(
            f"{study.folder} already has a session of {expert}, with all these answers, "
            f"so nothing was imported. {_advice_on_other_person(sessions)}"
        )


def _name_warnings(sessions: Sequence[Session], study: Study) -> list[str]:
    known = expert_names(study)
    new = [session.expert for session in sessions if session.expert not in known]
    twins = likely_twins([*known, *new], distinct=set(known))
    warnings = []
    for name in new:
        if twins.get(name) in known:
            warnings.append(
                f"{name} is a new expert, but may be {twins[name]}. "
                "If so, merge them: open the study in the app, and press b and then m."
            )
    return warnings


def _check_experts_are_new(
    sessions: Sequence[Session], study: Study, folder: Path, has_broken_files: bool
) -> None:
    taken = {session.expert for session in study.sessions}
    clashes = []
    for session in sessions:
        name = session.expert
        # The study lacks the sessions that are broken, so those are looked for in the folder.
        if name in taken or (has_broken_files and sessions_of(folder, name)):
            clashes.append(name)
    if clashes:
        raise PairscaleError(
            f"{folder} already has a session of {listed(clashes)}, so nothing was imported. "
            "To combine the answers, open the study in the app, and press i and then t. "
            f"{_advice_on_other_person(sessions)}"
        )


def _advice_on_other_person(sessions: Sequence[Session]) -> str:
    """--expert renames only the one expert of a spreadsheet."""
    path = sessions[0].path
    if len(sessions) == 1 and path and is_spreadsheet(path):
        return "If this is someone else, give their name with --expert."
    return "If these are other people, change their names in what you import."


def _check_answers_are_asked(sessions: Sequence[Session], matcher: Matcher, folder: Path) -> None:
    for session in sessions:
        for answer in session.comparisons:
            if not matcher.is_asked(answer):
                name = matcher.unknown_name(answer)
                raise PairscaleError(
                    f'The study in {folder} does not ask about "{name}", so nothing was imported. '
                    f"{_advice_on(name, matcher)}"
                )


def _advice_on(name: str, matcher: Matcher) -> str:
    known: list[str] = []
    for question in matcher.questions.values():
        known += question.names
    if name in known:
        return "It is not compared in that question."
    return suggestion(name, list(dict.fromkeys(known)))


def _competence_warnings(source: Study, study: Study) -> list[str]:
    with_competence = [expert for expert in source.experts if expert.competence]
    not_copied = [expert.name for expert in with_competence if expert not in study.experts]
    if not not_copied:
        return []
    return [f"The competence of {listed(not_copied)} was not copied. Set it in study.yaml."]


def _session_files(folder: Path, sessions: Sequence[Session]) -> list[_PathAndText]:
    return [(free_path(folder, session.expert), session_text(session)) for session in sessions]


def _write_all(folder: Path, files: Sequence[_PathAndText]) -> None:
    """All of the files, or none."""
    oversized = [path.name for path, text in files if len(text.encode()) > MOST_BYTES]
    if oversized:
        raise PairscaleError(
            f"{listed(oversized)} would pass the limit of 5 MB for a YAML file. Split the study."
        )
    make_folder(folder)
    written = []
    try:
        for path, text in files:
            write_atomically(path, text.encode())
            written.append(path)
    except BaseException:
        for path in written:
            with contextlib.suppress(OSError):
                path.unlink()
        raise
