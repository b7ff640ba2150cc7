"""The dialogs that start something from the home screen."""

from pathlib import Path

from pairscale.sessions.folder.create import import_into
from pairscale.sessions.folder.paths import slug
from pairscale.sessions.model import Study
from pairscale.tui.screens.form import Form
from pairscale.tui.screens.paths import typed_path, unused_path
from pairscale.tui.widgets.fields import Field, Values


def keep_form(study: Study) -> Form[Path]:
    def submit(values: Values) -> Path:
        folder = typed_path(values["folder"])
        import_into(study, folder)
        return folder

    text = "Answers and changes are kept in a folder. Name a new one, or a study to add these answers to."
    return Form(
        "Keep it as a study",
        [Field("folder", "Folder", unused_path(slug(study.title) or "study"))],
        submit,
        text,
    )
