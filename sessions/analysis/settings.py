"""What settings mean for one study, and whether they fit it."""

import math
from dataclasses import replace

from pairscale.core.cautions import Caution, Remedy
from pairscale.core.errors import PairscaleError
from pairscale.core.scale_types import SCALE_TYPES, TOP_VALUE, is_beyond_scale
from pairscale.core.scales import is_usable_size
from pairscale.core.trust.flags import INCONSISTENT_CR
from pairscale.sessions.model import Comparison, Study
from pairscale.sessions.names import named, suggestion
from pairscale.sessions.questions import Question, expert_names, node_label, questions
from pairscale.sessions.settings import Settings


def checked_settings(study: Study, settings: Settings) -> Settings:
    """The settings in the study's own spelling of names. Raises if they do not fit the study."""
    if not all(is_usable_size(value) for value in settings.competence.values()):
        raise PairscaleError(
            "A competence must be a number above 0, and of an ordinary size. "
            "To give an expert no say, leave them out."
        )
    if settings.max_cr is not None:
        _check_max_cr(study, settings.max_cr)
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
    settings = replace(
        settings,
        without_experts=tuple(dict.fromkeys(without_experts)),
        without_objects=tuple(dict.fromkeys(without_objects)),
        competence=competence,
    )
    return _with_checked_scale_type(study, settings)


def _with_checked_scale_type(study: Study, settings: Settings) -> Settings:
    scale_type = settings.scale_type
    if scale_type in (None, "linear"):
        return replace(settings, scale_type=None)
    if scale_type not in SCALE_TYPES:
        advice = suggestion(str(scale_type), SCALE_TYPES)
        raise PairscaleError(f'There is no scale type "{scale_type}". {advice}')
    obstacle = scale_type_obstacle(study, settings)
    if not obstacle:
        return settings
    remedy = "Keep to the linear type."
    if study.kind == "multiplicative":
        remedy = "Keep to the linear type, correct that answer, or leave that expert out."
    raise PairscaleError(f"The {scale_type} scale type cannot be used. {obstacle} {remedy}")


def scale_type_obstacle(study: Study, settings: Settings) -> str:
    """Why only the linear type can read the answers that count; nothing if any type can."""
    if study.kind == "additive":
        return "Scale types are for ratios, and these answers are differences."
    asked = {question.node: question for question in questions(with_kept_objects(study, settings))}
    for session in study.sessions:
        if session.expert in settings.without_experts:
            continue
        for answer in session.comparisons:
            if answer.value is None or not is_beyond_scale(answer.value):
                continue
            if _counts(answer, session.expert, asked.get(answer.under)):
                return _beyond_scale_text(answer, session.expert)
    return ""


def _counts(answer: Comparison, expert: str, question: Question | None) -> bool:
    if question is None or not question.is_for(expert):
        return False
    return answer.prefer in question.names and answer.over in question.names


def _beyond_scale_text(answer: Comparison, expert: str) -> str:
    assert answer.value is not None
    size = max(answer.value, 1 / answer.value)
    pair = f"{answer.prefer} and {answer.over}"
    if answer.under:
        pair = f"{pair} under {node_label(answer.under)}"
    return f"Scale types end at {TOP_VALUE} times, and {expert} has {size:.10g} between {pair}."


def with_kept_objects(study: Study, settings: Settings) -> Study:
    kept = tuple(item for item in study.objects if item.name not in settings.without_objects)
    return replace(study, objects=kept)


def is_ideal(study: Study, settings: Settings) -> bool:
    """Whether the best object under each criterion counts 1."""
    if study.criteria_only:
        return False  # the mode is about objects
    if settings.ideal is None:
        return study.synthesis == "ideal"
    return settings.ideal


def _check_max_cr(study: Study, limit: float) -> None:
    if study.kind == "additive":
        raise PairscaleError(
            "This study's answers are differences, which have no CR. Leave the limit on CR out."
        )
    if not 0 <= limit < math.inf:
        raise PairscaleError("A limit on CR must be a number of 0 or more. 0.1 and 0.2 are usual.")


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


def with_remedy(settings: Settings, caution: Caution) -> Settings:
    """The settings once the remedy of a warning about the panel is applied."""
    remedies = {
        Remedy.EQUAL_VOICE: Settings(equal_voice=True),
        Remedy.DROP_ALL_EQUAL: Settings(drop_all_equal=True),
        Remedy.DROP_FLAT: Settings(drop_flat=True),
        Remedy.DROP_INCONSISTENT: Settings(max_cr=INCONSISTENT_CR),
        Remedy.LEAVE_OUT: Settings(without_experts=caution.experts),
    }
    assert caution.remedy is not None
    return settings.plus(remedies[caution.remedy])
