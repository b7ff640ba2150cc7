"""`pairscale serve`: the interview in a browser."""

import gc
import shlex
import signal
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import tell, warn

if TYPE_CHECKING:
    from pairscale.web.server import InterviewServer

_OBJECTS_BETWEEN_COLLECTIONS = 50_000  # by default, one would run during nearly every request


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
    gc.freeze()  # what is loaded by now stays, so no collection need look at it
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: server.ask_to_stop())
    # First, since a script may invite as soon as it has read the address.
    warnings = _agree_with_invite(server, folder, is_given=public_url is not None)
    _announce(server, folder)
    warn(warnings)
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


def _agree_with_invite(server: "InterviewServer", folder: Path, is_given: bool) -> list[str]:
    """Later links get this server's address, unless others were given one that may lead here."""
    from pairscale.sessions.folder.links import address as links_address
    from pairscale.sessions.folder.links.book import LinkBook

    book = LinkBook(folder)
    earlier = links_address.last_address(book.study_file)
    if is_given or links_address.is_local(earlier):
        links_address.remember_address(book.study_file, server.url)
    if is_given or earlier == server.url:
        return []
    if book.is_unused() and links_address.is_local(earlier):
        return []
    remedy = "If that leads here, give it as --public-url. If not, invite again as shown above."
    return [f"The last links start with {earlier}. {remedy}"]
