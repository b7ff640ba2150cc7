"""The `pairscale` command."""

import gc
import io
import os
import sys
from pathlib import Path
from typing import Any

import click

from pairscale.cli import organizing, researching, results
from pairscale.cli.options import PATH, Command
from pairscale.cli.streams import has_terminal, tell


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        """In the order of a study's life, not of the alphabet."""
        return list(self.commands)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """A first word that is no command but a path opens the app on it."""
        if args[0] not in self.commands and (os.path.lexists(args[0]) or not args[0].isalpha()):
            return "", open_app, args
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            tell("Cancelled.")
            ctx.exit(130)
        except BrokenPipeError:
            os._exit(141)  # as if by SIGPIPE; a normal exit would write to the closed pipe again
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            from pairscale.core.errors import PairscaleError

            if isinstance(error, MemoryError):
                tell(
                    "The machine ran out of memory. Close other programs, or use a smaller study.",
                    "Error:",
                    "red",
                )
            elif isinstance(error, PairscaleError | OSError):
                tell(str(error), "Error:", "red")
            else:
                raise
            ctx.exit(1)


@click.command(cls=Command)
@click.argument("path", type=PATH, required=False)
@click.pass_context
def open_app(ctx: click.Context, path: Path | None) -> None:
    """Open a study or a file in the app. With no terminal attached, print its results."""
    if has_terminal():
        from pairscale.sessions.files import require
        from pairscale.tui.app import PairscaleApp

        app = PairscaleApp(require(path) if path else None)
        app.run()
        if app.sitting:
            tell(app.sitting.farewell())
        ctx.exit(app.return_code or 0)
    else:
        from pairscale.sessions.examples import example_folder

        ctx.invoke(results.aggregate, paths=(path or example_folder("paper"),))


@click.group(
    cls=_Commands,
    invoke_without_command=True,
    subcommand_metavar="[DIR | COMMAND [ARGS]...]",
    context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 100},
)
@click.version_option(package_name="pairscale", message="pairscale %(version)s")
@click.pass_context
def pairscale(ctx: click.Context) -> None:
    """Weigh things by pair-wise comparison.

    Without a command, this opens the app, on DIR if you give one.

    \b
    Example:
      pairscale new office --objects Rent Commute Light
      pairscale ask office --expert E1
      pairscale aggregate office
    """
    if ctx.invoked_subcommand is None:
        ctx.invoke(open_app)


for command in (
    *(
        organizing.new,
        organizing.ask,
        results.aggregate,
        organizing.check,
        organizing.import_file,
        results.export,
    ),
    *(organizing.revise, researching.replay, researching.stability, researching.simulate),
):
    pairscale.add_command(command)


def main() -> None:
    # The trees are shared out between our own threads; those of BLAS would only fight with them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and loading make many objects and hardly any garbage, so collecting less often saves time.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    pairscale(prog_name="pairscale")
