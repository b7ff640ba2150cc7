"""Waitress, with limits on the size of requests and on the number and patience of connections."""

import contextlib
import select
import socket
import sys
import time
from dataclasses import dataclass
from typing import Any
from wsgiref.types import WSGIApplication

from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import create_server

_THREADS = 3  # enough to keep working while one waits for the disk
_LONG_QUEUE = 32  # requests
_REST = 0.04  # seconds
_TICK = 0.25  # seconds between looks at the connections, and at the wish to stop
_SELECT_LIMIT = 500  # select() takes 512 sockets on Windows, and descriptors under 1,024 elsewhere
_SPARE_FILES = 100  # for the study's files and locks
_OWN_SOCKETS = 2  # waitress counts its listener and its wake-up pipe as connections


@dataclass(frozen=True)
class Limits:
    """What one client can take. docs/serving.md states these."""

    body_bytes: int = 64 * 1024
    header_bytes: int = 32 * 1024
    idle_seconds: float = 30
    request_seconds: float = 20
    connections: int = 2000


def possible_connections(wanted: int) -> int:
    """As many of `wanted` as this system can hold, after asking it for enough open files."""
    if not hasattr(select, "poll"):
        wanted = min(wanted, _SELECT_LIMIT)
    if sys.platform == "win32":
        return wanted

    import resource

    needed = wanted + _SPARE_FILES
    allowed, ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)
    if allowed == resource.RLIM_INFINITY or allowed >= needed:
        return wanted
    if ceiling != resource.RLIM_INFINITY:
        needed = min(needed, ceiling)
    with contextlib.suppress(OSError, ValueError):
        resource.setrlimit(resource.RLIMIT_NOFILE, (needed, ceiling))
        allowed = needed
    return max(allowed - _SPARE_FILES, allowed // 4)


class _CalmChannel(HTTPChannel):
    """A connection that the loop leaves alone while a thread is sending its reply.

    Otherwise the loop spins on the unsent bytes, and starves that thread of the interpreter.
    The thread wakes the loop when it is done.
    """

    def writable(self) -> bool:
        is_piling_up = self.total_outbufs_len > self.adj.outbuf_high_watermark
        if self.requests and not is_piling_up and not self.will_close:
            return False
        return super().writable()


class ServerLoop:
    """Serves `app` on a listening socket.

    Waitress alone waits for ever on a request that trickles in, and lets nobody in while idle
    connections fill its limit. So the connections are looked over between its turns.
    """

    def __init__(self, app: WSGIApplication, listener: socket.socket, limits: Limits) -> None:
        self._limits = limits
        self._room = possible_connections(limits.connections)
        self._sockets: dict[int, Any] = {}
        self._unfinished_since: dict[object, float] = {}
        self._is_stopping = False
        waitress: Any = create_server(
            app,
            map=self._sockets,
            sockets=[listener],
            threads=_THREADS,
            ident="Pairscale",
            max_request_body_size=limits.body_bytes,
            max_request_header_size=limits.header_bytes,
            connection_limit=self._room + _OWN_SOCKETS,
            backlog=limits.connections,
            log_socket_errors=False,
        )
        waitress.channel_class = _CalmChannel
        self._waitress = waitress

    def run(self) -> None:
        """Serve until `ask_to_stop` or an exception, then close."""
        next_look = 0.0
        try:
            while not self._is_stopping:
                wasyncore.loop(timeout=_TICK, use_poll=True, map=self._sockets, count=1)
                if time.monotonic() >= next_look:
                    self._close_idle_and_slow()
                    next_look = time.monotonic() + _TICK
                if len(self._waitress.active_channels) >= self._room:
                    self._make_room()
                self._rest_while_behind()
        finally:
            self.close()

    def ask_to_stop(self) -> None:
        """Safe from any thread, and from a signal handler."""
        self._is_stopping = True

    def close(self) -> None:
        """Let the requests that are under way finish, and free the port."""
        self._waitress.task_dispatcher.shutdown()
        wasyncore.close_all(self._sockets)

    def _rest_while_behind(self) -> None:
        """Each turn looks at every connection, and takes that time from the threads.

        They send their own replies, so while they have a queue to work off, nobody waits for it.
        """
        if len(self._waitress.task_dispatcher.queue) > _LONG_QUEUE:
            time.sleep(_REST)

    def _waiting(self) -> list[Any]:
        """The connections for which no thread is working, or about to."""
        channels = self._waitress.active_channels.values()
        return [channel for channel in list(channels) if not channel.requests]

    def _close_idle_and_slow(self) -> None:
        now = time.time()  # the clock of `last_activity`
        unfinished_since = {}
        for channel in self._waiting():
            since = self._unfinished_since.get(channel.request, now)
            is_slow = now - since > self._limits.request_seconds
            is_idle = now - channel.last_activity > self._limits.idle_seconds
            if is_slow or is_idle:
                channel.handle_close()
            elif channel.request is not None:
                unfinished_since[channel.request] = since
        self._unfinished_since = unfinished_since

    def _make_room(self) -> None:
        """Close the connection that has been silent longest. A browser just opens another."""
        oldest = min(self._waiting(), key=lambda channel: channel.last_activity, default=None)
        # One that has only just come may not have had the time to send its request.
        if oldest is not None and time.time() - oldest.last_activity > 1:
            oldest.handle_close()
