"""Setting up the coloured-figure experiment."""

from dataclasses import replace
from pathlib import Path

from pairscale.core.scales import COARSEST, FINEST
from pairscale.sessions.figure_study import FIGURE_SEED, figure_study
from pairscale.sessions.folder.create import create
from pairscale.sessions.model import Rules
from pairscale.sessions.numbers import typed_count
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.paths import typed_path, unused_path
from pairscale.tui.widgets.fields import Field, Values


def figures_form() -> Form[Path]:
    scales = {
        "": "each pair's is chosen by the expert",
        **{str(it): f"{it} grades for all" for it in range(FINEST, COARSEST - 1, -1)},
    }
    fields = [
        Field("folder", "Folder", unused_path("figures")),
        Field(
            "alone",
            "Who answers",
            "yes",
            choices={
                "yes": "just me: show the truth at the end",
                "no": "other people: never show the truth",
            },
        ),
        Field("count", "Figures", "7"),
        Field("seed", "Seed", str(FIGURE_SEED)),
        Field("scale", "Scale", choices=scales),
    ]

    def submit(values: Values) -> Path:
        rules = Rules(reveal_truth=values["alone"] == "yes")
        rules = (
            replace(rules, scale=int(values["scale"]), fixed_scale=True)
            if values["scale"]
            else rules
        )
        folder = typed_path(values["folder"])
        create(
            figure_study(
                typed_count(values["count"], "The count"),
                typed_count(values["seed"], "The seed"),
                rules,
            ),
            folder,
        )
        return folder

    return Form(
        "The coloured-figure experiment",
        fields,
        submit,
        "Compare figures by their coloured area, which is known.",
    )
