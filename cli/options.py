"""Options that several commands share. The choices are spelled out here so that --help needs no numpy."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

if TYPE_CHECKING:
    from pairscale.sessions.analysis.settings import Settings
    from pairscale.sessions.importers.options import ImportOptions

Arguments = dict[str, Any]
Decorator = Callable[[Callable[..., None]], Callable[..., None]]

PATH = click.Path(path_type=Path, readable=False)
FORMATS = ("table", "json", "csv", "xlsx", "md", "html")
KINDS = click.Choice(("multiplicative", "additive"))
EXAMPLES = click.Choice(("paper", "drinks", "simulated", "decision"))
SEED = click.IntRange(0, 2**32 - 1)


class ListOption(click.Option):
    """An option that takes all the words up to the next option, as in --objects A B C."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        keywords["multiple"] = True
        super().__init__(*arguments, **keywords)


class Command(click.Command):
    """Gives `ListOption` its words, which click cannot do by itself."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        options = [param for param in self.get_params(ctx) if isinstance(param, click.Option)]
        lists = {
            name for option in options if isinstance(option, ListOption) for name in option.opts
        }
        short = {name for option in options for name in option.opts if not name.startswith("--")}
        spread: list[str] = []
        current = None
        for word in args:
            if word.startswith("--") or word in short:
                current = word.partition("=")[0] if word.partition("=")[0] in lists else None
            elif current and spread[-1] != current:
                spread.append(current)
            spread.append(word)
        return super().parse_args(ctx, spread)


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


def _together(*decorators: Decorator) -> Decorator:
    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


output_options = _together(
    click.option(
        "--format",
        "form",
        type=click.Choice(FORMATS),
        help="table by default, or what --output's name ends in.",
    ),
    click.option(
        "--output", "-o", type=PATH, metavar="FILE", help="Write to a file instead of the screen."
    ),
)
what_if_options = _together(
    click.option(
        "--equal-voice", is_flag=True, help="Missing answers do not lessen an expert's say."
    ),
    click.option(
        "--drop-all-equal", is_flag=True, help='Leave out those who answered "equal" throughout.'
    ),
    click.option(
        "--without-expert",
        multiple=True,
        metavar="NAME",
        help="Leave an expert out. Repeat for more.",
    ),
    click.option(
        "--without-object",
        multiple=True,
        metavar="NAME",
        help="Leave an object out. Repeat for more.",
    ),
    click.option(
        "--competence",
        multiple=True,
        metavar="NAME=NUMBER",
        help="Try another competence. Repeat for more.",
    ),
    click.option("--exact", is_flag=True, help="Rate every tree, even if that takes minutes."),
    click.option(
        "--samples", type=click.IntRange(2), metavar="N", help="Rate N random trees of each expert."
    ),
    click.option(
        "--seed", type=SEED, default=0, metavar="N", help="For everything random; 0 by default."
    ),
    click.option(
        "--skip-invalid", is_flag=True, help="Go on without broken sessions, and name them."
    ),
)
reading_options = _together(
    click.option(
        "--answers",
        metavar="CODING",
        help="A survey's coding: ratio, negative-first, negative-second, position, or a file of answer words.",
    ),
    click.option(
        "--positions",
        type=int,
        metavar="N",
        help="Points on the line of --answers position; 17 by default.",
    ),
    click.option(
        "--objects", cls=ListOption, metavar="NAME…", help="Names for a file that has none."
    ),
    click.option(
        "--first-column", metavar="LETTER", help="Where a survey's pairs start, with --objects."
    ),
    click.option(
        "--mirror",
        type=click.Choice(("upper", "lower", "mean")),
        help="What counts where mirror cells disagree.",
    ),
    click.option(
        "--block", metavar="N", help="Which of several sets of objects in the file to read."
    ),
    click.option(
        "--transpose", is_flag=True, help="The file has every answer the other way round."
    ),
    click.option(
        "--kind",
        type=KINDS,
        help="Whether a spreadsheet holds ratios (the default) or differences.",
    ),
    click.option("--expert", metavar="NAME", help="The expert of a file that holds just one."),
    click.option(
        "--encoding", metavar="NAME", help="The code page of a text file, such as cp1251."
    ),
)


def import_options(arguments: Arguments) -> "ImportOptions":
    from dataclasses import fields, replace

    from pairscale.sessions.importers.options import ImportOptions
    from pairscale.sessions.names import clean

    options = ImportOptions(
        **{field.name: arguments[field.name] for field in fields(ImportOptions)}
    )
    return replace(options, objects=tuple(map(clean, options.objects)))


def settings(arguments: Arguments) -> "Settings":
    from pairscale.core.trees.effort import Effort
    from pairscale.sessions.analysis.settings import Settings

    if arguments["exact"] and arguments["samples"]:
        raise click.UsageError("Give --exact or --samples, not both.")
    competence = {}
    for entry in arguments["competence"]:
        name, _, number = entry.rpartition("=")
        if not name:
            raise click.UsageError(
                f'Write --competence as NAME=NUMBER, such as E1=2, not "{entry}".'
            )
        competence[name] = Number().convert(number, None, None)
    return Settings(
        equal_voice=arguments["equal_voice"],
        drop_all_equal=arguments["drop_all_equal"],
        without_experts=arguments["without_expert"],
        without_objects=arguments["without_object"],
        competence=competence,
        ideal=arguments.get("ideal"),
        effort=Effort(arguments["exact"], arguments["samples"], arguments["seed"]),
    )
