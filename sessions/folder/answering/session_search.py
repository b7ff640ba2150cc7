"""Finding one expert's sessions in a folder, without being stopped by others' broken files."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pairscale.sessions.folder.paths import is_study_file, session_file_name, slug, yaml_files
from pairscale.sessions.folder.reading.single_file import read_file
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session
from pairscale.sessions.names import folded
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.comments import comments
from pairscale.sessions.yaml.tree import read_text

_GIVEN_NAME = re.compile(r"(.*)-[0-9a-f]{8}")


@dataclass(frozen=True)
class FoundSession:
    session: Session
    annotated: bool  # its file holds comments or keys that we would not write again


@dataclass
class SessionSearch:
    found: list[FoundSession] = field(default_factory=list)
    # Files that could not be looked into, and whose names do not tell whose they are.
    unread: list[Path] = field(default_factory=list)


def sessions_of(
    folder: Path, expert: str, any_case: bool = False, formerly: Sequence[str] = ()
) -> list[FoundSession]:
    """The expert's sessions in a folder. A broken file is an error only if it seems to be one."""
    return search_sessions(folder, [expert, *formerly], any_case).found


def search_sessions(
    folder: Path, names: Sequence[str], any_case: bool = False, among: Sequence[Path] | None = None
) -> SessionSearch:
    """As `sessions_of`, for the expert who has or had these names.

    With the files to look `among`, the folder is not listed.
    """
    search = SessionSearch()
    wanted = _Wanted(names, any_case)
    if among is None:
        among = yaml_files(folder)
    for path in among:
        if is_study_file(path):
            continue
        try:
            text, _ = read_text(path)
        except FileError:
            if wanted.has_file_name(path) or wanted.is_mentioned_in(path):
                raise
            if wanted.may_own(path):
                search.unread.append(path)
            continue
        found = wanted.session_in(path, text)
        if found:
            search.found.append(found)
    return search


class _Wanted:
    """The signs by which a file is one expert's."""

    def __init__(self, names: Sequence[str], any_case: bool) -> None:
        self._names = names
        self._any_case = any_case
        self._stems = tuple(Path(session_file_name(name)).stem for name in names)
        self._slugs = [slug(name) for name in names]
        # Parsing is slow, so a file that lacks these parts of the names is passed over. YAML's
        # quotes and escapes leave such a part as it is.
        self._words = [max(re.findall("[A-Za-z0-9]*", name), key=len).lower() for name in names]

    def has_file_name(self, path: Path) -> bool:
        """Whether it is named as we name their session, or as a copy of that."""
        return path.name.startswith(self._stems)

    def is_mentioned_in(self, path: Path) -> bool:
        """Whether a person has named the file after them."""
        if _GIVEN_NAME.match(path.stem):
            return False
        words = f"-{slug(path.stem)}-"
        return any(f"-{own}-" in words for own in self._slugs if own)

    def may_own(self, path: Path) -> bool:
        """Whether its name leaves that open: it is not one that we gave to another's session."""
        given = _GIVEN_NAME.match(path.stem)
        if given:
            return given[1] in self._slugs
        return not path.stem.lower().startswith("study")

    def session_in(self, path: Path, text: str) -> FoundSession | None:
        is_own_file = self.has_file_name(path)
        lower_text = text.lower()
        if not is_own_file and not any(word in lower_text for word in self._words):
            return None
        try:
            content, warnings = read_file(path, ImportOptions())
        except FileError:
            if is_own_file or any(_names_as_expert(text, name) for name in self._names):
                raise
            return None
        if isinstance(content, Session) and self._has_name(content.expert):
            return FoundSession(content, annotated=bool(warnings or comments(text)))
        return None

    def _has_name(self, name: str) -> bool:
        if self._any_case and folded(name) == folded(self._names[0]):
            return True
        return name in self._names


def _names_as_expert(text: str, expert: str) -> bool:
    """Whether text that cannot be parsed has "expert: <the name>", with or without quotes."""
    key = r"""(?i:expert)['"]? *: *"""
    name = rf"""['"]?{re.escape(expert)}['"]? *"""
    rest_of_line = r"(#.*|[,}].*)?$"
    return re.search(key + name + rest_of_line, text, re.MULTILINE) is not None
