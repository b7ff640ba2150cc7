"""What a sync tool or git leaves in place of a file that it has not downloaded yet."""

import os
import re
from pathlib import Path

from pairscale.sessions.language import _, later
from pairscale.sessions.problems import FileError, Problem

_ICLOUD_NAME = re.compile(r"\.(.+)\.icloud")
_SUFFIXES = (".nextcloud", ".owncloud")
_LFS_POINTER = b"version https://git-lfs.github.com/spec/"
# FILE_ATTRIBUTE_OFFLINE, _RECALL_ON_OPEN and _RECALL_ON_DATA_ACCESS
_WINDOWS_ONLINE_ONLY = 0x1000 | 0x40000 | 0x400000
_MACOS_DATALESS = 0x40000000

_IN_ICLOUD = later(
    'iCloud has not downloaded this file yet. In Finder, choose "Download Now" on it.'
)
_IN_NEXTCLOUD = later(
    "Nextcloud or ownCloud has not downloaded this file yet. "
    'In the file manager, choose "Make always available locally" on it.'
)
_ONLINE_ONLY = later(
    "this file is online only, and could not be downloaded. Connect to the internet, "
    'start the sync tool, and choose "Always keep on this device" or "Download Now" on it.'
)
_IN_LFS = later('Git LFS has not downloaded this file yet. Run "git lfs pull" in its folder.')
_DOWNLOAD_OR_REPLACE = later(
    "If a sync tool has not downloaded it yet, make it available offline. "
    "Otherwise get it again, or delete it."
)


class NotDownloadedError(FileError):
    """A file's content is not on this computer."""

    def __init__(self, path: Path, message: str) -> None:
        super().__init__([Problem(path, "", message)])


def stands_for(path: Path) -> Path:
    """The file that a placeholder with a name of its own stands for. Any other path is itself."""
    in_icloud = _ICLOUD_NAME.fullmatch(path.name)
    if in_icloud:
        return path.parent / in_icloud[1]
    if path.suffix in _SUFFIXES:
        return path.with_suffix("")
    return path


def _stand_in(path: Path) -> Path | None:
    names = [f".{path.name}.icloud", *(path.name + suffix for suffix in _SUFFIXES)]
    for name in names:
        if os.path.isfile(path.parent / name):
            return path.parent / name
    return None


def is_there(path: Path) -> bool:
    """Whether the file exists, if only in the cloud."""
    return os.path.exists(path) or _stand_in(path) is not None


def refuse_stand_in(path: Path) -> None:
    """Refuse a placeholder with a name of its own, given by that name or by its file's."""
    real = stands_for(path)
    if os.path.exists(real):
        return
    stand_in = _stand_in(real)
    if stand_in is None:
        return
    if stand_in.suffix == ".icloud":
        raise NotDownloadedError(real, _(_IN_ICLOUD))
    raise NotDownloadedError(real, _(_IN_NEXTCLOUD))


def refuse_online_only(path: Path) -> None:
    """For a file that could not be read. Reading downloads such a file, so that is tried first."""
    try:
        status = path.stat()
    except OSError:
        return
    on_windows = getattr(status, "st_file_attributes", 0) & _WINDOWS_ONLINE_ONLY
    on_macos = getattr(status, "st_flags", 0) & _MACOS_DATALESS
    if on_windows or on_macos:
        raise NotDownloadedError(path, _(_ONLINE_ONLY))


def refuse_hollow(path: Path, data: bytes) -> None:
    """Refuse content that only keeps the place of the real content."""
    advice = _(_DOWNLOAD_OR_REPLACE)
    if not data:
        raise NotDownloadedError(path, _("the file is empty. {advice}", advice=advice))
    if data[0] == 0 and data.count(0) == len(data):
        raise NotDownloadedError(path, _("the file holds only zeros. {advice}", advice=advice))
    if data.startswith(_LFS_POINTER):
        raise NotDownloadedError(path, _(_IN_LFS))
