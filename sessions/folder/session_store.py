"""One expert's session file while an interview holds it."""

import contextlib
import re
from dataclasses import replace
from pathlib import Path

from filelock import FileLock, Timeout

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import SaveError, make_folder, remove_drafts, write_atomically
from pairscale.sessions.folder.load import read_file
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.folder.paths import (
    free_path,
    is_study_file,
    session_file_name,
    yaml_files,
)
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import MOST_NAME, clean, find_name, folded
from pairscale.sessions.problems import FileError, refusal
from pairscale.sessions.questions import expert_names
from pairscale.sessions.yaml.tree import MOST_BYTES, read_text
from pairscale.sessions.yaml.writer import comments, session_text


def checked_name(expert: str) -> str:
    name = clean(expert)
    if not 0 < len(name) <= MOST_NAME:
        raise PairscaleError(f"An expert needs a name of 1 to {MOST_NAME} characters.")
    return name


def sessions_of(folder: Path, expert: str, any_case: bool = False) -> list[tuple[Session, bool]]:
    """The expert's sessions in a folder, each with whether it holds keys that we would not write again."""
    own, found = session_file_name(expert), []
    mention = re.compile(
        rf"(?i:expert)['\"]? *: *['\"]?{re.escape(expert)}['\"]? *(#.*|[,}}].*)?$", re.MULTILINE
    )
    longest_word = max(re.findall("[A-Za-z0-9]*", expert), key=len)
    for path in yaml_files(folder):
        text = ""
        try:
            text = "" if is_study_file(path) else read_text(path)[0]
            if not text or (longest_word.lower() not in text.lower() and path.name != own):
                continue
            session, warnings = read_file(path, ImportOptions())
        except FileError:
            if path.name == own or mention.search(text):
                raise
            continue
        if isinstance(session, Session) and (
            folded(session.expert) == folded(expert) if any_case else session.expert == expert
        ):
            found.append((session, bool(warnings or comments(text))))
    return found


class SessionStore:
    """Holds the expert's lock until closed. The system frees it if the process dies."""

    def __init__(self, study: Study, expert: str) -> None:
        assert study.folder is not None
        # The study's own spelling of a name stands, as it does when sessions are aggregated.
        typed, listed = checked_name(expert), expert_names(replace(study, sessions=()))
        self._expert = find_name(typed, listed) or typed
        self._lock: FileLock | None = None
        self._annotated = False
        self.backup: Path | None = None
        self._claim(study.folder)
        try:
            found = sessions_of(study.folder, self._expert)
            if not found and [name for name in listed if folded(name) == folded(typed)] == [
                self._expert
            ]:
                found = sessions_of(study.folder, self._expert, any_case=True)
            if len(found) > 1:
                message = f"{self._expert} has a session in {found[0][0].path} too. Keep one file for each expert."
                raise refusal(found[1][0].path or study.folder, "", message)
            session, self._annotated = (
                found[0] if found else (study.new_session(self._expert), False)
            )
            self.session = replace(Matcher(study).session(session), expert=self._expert)
        except PairscaleError:
            self.close()
            raise
        self.path = session.path or free_path(study.folder, self._expert)
        self._seen = self._on_disk()
        remove_drafts(self.path)

    def _claim(self, folder: Path) -> None:
        lock = FileLock(folder / f".{session_file_name(self._expert)}.lock", thread_local=False)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            raise PairscaleError(
                f"{self._expert} is already answering in another window. Go on there, or close it and start again."
            ) from None
        except (OSError, NotImplementedError):
            return  # A read-only folder, or one without locks: `save` still notices a second writer.
        self.close()
        self._lock = lock

    def _on_disk(self) -> bytes | None:
        try:
            return self.path.read_bytes()
        except OSError:
            return None

    def save(self, session: Session) -> None:
        data, present = session_text(session).encode(), self._on_disk()
        if len(data) > MOST_BYTES:
            raise SaveError(
                "This session has reached the limit of 5 MB. Ask the organizer to split the study."
            )
        if present is not None and present != self._seen:
            raise SaveError(
                f"{self.path} was changed by someone else meanwhile, and is left as it is."
            )
        if self._annotated and present:
            self.backup = self.path.with_name(self.path.name + ".bak")
            while self.backup.exists():
                self.backup = self.backup.with_name(self.backup.name + ".bak")
            write_atomically(self.backup, present)
            self._annotated = False
        write_atomically(self.path, data)
        self.session, self._seen = session, data

    def save_elsewhere(self, folder: Path, session: Session) -> None:
        """Go on in another folder. A session is complete in itself, so it can be sent from there."""
        if folder.resolve() == self.path.parent.resolve():
            self.save(session)
            return
        make_folder(folder)
        if sessions_of(folder, self._expert):
            raise SaveError(
                f"{folder} holds a session of {self._expert} already. Choose another folder."
            )
        path, data = free_path(folder, self._expert), session_text(session).encode()
        write_atomically(path, data)
        self._claim(folder)
        self.path, self.session, self._seen, self._annotated = path, session, data, False

    def close(self) -> None:
        if self._lock:
            with contextlib.suppress(OSError):
                self._lock.release()
        self._lock = None
