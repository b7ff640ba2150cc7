"""The hidden file beside a study that says which links are valid. It holds no secret."""

import contextlib
import json
import os
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from filelock import FileLock, Timeout

from pairscale.sessions.files import (
    MEGABYTE,
    SaveError,
    read_bytes,
    remove_drafts,
    still_holds,
    write_atomically,
)
from pairscale.sessions.folder.paths import links_path
from pairscale.sessions.names import clean, folded
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.problems import line_place, refusal
from pairscale.sessions.rights import share_lock

_FAMILY = "format: pairscale-links/"
_FORMAT_LINE = _FAMILY + "1"
_MOST_BYTES = 20 * MEGABYTE
_PATIENCE = 30  # seconds
_POLL = 0.005
_DAMAGED = (
    "this list of links is damaged. Put back an earlier copy, or delete the file and invite "
    "everyone again. No answer is lost by that."
)
_TOO_NEW = "these links were made by a newer Pairscale. Upgrade to use them."


@dataclass(frozen=True)
class Link:
    expert: str  # nothing for the open link
    sha256: str  # of its token
    salt: str  # gives the token again, together with its maker's key
    listed: bool = False  # the study named the expert, as opposed to a guest

    @cached_property
    def line(self) -> str:
        fields = {
            "expert": self.expert,
            "listed": self.listed,
            "salt": self.salt,
            "sha256": self.sha256,
        }
        return json.dumps(fields, ensure_ascii=False)

    @cached_property
    def folded_name(self) -> str:
        return folded(self.expert)


class LinkFile:
    """Any number of threads and processes may read it and, within `locked`, write it."""

    def __init__(self, definition: Path) -> None:
        self.path = links_path(definition)
        self._turn = threading.Lock()
        self._seen: tuple[bytes | None, dict[str, Link]] = (None, {})
        self._has_tidied = False

    def read(self) -> dict[str, Link]:
        """The links by their hashes, oldest first."""
        seen_data, links = self._seen
        # Times and sizes can miss a change, and a revoked link must end at once.
        if seen_data and still_holds(self.path, seen_data):
            return links
        if not is_there(self.path):
            return {}
        data = read_bytes(self.path, _MOST_BYTES)
        links = _parsed(self.path, data, known=links)
        self._seen = (data, links)
        return links

    def write(self, links: Sequence[Link]) -> None:
        lines = [_FORMAT_LINE, *(link.line for link in links)]
        data = ("\n".join(lines) + "\n").encode()
        if not self._has_tidied:
            remove_drafts(self.path)
            self._has_tidied = True
        write_atomically(self.path, data)
        self._seen = (data, {link.sha256: link for link in links})

    @contextlib.contextmanager
    def locked(self) -> Iterator[None]:
        lock_path = self.path.with_name(self.path.name + ".lock")
        lock = FileLock(lock_path)
        with self._turn:
            try:
                lock.acquire(timeout=_PATIENCE, poll_interval=_POLL)
            except Timeout:
                raise SaveError(f"Another program is changing {self.path}. Try again.") from None
            except (OSError, NotImplementedError):
                pass  # a drive without locks; if it is read-only, writing says so
            if os.path.exists(lock_path):
                share_lock(lock_path)
            try:
                yield
            finally:
                lock.release()


def _parsed(path: Path, data: bytes, known: dict[str, Link]) -> dict[str, Link]:
    first, *lines = data.decode("utf-8-sig", errors="replace").split("\n")
    if not first.startswith(_FAMILY):
        raise refusal(path, line_place(1), _DAMAGED)
    if first.strip() != _FORMAT_LINE:
        raise refusal(path, line_place(1), _TOO_NEW)
    unchanged = {link.line: link for link in known.values()}
    links = {}
    for number, line in enumerate(lines, start=2):
        if not line.strip():
            continue
        link = unchanged.get(line) or _link_in(line)
        if link is None:
            raise refusal(path, line_place(number), _DAMAGED)
        links[link.sha256] = link
    return links


def _link_in(line: str) -> Link | None:
    try:
        fields = json.loads(line)
        link = Link(fields["expert"], fields["sha256"], fields["salt"], fields["listed"] is True)
    except (ValueError, KeyError, TypeError, RecursionError):
        return None
    for text in (link.expert, link.sha256, link.salt):
        if not isinstance(text, str) or text != clean(text):
            return None
    return link
