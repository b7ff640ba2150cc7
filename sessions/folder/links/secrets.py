"""The secret side of links: the organizer's key, and files that nobody else may read.

A token is a keyed hash of its link's salt. The salt lies with the study and the key in the user's
own state folder, so a study's folder can be shared, synced or committed without opening a link.
"""

import base64
import contextlib
import hashlib
import hmac
import os
import re
import secrets
import tempfile
from pathlib import Path

from filelock import FileLock

from pairscale.sessions.files import SaveError, content_if_any, write_atomically
from pairscale.sessions.user_state import state_folder

_KEY_BYTES = 32
_TOKEN_BYTES = 20  # 160 bits, as 32 letters and digits that no mail program trims
_PATIENCE = 10  # seconds
_SPECIAL_TO_GIT = re.compile(r"[\\*?\[ ]")


def new_salt() -> str:
    return secrets.token_hex(_TOKEN_BYTES)


def token_of(key: bytes, salt: str) -> str:
    keyed_hash = hmac.digest(key, salt.encode(), "sha256")
    return base64.b32encode(keyed_hash[:_TOKEN_BYTES]).decode().lower()


def hash_of(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def own_key() -> bytes:
    """This user's key. Where none can be kept, a new one: its links work, but are shown once."""
    try:
        return _stored_key(state_folder() / "links")
    except (OSError, SaveError, RuntimeError):  # the last: no home, or no locks
        return secrets.token_bytes(_KEY_BYTES)


def _stored_key(folder: Path) -> bytes:
    path = folder / "key"
    folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    folder.mkdir(mode=0o700, exist_ok=True)
    with FileLock(folder / "key.lock", timeout=_PATIENCE):
        key = content_if_any(path)
        if key is None or len(key) != _KEY_BYTES:
            key = secrets.token_bytes(_KEY_BYTES)
            write_privately(folder / ".gitignore", b"*\n")
            write_privately(path, key)
    return key


def write_privately(path: Path, data: bytes) -> None:
    """Replace a file by one that only its owner can read, whatever the umask and the folder."""
    draft = None
    try:
        descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=".links.", suffix=".tmp")
        with os.fdopen(descriptor, "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(descriptor)
        os.replace(draft, path)
    except OSError as error:
        if draft:
            with contextlib.suppress(OSError):
                os.unlink(draft)
        raise SaveError(f"Cannot write {path}: {error.strerror}. Choose another place.") from None


def is_under_git(folder: Path) -> bool:
    return any(os.path.lexists(one / ".git") for one in (folder, *folder.parents))


def keep_out_of_git(path: Path) -> None:
    """Name the file in the .gitignore beside it."""
    ignore_file = path.with_name(".gitignore")
    pattern = os.fsencode("/" + _SPECIAL_TO_GIT.sub(r"\\\g<0>", path.name))
    text = content_if_any(ignore_file) or b""
    if pattern in text.splitlines():
        return
    if text and not text.endswith(b"\n"):
        text += b"\n"
    write_atomically(ignore_file, text + pattern + b"\n")
