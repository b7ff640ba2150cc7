"""A study file that is named by itself, and may lie among others' files, as in Downloads."""

import os
import re
from pathlib import Path
from typing import Literal, NamedTuple

from pairscale.sessions.folder.paths import (
    definition_file,
    has_yaml_suffix,
    is_study_file,
    yaml_files,
)
from pairscale.sessions.folder.reading.single_file import read_file
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session, Study, present_names
from pairscale.sessions.names import find_name, folded
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.tree import read_text

_FORMAT_LINE = re.compile(
    r"""^[^#\n]*?format['"]?\s*:\s*['"]?pairscale *- *(study|session)""",
    re.IGNORECASE | re.MULTILINE,
)
_Family = Literal["study", "session", "other", "unread"]


class NamedFiles(NamedTuple):
    own: list[Path]  # the study file, then its sessions
    passed_over: list[Path]


def _family(path: Path) -> _Family:
    """What a file says it is. That can be told of a broken one too, and faster than by parsing."""
    try:
        text, _ = read_text(path)
    except FileError:
        return "unread"
    declared = _FORMAT_LINE.search(text)
    if declared is None:
        return "other"
    if declared[1].lower() == "study":
        return "study"
    return "session"


def holds_study(path: Path) -> bool:
    """Whether this is a study file, by its name or by its content."""
    if not has_yaml_suffix(path) or os.path.isdir(path):
        return False
    if is_study_file(path):
        return is_there(path)
    return _family(path) == "study"


def study_files(folder: Path) -> list[Path]:
    """All of a folder's study files, study.yaml first."""
    found = [path for path in yaml_files(folder) if holds_study(path)]
    return sorted(found, key=lambda path: not is_study_file(path))


def is_among_others(path: Path) -> bool:
    """Whether a study file cannot claim its whole folder, as a lone study.yaml does."""
    return not is_study_file(path) or len(study_files(path.parent)) > 1


def path_to_give(study: Study) -> Path:
    """What to name in a command: the study's folder or, if that will not do, its file."""
    assert study.folder is not None
    path = definition_file(study)
    if is_among_others(path):
        return path
    return study.folder


def named_files(path: Path) -> NamedFiles:
    """The files that go with a study file, and the other YAML files of its folder."""
    beside = [other for other in yaml_files(path.parent) if not _is_same_file(other, path)]
    if not is_among_others(path):
        return NamedFiles([path, *beside], [])
    study = readable_content(path)
    if not isinstance(study, Study):
        return NamedFiles([path], [])
    own = [other for other in beside if _may_be_session_of(other, study)]
    passed_over = [other for other in beside if other not in own]
    return NamedFiles([path, *own], passed_over)


def _is_same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return one.name == other.name


def readable_content(path: Path) -> Study | Session | None:
    """What a file holds, or None if it has an error."""
    try:
        content, _ = read_file(path, ImportOptions())
    except FileError:
        return None
    return content


def _may_be_session_of(path: Path, study: Study) -> bool:
    """A session that cannot be read may be, so its error is not passed over."""
    if is_study_file(path) or _family(path) in ("study", "other"):
        return False
    content = readable_content(path)
    if isinstance(content, Session):
        return belongs_to(content, study)
    return content is None


def belongs_to(session: Session, study: Study) -> bool:
    """Whether it has the study's title, and compares any of its objects."""
    if session.study and study.title and folded(session.study) not in _titles(study):
        return False
    if not session.objects or not study.objects:
        return True
    known = present_names(study.objects)
    return any(find_name(name, known) for name in session.objects)


def are_versions(one: Study, other: Study) -> bool:
    """Whether two study files are about the same study."""
    return bool(_titles(one) & _titles(other))


def _titles(study: Study) -> set[str]:
    return {folded(title) for title in (study.title, *study.formerly)}
