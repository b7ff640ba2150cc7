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


class SaveError(PairscaleError):
    """The disk would not take a file. Whatever was there before is untouched."""


def require(path: Path) -> Path:
    if not path.exists():
        raise refusal(path, "", "there is no such file or folder. Check the spelling.")
    return path


def read_bytes(path: Path, most: int) -> bytes:
    try:
        if not require(path).is_file():
            raise refusal(path, "", "this is not an ordinary file. Give the path of a saved file.")
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        raise refusal(
            path, "", f"cannot be read ({error.strerror}). Check the path and its permissions."
        ) from None
    if len(data) > most:
        raise refusal(
            path,
            "",
            f"the file is larger than the limit of {most // MEGABYTE} MB. Split it or trim it.",
        )
    return data


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` in one step, and return only when the new content is on the disk."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:60]}.{os.urandom(4).hex()}.tmp")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a device or a pipe is written to, never replaced
            return
        # Not tempfile: its files are private, and the organizer has to read what experts write.
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except OSError as error:
        remedy = (
            "Free some space, or choose"
            if error.errno in (errno.ENOSPC, errno.EDQUOT)
            else "Choose"
        )
        raise SaveError(f"Cannot write {path}: {error.strerror}. {remedy} another place.") from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
    with contextlib.suppress(OSError):  # Windows and some network drives cannot sync a folder
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def remove_drafts(path: Path) -> None:
    """Delete what a killed writer of `path` left. Only the holder of its lock may do this."""
    with contextlib.suppress(OSError):
        for draft in path.parent.iterdir():
            if draft.name.startswith(f".{path.name[:60]}.") and draft.suffix == ".tmp":
                draft.unlink()


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SaveError(
            f"Cannot make the folder {folder}: {error.strerror}. Choose another place."
        ) from None


def write_new(path: Path, data: bytes) -> None:
    if path.exists():
        raise PairscaleError(f"{path} exists already, and may hold answers. Move it away first.")
    write_atomically(path, data)


def write_output(path: Path, data: bytes, inputs: Iterable[Path]) -> None:
    """Write a report, unless that would replace what it was made from, or any study or session."""
    if path.is_file() and any(source.exists() and path.samefile(source) for source in inputs):
        raise PairscaleError(
            f"{path} is one of the input files. Choose another name for the output."
        )
    if path.suffix.lower() in (".yaml", ".yml", ".ahp"):
        raise PairscaleError(
            f"{path} is named like a study or a session. Choose another name for the output."
        )
    write_atomically(path, data)
