"""Who is answering: the names to pick from, and what is asked about a name that is nearly one."""

from dataclasses import dataclass
from functools import cached_property

from pairscale.sessions.folder.paths import session_file_name
from pairscale.sessions.folder.roster.expert_files import (
    folder_of,
    former_names,
    started_names,
)
from pairscale.sessions.language import _
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean, find_name
from pairscale.sessions.questions import invited_names
from pairscale.sessions.similar_names import plain_name, similar_names

_MOST_OFFERED = 100
_MOST_SUGGESTED = 5


@dataclass(frozen=True)
class NameEntry:
    """A line to choose, and the name that it stands for."""

    name: str
    text: str


@dataclass(frozen=True)
class NameQuestion:
    title: str
    text: str
    answers: dict[str, str]  # the words for each name that may be meant


class Roster:
    """Those whom the study names, and those with a session. The folder is read only if need be."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self._invited = dict.fromkeys(invited_names(study))
        self._renamed = former_names(study)

    @cached_property
    def _started(self) -> dict[str, None]:
        return dict.fromkeys(started_names(self.study))

    @cached_property
    def names(self) -> list[str]:
        return list(self._invited | self._started)

    def knows(self, name: str) -> bool:
        """Whether this is someone's name today, to the letter."""
        if name in self._invited:
            return True
        if name in self._renamed:
            return False
        return _has_own_file(self.study, name) or name in self._started

    def is_former(self, name: str) -> bool:
        return name in self._renamed

    def bearer(self, name: str) -> str | None:
        """Whose answers a name counts for in any event: a former name, or a listed one's case."""
        return self._renamed.get(name) or find_name(name, self._invited)

    def suggestions(self, name: str) -> list[str]:
        """The experts whom an unknown name may mean, the likeliest first."""
        bearer = self.bearer(name)
        if bearer:
            return [bearer]
        similar = similar_names(name, [*self.names, *self._renamed])
        present = dict.fromkeys(self._renamed.get(other, other) for other in similar)
        return list(present)[:_MOST_SUGGESTED]

    def is_stranger(self, name: str) -> bool:
        """Whether the study has a list, and this name is neither on it nor has a session."""
        # A study without a list still gets an entry for each expert whom it renames.
        listed = self._invited.keys() - self._renamed.values()
        return bool(listed) and not self.knows(name)

    def has_started(self, name: str) -> bool:
        return name in self._started

    def containing(self, typed: str) -> list[str]:
        """The names that hold every typed word. One that is typed in full comes first."""
        words = plain_name(typed).split()
        found = []
        for name in self.names:
            plain = plain_name(name)
            if all(word in plain for word in words):
                found.append(name)
        return sorted(found, key=lambda name: name != typed)


def _has_own_file(study: Study, name: str) -> bool:
    return (folder_of(study) / session_file_name(name)).exists()


def picker_title() -> str:
    return _("Who is answering?")


def picker_text(roster: Roster) -> str:
    if roster.names:
        return _("Pick your name with the arrow keys, or type it. Then press Enter.")
    return _("Type your name. Use the same one later to go on where you stopped.")


def picker_hint() -> str:
    return _("Your name")


def picker_entries(roster: Roster, typed: str) -> list[NameEntry]:
    """The first entry is always what was typed, so that Enter never takes another's name."""
    name = clean(typed)
    found = roster.containing(name)
    entries = [_known_entry(roster, other) for other in found[:_MOST_OFFERED]]
    if not roster.names or name in found:
        return entries
    if not name:
        return [NameEntry("", _("I am someone else")), *entries]
    return [NameEntry(name, _("Go on as {name}", name=name)), *entries]


def _known_entry(roster: Roster, name: str) -> NameEntry:
    if roster.has_started(name):
        return NameEntry(name, _("{name} (has started)", name=name))
    return NameEntry(name, name)


def picker_remark(roster: Roster, typed: str) -> str:
    """What stands under the list."""
    name = clean(typed)
    if name and roster.has_started(name):
        return _("This goes on with the answers of {name}.", name=name)
    if len(roster.containing(name)) > _MOST_OFFERED:
        return _("Not all names are shown. Type a part of yours.")
    if name and roster.is_stranger(name) and not roster.bearer(name):
        return _("{name} is not on this study's list of experts.", name=name)
    return ""


def name_request() -> str:
    return _("Type your name, then press Enter.")


def name_question(roster: Roster, typed: str) -> NameQuestion | None:
    """What to ask before the interview starts under this name, if it may be a slip."""
    name = clean(typed)
    if not name or roster.knows(name):
        return None
    suggestions = roster.suggestions(name)
    if not suggestions:
        return None
    answers = {other: _("I am {other}", other=other) for other in suggestions}
    bearer = roster.bearer(name)
    if bearer:
        text = _(
            "In this study, {name} is called {bearer}. If that is not you, use another name.",
            name=name,
            bearer=bearer,
        )
    else:
        text = _(
            "Nobody in this study is called {name}, but someone has a similar name.", name=name
        )
        answers[name] = _("I am someone else, and my name is {name}", name=name)
    return NameQuestion(_("Is this you?"), text, answers)


def stranger_notice(roster: Roster, name: str) -> str:
    """For someone who starts under a name that is like none on the study's list."""
    if not roster.is_stranger(name):
        return ""
    return _("{name} is not on this study's list of experts, and answers as a new one.", name=name)
