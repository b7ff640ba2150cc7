"""Setting up the coloured-figure experiment."""

from pathlib import Path

from pairscale.core.scales import COARSEST, FINEST
from pairscale.sessions.figure_study import FIGURE_COUNT, figure_study, fresh_seed
from pairscale.sessions.folder.create import create
from pairscale.sessions.model import Rules
from pairscale.sessions.numbers import typed_count
from pairscale.sessions.typed_path import typed_path
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.paths import unused_path
from pairscale.tui.widgets.fields import Field, Values

_WHO_ANSWERS = {
    "yes": "just me: show the truth at the end",
    "no": "other people: never show the truth",
}


def figures_form() -> Form[Path]:
    """A dialog that creates the experiment's study, and returns its folder."""
    fields = [
        Field("folder", "Folder", unused_path("figures")),
        Field("alone", "Who answers", "yes", choices=_WHO_ANSWERS),
        Field("count", "Figures", str(FIGURE_COUNT)),
        Field("seed", "Seed", hint="none: new figures each time"),
        Field("scale", "Scale", choices=_scale_choices()),
    ]
    return Form(
        title="The coloured-figure experiment",
        fields=fields,
        submit=_create_study,
        text="Compare figures by their coloured area, which is known.",
    )


def _scale_choices() -> dict[str, str]:
    choices = {"": "each pair's is chosen by the expert"}
    for grades in reversed(range(COARSEST, FINEST + 1)):
        choices[str(grades)] = f"{grades} grades for all"
    return choices


def _create_study(values: Values) -> Path:
    folder = typed_path(values["folder"])
    count = typed_count(values["count"], "The count")
    seed = fresh_seed()
    if values["seed"].strip():
        seed = typed_count(values["seed"], "The seed")
    study = figure_study(count, seed, _typed_rules(values))
    create(study, folder)
    return folder


def _typed_rules(values: Values) -> Rules:
    is_alone = values["alone"] == "yes"
    if values["scale"]:
        return Rules(reveal_truth=is_alone, scale=int(values["scale"]), fixed_scale=True)
    return Rules(reveal_truth=is_alone)
