"""The server logs no requests. What it says about a failure goes through here, without tokens."""

import logging
import re
import sys

# 128 bits take at least 22 of these characters.
_TOKEN = re.compile(r"[A-Za-z0-9_-]{22,}")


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
