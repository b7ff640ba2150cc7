"""The choices that a result was worked out under, in words."""

from dataclasses import replace

from pairscale.core.phrases import listed
from pairscale.reports.document import Note
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.settings import is_ideal
from pairscale.sessions.model import Study
from pairscale.sessions.saved_choices import saved_choices
from pairscale.sessions.settings import Settings

EVERY_NAME = 10_000
_FEW_NAMES = 4


def settings_text(study: Study, settings: Settings, most: int = EVERY_NAME) -> str:
    """All but the sampling, with at most `most` names in a list; empty when there are none."""
    parts = []
    if settings.equal_voice:
        parts.append("equal voice")
    if settings.drop_all_equal:
        parts.append("without all-equal experts")
    if settings.drop_flat:
        parts.append("without flat experts")
    if settings.max_cr is not None:
        parts.append(f"without experts above CR {settings.max_cr:g}")
    if settings.without_experts:
        parts.append(f"without {listed(settings.without_experts, most)}")
    if settings.without_objects:
        parts.append(f"without {listed(settings.without_objects, most)}")
    if settings.competence:
        changes = [f"{name} = {value:g}" for name, value in settings.competence.items()]
        parts.append(f"competence {listed(changes, most)}")
    if settings.scale_type:
        parts.append(f"{settings.scale_type} scale type")
    if is_ideal(study, settings) and study.criteria:
        parts.append("ideal mode")
    return "; ".join(parts)


def choices_text(study: Study, settings: Settings, most: int = EVERY_NAME) -> str:
    """As `settings_text`, with the sampling."""
    parts = [settings_text(study, settings, most)]
    if settings.effort.samples:
        parts.append(f"at most {settings.effort.samples:,} trees an expert")
    if settings.effort.seed:
        parts.append(f"seed {settings.effort.seed}")
    return "; ".join(part for part in parts if part)


def differs_from_saved(study: Study, settings: Settings) -> bool:
    """Whether these settings hold a what-if, or lack a saved choice."""
    return _comparable(study, settings) != _comparable(study, saved_choices(study))


def _comparable(study: Study, settings: Settings) -> Settings:
    return replace(
        settings,
        without_experts=tuple(sorted(settings.without_experts)),
        without_objects=tuple(sorted(settings.without_objects)),
        ideal=is_ideal(study, settings),
        effort=replace(settings.effort, exact=False),
    )


def choices_notes(outcome: Outcome) -> list[Note]:
    """The choices in force, and how they stand to the saved ones; nothing if there are neither."""
    study = outcome.study
    in_force = choices_text(study, outcome.settings, _FEW_NAMES)
    saved = choices_text(study, saved_choices(study), _FEW_NAMES)
    if not in_force and not saved:
        return []
    if not differs_from_saved(study, outcome.settings):
        return [Note(f"Choices in force, as saved: {in_force}.", "quiet")]
    text = f"Choices in force: {in_force or 'none'}."
    if saved:
        text = f"{text} The saved ones differ: {saved}."
    return [Note(text, "quiet")]
