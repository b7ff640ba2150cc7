"""Reading files within limits, and writing them so that none is ever half-written."""

import contextlib
import errno
import os
import random
import stat
from collections.abc import Iterable, Iterator
from functools import partial
from io import FileIO
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.conflict_markers import refuse_markers
from pairscale.sessions.language import _, later
from pairscale.sessions.placeholders import (
    is_there,
    refuse_hollow,
    refuse_online_only,
    refuse_stand_in,
)
from pairscale.sessions.problems import FileError, refusal
from pairscale.sessions.retrying import may_be_in_use, patiently
from pairscale.sessions.rights import keep_rights, share_new_file, share_new_folder
from pairscale.sessions.taking_turns import stepping_aside

ChangeMark = tuple[int, int, int, int] | None  # None where nothing is there

MEGABYTE = 1 << 20
_QUICK_READ = os.O_RDONLY | getattr(os, "O_BINARY", 0) | getattr(os, "O_NONBLOCK", 0)
_DRAFT_SUFFIX = ".tmp"
_MOST_DRAFT_NAME = 60  # characters taken from the file's name, so that the draft's is not too long
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT)
_STUDY_SUFFIXES = (".yaml", ".yml", ".ahp")
_TEXT_TABLE_SUFFIXES = (".csv", ".tsv", ".txt")
# The system words these in English.
_COMMON_CAUSES = (
    later("No space left on device"),
    later("Permission denied"),
    later("Read-only file system"),
    later("No such file or directory"),
    later("Not a directory"),
)
_draft_names = random.Random()


class SaveError(PairscaleError):
    """The disk would not take a file. Whatever was there before is untouched."""


def require(path: Path) -> Path:
    """The same path, refused if nothing is there."""
    refuse_stand_in(path)
    try:
        exists = path.exists()
    except OSError as error:
        raise read_error(path, error) from None
    if not exists:
        raise refusal(path, "", _("there is no such file or folder. Check the spelling."))
    return path


def read_bytes(path: Path, most: int) -> bytes:
    """The content of an ordinary file, refused if it has more than `most` bytes."""
    try:
        require(path)
        if not path.is_file():
            raise refusal(path, "", "this is not an ordinary file. Give the path of a saved file.")
        data = _read_patiently(path, most + 1)
    except OSError as error:
        refuse_online_only(path)
        raise read_error(path, error) from None
    if len(data) > most:
        megabytes = most // MEGABYTE
        message = f"the file is larger than the limit of {megabytes} MB. Split it or trim it."
        raise refusal(path, "", message)
    refuse_hollow(path, data)
    if path.suffix.lower() in _TEXT_TABLE_SUFFIXES and b"\n>>>>>>> " in data:
        refuse_markers(path, data.decode("latin-1"), can_be_mended=False)
    return data


def _read_patiently(path: Path, most: int) -> bytes:
    def read() -> bytes:
        with path.open("rb") as file:
            return file.read(most)

    if not os.access(path, os.R_OK):
        return read()  # forbidden for good, so waiting would not help
    return patiently(read)


def read_error(path: Path, error: OSError) -> FileError:
    """Why a file or a folder cannot be read, and what to do."""
    if not may_be_in_use(error):
        remedy = _("Check the path and its permissions.")
    elif os.access(path, os.R_OK):
        remedy = _("Close any program that has it open, and check its permissions.")
    else:
        remedy = _("Ask its owner to change its permissions, so that you can read it.")
    cause = _cause_of(error)
    return refusal(path, "", _("cannot be read ({cause}). {remedy}", cause=cause, remedy=remedy))


def _cause_of(error: OSError) -> str:
    cause = str(error.strerror)
    if cause in _COMMON_CAUSES:
        return _(cause)
    return cause


def still_holds(path: Path, data: bytes) -> bool:
    """Whether the file has just these bytes; False also if it cannot be read at once.

    A server asks this twice for each answer, so it takes as few system calls as it can.
    """
    try:
        descriptor = os.open(path, _QUICK_READ)
        try:
            return os.read(descriptor, len(data) + 1) == data
        finally:
            os.close(descriptor)
    except OSError:
        return False


def content_if_any(path: Path) -> bytes | None:
    """What a file holds that is about to be replaced. A SaveError if that cannot be known."""
    if not os.path.isfile(path):
        return None
    try:
        return _read_patiently(path, -1)
    except OSError as error:
        raise _save_error(path, error) from None


def write_atomically(path: Path, data: bytes, follow_folder: bool = True) -> None:
    """Replace `path` in one step, and return only when the new content is on the disk.

    A file keeps its group and rights. A new one in a shared folder is shared too, unless
    `follow_folder` is off; then the umask alone decides.
    """
    target = path
    try:
        old = _status_if_any(path, follow_symlinks=False)
        if old and stat.S_ISLNK(old.st_mode):
            target = Path(os.path.realpath(path))
            old = _status_if_any(path, follow_symlinks=True)
        if old and not stat.S_ISREG(old.st_mode):
            path.write_bytes(data)  # a device or a pipe is written to, never replaced
            return
        _replace_through_draft(target, data, old, follow_folder)
    except OSError as error:
        raise _save_error(path, error) from None


