"""Asking who is answering."""

from pathlib import Path

from pairscale.core.phrases import listed
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean, find_name
from pairscale.sessions.questions import expert_names
from pairscale.tui.screens.form import Form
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

    text = "Use the same name to go on where you stopped." + (
        f" So far: {listed(known, 12)}." if known else ""
    )
    return Form(
        "Who is answering?",
        [Field("name", "Your name")],
        lambda values: Sitting(load_definition(folder), values["name"]),
        text,
        preview,
    )
