"""What the command and the app share in giving out links: whom names mean, and saving a list."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.folder.answering.own_session import study_spelling
from pairscale.sessions.folder.links.book import ANYONE, LinkBook
from pairscale.sessions.folder.links.secrets import is_under_git, keep_out_of_git, write_privately
from pairscale.sessions.folder.paths import (
    LINKS_SUFFIX,
    has_ahp_suffix,
    has_yaml_suffix,
)
from pairscale.sessions.folder.roster.expert_files import (
    folder_of,
    former_names,
    started_names,
)
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean, folded, named
from pairscale.sessions.questions import invited_names
from pairscale.sessions.similar_names import likely_twins

_MOST_NAMED = 5


@dataclass(frozen=True)
class Invitees:
    names: list[str]  # as the study spells them, each once
    new: list[str]
    twins: dict[str, str]  # for a new name, one that may be the same person's


def everyone(study: Study, book: LinkBook) -> list[str]:
    """Those whom the study names, who have a session, or who have a link."""
    return list(dict.fromkeys((*invited_names(study), *started_names(study), *book.experts(study))))


def invitees(study: Study, book: LinkBook, typed_names: Sequence[str]) -> Invitees:
    """Whom these names mean. Another letter case or a former name makes no new expert."""
    known = everyone(study, book)
    exact = set(known)
    by_fold = {folded(name): bearer for name, bearer in former_names(study).items()}
    by_fold |= {folded(name): name for name in reversed(known)}
    names = []
    new = []
    for typed in typed_names:
        name = clean(typed)
        if name not in exact and folded(name) not in by_fold:
            new.append(study_spelling(study, name))
            by_fold[folded(name)] = name
        if name not in exact:
            name = by_fold[folded(name)]
        names.append(name)
    twins = {}
    if new and known:
        alike = likely_twins([*known, *new], distinct=exact)
        twins = {name: alike[name] for name in new if name in alike}
    return Invitees(list(dict.fromkeys(names)), new, twins)


def known_names(study: Study, book: LinkBook, typed_names: Sequence[str]) -> list[str]:
    """Whom these names mean. Refuses one that is nobody's."""
    meant = invitees(study, book, typed_names)
    for name in meant.new:
        named(name, everyone(study, book), "experts")
    return meant.names


def whose(names: Sequence[str]) -> str:
    """These holders of links, in a few words."""
    return listed(["anyone" if name == ANYONE else name for name in names], _MOST_NAMED)


def further_notice(names: Sequence[str]) -> str:
    return (
        f"There is now a further link for {whose(names)}. The earlier one still works, but was "
        "made on another computer or account, so it cannot be shown here. Revoking ends both."
    )


def save_links(study: Study, path: Path, data: bytes) -> list[str]:
    """Save links where only their owner can read them, and git leaves them. Returns warnings."""
    if has_yaml_suffix(path) or has_ahp_suffix(path) or path.suffix == LINKS_SUFFIX:
        raise PairscaleError(f"{path} is named like one of a study's files. Choose another name.")
    if os.path.isdir(path):
        raise PairscaleError(f"{path} is a folder. Add a file's name, such as links.csv.")
    if os.path.exists(path) and not os.path.isfile(path):
        path.write_bytes(data)  # a device or a pipe is written to, never replaced
        return []
    folder = path.parent.resolve()
    is_with_the_study = folder.is_relative_to(folder_of(study).resolve())
    if folder.is_dir() and (is_with_the_study or is_under_git(folder)):
        keep_out_of_git(path)
    write_privately(path, data)
    if not is_with_the_study:
        return []
    return [
        f"{path} is in the study's folder. If that is synced or sent to experts, they get "
        "each other's links. Move the file elsewhere first."
    ]