def _status_if_any(path: Path, follow_symlinks: bool) -> os.stat_result | None:
    try:
        return os.stat(path, follow_symlinks=follow_symlinks)
    except FileNotFoundError:
        return None


def _draft_prefix(path: Path) -> str:
    return f".{path.name[:_MOST_DRAFT_NAME]}."


def _replace_through_draft(
    target: Path, data: bytes, old: os.stat_result | None, follow_folder: bool
) -> None:
    # Not tempfile: its files are private, and the organizer has to read what experts write.
    random_part = _draft_names.randbytes(4).hex()
    folder = target.parent
    draft = os.path.join(folder, _draft_prefix(target) + random_part + _DRAFT_SUFFIX)
    try:
        with open(draft, "xb", buffering=0) as file, _opened_folder(folder) as listing:
            if old:
                keep_rights(file.fileno(), old, folder)
            elif follow_folder:
                share_new_file(file.fileno(), folder)
            _write_all(file, data)
            with stepping_aside():
                os.fsync(file.fileno())
                file.close()
                patiently(partial(os.replace, draft, target))
                _sync_folder(listing)
    except BaseException:
        with contextlib.suppress(OSError):
            os.unlink(draft)
        raise


def _write_all(file: FileIO, data: bytes) -> None:
    """A file without a buffer takes fewer system calls, but may take only a part at a time."""
    unwritten = memoryview(data)
    while unwritten:
        count = file.write(unwritten)
        unwritten = unwritten[count:]


def _save_error(path: Path, error: OSError) -> SaveError:
    if error.errno in _DISK_FULL:
        remedy = _("Free some space, or choose another place.")
    elif not may_be_in_use(error):
        remedy = _("Choose another place.")
    elif os.access(path.parent, os.W_OK):
        remedy = _("Close any program that has it open and try again, or choose another place.")
    else:
        remedy = _("Ask the folder's owner to share it with you, or choose another place.")
    cause = _cause_of(error)
    return SaveError(
        _("Cannot write {path}: {cause}. {remedy}", path=path, cause=cause, remedy=remedy)
    )


@contextlib.contextmanager
def _opened_folder(folder: Path) -> Iterator[int | None]:
    try:
        descriptor = os.open(folder, os.O_RDONLY)
    except OSError:  # Windows cannot open one
        descriptor = None
    try:
        yield descriptor
    finally:
        if descriptor is not None:
            os.close(descriptor)


def _sync_folder(descriptor: int | None) -> None:
    if descriptor is None:
        return
    with contextlib.suppress(OSError):  # some network drives cannot
        os.fsync(descriptor)


def is_draft(name: str) -> bool:
    return name.startswith(".") and name.endswith(_DRAFT_SUFFIX)


def remove_drafts(path: Path, among: Iterable[str] | None = None) -> None:
    """Delete what a killed writer of `path` left. Only the holder of its lock may do this.

    With the names to look `among`, the folder is not listed.
    """
    prefix = _draft_prefix(path)
    with contextlib.suppress(OSError):
        if among is None:
            among = os.listdir(path.parent)
        for name in among:
            if name.startswith(prefix) and is_draft(name):
                path.with_name(name).unlink(missing_ok=True)


def change_mark(path: Path) -> ChangeMark:
    """What differs once a file is written or replaced, or a folder's list changes."""
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def make_folder(folder: Path) -> None:
    """Make a folder and those above it, unless they are there. In a shared folder, they are too."""
    try:
        missing = [one for one in (folder, *folder.parents) if not one.exists()]
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = _cause_of(error)
        message = _(
            "Cannot make the folder {folder}: {cause}. Choose another place.",
            folder=folder,
            cause=cause,
        )
        raise SaveError(message) from None
    for made in reversed(missing):
        share_new_folder(made)


def delete(path: Path) -> None:
    """Delete a file whose content is safe elsewhere."""
    try:
        patiently(partial(path.unlink, missing_ok=True))
    except OSError as error:
        raise SaveError(
            f"Cannot remove {path}: {error.strerror}. Close any program that has it open, "
            "or ask its owner to remove it."
        ) from None


def write_new(path: Path, data: bytes) -> None:
    """Write a file that must not exist yet."""
    if is_there(path):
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
    write_atomically(path, data, follow_folder=False)


def _is_among(path: Path, files: Iterable[Path]) -> bool:
    if not path.is_file():
        return False
    return any(file.exists() and path.samefile(file) for file in files)
