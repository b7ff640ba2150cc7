"""The address that a study's links start with, as its organizer last gave it."""

import ipaddress
from pathlib import Path
from urllib.parse import urlsplit

from pairscale.core.errors import PairscaleError
from pairscale.sessions.user_state import add_to_note, read_note

USUAL_PORT = 8000
USUAL_ADDRESS = f"http://127.0.0.1:{USUAL_PORT}"
_NOTE = "public-urls"  # not in the study's folder, where others could lead the links astray
_NOT_IN_ADDRESSES = ' ?#"<>\\'


def checked_address(typed: str) -> str:
    """The address without a slash at its end. Refuses one that no link can start with."""
    address = typed.strip().rstrip("/")
    if not _is_web_address(address):
        raise PairscaleError(
            f'Links cannot start with "{typed}". Give an address such as '
            "https://example.org/study or http://192.168.1.20:8000."
        )
    return address


def _is_web_address(address: str) -> bool:
    if not address.isprintable() or any(mark in address for mark in _NOT_IN_ADDRESSES):
        return False
    try:
        parts = urlsplit(address)
        has_port_zero = parts.port == 0
    except ValueError:
        return False
    if has_port_zero or "@" in parts.netloc:
        return False
    is_nowhere = parts.hostname in (None, "0.0.0.0", "::")
    return parts.scheme in ("http", "https") and not is_nowhere


def is_local(address: str) -> bool:
    """Whether it only works on this computer."""
    host = urlsplit(address).hostname or ""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")


def port_of(address: str) -> int:
    """The port to serve on, so that links with this address go on working."""
    parts = urlsplit(address)
    if parts.scheme == "http" and parts.port:
        return parts.port
    return USUAL_PORT


def remembered_address(study_file: Path) -> str | None:
    address = read_note(_NOTE).get(str(study_file.resolve()), "")
    if not _is_web_address(address):
        return None
    return address


def last_address(study_file: Path) -> str:
    """What links start with until the organizer gives another."""
    return remembered_address(study_file) or USUAL_ADDRESS


def remember_address(study_file: Path, address: str) -> None:
    if remembered_address(study_file) != address:
        add_to_note(_NOTE, str(study_file.resolve()), address)
