"""The options that change a result without changing a file."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from pairscale.cli.options.reading import skip_invalid_option
from pairscale.cli.parsing import SEED, Arguments, Number, option_group

if TYPE_CHECKING:
    from pairscale.sessions.model import Study
    from pairscale.sessions.settings import Settings

# Spelled out, so that --help needs no numpy.
SCALE_TYPE_NAMES = ("linear", "balanced", "power", "ma-zheng", "donegan", "balanced-n")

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
        "--drop-flat",
        is_flag=True,
        help="Leave out those who weigh everything nearly alike.",
    ),
    click.option(
        "--max-cr",
        type=Number(),
        metavar="CR",
        help="Leave out those whose consistency ratio is above this, such as 0.2.",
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
    click.option(
        "--scale-type",
        type=click.Choice(SCALE_TYPE_NAMES, case_sensitive=False),
        metavar="TYPE",
        help=f"What ratios the grades stand for: {', '.join(SCALE_TYPE_NAMES)}; linear by default.",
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
        metavar="N",
        help="For everything random; 0 by default.",
    ),
    click.option(
        "--ignore-saved",
        is_flag=True,
        help="Do without the choices saved in study.yaml.",
    ),
    skip_invalid_option,
)


def chosen_settings(given: Arguments) -> "Settings":
    """What the `what_if_options` say, and --ideal where a command has it."""
    from pairscale.core.trees.effort import Effort
    from pairscale.sessions.settings import Settings

    if given["exact"] and given["samples"]:
        raise click.UsageError("Give --exact or --samples, not both.")
    if (given["max_cr"] or 0) < 0:
        raise click.UsageError("--max-cr cannot be negative. 0.1 and 0.2 are usual.")
    return Settings(
        equal_voice=given["equal_voice"],
        drop_all_equal=given["drop_all_equal"],
        drop_flat=given["drop_flat"],
        max_cr=given["max_cr"],
        without_experts=given["without_expert"],
        without_objects=given["without_object"],
        competence=_competences(given["competence"]),
        ideal=given.get("ideal"),
        effort=Effort(exact=given["exact"], samples=given["samples"], seed=given["seed"] or 0),
        scale_type=given["scale_type"],
    )


@contextmanager
def in_force(study: "Study", chosen: "Settings", given: Arguments) -> Iterator["Settings"]:
    """The chosen settings on top of the study's saved ones, which an error then mentions."""
    from pairscale.core.errors import PairscaleError
    from pairscale.sessions.saved_choices import saved_choices
    from pairscale.sessions.settings import Settings

    saved = saved_choices(study)
    if given["ignore_saved"] or saved == Settings():
        yield chosen
        return
    try:
        yield saved.plus(chosen, has_seed=given["seed"] is not None)
    except PairscaleError as error:
        raise PairscaleError(
            f'{error}\nThe choices saved under "analysis" in study.yaml are in force. '
            "--ignore-saved does without them."
        ) from None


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
