"""The servers that the app has started. They run until they are stopped or the app ends."""

from collections.abc import Callable
from pathlib import Path
from typing import Protocol


class Server(Protocol):
    """What the app needs of a server. It may not import `web`, so `cli` supplies them."""

    url: str
    warnings: list[str]

    def start(self) -> None: ...

    def stop(self) -> None: ...


MakeServer = Callable[[Path, str, int, str | None], Server]
"""Takes the study's path, a host, a port and a public address."""


class Hosting:
    """At most one server for each study, which goes by its own file."""

    def __init__(self, make_server: MakeServer | None) -> None:
        self._make_server = make_server
        self._servers: dict[Path, Server] = {}

    @property
    def can_serve(self) -> bool:
        return self._make_server is not None

    def server_of(self, study_file: Path) -> Server | None:
        return self._servers.get(study_file.resolve())

    def start(self, study_file: Path, host: str, port: int, public_url: str | None) -> Server:
        assert self._make_server is not None
        self.stop(study_file)
        path = study_file
        if not study_file.exists():
            path = study_file.parent  # a folder of sessions alone
        server = self._make_server(path, host, port, public_url)
        server.start()
        self._servers[study_file.resolve()] = server
        return server

    def stop(self, study_file: Path) -> None:
        server = self._servers.pop(study_file.resolve(), None)
        if server:
            server.stop()

    def stop_all(self) -> bool:
        """Whether any was running."""
        running = list(self._servers)
        for study_file in running:
            self.stop(study_file)
        return bool(running)


def hosting_of(app: object) -> Hosting:
    """The app's own. Screens cannot import its class, as it imports them."""
    return getattr(app, "hosting", None) or Hosting(None)
