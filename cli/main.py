"""The `pairscale` command: which commands there are, and how a failure ends."""

import gc
import io
import os
import sys
from collections import UserDict
from importlib import import_module
from typing import Any

import click

from pairscale.cli.streams import has_terminal, tell, tell_error

_EXIT_BAD_INPUT = 1
_EXIT_CANCELLED = 130  # as if by SIGINT
_EXIT_BROKEN_PIPE = 141  # as if by SIGPIPE
# For each command, the name of its module and its function.
_COMMAND_HOMES = {
    "new": "new",
    "ask": "ask",
    "invite": "invite",
    "serve": "serve",
    "aggregate": "aggregate",
    "check": "check",
    "inspect": "inspect_file",
    "import": "import_files",
    "export": "export",
    "rename": "rename",
    "revise": "revise",
    "replay": "replay",
    "stability": "stability",
    "simulate": "simulate",
}


def _command_in(home: str) -> click.Command:
    module = import_module(f"pairscale.cli.commands.{home}")
    command: click.Command = getattr(module, home)
    return command


class _LazyCommands(UserDict[str, Any]):
    """Only the command that runs is imported, so that the interview starts sooner."""

    def __getitem__(self, name: str) -> click.Command:
        return _command_in(self.data[name])


def _message_for(error: Exception) -> str | None:
    """What to tell the user, or None for an error that no user can cause."""
    from pairscale.core.errors import PairscaleError

    if isinstance(error, MemoryError):
        return "The machine ran out of memory. Close other programs, or use a smaller study."
    if isinstance(error, PairscaleError | OSError):
        return str(error)
    return None


def _has_flags_for_results(args: list[str]) -> bool:
    """With no terminal, a path alone gives what `aggregate` does, and that may advise its flags."""
    flags = [word for word in args if word.startswith("--") and word != "--help"]
    return bool(flags) and not has_terminal()


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        """In the order of a study's life, not of the alphabet."""
        return list(self.commands)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """A first word that is no command but a path opens the app on it."""
        word = args[0]
        if word not in self.commands:
            looks_like_path = os.path.lexists(word) or not word.isalpha()
            if looks_like_path and _has_flags_for_results(args):
                return "aggregate", _command_in("aggregate"), args
            if looks_like_path:
                return "", _command_in("open_app"), args
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        """Run the command. Whatever a user can cause ends in a message, not in a traceback."""
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            tell("Cancelled.")
            ctx.exit(_EXIT_CANCELLED)
        except BrokenPipeError:
            # A normal exit would write to the closed pipe again.
            os._exit(_EXIT_BROKEN_PIPE)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            message = _message_for(error)
            if message is None:
                raise
            tell_error(message)
            ctx.exit(_EXIT_BAD_INPUT)


@click.group(
    cls=_Commands,
    commands=_LazyCommands(_COMMAND_HOMES),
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
        ctx.invoke(_command_in("open_app"))


def main() -> None:
    """Set the process up, and run the command that its arguments name."""
    # The trees are shared out between our own threads; those of BLAS would only fight with them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and loading make many objects and hardly any garbage,
    # so collecting less often saves time.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        pairscale(prog_name="pairscale")
    finally:
        gc.freeze()  # or Python would look through all objects once more, only to end
