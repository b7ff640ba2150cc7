"""Opening a study in the app, together with all that is amiss among its files."""

from dataclasses import dataclass
from pathlib import Path

from pairscale.core.progress import Progress, silent
from pairscale.sessions.folder.conflicts.mending import (
    Conflict,
    merge_conflict,
    session_conflict,
    study_conflict,
)
from pairscale.sessions.folder.conflicts.rivals import file_of
from pairscale.sessions.folder.load import Scan, scan, usable_study
from pairscale.sessions.folder.reading.named_study import (
    are_versions,
    is_among_others,
    readable_content,
    study_files,
)
from pairscale.sessions.model import Study
from pairscale.sessions.problems import Problem


@dataclass(frozen=True)
class OpenedStudy:
    """The study is without stamps, and is None if its own file cannot be read."""

    asked_for: Path  # a folder, or a study file among others
    path: Path  # that loads this very study: study.yaml, if the folder has a conflicted copy of it
    study: Study | None = None
    conflicts: tuple[Conflict, ...] = ()
    errors: tuple[Problem, ...] = ()  # of the files that are in no conflict
    several: tuple[tuple[Path, str], ...] = ()  # each file and title, of unrelated studies


def open_study(asked_for: Path, progress: Progress = silent) -> OpenedStudy:
    """Read a folder or a study file. Where study.yaml has a copy, it counts for the time being."""
    if not asked_for.is_dir() and not is_among_others(asked_for):
        asked_for = asked_for.parent
    path = asked_for
    found = scan([path], stamps=False, progress=progress)
    conflicts = []
    may_have_copies = found.study is None or found.study_copies
    if path.is_dir() and may_have_copies:
        studies = _readable_studies(path)
        if _are_unrelated(list(studies.values())):
            titles = [(file, study.title) for file, study in studies.items()]
            return OpenedStudy(asked_for, path, several=tuple(titles))
        conflicts = _study_conflicts(studies)
        if conflicts and found.study is None:
            path = conflicts[0].one.path
            found = scan([path], stamps=False, progress=progress)

    conflicts += _conflicts_in(found)
    study = None
    if found.study:
        study = usable_study(found, skip_invalid=True)
    return OpenedStudy(asked_for, path, study, tuple(conflicts), _other_errors(found, conflicts))


def _readable_studies(folder: Path) -> dict[Path, Study]:
    studies = {}
    for path in study_files(folder):
        content = readable_content(path)
        if isinstance(content, Study):
            studies[path] = content
    return studies


def _are_unrelated(studies: list[Study]) -> bool:
    return any(not are_versions(studies[0], other) for other in studies[1:])


def _study_conflicts(studies: dict[Path, Study]) -> list[Conflict]:
    paths = list(studies)
    conflicts = []
    for copy in paths[1:]:
        conflicts.append(study_conflict(paths[0], studies[paths[0]], copy, studies[copy]))
    return conflicts


def _conflicts_in(found: Scan) -> list[Conflict]:
    conflicts = []
    for path in found.first_errors():
        conflict = merge_conflict(path, found.study)
        if conflict:
            conflicts.append(conflict)
    if found.study:
        conflicts += [session_conflict(found.study, rivals) for rivals in found.rivals]
    return conflicts


def _other_errors(found: Scan, conflicts: list[Conflict]) -> tuple[Problem, ...]:
    covered: set[Path] = set()
    for conflict in conflicts:
        covered.update(conflict.paths)
    for rivals in found.rivals:
        covered.update(file_of(session) for session in (*rivals.leading, *rivals.stale))
    return tuple(error for error in found.errors() if error.path not in covered)
