"""Who may read and write what we make, where several Unix users work in one folder.

What is made in a shared folder is shared with the same people, whatever the umask. Anywhere else
the umask decides. Windows hands a folder's rights down by itself.
"""

import contextlib
import os
import stat
from collections.abc import Iterator
from pathlib import Path

from pairscale.sessions.model import STUDY_FILE

HAS_UNIX_RIGHTS = hasattr(os, "fchown")
_READ_BY_OTHERS = stat.S_IRGRP | stat.S_IROTH
_WRITE_BY_OTHERS = stat.S_IWGRP | stat.S_IWOTH
_SAME_OWNER = -1


def _shared_rights(folder: Path) -> int:
    """The rights that a folder is meant to hand down, as bits of a mode."""
    mode = folder.stat().st_mode
    if mode & stat.S_IWOTH:
        is_like_tmp = mode & stat.S_ISVTX and not (folder / STUDY_FILE).exists()
        if is_like_tmp:
            return 0
        return mode & (stat.S_IRWXG | stat.S_IRWXO | stat.S_ISVTX)
    if mode & (stat.S_IWGRP | stat.S_ISGID):
        return mode & (stat.S_IRWXG | stat.S_ISVTX)
    return 0


def _take_group(descriptor: int, group: int) -> bool:
    """Whether the file has that group now. Only its members can give it."""
    with contextlib.suppress(OSError):
        os.fchown(descriptor, _SAME_OWNER, group)
    return os.fstat(descriptor).st_gid == group


def _grant(descriptor: int, folder: Path, rights: int) -> None:
    """Add these rights, those of the group only if it can be the folder's group."""
    if not rights:
        return
    if not _take_group(descriptor, folder.stat().st_gid):
        rights &= ~(stat.S_IWGRP | stat.S_ISGID)
        if not rights & stat.S_IROTH:
            return
    mode = stat.S_IMODE(os.fstat(descriptor).st_mode)
    os.fchmod(descriptor, mode | rights)


@contextlib.contextmanager
def opened_itself(path: Path) -> Iterator[int]:
    """A descriptor to change rights through. In a shared folder, a link could lead anywhere."""
    descriptor = os.open(path, os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK)
    try:
        yield descriptor
    finally:
        os.close(descriptor)


def share_new_file(descriptor: int, folder: Path) -> None:
    """Let those who share the folder read an open file, and its group write it too."""
    if not HAS_UNIX_RIGHTS:
        return
    with contextlib.suppress(OSError):  # some drives know nothing of rights
        shared = _shared_rights(folder)
        rights = shared & _READ_BY_OTHERS
        protects_owners = shared & stat.S_ISVTX
        if not protects_owners:
            rights |= shared & stat.S_IWGRP
        _grant(descriptor, folder, rights)


def share_private_file(path: Path) -> None:
    """As `share_new_file`, for a file that is there already and that only its owner can read."""
    if not HAS_UNIX_RIGHTS:
        return
    with contextlib.suppress(OSError), opened_itself(path) as descriptor:
        if not os.fstat(descriptor).st_mode & _READ_BY_OTHERS:
            share_new_file(descriptor, path.parent)


def share_lock(path: Path) -> None:
    """Only those who can write to a lock file can see that it is taken."""
    if not HAS_UNIX_RIGHTS:
        return
    with contextlib.suppress(OSError), opened_itself(path) as descriptor:
        rights = _shared_rights(path.parent) & (_READ_BY_OTHERS | _WRITE_BY_OTHERS)
        _grant(descriptor, path.parent, rights)


def share_new_folder(folder: Path) -> None:
    """Give a folder the group and the rights of the one above it, if that is shared."""
    if not HAS_UNIX_RIGHTS:
        return
    with contextlib.suppress(OSError), opened_itself(folder) as descriptor:
        rights = _shared_rights(folder.parent)
        if rights:
            _grant(descriptor, folder.parent, rights | stat.S_ISGID)


def _ownership(status: os.stat_result) -> tuple[int, int, int]:
    return status.st_uid, status.st_gid, status.st_mode


def keep_rights(descriptor: int, status: os.stat_result, folder: Path) -> None:
    """Give an open file the group and the rights of the one that it is going to replace."""
    if not HAS_UNIX_RIGHTS:
        return
    with contextlib.suppress(OSError):
        if _ownership(os.fstat(descriptor)) == _ownership(status):
            return
        mode = stat.S_IMODE(status.st_mode)
        keeps_group = _take_group(descriptor, status.st_gid)
        if not keeps_group and not _take_group(descriptor, folder.stat().st_gid):
            rights_of_anyone = mode & stat.S_IRWXO
            mode = mode & ~stat.S_IRWXG | rights_of_anyone << 3
        os.fchmod(descriptor, mode)
        if not keeps_group:
            share_new_file(descriptor, folder)
        os.fchown(descriptor, status.st_uid, _SAME_OWNER)  # only root can keep another's ownership
