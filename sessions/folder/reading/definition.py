"""Which study file a path stands for, when only the study is wanted and none of its answers."""

from dataclasses import replace
from pathlib import Path

from pairscale.sessions.folder.conflicts.study_copies import unrelated_study
from pairscale.sessions.folder.paths import definition_file, study_file, yaml_files
from pairscale.sessions.folder.reading.named_study import (
    are_versions,
    belongs_to,
    holds_study,
    readable_content,
    study_files,
)
from pairscale.sessions.folder.reading.single_file import read_file
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session, Study
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.problems import FileError, refusal


def stored_definition(path: Path) -> Study | None:
    """The study of a folder, a study file or a session file. None if no study file defines it."""
    if path.is_dir():
        return _study_of_folder(path)
    if holds_study(path):
        return _read_definition(path)
    content, _ = read_file(path, ImportOptions())
    if isinstance(content, Session):
        return _study_beside(content, path.parent)
    if content.folder:
        return replace(content, sources=(path,))
    return None


def remarks_on(study: Study) -> list[str]:
    """The warnings about its study file, such as a key that means nothing where it stands."""
    path = definition_file(study)
    if not is_there(path):
        return []
    _study, problems = read_file(path, ImportOptions())
    return [str(problem) for problem in problems]


def _read_definition(path: Path) -> Study:
    study, _ = read_file(path, ImportOptions())
    if not isinstance(study, Study):
        raise refusal(path, "", "this is a session. Give it another file name.")
    return replace(study, sources=(path,))


def _study_of_folder(folder: Path) -> Study | None:
    """A conflicted copy is the organizer's to settle, and stops no expert. Another study does."""
    definition = study_file(folder)
    if not is_there(definition):
        return None
    study = _read_definition(definition)
    for path in yaml_files(folder):
        # Only names are looked at, since there may be thousands of sessions.
        if path == definition or not path.stem.lower().startswith("study"):
            continue
        other = readable_content(path)
        if isinstance(other, Study) and not are_versions(study, other):
            raise FileError([unrelated_study(definition, path)])
    return study


def _study_beside(session: Session, folder: Path) -> Study | None:
    for path in study_files(folder):
        study = _read_definition(path)
        if belongs_to(session, study):
            return study
    return None
