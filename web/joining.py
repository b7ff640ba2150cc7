"""The open link: a name, given once, leads to a personal link."""

import secrets
import threading
from collections import OrderedDict
from collections.abc import Callable

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.answering.watched_study import Edition
from pairscale.sessions.folder.links.book import LinkBook, NameTakenError, StudyFullError
from pairscale.sessions.interview import page_words
from pairscale.sessions.language import _
from pairscale.sessions.names import folded
from pairscale.web.server_log import tell_organizer

_MOST_REMEMBERED = 10_000
_TICKET_BYTES = 16


class JoinRefusedError(Exception):
    """The text is fit for anyone to read."""

    def __init__(self, text: str, status: int) -> None:
        super().__init__(text)
        self.status = status


def new_ticket() -> str:
    """The secret of one form. Whoever sends it again with the same name is the same person."""
    return secrets.token_hex(_TICKET_BYTES)


class Door:
    def __init__(self, book: LinkBook) -> None:
        self._book = book
        self._lock = threading.Lock()
        self._joined: OrderedDict[tuple[str, str], str] = OrderedDict()

    def join(
        self, edition: Edition, name: str, ticket: str, may_join: Callable[[], bool] | None
    ) -> str:
        """The newcomer's token, and the same one for a double click. Else a JoinRefusedError."""
        if may_join and not may_join():
            raise JoinRefusedError(_(page_words.TOO_MANY_JOINING), 429)
        key = (ticket, folded(name))
        with self._lock:
            if key in self._joined:
                return self._joined[key]
            token = self._admit(edition, name)
            if len(ticket) == 2 * _TICKET_BYTES:
                self._joined[key] = token
            if len(self._joined) > _MOST_REMEMBERED:
                self._joined.popitem(last=False)
        return token

    def _admit(self, edition: Edition, name: str) -> str:
        try:
            edition.check_name(name)
        except PairscaleError as error:  # it speaks only of the name's length
            raise JoinRefusedError(str(error), 200) from None
        try:
            return self._book.join(edition.study, name)
        except NameTakenError:
            raise JoinRefusedError(_(page_words.NAME_TAKEN), 409) from None
        except StudyFullError:
            raise JoinRefusedError(_(page_words.STUDY_FULL), 409) from None
        except PairscaleError as error:
            tell_organizer(error)
            raise JoinRefusedError(_(page_words.NOT_SAVED), 503) from None
