"""The what-ifs: how a study is aggregated, beyond what its files say."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import is_usable_size
from pairscale.core.trees.effort import Effort
from pairscale.sessions.model import Study
from pairscale.sessions.names import named
from pairscale.sessions.questions import expert_names


@dataclass(frozen=True)
class Settings:
    """None of these changes a file."""

    equal_voice: bool = False
    drop_all_equal: bool = False
    without_experts: tuple[str, ...] = ()
    without_objects: tuple[str, ...] = ()
    competence: Mapping[str, float] = field(default_factory=dict)
    ideal: bool | None = None  # None: as the study says
    effort: Effort = Effort()

    def is_ideal(self, study: Study) -> bool:
        if study.criteria_only:
            return False  # the mode is about objects
        if self.ideal is None:
            return study.synthesis == "ideal"
        return self.ideal


def checked_settings(study: Study, settings: Settings) -> Settings:
    """The settings in the study's own spelling of names. Raises if they do not fit the study."""
    if not all(is_usable_size(value) for value in settings.competence.values()):
        raise PairscaleError(
            "A competence must be a number above 0, and of an ordinary size. "
            "To leave an expert out, use --without-expert."
        )
    if study.criteria_only:
        _check_needs_no_objects(settings)
    everyone = expert_names(study)
    without_experts = tuple(named(name, everyone, "experts") for name in settings.without_experts)
    without_objects = tuple(
        named(name, study.names, "objects") for name in settings.without_objects
    )
    competence = {}
    for name, value in settings.competence.items():
        competence[named(name, everyone, "experts")] = value

    if study.objects and len(set(study.names) - set(without_objects)) < 2:
        raise PairscaleError("At least two objects must stay in.")
    answering = {session.expert for session in study.sessions}
    if answering and answering <= set(without_experts):
        raise PairscaleError("At least one expert must stay in.")
    return replace(
        settings,
        without_experts=without_experts,
        without_objects=without_objects,
        competence=competence,
    )


def _check_needs_no_objects(settings: Settings) -> None:
    if settings.without_objects:
        raise PairscaleError(
            "This study weighs only criteria, so it has no object to leave out. "
            "To do without a criterion, delete it from the study: its answers stay in the files."
        )
    if settings.ideal:
        raise PairscaleError(
            "Ideal mode rescales the objects under each criterion, and this study has no objects. "
            "Leave --ideal out."
        )
