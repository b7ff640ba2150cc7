"""One writer at a time for each expert. The system frees a lock if its process dies."""

import contextlib
import os
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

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
        self._held: dict[str, Callable[[], None]] = {}  # how to free each, by its path
        self._claimed_before: dict[Path, Path] = {}  # the lock file, by its folder

    def claim(self, folder: Path) -> None:
        """Raises a LockedError if the expert is answering there, under any of their names."""
        self._take(_lock_path(folder, self._expert))
        for name in self._former_names:
            if os.path.exists(_lock_path(folder, name)):
                self._take(_lock_path(folder, name))

    def claim_again(self, folder: Path) -> None:
        """As `claim`, for a server that closes the locks after every answer."""
        path = self._claimed_before.get(folder)
        is_first = path is None
        if path is None:
            path = _lock_path(folder, self._expert)
        descriptor = None
        if not self._former_names:
            descriptor = _locked_directly(path, may_create=is_first)
        if descriptor is None:
            self.claim(folder)
        else:
            self._held[str(path)] = partial(os.close, descriptor)
        if is_first:
            share_lock(path)
            self._claimed_before[folder] = path

    def _take(self, path: Path) -> None:
        key = os.path.realpath(path)
        if key in self._held:
            return
        descriptor = _locked_directly(path, may_create=True)
        if descriptor is None:
            self._wait_for(path, key)
        else:
            self._held[key] = partial(os.close, descriptor)
        if key in self._held:
            share_lock(path)

    def _wait_for(self, path: Path, key: str) -> None:
        from filelock import FileLock, Timeout  # only now, so that the interview starts sooner

        lock = FileLock(path, thread_local=False)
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
        self._held[key] = lock.release

    def close(self) -> None:
        for free in self._held.values():
            with contextlib.suppress(OSError):
                free()
        self._held = {}


def _locked_directly(path: Path, may_create: bool) -> int | None:
    """The system call that FileLock ends in, without its checks, which cost a sixth of an answer.

    None in any but the plain case of a free lock.
    """
    if sys.platform == "win32":
        return None

    import fcntl

    flags = os.O_RDWR | os.O_NOFOLLOW | os.O_NONBLOCK
    if may_create:
        flags |= os.O_CREAT
    try:
        descriptor = os.open(path, flags, 0o666)
    except OSError:
        return None
    with contextlib.suppress(OSError):
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        if os.fstat(descriptor).st_nlink:  # else its last holder has just removed it
            return descriptor
    os.close(descriptor)
    return None
