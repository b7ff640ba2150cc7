"""Finding one expert's sessions in a folder, without being stopped by others' broken files."""

import re
from dataclasses import dataclass
from pathlib import Path

from pairscale.sessions.folder.paths import is_study_file, session_file_name, yaml_files
from pairscale.sessions.folder.single_file import read_file
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session
from pairscale.sessions.names import folded
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.comments import comments
from pairscale.sessions.yaml.tree import read_text


@dataclass(frozen=True)
class FoundSession:
    session: Session
    annotated: bool  # its file holds comments or keys that we would not write again


def sessions_of(folder: Path, expert: str, any_case: bool = False) -> list[FoundSession]:
    """The expert's sessions in a folder. A broken file is an error only if it seems to be one."""
    own_file_name = session_file_name(expert)
    # Parsing is slow, so a file that lacks this part of the name is passed over. YAML's quotes
    # and escapes leave such a part as it is.
    longest_word = max(re.findall("[A-Za-z0-9]*", expert), key=len).lower()
    found = []
    for path in yaml_files(folder):
        if is_study_file(path):
            continue
        is_own_file = path.name == own_file_name
        text = ""
        try:
            text, _ = read_text(path)
            may_be_theirs = is_own_file or longest_word in text.lower()
            if not text or not may_be_theirs:
                continue
            content, warnings = read_file(path, ImportOptions())
        except FileError:
            if is_own_file or _names_as_expert(text, expert):
                raise
            continue
        if isinstance(content, Session) and _is_same_name(content.expert, expert, any_case):
            found.append(FoundSession(content, annotated=bool(warnings or comments(text))))
    return found


def _names_as_expert(text: str, expert: str) -> bool:
    """Whether text that cannot be parsed has "expert: <the name>", with or without quotes."""
    key = r"""(?i:expert)['"]? *: *"""
    name = rf"""['"]?{re.escape(expert)}['"]? *"""
    rest_of_line = r"(#.*|[,}].*)?$"
    return re.search(key + name + rest_of_line, text, re.MULTILINE) is not None


def _is_same_name(one: str, other: str, any_case: bool) -> bool:
    if any_case:
        return folded(one) == folded(other)
    return one == other
