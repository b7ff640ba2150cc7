"""What we add to click: options that take several words, and the types of our values."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

Arguments = dict[str, Any]
"""The values of a command's options, by name."""

Decorator = Callable[[Callable[..., None]], Callable[..., None]]


class _PastedPath(click.Path):
    """A path, also with the quotes, escapes or file:// that came along when it was pasted."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if isinstance(value, str):
            from pairscale.sessions.typed_path import argument_path

            value = argument_path(value)
        return super().convert(value, param, ctx)


PATH = _PastedPath(path_type=Path, readable=False)
SEED = click.IntRange(0, 2**32 - 1)
KINDS = click.Choice(("multiplicative", "additive"))  # spelled out, so that --help needs no numpy
LANGUAGES = ("en", "uk", "es", "pt", "fr", "de", "ru", "id", "zh")  # likewise


class ListOption(click.Option):
    """An option that takes all the words up to the next option, as in --objects A B C."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        keywords["multiple"] = True
        super().__init__(*arguments, **keywords)


class Command(click.Command):
    """Gives `ListOption` its words, which click cannot do by itself."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, self._repeat_list_options(ctx, args))

    def _repeat_list_options(self, ctx: click.Context, words: list[str]) -> list[str]:
        """Turn `--objects A B` into `--objects A --objects B`."""
        option_names = set()
        list_names = set()
        for param in self.get_params(ctx):
            if isinstance(param, click.Option):
                option_names.update(param.opts)
            if isinstance(param, ListOption):
                list_names.update(param.opts)

        repeated: list[str] = []
        open_list = None
        for word in words:
            # One dash does not make an option: -2 is a value.
            if word.startswith("--") or word in option_names:
                name = word.partition("=")[0]
                open_list = name if name in list_names else None
            elif open_list and repeated[-1] != open_list:
                repeated.append(open_list)
            repeated.append(word)
        return repeated


class Number(click.ParamType[float]):
    """A number as people type it: 2.5, 2,5 or 1/3."""

    name = "number"

    def convert(
        self, value: Any, param: click.Parameter | None, ctx: click.Context | None
    ) -> float:
        from pairscale.core.errors import PairscaleError
        from pairscale.sessions.numbers import typed_number

        try:
            return typed_number(str(value), "The value")
        except PairscaleError as error:
            self.fail(str(error), param, ctx)


def option_group(*options: Decorator) -> Decorator:
    """One decorator that adds all these options to a command, in this order."""

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate
