"""Who may answer a study in a browser: personal links, and an open one by which people join."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS
from pairscale.sessions.folder.answering.own_session import study_spelling
from pairscale.sessions.folder.links.file import Link, LinkFile
from pairscale.sessions.folder.links.names import NameWatch
from pairscale.sessions.folder.links.secrets import hash_of, new_salt, own_key, token_of
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.paths import definition_file, study_file
from pairscale.sessions.folder.reading.named_study import holds_study
from pairscale.sessions.folder.roster.expert_files import former_names, started_names
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean, folded
from pairscale.sessions.questions import invited_names

ANYONE = ""
"""Stands for the open link among experts' names."""


class NameTakenError(PairscaleError):
    """Someone in the study has this name, or had it."""


class StudyFullError(PairscaleError):
    """One more expert would be beyond the limit."""

    def __init__(self) -> None:
        super().__init__(f"A study takes at most {MOST_EXPERTS:,} experts. Split it.")


@dataclass(frozen=True)
class LinkHolder:
    expert: str  # as the link was made or last renamed; nothing for the open link
    was_listed: bool = False  # on the study's list, so that the link ends with their place there

    @property
    def is_open(self) -> bool:
        return self.expert == ANYONE


@dataclass(frozen=True)
class Issued:
    tokens: dict[str, str]  # by name
    further: list[str]  # who got one more link, as theirs was made with another key


def link_url(public_url: str, token: str) -> str:
    return f"{public_url.rstrip('/')}/{token}"


def _definition(path: Path) -> Path:
    if path.is_dir():
        return study_file(path)
    if holds_study(path):
        return path
    return definition_file(load_definition(path))


class LinkBook:
    """The links of the study at `path`, its folder or its file.

    Threads may share one, and it sees at once what other processes change.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        self.study_file = _definition(path)
        self._file = LinkFile(self.study_file)
        self._names = NameWatch()

    def holder(self, token: str) -> LinkHolder | None:
        """Whose link this is. None alike for one that is unknown and one that was revoked."""
        link = self._file.read().get(hash_of(token))
        if link is None:
            return None
        return LinkHolder(link.expert, link.listed)

    def experts(self, study: Study) -> list[str]:
        """Today's names of those who have a link."""
        links = _renamed(list(self._file.read().values()), former_names(study))
        return list(dict.fromkeys(link.expert for link in links if link.expert != ANYONE))

    def at_hand(self, study: Study) -> dict[str, str]:
        """The tokens that this user can be shown again, by name. No link is made."""
        return self._tokens_at_hand(_up_to_date(list(self._file.read().values()), study))

    def is_unused(self) -> bool:
        """Whether no link was ever made."""
        return not self._file.path.exists()

    def has_open_link(self) -> bool:
        return any(link.expert == ANYONE for link in self._file.read().values())

    def personal(self, names: Iterable[str]) -> dict[str, str]:
        """A token for each of these experts, by name: the same as before, or else a new one."""
        return self.issue(list(names)).tokens

    def issue(self, names: Sequence[str]) -> Issued:
        """As `personal`, and tells whose earlier link could not be shown again."""
        with self._file.locked():
            study = load_definition(self._path)
            before = list(self._file.read().values())
            links = _up_to_date(before, study)
            tokens = self._tokens_at_hand(links)
            linked = {link.expert for link in links}
            listed = set(invited_names(study))
            missing = [name for name in dict.fromkeys(names) if name not in tokens]
            if set(missing) - linked - listed - {ANYONE}:
                _check_room({*listed, *linked, *missing, *started_names(study)})
            for name in missing:
                link, tokens[name] = self._new_link(name, name in listed)
                links.append(link)
            if links != before:
                self._file.write(links)
        further = [name for name in missing if name in linked]
        return Issued({name: tokens[name] for name in names}, further)

    def join(self, study: Study, typed_name: str) -> str:
        """A token for a newcomer. Of those who ask for one name at once, one gets it."""
        name = clean(typed_name)
        spelling = study_spelling(study, name)  # refuses a name that is empty or too long
        with self._file.locked():
            links = list(self._file.read().values())
            taken = self._names.taken(study, spelling)
            linked = {link.folded_name for link in links}
            wanted = folded(name)
            if wanted in linked or wanted in taken.present or wanted in taken.former:
                raise NameTakenError(f"The name {name} is taken. Choose another.")
            _check_room({wanted, *taken.present, *(linked - taken.former)})
            link, token = self._new_link(name, is_listed=False)
            self._file.write([*links, link])
        return token

    def revoke(self, names: Iterable[str] | None = None) -> list[str]:
        """End these experts' links, or all. Gives the names that had one. Answers stay."""
        if not self._file.read():
            return []
        with self._file.locked():
            links = list(self._file.read().values())
            ended = {link.expert for link in links}
            if names is not None:
                links = _renamed(links, former_names(load_definition(self._path)))
                ended = set(names)
            self._file.write([link for link in links if link.expert not in ended])
        return list(dict.fromkeys(link.expert for link in links if link.expert in ended))

    def rename(self, old: str, new: str) -> None:
        self._change(lambda links: _renamed(links, {old: new}))

    def follow(self, study: Study) -> None:
        """Take over the study's renames and removals, before a name can go to someone else."""
        self._change(lambda links: _up_to_date(links, study))

    def _change(self, changed: Callable[[list[Link]], list[Link]]) -> None:
        if not self._file.read():
            return  # a study without links gets no file for them
        with self._file.locked():
            before = list(self._file.read().values())
            after = changed(before)
            if after != before:
                self._file.write(after)

    @cached_property
    def _key(self) -> bytes:
        return own_key()

    def _new_link(self, name: str, is_listed: bool) -> tuple[Link, str]:
        salt = new_salt()
        token = token_of(self._key, salt)
        return Link(name, hash_of(token), salt, is_listed), token

    def _tokens_at_hand(self, links: Sequence[Link]) -> dict[str, str]:
        tokens: dict[str, str] = {}
        for link in links:
            token = token_of(self._key, link.salt)
            if hash_of(token) == link.sha256:
                tokens.setdefault(link.expert, token)
        return tokens


def _check_room(names: set[str]) -> None:
    if len(names - {ANYONE}) > MOST_EXPERTS:
        raise StudyFullError


def _renamed(links: Sequence[Link], new_names: Mapping[str, str]) -> list[Link]:
    changed = []
    for link in links:
        if link.expert in new_names:
            link = replace(link, expert=new_names[link.expert])
        changed.append(link)
    return changed


def _up_to_date(links: Sequence[Link], study: Study) -> list[Link]:
    """Under today's names, and without those who were taken off the study's list."""
    listed = set(invited_names(study))
    links = _renamed(links, former_names(study))
    kept = []
    for link in links:
        if link.expert in listed and not link.listed:
            kept.append(replace(link, listed=True))
        elif link.expert in listed or not link.listed:
            kept.append(link)
    return kept
