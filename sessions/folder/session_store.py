"""One expert's session file while an interview holds it."""

import contextlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from filelock import FileLock, Timeout

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import SaveError, make_folder, remove_drafts, write_atomically
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.folder.paths import free_path, session_file_name
from pairscale.sessions.folder.session_search import FoundSession, sessions_of
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import MOST_NAME, clean, find_name, folded
from pairscale.sessions.problems import refusal
from pairscale.sessions.questions import expert_names
from pairscale.sessions.yaml.tree import MOST_BYTES
from pairscale.sessions.yaml.writer import session_text


class SessionStore:
    """Holds the expert's lock until closed. The system frees it if the process dies.

    `session` is what was last read or saved, `path` is its file, and `backup` is where a
    hand-written original was put before it was first overwritten.
    """

    def __init__(self, study: Study, expert: str) -> None:
        assert study.folder is not None
        typed = _checked_name(expert)
        invited = expert_names(replace(study, sessions=()))
        # The study's own spelling of a name stands, as it does when sessions are aggregated.
        self._expert = find_name(typed, invited) or typed
        self._lock: FileLock | None = None
        self.backup: Path | None = None
        self._claim(study.folder)
        try:
            found = _existing_session(study.folder, self._expert, invited)
            if found is None:
                found = FoundSession(study.new_session(self._expert), annotated=False)
            matched = Matcher(study).session(found.session)
        except PairscaleError:
            self.close()
            raise
        self.session = replace(matched, expert=self._expert)
        self.path = found.session.path or free_path(study.folder, self._expert)
        self._needs_backup = found.annotated
        self._last_seen = self._on_disk()
        remove_drafts(self.path)

    def _claim(self, folder: Path) -> None:
        """Take the expert's lock in `folder`, in place of any held so far."""
        lock_path = folder / f".{session_file_name(self._expert)}.lock"
        lock = FileLock(lock_path, thread_local=False)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            raise PairscaleError(
                f"{self._expert} is already answering in another window. "
                "Go on there, or close it and start again."
            ) from None
        except (OSError, NotImplementedError):
            # A read-only folder, or one without locks: `save` still notices a second writer.
            return
        self.close()
        self._lock = lock

    def _on_disk(self) -> bytes | None:
        try:
            return self.path.read_bytes()
        except OSError:
            return None

    def save(self, session: Session) -> None:
        """Write the session to its file, or raise SaveError and leave the file as it is."""
        data = session_text(session).encode()
        on_disk = self._on_disk()
        if len(data) > MOST_BYTES:
            raise SaveError(
                "This session has reached the limit of 5 MB. Ask the organizer to split the study."
            )
        if on_disk is not None and on_disk != self._last_seen:
            raise SaveError(
                f"{self.path} was changed by someone else meanwhile, and is left as it is."
            )
        if self._needs_backup and on_disk:
            self.backup = _free_backup_path(self.path)
            write_atomically(self.backup, on_disk)
            self._needs_backup = False
        write_atomically(self.path, data)
        self.session = session
        self._last_seen = data

    def save_elsewhere(self, folder: Path, session: Session) -> None:
        """Go on in another folder. A session is complete in itself, so it can be sent from it."""
        if folder.resolve() == self.path.parent.resolve():
            self.save(session)
            return
        make_folder(folder)
        if sessions_of(folder, self._expert):
            raise SaveError(
                f"{folder} holds a session of {self._expert} already. Choose another folder."
            )
        path = free_path(folder, self._expert)
        data = session_text(session).encode()
        write_atomically(path, data)
        self._claim(folder)
        self.path = path
        self.session = session
        self._last_seen = data
        self._needs_backup = False

    def close(self) -> None:
        """Free the lock. Nothing is saved."""
        if self._lock:
            with contextlib.suppress(OSError):
                self._lock.release()
        self._lock = None


def _checked_name(expert: str) -> str:
    name = clean(expert)
    if not 0 < len(name) <= MOST_NAME:
        raise PairscaleError(f"An expert needs a name of 1 to {MOST_NAME} characters.")
    return name


def _existing_session(folder: Path, expert: str, invited: Sequence[str]) -> FoundSession | None:
    found = sessions_of(folder, expert)
    if not found and _is_invited_in_one_spelling(expert, invited):
        found = sessions_of(folder, expert, any_case=True)
    if not found:
        return None
    if len(found) > 1:
        first_path = found[0].session.path
        second_path = found[1].session.path
        message = f"{expert} has a session in {first_path} too. Keep one file for each expert."
        raise refusal(second_path or folder, "", message)
    return found[0]


def _is_invited_in_one_spelling(expert: str, invited: Sequence[str]) -> bool:
    wanted = folded(expert)
    spellings = [name for name in invited if folded(name) == wanted]
    return spellings == [expert]


def _free_backup_path(path: Path) -> Path:
    backup = path.with_name(path.name + ".bak")
    while backup.exists():
        backup = backup.with_name(backup.name + ".bak")
    return backup
