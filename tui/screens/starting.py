"""The dialogs that start something from the home screen."""

from dataclasses import replace
from pathlib import Path

from pairscale.core.errors import listed
from pairscale.core.scales import COARSEST, FINEST
from pairscale.sessions.creating import create, import_into
from pairscale.sessions.experiment import FIGURE_SEED, figure_study
from pairscale.sessions.model import Rules, Study
from pairscale.sessions.questions import expert_names
from pairscale.sessions.session_store import Sitting, load_definition
from pairscale.sessions.storage import slug
from pairscale.sessions.text import clean, find_name, typed_count
from pairscale.tui.screens.form import Form, typed_path, unused_path
from pairscale.tui.widgets.fields import Field, Values


def name_form(study: Study, folder: Path) -> Form[Sitting]:
    known = expert_names(study)

    def preview(values: Values) -> str:
        name, started = clean(values["name"]), [session.expert for session in study.sessions]
        name = find_name(name, [expert.name for expert in study.experts]) or name
        alike = find_name(name, started)
        if alike and alike != name:
            return f"This starts afresh, as another expert than {alike}."
        return f"This goes on with the answers of {name}." if alike else ""

    text = "Use the same name to go on where you stopped." + (f" So far: {listed(known, 12)}." if known else "")
    return Form(
        "Who is answering?",
        [Field("name", "Your name")],
        lambda values: Sitting(load_definition(folder), values["name"]),
        text,
        preview,
    )


def keep_form(study: Study) -> Form[Path]:
    def submit(values: Values) -> Path:
        folder = typed_path(values["folder"])
        import_into(study, folder)
        return folder

    text = "Answers and changes are kept in a folder. Name a new one, or a study to add these answers to."
    return Form(
        "Keep it as a study", [Field("folder", "Folder", unused_path(slug(study.title) or "study"))], submit, text
    )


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
            choices={"yes": "just me: show the truth at the end", "no": "other people: never show the truth"},
        ),
        Field("count", "Figures", "7"),
        Field("seed", "Seed", str(FIGURE_SEED)),
        Field("scale", "Scale", choices=scales),
    ]

    def submit(values: Values) -> Path:
        rules = Rules(reveal_truth=values["alone"] == "yes")
        rules = replace(rules, scale=int(values["scale"]), fixed_scale=True) if values["scale"] else rules
        folder = typed_path(values["folder"])
        create(
            figure_study(typed_count(values["count"], "The count"), typed_count(values["seed"], "The seed"), rules),
            folder,
        )
        return folder

    return Form(
        "The coloured-figure experiment", fields, submit, "Compare figures by their coloured area, which is known."
    )
