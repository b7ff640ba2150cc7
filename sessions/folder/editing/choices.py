"""Keeping what-ifs as the study's saved choices."""

from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.editing.edit import Edit, plan_edit
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.paths import study_path
from pairscale.sessions.model import Study
from pairscale.sessions.settings import Settings


def with_choices(study: Study, settings: Settings) -> Study:
    """The study with these settings as its own. The ideal mode has a key apart from the rest."""
    synthesis = study.synthesis
    if settings.ideal is not None:
        synthesis = "ideal" if settings.ideal else "distributive"
    return replace(study, analysis=replace(settings, ideal=None), synthesis=synthesis)


def plan_choices(study: Study, settings: Settings) -> Edit:
    """The edit of study.yaml that saves these settings. Nothing is saved yet."""
    if study.folder is None:
        raise PairscaleError(
            "Choices are kept in a study's folder, and this one has none yet. "
            'Go back, choose "Keep it as a study", and then keep your choices.'
        )
    on_disk = load_definition(study_path(study))
    if on_disk.analysis != study.analysis:
        raise PairscaleError(
            "Someone else has changed the saved choices meanwhile. Open the results again."
        )
    return plan_edit(on_disk, with_choices(on_disk, settings))
