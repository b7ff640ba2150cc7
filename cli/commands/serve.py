"""`pairscale serve`: the interview in a browser."""

import shlex
import signal
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import tell, warn

if TYPE_CHECKING:
    from pairscale.web.server import InterviewServer


@click.command(cls=Command, short_help="Serve the interview to browsers.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    metavar="ADDRESS",
    help="Where to listen. 0.0.0.0 lets in others on your network.",
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    metavar="N",
    help="0 takes any free port.",
)
@click.option(
    "--public-url",
    metavar="URL",
    help="The address that experts see, such as https://example.org/study behind a proxy.",
)
def serve(folder: Path, host: str, port: int, public_url: str | None) -> None:
    """Let experts answer the study in DIR by the links from `pairscale invite`.

    It runs until Ctrl+C. Changes to the study take effect at once, and links outlive a restart.

    \b
    Example:
      pairscale serve office --host 0.0.0.0
    """
    from pairscale.web.server import InterviewServer

    server = InterviewServer(folder, host, port, public_url)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: server.ask_to_stop())
    _announce(server, folder)
    _agree_with_invite(server, folder, is_given=public_url is not None)
    tell("Ctrl+C stops it.")
    server.run()
    tell("Stopped. All answers are saved, and the links work again when you serve again.")


def _announce(server: "InterviewServer", folder: Path) -> None:
    tell(f"Serving {server.title} at {server.url}")
    if server.url != server.direct_url:
        tell(f"The server itself is at {server.direct_url}")
    elif not server.is_on_network:
        tell("Only this computer can reach it. For others on your network, add --host 0.0.0.0.")
    invite = shlex.join(["pairscale", "invite", str(folder), "--public-url", server.url])
    tell(f"Each expert needs a link to it: {invite}")
    warn(server.warnings)


def _agree_with_invite(server: "InterviewServer", folder: Path, is_given: bool) -> None:
    """Later links get an address that is given here. Earlier ones may have had another."""
    from pairscale.sessions.folder.links import LinkBook
    from pairscale.sessions.folder.links_address import remember_address, remembered_address

    study_file = LinkBook(folder).study_file
    earlier = remembered_address(study_file)
    if is_given:
        remember_address(study_file, server.url)
    elif earlier and earlier != server.url:
        warn([f"The last links start with {earlier}. If that leads here, give it as --public-url."])
