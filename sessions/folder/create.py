"""Making study folders: new ones, examples, experiments and imports. Nothing is ever overwritten."""

import contextlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.files import make_folder, write_atomically
from pairscale.sessions.folder.load import scan
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.folder.paths import free_path, is_study_file, study_file, yaml_files
from pairscale.sessions.folder.session_store import sessions_of
from pairscale.sessions.model import STUDY_FILE, Expert, Session, Study
from pairscale.sessions.names import natural_key, suggestion
from pairscale.sessions.problems import FileError
from pairscale.sessions.questions import questions
from pairscale.sessions.yaml.tree import MOST_BYTES
from pairscale.sessions.yaml.validation import checked
from pairscale.sessions.yaml.writer import session_text, study_text


def _write_all(folder: Path, files: Sequence[tuple[Path, str]]) -> None:
    """All of the files, or none."""
    if oversized := [path.name for path, text in files if len(text.encode()) > MOST_BYTES]:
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


def _session_files(folder: Path, sessions: Sequence[Session]) -> list[tuple[Path, str]]:
    return [(free_path(folder, session.expert), session_text(session)) for session in sessions]


def create(study: Study, folder: Path) -> None:
    """Write a study, with any sessions that it has, into a folder that holds none."""
    if folder.is_dir() and (present := yaml_files(folder)):
        what = (
            "a study"
            if any(map(is_study_file, present))
            else f"{present[0].name}, which would be taken for a session"
        )
        raise PairscaleError(f"{folder} already holds {what}. Choose a new folder.")
    sessions = [replace(session, study=study.title) for session in study.sessions]
    files = _session_files(folder, sessions)
    if study.experts or files != sorted(files, key=lambda file: natural_key(file[0].stem)):
        # Listing the experts keeps them in their order.
        named = {expert.name: expert for expert in study.experts}
        order = dict.fromkeys([*(session.expert for session in sessions), *named])
        study = replace(study, experts=tuple(named.get(name, Expert(name)) for name in order))
    _write_all(folder, [*files, (folder / STUDY_FILE, study_text(checked(study)))])


def import_into(source: Study, folder: Path) -> list[str]:
    """Make a study of imported answers, or add them to the study that is there. Returns warnings."""
    if not study_file(folder).exists():
        create(source, folder)
        return []
    found = scan([folder])
    if found.study is None:
        raise FileError(found.errors())
    study, matcher = found.study, Matcher(found.study)
    sessions = [matcher.session(replace(session, study="")) for session in source.sessions]
    taken = {session.expert for session in study.sessions}
    if clashes := [
        new.expert
        for new in sessions
        if new.expert in taken or (found.broken and sessions_of(folder, new.expert))
    ]:
        raise PairscaleError(
            f"{folder} already has a session of {listed(clashes)}, so nothing was imported. "
            "Move that session away, or import under another name with --expert."
        )
    for answer in (answer for session in sessions for answer in session.comparisons):
        if not matcher.is_asked(answer):
            name = matcher.stranger(answer)
            names = list(
                dict.fromkeys(known for question in questions(study) for known in question.names)
            )
            advice = (
                "It is not compared in that question." if name in names else suggestion(name, names)
            )
            raise PairscaleError(
                f'The study in {folder} does not ask about "{name}", so nothing was imported. {advice}'
            )
    _write_all(folder, _session_files(folder, sessions))
    weighed = [
        expert.name
        for expert in source.experts
        if expert.competence and expert not in study.experts
    ]
    return (
        [f"The competence of {listed(weighed)} was not copied. Set it in study.yaml."]
        if weighed
        else []
    )
