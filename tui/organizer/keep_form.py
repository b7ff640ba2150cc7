"""Keeping an example or an imported file as a study in a folder."""

from functools import partial
from pathlib import Path

from pairscale.sessions.folder.create import import_into
from pairscale.sessions.folder.paths import slug
from pairscale.sessions.model import Study
from pairscale.sessions.typed_path import typed_path
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.paths import unused_path
from pairscale.tui.widgets.fields import Field, Values


def keep_form(study: Study) -> Form[Path]:
    """A dialog that asks for a folder, saves the study there, and returns that folder."""
    proposed = unused_path(slug(study.title) or "study")
    return Form(
        title="Keep it as a study",
        fields=[Field("folder", "Folder", proposed)],
        submit=partial(_keep, study),
        text=(
            "Answers and changes are kept in a folder. "
            "Name a new one, or a study to add these answers to."
        ),
    )


def _keep(study: Study, values: Values) -> Path:
    folder = typed_path(values["folder"])
    import_into(study, folder)
    return folder
