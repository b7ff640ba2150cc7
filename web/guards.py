"""What every request must pass before the pages see it, and the headers of every reply."""

import socket
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from pairscale.sessions.interview import page_words
from pairscale.sessions.language import _, speaking
from pairscale.web.browser_language import browser_language
from pairscale.web.server_address import Address, as_number, is_loopback, parse_address

JOINS_A_MINUTE = 1000
_MINUTE = 60
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    # A referrer then has no path, and so no token. Under `no-referrer`, browsers would post our
    # own forms with `Origin: null`, which over plain HTTP cannot be told from a foreign post.
    "Referrer-Policy": "strict-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex, nofollow",
    "Cross-Origin-Resource-Policy": "same-origin",
}
_PRIVATE_HEADERS = {**_HEADERS, "Cache-Control": "no-store"}
_READING_METHODS = ("GET", "HEAD")
_TO_ALLOW_A_HOST = "The organizer can allow it with: pairscale serve DIR --public-url ADDRESS"


class Guards:
    """WSGI middleware. It also takes the public address's sub-path off, if the proxy has not."""

    def __init__(self, app: WSGIApplication, host: str, public: Address | None = None) -> None:
        self._app = app
        self._last_good_host: str | None = None
        self._public = public
        self._is_on_network = not is_loopback(host)
        self._names = {host.lower()}
        if public:
            self._names.add(public.host)
        if self._is_on_network:
            computer = socket.gethostname().lower()
            self._names |= {computer, f"{computer}.local"}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if not self._is_our_host(environ):
            text = _worded(page_words.FOREIGN_HOST, environ)
            return _refuse(start_response, "400 Bad Request", f"{text}\n\n{_TO_ALLOW_A_HOST}")
        is_reading = environ["REQUEST_METHOD"] in _READING_METHODS
        if not is_reading and self._is_cross_site(environ):
            text = _worded(page_words.FOREIGN_POST, environ)
            return _refuse(start_response, "403 Forbidden", text)

        self._take_off_sub_path(environ)
        # With it, a client that never reads would keep a file open for each of its requests.
        environ.pop("wsgi.file_wrapper", None)
        ours = _PRIVATE_HEADERS
        if environ["PATH_INFO"].startswith("/static/"):
            ours = _HEADERS
        return self._app(environ, _with_headers(start_response, ours))

    def _is_our_host(self, environ: WSGIEnvironment) -> bool:
        """A foreign site can point its own name at this server, but not a bare IP address."""
        if "HTTP_HOST" not in environ:
            return True
        host = environ["HTTP_HOST"]
        if host != self._last_good_host and not self._names_us(host):
            return False
        self._last_good_host = host  # nearly every request has the same
        return True

    def _names_us(self, host: str) -> bool:
        asked = parse_address(f"http://{host}")
        if asked is None or asked.path:
            return False
        if asked.host in self._names or is_loopback(asked.host):
            return True
        return self._is_on_network and as_number(asked.host) is not None

    def _is_cross_site(self, environ: WSGIEnvironment) -> bool:
        """Browsers say where a post comes from. A client that does not is no browser."""
        site = environ.get("HTTP_SEC_FETCH_SITE")
        if site not in (None, "same-origin", "none"):
            return True
        source = environ.get("HTTP_ORIGIN") or environ.get("HTTP_REFERER")
        if source is None:
            return False
        if source == "null":
            return site != "same-origin"
        return not self._is_our_origin(source, environ.get("HTTP_HOST", ""))

    def _is_our_origin(self, url: str, host_header: str) -> bool:
        source = parse_address(url)
        if source is None:
            return False
        if self._public and replace(source, path=self._public.path) == self._public:
            return True
        return replace(source, path="") == parse_address(f"{source.scheme}://{host_header}")

    def _take_off_sub_path(self, environ: WSGIEnvironment) -> None:
        if self._public is None or not self._public.path:
            return
        prefix = self._public.path
        path = environ["PATH_INFO"]
        if path == prefix or path.startswith(f"{prefix}/"):
            environ["SCRIPT_NAME"] = prefix
            environ["PATH_INFO"] = path.removeprefix(prefix) or "/"


def _with_headers(start_response: StartResponse, ours: dict[str, str]) -> StartResponse:
    def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
        kept = [header for header in headers if header[0].title() not in ours]
        return start_response(status, [*kept, *ours.items()], exc_info)

    return start


def _worded(text: str, environ: WSGIEnvironment) -> str:
    with speaking(browser_language(environ)):
        return _(text)


def _refuse(start_response: StartResponse, status: str, text: str) -> list[bytes]:
    headers = {**_PRIVATE_HEADERS, "Content-Type": "text/plain; charset=utf-8"}
    start_response(status, list(headers.items()))
    return [f"{text}\n".encode()]


class JoinLimit:
    """Called before each try to join, it says whether the last minute leaves room for it.

    All tries count together, since a lecture hall or a proxy puts everyone behind one address.
    """

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._times: deque[float] = deque(maxlen=JOINS_A_MINUTE)
        self._lock = threading.Lock()

    def __call__(self) -> bool:
        with self._lock:
            now = self._clock()
            is_full = len(self._times) == self._times.maxlen
            if is_full and now - self._times[0] < _MINUTE:
                return False
            self._times.append(now)
            return True
