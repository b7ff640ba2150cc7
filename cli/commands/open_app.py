"""`pairscale [DIR]`: the app, or the results where there is no terminal."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from pairscale.cli.commands.aggregate import aggregate
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import has_terminal, tell

if TYPE_CHECKING:
    from pairscale.tui.hosting import Server


@click.command(cls=Command)
@click.argument("path", type=PATH, required=False)
@click.pass_context
def open_app(ctx: click.Context, path: Path | None) -> None:
    """Open a study or a file in the app. With no terminal attached, print its results."""
    if has_terminal():
        ctx.exit(_run_app(path))

    from pairscale.sessions.examples import example_folder

    path = path or example_folder("paper")
    ctx.invoke(aggregate, paths=(path,))


def make_server(path: Path, host: str, port: int, public_url: str | None) -> "Server":
    from pairscale.web.server import InterviewServer

    return InterviewServer(path, host, port, public_url)


def _run_app(path: Path | None) -> int:
    """Run the app until it is closed, and give its exit code."""
    from pairscale.sessions.files import require
    from pairscale.tui.app import PairscaleApp

    if path:
        path = require(path)
    app = PairscaleApp(path, make_server=make_server)
    app.run()
    if app.was_serving:
        tell("The server has stopped with the app. The links work again once it is started.")
    if app.sitting:
        tell(app.sitting.farewell())
    return app.return_code or 0
