"""The server logs no requests. What it says about a failure goes through here, without tokens."""

import logging
import re
import sys
import time
from functools import lru_cache

# 128 bits take at least 22 of these characters.
_TOKEN = re.compile(r"[A-Za-z0-9_-]{22,}")
_MINUTE = 60
_log = logging.getLogger(__name__)


class _WithoutTokens(logging.Handler):
    """Flask and waitress both name the path of a request that failed."""

    def emit(self, record: logging.LogRecord) -> None:
        print(_TOKEN.sub("…", self.format(record)), file=sys.stderr)


def keep_tokens_out_of_logs() -> None:
    """Call this before the app is made, or Flask adds a handler of its own."""
    for name in ("waitress", "pairscale.web"):
        logger = logging.getLogger(name)
        logger.handlers = [_WithoutTokens()]
        logger.propagate = False
    # Waitress warns of every queue and of a full house, and both are usual in a lecture hall.
    logging.getLogger("waitress").setLevel(logging.ERROR)


def tell_organizer(cause: object) -> None:
    """Why an expert cannot go on. Their page says only to tell the organizer."""
    _tell_once(str(cause), int(time.monotonic() // _MINUTE))


@lru_cache(maxsize=256)
def _tell_once(cause: str, minute: int) -> None:
    """Cached, or a whole room that tries again would fill the terminal with one message."""
    _log.warning("Warning: An expert cannot go on. %s", cause)
