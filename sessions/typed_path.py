"""A path as a person types it, pastes it, or drags it onto a terminal."""

import os
import re
import unicodedata
from pathlib import Path
from urllib.parse import unquote

from pairscale.core.errors import PairscaleError
from pairscale.sessions.language import _
from pairscale.sessions.placeholders import is_there, stands_for

_ON_WINDOWS = os.name == "nt"
_QUOTES = "'\"“”‘’"
# Windows puts these round a path that is copied from a file's properties.
_INVISIBLE = re.compile("[\u200e\u200f\u202a-\u202e\ufeff]")
_POWERSHELL_CALL = re.compile(r"""& +(?=['"])""")
_FILE_URL = re.compile(r"file:(?://(?:localhost)?(?=/)|(?=/))(.*)", re.IGNORECASE)
_SLASH_BEFORE_DRIVE = re.compile(r"^/(?=[A-Za-z]:)")
_DRIVE = re.compile(r"([A-Za-z]):/")
_ESCAPED = re.compile(r"\\([^\w.])")


def typed_path(text: str) -> Path:
    """The path that is meant in a dialog. Raises a PairscaleError if the text is none."""
    plain = _plain(text)
    if not plain or "\x00" in plain:
        raise PairscaleError(_("Type the name of a file or folder."))
    return _existing(text) or _as_on_disk(Path(plain))


def argument_path(text: str) -> Path:
    """The path that is meant on the command line, where the text as it stands comes first."""
    literal = Path(text)
    plain = _plain(text)
    if not plain or "\x00" in plain:
        return literal
    existing = _existing(text)
    if existing:
        return existing
    tidied = _as_on_disk(Path(plain))
    if os.path.isdir(tidied.parent) and not os.path.isdir(literal.parent):
        return tidied
    return literal


def _existing(text: str) -> Path | None:
    """The first way to read the text that leads to something."""
    for reading in (text, text.strip(), _plain(text), _from_windows(text)):
        path = _as_on_disk(Path(reading))
        if os.path.isdir(path):
            return path
        path = stands_for(path)
        if is_there(path):
            return path
    return None


def _plain(text: str) -> str:
    """Without all that a shell, a file manager or a browser adds to a path."""
    text = _INVISIBLE.sub("", text).lstrip()
    is_quoted = _unquoted(text) != text.strip()
    if is_quoted or _ON_WINDOWS:
        text = _unquoted(text)
    else:
        text = _ESCAPED.sub(r"\1", text).strip()
    url = _FILE_URL.fullmatch(text)
    if url:
        return _SLASH_BEFORE_DRIVE.sub("", unquote(url[1]))
    if "\x00" in text:
        return text
    return os.path.expanduser(text)


def _unquoted(text: str) -> str:
    text = text.strip()
    call = _POWERSHELL_CALL.match(text)
    if call:
        text = text[call.end() :]
    if len(text) > 1 and text[0] == text[-1] == "'":
        # A Unix shell and PowerShell each have their way to write an apostrophe there.
        return text[1:-1].replace("'\\''", "'").replace("''", "'")
    if text.endswith(("\\'", '\\"')) and text[0] not in _QUOTES:
        return text
    return text.strip(_QUOTES)


def _from_windows(text: str) -> str:
    """A Windows path as another system has it. WSL has the drives under /mnt."""
    text = _plain(text).replace("\\", "/")
    drive = _DRIVE.match(text)
    if drive:
        return f"/mnt/{drive[1].lower()}/{text[drive.end() :]}"
    return text


def _as_on_disk(path: Path) -> Path:
    """macOS writes é as e and an accent, and other systems take that for another name."""
    if str(path).isascii() or os.path.exists(path):
        return path
    found = Path()
    for part in path.parts:
        spellings = [part, unicodedata.normalize("NFC", part), unicodedata.normalize("NFD", part)]
        existing = [name for name in spellings if is_there(found / name)]
        found /= (existing or spellings)[0]
    return found
