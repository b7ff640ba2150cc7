"""Whose sessions a folder holds, and changing one of them while its expert is not answering."""

import contextlib
import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import SaveError, delete, write_atomically
from pairscale.sessions.folder.answering import locks
from pairscale.sessions.folder.answering.own_session import (
    DifferingSessionsError,
    OwnSession,
    own_session,
)
from pairscale.sessions.folder.conflicts.versions import copy_aside, move_aside
from pairscale.sessions.folder.paths import (
    YAML_SUFFIXES,
    free_path,
    is_study_file,
    session_file_name,
)
from pairscale.sessions.folder.reading.named_study import belongs_to
from pairscale.sessions.folder.reading.single_file import read_file
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import clean, find_name, natural_key
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.problems import FileError
from pairscale.sessions.questions import invited_names, present_expert
from pairscale.sessions.yaml.dumping import dump
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.session_reader import read_session
from pairscale.sessions.yaml.tree import MOST_BYTES, parse, read_text
from pairscale.sessions.yaml.writer import session_text

_HEAD = 2048  # bytes; the name stands near the top of a session
_PLAIN_EXPERT_LINE = re.compile(r"^expert: +(\w[\w .'-]*)\n(?![ \t])", re.MULTILINE)
_EXPERT_LINE_UP_TO_COMMENT = re.compile(r"^expert *:.*?(?=[ \t]+#|\r?$)", re.MULTILINE)


def folder_of(study: Study) -> Path:
    assert study.folder is not None
    return study.folder


def former_names(study: Study) -> dict[str, str]:
    """From each name that an expert had, and that nobody in the study has now, to today's."""
    present: dict[str, str] = {}
    renamed = [expert.name for expert in study.experts if expert.formerly]
    for expert in renamed:
        for name in locks.former_names(study, expert):
            present.setdefault(name, expert)
    return present


def started_names(study: Study) -> list[str]:
    """Today's names of those who have a session. This is far quicker than reading the answers."""
    stored = sorted(_stored_names(study), key=natural_key)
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


def title_lines(study: Study) -> list[str]:
    """The lines by which a session may name this study."""
    return [dump({"study": title}) for title in (study.title, *study.formerly)]


def session_entries(study: Study) -> Iterator[os.DirEntry[str]]:
    """The files in the study's folder that may be sessions."""
    for entry in os.scandir(folder_of(study)):
        is_hidden = entry.name.startswith((".", "~"))
        if is_hidden or not entry.name.lower().endswith(YAML_SUFFIXES):
            continue
        with contextlib.suppress(OSError):
            if entry.is_file():
                yield entry


def _stored_names(study: Study) -> Iterator[str]:
    titles = title_lines(study)
    for entry in session_entries(study):
        # Someone's broken file must not keep the others from giving their names.
        with contextlib.suppress(OSError, PairscaleError):
            if name := stored_name(entry.path, study, titles):
                yield name


def stored_name(path: str, study: Study, titles: list[str]) -> str:
    """Nothing for a file that is no session of this study."""
    with open(path, "rb") as file:
        head = file.read(_HEAD).decode(errors="replace").replace("\r\n", "\n")
    line = _PLAIN_EXPERT_LINE.search(head)
    has_title = any(title_line in head for title_line in titles)
    if line and has_title and "pairscale-session" in head:
        return clean(line[1])
    if is_study_file(Path(path)):
        return ""
    content, _ = read_file(Path(path), ImportOptions(), stamps=False)
    if isinstance(content, Session) and belongs_to(content, study):
        return content.expert
    return ""


@contextlib.contextmanager
def not_answering(study: Study, *experts: str) -> Iterator[None]:
    """Hold these experts' locks, or refuse if one of them is answering."""
    present = dict.fromkeys(present_expert(study, name) for name in experts)
    with contextlib.ExitStack() as held:
        for expert in present:
            own_locks = locks.ExpertLocks(study, expert)
            held.callback(own_locks.close)
            try:
                own_locks.claim(folder_of(study))
            except PairscaleError:
                raise PairscaleError(
                    f"{expert} is answering right now. Try again once that interview is closed."
                ) from None
        yield


def _stored(study: Study, expert: str) -> OwnSession | None:
    try:
        own = own_session(study, expert)
    except DifferingSessionsError:
        raise PairscaleError(
            f"{expert} has two files that differ. First choose between them or combine them: "
            "press m on the app's home screen."
        ) from None
    if not is_there(own.path):
        return None
    return own


def present_session(study: Study, expert: str) -> Session | None:
    """The expert's answers under the study's present names. Of several files, the fullest."""
    own = _stored(study, expert)
    if own is None:
        return None
    return own.session


def _own_paths(study: Study, expert: str) -> list[Path]:
    """The fullest file comes first."""
    own = _stored(study, expert)
    if own is None:
        return []
    return [own.path, *own.stale]


def own_sessions(study: Study, expert: str) -> list[Session]:
    """The expert's files as they are stored, under today's name or an earlier one."""
    contents = [read_file(path, ImportOptions())[0] for path in _own_paths(study, expert)]
    return [content for content in contents if isinstance(content, Session)]


def store_session(study: Study, session: Session) -> None:
    """Make this the expert's only file. Those that it replaces are copied aside first."""
    data = session_text(session).encode()
    if len(data) > MOST_BYTES:
        raise SaveError(f"The session of {session.expert} would pass the limit of 5 MB.")
    paths = _own_paths(study, session.expert)
    for path in paths:
        copy_aside(path)
    if not paths:
        paths = [free_path(folder_of(study), session.expert)]
    write_atomically(paths[0], data)
    for path in paths[1:]:
        delete(path)


def set_sessions_aside(study: Study, expert: str) -> None:
    # The fullest goes last, so that a stale one never counts in its place.
    for path in reversed(_own_paths(study, expert)):
        move_aside(path)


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
