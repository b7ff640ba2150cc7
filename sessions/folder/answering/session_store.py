"""One expert's session file while an interview holds it."""

import contextlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import (
    SaveError,
    content_if_any,
    make_folder,
    remove_drafts,
    still_holds,
    write_atomically,
)
from pairscale.sessions.folder.answering.locks import ExpertLocks, former_names
from pairscale.sessions.folder.answering.own_session import own_session, study_spelling
from pairscale.sessions.folder.answering.session_search import search_sessions
from pairscale.sessions.folder.answering.spare_copy import (
    SpareCopy,
    digest,
    forget_spare,
    remember_spare,
    remembered_spare,
)
from pairscale.sessions.folder.conflicts.versions import combined, continues, move_aside
from pairscale.sessions.folder.paths import free_path
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.folder.reading.named_study import belongs_to
from pairscale.sessions.folder.reading.single_file import read_file
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.language import _
from pairscale.sessions.model import Session, Study
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.rights import share_private_file
from pairscale.sessions.yaml.tree import MOST_BYTES
from pairscale.sessions.yaml.writer import session_text


@dataclass
class Resumption:
    """What was found at the start, for the interview to tell."""

    stale: tuple[Path, ...] = ()  # older files, which the session continues
    unread: tuple[Path, ...] = ()  # files that could not be read, and might be theirs
    spare: Path | None = None  # the file outside the study's folder that the answers came from
    was_combined: bool = False  # the study's folder had other answers, and both are kept
    lost_spare: Path | None = None  # answers were saved there, and it is gone


class SessionFile:
    """A file that is only written while it is as it was last seen."""

    def __init__(
        self, path: Path, annotated: bool = False, drafts: Sequence[str] | None = None
    ) -> None:
        self.path = path
        self.last_seen = content_if_any(path)
        self.backup: Path | None = None
        self._needs_backup = annotated
        remove_drafts(path, drafts)

    def write(self, session: Session) -> None:
        data = session_text(session).encode()
        on_disk = self.last_seen
        if on_disk is None or not still_holds(self.path, on_disk):
            on_disk = content_if_any(self.path)
        if len(data) > MOST_BYTES:
            raise SaveError(
                _(
                    "This session has reached the limit of 5 MB. Ask the organizer to split the "
                    "study."
                )
            )
        if on_disk is not None and on_disk != self.last_seen:
            raise SaveError(
                _(
                    "{path} was changed by someone else meanwhile, and is left as it is.",
                    path=self.path,
                )
            )
        if self._needs_backup and on_disk:
            backup = _free_backup_path(self.path)
            write_atomically(backup, on_disk)
            self.backup = backup
            self._needs_backup = False
        write_atomically(self.path, data)
        self.last_seen = data


class SessionStore:
    """Holds the expert's lock until closed. The system frees it if the process dies.

    `session` is what was last read or saved, `path` is its file, and `backup` is where a
    hand-written original was put before it was first overwritten.
    """

    def __init__(self, study: Study, expert: str) -> None:
        assert study.folder is not None
        self.study = study
        self._expert = study_spelling(study, expert)
        self._names = [self._expert, *former_names(study, self._expert)]
        self._locks = ExpertLocks(study, self._expert)
        self.is_spare_remembered = False
        try:
            self._locks.claim(study.folder)
            own = own_session(study, self._expert)
            self.session = own.session
            self.resumption = Resumption(own.stale, own.unread)
            self._stale = {path: content_if_any(path) for path in own.stale}
            self._home = SessionFile(own.path, own.annotated)
            self._file = self._home
            share_private_file(own.path)
            self._resume_spare()
        except BaseException:
            self.close()
            raise

    @property
    def path(self) -> Path:
        return self._file.path

    @property
    def backup(self) -> Path | None:
        return self._home.backup

    @property
    def is_elsewhere(self) -> bool:
        """Whether the answers are outside the study's folder, where no organizer sees them."""
        return self._file is not self._home

    def save(self, session: Session) -> None:
        """Write the session to its file, or raise SaveError and leave the file as it is."""
        self._save_in(self._file, session)

    def _save_in(self, file: SessionFile, session: Session) -> None:
        file.write(session)
        self._file = file
        self.session = session
        if file is self._home:
            set_stale_aside(self._stale)
            self._stale = {}

    def save_elsewhere(self, folder: Path, session: Session) -> None:
        """Go on in another folder. A session is complete in itself, so it can be sent from it."""
        if folder.resolve() == self.path.parent.resolve():
            self.save(session)
            return
        if folder.resolve() == self._home.path.parent.resolve():
            self._bring_back(session)
            return
        make_folder(folder)
        found = search_sessions(folder, self._names).found
        if any(belongs_to(one.session, self.study) for one in found):
            raise SaveError(
                _(
                    "{folder} holds a session of {expert} already. Choose another folder.",
                    folder=folder,
                    expert=self._expert,
                )
            )
        self._locks.claim(folder)
        self._save_in(SessionFile(free_path(folder, self._expert)), session)
        self._remember_spare()

    def _remember_spare(self) -> None:
        spare = SpareCopy(self.path, digest(self._home.last_seen))
        self.is_spare_remembered = remember_spare(self.study, self._expert, spare)

    def _bring_back(self, session: Session) -> None:
        spare_path = self.path
        self._save_in(self._home, session)
        forget_spare(self.study, self._names)
        with contextlib.suppress(PairscaleError):
            move_aside(spare_path)

    def _resume_spare(self) -> None:
        """Go on with answers that were saved elsewhere, in the study's folder if it takes them."""
        spare = remembered_spare(self.study, self._names)
        if spare is None:
            return
        is_home_unchanged = spare.left_behind == digest(self._home.last_seen)
        if not is_there(spare.path):
            # The note stays, since the file may be on a drive that is not plugged in.
            if is_home_unchanged:
                self.resumption.lost_spare = spare.path
            return
        self._locks.claim(spare.path.parent)
        session = self._spare_session(spare.path)
        if session is None:
            return
        if not is_home_unchanged:
            session = self._with_answers_at_home(session)
        self.resumption.spare = spare.path
        self.resumption.unread = ()
        self.session = session
        self._file = SessionFile(spare.path)
        self.is_spare_remembered = True
        with contextlib.suppress(SaveError):
            self._bring_back(session)

    def _spare_session(self, path: Path) -> Session | None:
        """None if the file, or the study's own, has given way to an unrelated one."""
        content, _warnings = read_file(path, ImportOptions())
        if not isinstance(content, Session) or content.expert not in self._names:
            return None
        if not belongs_to(content, self.study):
            return None
        return replace(Matcher(self.study).session(content), expert=self._expert)

    def _with_answers_at_home(self, spare: Session) -> Session:
        if continues(self.session, spare):
            return self.session
        if continues(spare, self.session):
            return spare
        self.resumption.was_combined = True
        return combined(spare, self.session)

    def close(self) -> None:
        """Free the lock. Nothing is saved."""
        self._locks.close()


def set_stale_aside(stale: dict[Path, bytes | None]) -> None:
    """After an undo, an older file would seem to be the fuller one. A changed one stays."""
    for path, seen in stale.items():
        with contextlib.suppress(PairscaleError):
            if content_if_any(path) == seen:
                move_aside(path)


def _free_backup_path(path: Path) -> Path:
    backup = path.with_name(path.name + ".bak")
    while backup.exists():
        backup = backup.with_name(backup.name + ".bak")
    return backup
