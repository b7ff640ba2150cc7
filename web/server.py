"""The server of one study's interview: its pages, inside the guards, on waitress."""

import threading
from pathlib import Path

from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.reading.definition import remarks_on
from pairscale.sessions.taking_turns import one_at_a_time
from pairscale.web.app import make_app
from pairscale.web.guards import Guards, JoinLimit
from pairscale.web.server_address import Address, direct_url, is_loopback, listen, public_address
from pairscale.web.server_log import keep_tokens_out_of_logs
from pairscale.web.server_loop import Limits, ServerLoop

_CLOSED = "This study is closed, so its links take no answers until you reopen it."
_OVERHEARD = (
    "Plain HTTP can be overheard: others on the network can read answers, and copy a link to "
    "answer in its holder's name. Use it only on a network that you trust, or else use HTTPS."
)
_AROUND_THE_PROXY = (
    "The port is also open to the network as plain HTTP, which can be overheard. "
    "If the proxy runs on this computer, listen on 127.0.0.1 instead."
)
_OUT_OF_REACH = (
    "Only this computer can reach the server. Others can open {url} only if a proxy here passes "
    "it on, or if the server listens on 0.0.0.0."
)


class InterviewServer:
    """Takes its port when it is made, and raises a `PairscaleError` if it cannot serve.

    Port 0 takes any free one. `url` is what links start with, `direct_url` is the server's own
    address, and `warnings` are for the organizer.
    """

    def __init__(
        self,
        path: Path,
        host: str = "127.0.0.1",
        port: int = 8000,
        public_url: str | None = None,
    ) -> None:
        public = None
        if public_url:
            public = public_address(public_url)
        study = load_definition(path)
        keep_tokens_out_of_logs()
        app = make_app(path)
        app.config["MAY_JOIN"] = JoinLimit()

        listener = listen(host, port)
        bound_host, self.port = listener.getsockname()[:2]
        self.title = study.title
        self.is_on_network = not is_loopback(bound_host)
        self.direct_url = direct_url(bound_host, self.port)
        self.url = (public_url or self.direct_url).strip().rstrip("/")
        self.warnings = [*remarks_on(study), *self._network_warnings(public)]
        if study.rules.closed:
            self.warnings.append(_CLOSED)
        if not self.is_on_network:
            host = bound_host
        guarded = Guards(app, host, public)
        self._loop = ServerLoop(one_at_a_time(guarded), listener, Limits())
        self._thread: threading.Thread | None = None

    def _network_warnings(self, public: Address | None) -> list[str]:
        is_https = public is not None and public.scheme == "https"
        if self.is_on_network and is_https:
            return [_AROUND_THE_PROXY]
        if self.is_on_network:
            return [_OVERHEARD]
        if public and not is_https and not is_loopback(public.host):
            return [_OUT_OF_REACH.format(url=self.url), _OVERHEARD]
        return []

    def run(self) -> None:
        """Serve until `ask_to_stop` is called."""
        self._loop.run()

    def ask_to_stop(self) -> None:
        """Make `run` finish the requests under way and return. Safe in a signal handler."""
        self._loop.ask_to_stop()

    def start(self) -> None:
        """Serve on a thread, which does not keep the program alive."""
        self._thread = threading.Thread(target=self.run, name="pairscale-server", daemon=True)
        self._thread.start()

    def stop(self) -> None:
        """End what `start` began. The port is free when this returns."""
        self.ask_to_stop()
        if self._thread is None:
            self._loop.close()
        else:
            self._thread.join()
