"""Making one file out of two versions of a study or a session. What gives way is set aside."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.conflict_markers import MergeSide, merge_sides
from pairscale.sessions.files import content_if_any, delete, read_bytes, write_atomically
from pairscale.sessions.folder.conflicts.rivals import Rivals, file_of, plainness, with_stamps
from pairscale.sessions.folder.conflicts.versions import combined, continues, copy_aside
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.folder.reading.single_file import read_yaml_text
from pairscale.sessions.folder.roster.expert_files import not_answering
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import FileError
from pairscale.sessions.questions import present_expert
from pairscale.sessions.yaml.tree import MOST_BYTES, read_text
from pairscale.sessions.yaml.writer import session_text


@dataclass(frozen=True)
class Version:
    label: str
    content: Study | Session
    data: bytes  # what the file holds if this version is kept
    path: Path
    seen: bytes  # what `path` held when it was read


@dataclass(frozen=True)
class Conflict:
    """Two files, or the two sides of a merge in one. What is kept goes into the first's file."""

    study: Study
    one: Version
    other: Version

    @property
    def paths(self) -> tuple[Path, ...]:
        return tuple(dict.fromkeys((self.one.path, self.other.path)))

    @property
    def sessions(self) -> tuple[Session, Session] | None:
        """None if it is about the study file."""
        if isinstance(self.one.content, Session) and isinstance(self.other.content, Session):
            return self.one.content, self.other.content
        return None

    @property
    def fuller(self) -> Version | None:
        """The version that holds all that the other does, if there is one."""
        if self.sessions is None:
            if self.one.content == self.other.content:
                return self.one
            return None
        one, other = self.sessions
        if continues(one, other):
            return self.one
        if continues(other, one):
            return self.other
        return None

    @property
    def needs_choice(self) -> bool:
        """Whether a study or an expert is missing until it is mended."""
        return len(self.paths) == 1 or self.fuller is None


def _file_version(path: Path, content: Study | Session) -> Version:
    data = read_bytes(path, MOST_BYTES)
    return Version(clean(path.name), content, data, path, seen=data)


def study_conflict(first: Path, study: Study, second: Path, other: Study) -> Conflict:
    return Conflict(study, _file_version(first, study), _file_version(second, other))


def session_conflict(study: Study, rivals: Rivals) -> Conflict:
    """The first two of an expert's files to make one of."""
    if rivals.fullest:
        sessions = [rivals.fullest, rivals.stale[0]]
    else:
        sessions = list(rivals.leading[:2])
    one, other = sorted(sessions, key=plainness)
    return Conflict(study, _session_version(study, one), _session_version(study, other))


def _session_version(study: Study, session: Session) -> Version:
    """It is read again after its bytes, so that no answer that came meanwhile can be lost."""
    version = _file_version(file_of(session), session)
    return replace(version, content=with_stamps(session, Matcher(study)))


def merge_conflict(path: Path, study: Study | None) -> Conflict | None:
    """The two sides in a file with git's conflict markers, if both can be read.

    `study` is None where the file is the study's own.
    """
    try:
        seen = read_bytes(path, MOST_BYTES)
        sides = merge_sides(read_text(path)[0])
        if sides is None:
            return None
        one, other = (_side_version(path, seen, side, study) for side in sides)
    except FileError:
        return None
    if isinstance(one.content, Study) and isinstance(other.content, Study):
        return Conflict(one.content, one, other)
    if study is None:
        return None
    conflict = Conflict(study, one, other)
    if conflict.sessions and conflict.sessions[0].expert == conflict.sessions[1].expert:
        return conflict
    return None


def _side_version(path: Path, seen: bytes, side: MergeSide, study: Study | None) -> Version:
    content = read_yaml_text(path, side.text)
    if study and isinstance(content, Session):
        expert = present_expert(study, content.expert)
        content = replace(Matcher(study).session(content), expert=expert)
    return Version(clean(side.label) or "unnamed", content, side.text.encode(), path, seen)


def keep(conflict: Conflict, kept: Version) -> list[Path]:
    """Keep one version. Gives the copies of what was set aside."""
    giving_way = conflict.one
    if kept is conflict.one:
        giving_way = conflict.other
    return _settle(conflict, kept.data, [giving_way.path])


def combine(conflict: Conflict, leading: Version) -> list[Path]:
    """Keep the answers of both sessions, and those of `leading` where they clash."""
    assert conflict.sessions is not None
    first, second = conflict.sessions
    if leading is conflict.other:
        first, second = second, first
    data = session_text(combined(first, second)).encode()
    if len(data) > MOST_BYTES:
        raise PairscaleError("Together they would pass the limit of 5 MB. Keep one of them.")
    return _settle(conflict, data, list(conflict.paths))


def _settle(conflict: Conflict, data: bytes, giving_way: list[Path]) -> list[Path]:
    """In this order, a failure at any step leaves every answer in some file."""
    with _nobody_answering(conflict):
        for version in (conflict.one, conflict.other):
            if content_if_any(version.path) != version.seen:
                raise PairscaleError(f"{version.path} was changed meanwhile. Look at it again.")
        copies = [copy_aside(path) for path in giving_way]
        if data != conflict.one.seen:
            write_atomically(conflict.one.path, data)
        for path in conflict.paths[1:]:
            delete(path)
    return copies


@contextlib.contextmanager
def _nobody_answering(conflict: Conflict) -> Iterator[None]:
    if conflict.sessions is None:
        yield
        return
    with not_answering(conflict.study, conflict.sessions[0].expert):
        yield
