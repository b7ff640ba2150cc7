"""Which of the files in a study's folder an expert goes on with."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.answering.locks import former_names
from pairscale.sessions.folder.answering.session_search import FoundSession, search_sessions
from pairscale.sessions.folder.paths import definition_file, free_path, slug
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.folder.reading.named_study import belongs_to, is_among_others
from pairscale.sessions.language import _
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import MOST_NAME, clean, find_name, folded
from pairscale.sessions.problems import FileError
from pairscale.sessions.questions import invited_names, present_expert


class DifferingSessionsError(FileError):
    """An expert has several files, and none holds all the answers."""


class OwnSession(NamedTuple):
    session: Session  # under the study's present names
    path: Path  # where it is, or is going to be
    annotated: bool = False
    stale: tuple[Path, ...] = ()  # their other files, which it continues
    unread: tuple[Path, ...] = ()  # if it is new: files that might hold their answers


def study_spelling(study: Study, typed: str) -> str:
    """The study's own and present name for an expert, as when sessions are aggregated."""
    name = clean(typed)
    if not 0 < len(name) <= MOST_NAME:
        raise PairscaleError(
            _("An expert needs a name of 1 to {most_name} characters.", most_name=MOST_NAME)
        )
    known = invited_names(study)
    for expert in study.experts:
        known += [former for former in expert.formerly if former not in known]
    return present_expert(study, find_name(name, known) or name)


def own_session(study: Study, expert: str, among: Sequence[Path] | None = None) -> OwnSession:
    """The expert's fullest session in the study's folder or `among` its files, or a new one."""
    assert study.folder is not None
    names = [expert, *former_names(study, expert)]
    search = search_sessions(study.folder, names, among=among)
    found = _of_this_study(search.found, study)
    if not found and _is_invited_in_one_spelling(expert, invited_names(study)):
        search = search_sessions(study.folder, names, any_case=True, among=among)
        found = _of_this_study(search.found, study)
    if not found:
        others = {slug(name) for name in invited_names(study)}
        unread = [path for path in search.unread if slug(path.stem) not in others]
        path = free_path(study.folder, expert)
        return OwnSession(study.new_session(expert), path, unread=tuple(unread))

    from pairscale.sessions.folder.conflicts.rivals import file_of, rivals_of

    matcher = Matcher(study)
    rivals = rivals_of([replace(matcher.session(one.session), expert=expert) for one in found])
    if rivals.fullest is None:
        raise DifferingSessionsError(rivals.problems())
    path = file_of(rivals.fullest)
    annotated = any(one.annotated for one in found if one.session.path == path)
    stale = tuple(file_of(session) for session in rivals.stale)
    return OwnSession(rivals.fullest, path, annotated, stale)


def _of_this_study(found: list[FoundSession], study: Study) -> list[FoundSession]:
    """In the study's own folder, a session of another study stays, to be refused as a mistake."""
    own = [one for one in found if belongs_to(one.session, study)]
    if len(own) < len(found) and is_among_others(definition_file(study)):
        return own
    return found


def _is_invited_in_one_spelling(expert: str, invited: Sequence[str]) -> bool:
    wanted = folded(expert)
    spellings = [name for name in invited if folded(name) == wanted]
    return spellings == [expert]
