"""The options that change a result without changing a file."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from pairscale.cli.options.reading import skip_invalid_option
from pairscale.cli.parsing import SEED, Arguments, Number, option_group

if TYPE_CHECKING:
    from pairscale.sessions.analysis.settings import Settings

what_if_options = option_group(
    click.option(
        "--equal-voice",
        is_flag=True,
        help="Missing answers do not lessen an expert's say.",
    ),
    click.option(
        "--drop-all-equal",
        is_flag=True,
        help='Leave out those who answered "equal" throughout.',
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
        "--samples",
        type=click.IntRange(2),
        metavar="N",
        help="Rate N random trees of each expert.",
    ),
    click.option(
        "--seed",
        type=SEED,
        default=0,
        metavar="N",
        help="For everything random; 0 by default.",
    ),
    skip_invalid_option,
)


def chosen_settings(given: Arguments) -> "Settings":
    """What the `what_if_options` say, and --ideal where a command has it."""
    from pairscale.core.trees.effort import Effort
    from pairscale.sessions.analysis.settings import Settings

    if given["exact"] and given["samples"]:
        raise click.UsageError("Give --exact or --samples, not both.")
    return Settings(
        equal_voice=given["equal_voice"],
        drop_all_equal=given["drop_all_equal"],
        without_experts=given["without_expert"],
        without_objects=given["without_object"],
        competence=_competences(given["competence"]),
        ideal=given.get("ideal"),
        effort=Effort(exact=given["exact"], samples=given["samples"], seed=given["seed"]),
    )


def _competences(entries: Sequence[str]) -> dict[str, float]:
    """Entries such as E1=2, by name."""
    competences = {}
    for entry in entries:
        name, _, number = entry.rpartition("=")
        if not name:
            raise click.UsageError(
                f'Write --competence as NAME=NUMBER, such as E1=2, not "{entry}".'
            )
        competences[name] = Number().convert(number, param=None, ctx=None)
    return competences
