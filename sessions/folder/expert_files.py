"""Whose sessions a folder holds, and changing one of them while its expert is not answering."""

import contextlib
import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from filelock import FileLock, Timeout

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import SaveError, write_atomically
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.folder.paths import (
    YAML_SUFFIXES,
    free_path,
    is_study_file,
    session_file_name,
)
from pairscale.sessions.folder.session_search import sessions_of
from pairscale.sessions.folder.single_file import read_file
from pairscale.sessions.folder.versions import continues, copy_aside
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import clean, find_name, natural_key
from pairscale.sessions.problems import FileError
from pairscale.sessions.questions import expert_names
from pairscale.sessions.yaml.dumping import dump
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.session_reader import read_session
from pairscale.sessions.yaml.tree import MOST_BYTES, parse, read_text
from pairscale.sessions.yaml.writer import session_text

_HEAD = 2048  # bytes; the name stands near the top of a session
_PLAIN_EXPERT_LINE = re.compile(r"^expert: +(\w[\w .'-]*)\r?\n(?![ \t])", re.MULTILINE)
_EXPERT_LINE_UP_TO_COMMENT = re.compile(r"^expert *:.*?(?=[ \t]+#|\r?$)", re.MULTILINE)


def folder_of(study: Study) -> Path:
    assert study.folder is not None
    return study.folder


def invited_names(study: Study) -> list[str]:
    """Everyone whom the study itself names."""
    return expert_names(replace(study, sessions=()))


def former_names(study: Study) -> dict[str, str]:
    """From each name that an expert had, and that nobody in the study has now, to today's."""
    invited = set(invited_names(study))
    present: dict[str, str] = {}
    for expert in study.experts:
        for name in expert.formerly:
            if name not in invited:
                present.setdefault(name, expert.name)
    return present


def started_names(study: Study) -> list[str]:
    """Today's names of those who have a session. This is far quicker than reading the answers."""
    stored = sorted(_stored_names(folder_of(study)), key=natural_key)
    taken = set(stored)
    waiting = dict.fromkeys(name for name in invited_names(study) if name not in taken)
    invited = set(invited_names(study))
    renamed = former_names(study)
    names = []
    for name in stored:
        name = renamed.get(name, name)
        if name not in invited:
            name = find_name(name, waiting) or name
        names.append(name)
    return list(dict.fromkeys(names))


def _stored_names(folder: Path) -> Iterator[str]:
    for entry in os.scandir(folder):
        is_hidden = entry.name.startswith((".", "~"))
        if is_hidden or not entry.name.lower().endswith(YAML_SUFFIXES):
            continue
        # Someone's broken file must not keep the others from giving their names.
        with contextlib.suppress(OSError, PairscaleError):
            if entry.is_file() and (name := _name_in(entry.path)):
                yield name


def _name_in(path: str) -> str:
    with open(path, "rb") as file:
        head = file.read(_HEAD).decode(errors="replace")
    line = _PLAIN_EXPERT_LINE.search(head)
    if line and "pairscale-session" in head:
        return clean(line[1])
    if is_study_file(Path(path)):
        return ""
    content, _ = read_file(Path(path), ImportOptions(), stamps=False)
    if isinstance(content, Session):
        return content.expert
    return ""


@contextlib.contextmanager
def not_answering(study: Study, *experts: str) -> Iterator[None]:
    """Hold these experts' locks, also under their former names, or refuse if one is answering."""
    names = {name: name for name in experts}
    for former, present in former_names(study).items():
        if present in experts:
            names[former] = present
    with contextlib.ExitStack() as held:
        for name, expert in names.items():
            lock = FileLock(folder_of(study) / f".{session_file_name(name)}.lock")
            try:
                held.enter_context(lock.acquire(timeout=0))
            except Timeout:
                raise PairscaleError(
                    f"{expert} is answering right now. Try again once that interview is closed."
                ) from None
            except (OSError, NotImplementedError):
                continue  # a folder without locks; an interview notices a second writer
        yield


def own_sessions(study: Study, expert: str) -> list[Session]:
    """The expert's files as they are stored, under today's name or an earlier one."""
    folder = folder_of(study)
    found = sessions_of(folder, expert)
    for former, present in former_names(study).items():
        if present == expert:
            found += sessions_of(folder, former)
    invited = invited_names(study)
    if not found and expert in invited:
        alike = sessions_of(folder, expert, any_case=True)
        found = [one for one in alike if find_name(one.session.expert, invited) == expert]
    return [one.session for one in found]


def present_session(study: Study, expert: str) -> Session | None:
    """The expert's answers under the study's present names. Of several files, the fullest."""
    matcher = Matcher(study)
    sessions = [matcher.session(session) for session in own_sessions(study, expert)]
    if not sessions:
        return None
    for session in sessions:
        if all(continues(session, other) for other in sessions):
            return replace(session, expert=expert)
    raise PairscaleError(
        f"{expert} has different answers in {sessions[0].path} and {sessions[1].path}. "
        "Move one out of the folder, and take it in from there to choose between them."
    )


def store_session(study: Study, session: Session) -> None:
    """Make this the expert's only file. Those that it replaces are copied aside first."""
    data = session_text(session).encode()
    if len(data) > MOST_BYTES:
        raise SaveError(f"The session of {session.expert} would pass the limit of 5 MB.")
    paths = _paths(own_sessions(study, session.expert))
    for path in paths:
        copy_aside(path)
    if not paths:
        paths = [free_path(folder_of(study), session.expert)]
    write_atomically(paths[0], data)
    for path in paths[1:]:
        path.unlink()


def set_sessions_aside(study: Study, expert: str) -> None:
    for path in _paths(own_sessions(study, expert)):
        copy_aside(path)
        path.unlink()


def _paths(sessions: list[Session]) -> list[Path]:
    return [session.path for session in sessions if session.path]


def rename_session(session: Session, name: str) -> None:
    """Put another name into a stored session, and into its file's name if that was ours."""
    path = session.path
    if path is None or session.expert == name:
        return
    renamed = replace(session, expert=name)
    text = _with_line_replaced(path, renamed)
    if text is None:
        copy_aside(path)
        text = session_text(renamed)
    write_atomically(path, text.encode())
    if path.name == session_file_name(session.expert):
        with contextlib.suppress(OSError):  # a session counts under any file name
            path.rename(free_path(path.parent, name))


def _with_line_replaced(path: Path, renamed: Session) -> str | None:
    """The file's text with only the name changed, or None if it is laid out too unusually."""
    text, _ = read_text(path)
    line = dump({"expert": renamed.expert}).strip()
    text = _EXPERT_LINE_UP_TO_COMMENT.sub(lambda _: line, text, count=1)
    with contextlib.suppress(FileError):
        if read_session(Reader(path), parse(path, text)) == renamed:
            return text
    return None


def update_stored_name(study: Study, expert: str) -> None:
    """Put today's name into any session that the expert still has under an earlier one."""
    with not_answering(study, expert):
        for session in own_sessions(study, expert):
            rename_session(session, expert)
