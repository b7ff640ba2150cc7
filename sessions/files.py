"""Reading files within limits, and writing them so that none is ever half-written."""

import contextlib
import errno
import os
import stat
from collections.abc import Iterable
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.problems import refusal

MEGABYTE = 1 << 20
_DRAFT_SUFFIX = ".tmp"
_MOST_DRAFT_NAME = 60  # characters taken from the file's name, so that the draft's is not too long
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT)
_STUDY_SUFFIXES = (".yaml", ".yml", ".ahp")


class SaveError(PairscaleError):
    """The disk would not take a file. Whatever was there before is untouched."""


def require(path: Path) -> Path:
    """The same path, refused if nothing is there."""
    if not path.exists():
        raise refusal(path, "", "there is no such file or folder. Check the spelling.")
    return path


def read_bytes(path: Path, most: int) -> bytes:
    """The content of an ordinary file, refused if it has more than `most` bytes."""
    try:
        require(path)
        if not path.is_file():
            raise refusal(path, "", "this is not an ordinary file. Give the path of a saved file.")
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        message = f"cannot be read ({error.strerror}). Check the path and its permissions."
        raise refusal(path, "", message) from None
    if len(data) > most:
        megabytes = most // MEGABYTE
        message = f"the file is larger than the limit of {megabytes} MB. Split it or trim it."
        raise refusal(path, "", message)
    return data


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` in one step, and return only when the new content is on the disk."""
    target = Path(os.path.realpath(path))
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a device or a pipe is written to, never replaced
            return
        _replace_through_draft(target, data)
    except OSError as error:
        raise _save_error(path, error) from None
    _sync_folder(target.parent)


def _draft_prefix(path: Path) -> str:
    return f".{path.name[:_MOST_DRAFT_NAME]}."


def _replace_through_draft(target: Path, data: bytes) -> None:
    # Not tempfile: its files are private, and the organizer has to read what experts write.
    random_part = os.urandom(4).hex()
    draft = target.with_name(_draft_prefix(target) + random_part + _DRAFT_SUFFIX)
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            permissions = stat.S_IMODE(target.stat().st_mode)
            draft.chmod(permissions)
        draft.replace(target)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _save_error(path: Path, error: OSError) -> SaveError:
    if error.errno in _DISK_FULL:
        remedy = "Free some space, or choose another place."
    else:
        remedy = "Choose another place."
    return SaveError(f"Cannot write {path}: {error.strerror}. {remedy}")


def _sync_folder(folder: Path) -> None:
    with contextlib.suppress(OSError):  # Windows and some network drives cannot sync a folder
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def remove_drafts(path: Path) -> None:
    """Delete what a killed writer of `path` left. Only the holder of its lock may do this."""
    prefix = _draft_prefix(path)
    with contextlib.suppress(OSError):
        for other in path.parent.iterdir():
            if other.name.startswith(prefix) and other.suffix == _DRAFT_SUFFIX:
                other.unlink()


def make_folder(folder: Path) -> None:
    """Make a folder and those above it, unless they are there."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = f"Cannot make the folder {folder}: {error.strerror}. Choose another place."
        raise SaveError(message) from None


def write_new(path: Path, data: bytes) -> None:
    """Write a file that must not exist yet."""
    if path.exists():
        raise PairscaleError(f"{path} exists already, and may hold answers. Move it away first.")
    write_atomically(path, data)


def write_output(path: Path, data: bytes, inputs: Iterable[Path]) -> None:
    """Write a report, unless that would replace what it was made from, or any study or session."""
    if _is_among(path, inputs):
        raise PairscaleError(
            f"{path} is one of the input files. Choose another name for the output."
        )
    if path.suffix.lower() in _STUDY_SUFFIXES:
        raise PairscaleError(
            f"{path} is named like a study or a session. Choose another name for the output."
        )
    write_atomically(path, data)


def _is_among(path: Path, files: Iterable[Path]) -> bool:
    if not path.is_file():
        return False
    return any(file.exists() and path.samefile(file) for file in files)
