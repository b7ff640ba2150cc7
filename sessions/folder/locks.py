"""One writer at a time for each expert. The system frees a lock if its process dies."""

import contextlib
import os
from pathlib import Path

from filelock import FileLock, Timeout

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.paths import session_file_name
from pairscale.sessions.language import _
from pairscale.sessions.model import Study
from pairscale.sessions.rights import share_lock

_PATIENCE = 0.25  # seconds; a server holds the lock only while it saves one answer


class LockedError(PairscaleError):
    """The expert is answering elsewhere."""


def former_names(study: Study, expert: str) -> tuple[str, ...]:
    """The expert's earlier names, but for those that someone else has now."""
    names = {one.name for one in study.experts}
    for one in study.experts:
        if one.name == expert:
            return tuple(name for name in one.formerly if name not in names)
    return ()


def _lock_path(folder: Path, expert: str) -> Path:
    return folder / f".{session_file_name(expert)}.lock"


class ExpertLocks:
    """The locks of one expert, in any number of folders."""

    def __init__(self, study: Study, expert: str, patience: float = _PATIENCE) -> None:
        self._expert = expert
        self._patience = patience
        self._former_names = former_names(study, expert)
        self._held: dict[str, FileLock] = {}
        self._made: dict[Path, tuple[str, FileLock]] = {}  # a server claims for every answer

    def claim(self, folder: Path) -> None:
        """Raises a LockedError if the expert is answering there, under any of their names."""
        self._take(_lock_path(folder, self._expert))
        for name in self._former_names:
            if os.path.exists(_lock_path(folder, name)):
                self._take(_lock_path(folder, name))

    def _take(self, path: Path) -> None:
        if path not in self._made:
            self._made[path] = (os.path.realpath(path), FileLock(path, thread_local=False))
        key, lock = self._made[path]
        if key in self._held:
            return
        try:
            lock.acquire(timeout=self._patience)
        except Timeout:
            raise LockedError(
                _(
                    "{expert} is already answering in another window. Go on there, or close it and "
                    "start again.",
                    expert=self._expert,
                )
            ) from None
        except (OSError, NotImplementedError):
            # A read-only folder, or one without locks: saving still notices a second writer.
            return
        share_lock(path)
        self._held[key] = lock

    def close(self) -> None:
        for lock in self._held.values():
            with contextlib.suppress(OSError):
                lock.release()
        self._held = {}
