"""Aggregating a study: from its sessions and the what-ifs to an outcome."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from pairscale.core.errors import PairscaleError, TooMuchWorkError, UnlinkedError
from pairscale.core.hierarchy import Node, measured_weights
from pairscale.core.panel import Floats, Panel, answer_counts
from pairscale.core.phrases import listed
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.solve import solve
from pairscale.core.trees.effort import Effort
from pairscale.core.trees.sums import Sums
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.panels import answers_by_question, panel_of
from pairscale.sessions.analysis.screening import screen
from pairscale.sessions.analysis.settings import checked_settings, with_kept_objects
from pairscale.sessions.flags import FLAGS
from pairscale.sessions.model import Study
from pairscale.sessions.questions import Question, questions, weighed_names
from pairscale.sessions.settings import Settings

KnownSums = Mapping[tuple[Node, tuple[str, ...]], Sums]
"""Sums that need no new pass, by their question's node and the names that it compared."""


def evaluate(
    study: Study,
    settings: Settings = Settings(),
    progress: Progress = silent,
    earlier: Outcome | None = None,
    partial: bool = False,
    quick: bool = False,
    stops_early: bool = True,
) -> Outcome:
    """Aggregate every question, reusing the sums of an `earlier` outcome where they still hold.

    Raises `UnlinkedError` if a question has no result. With `partial`, a study with criteria
    gets an outcome all the same, which names those questions. With `quick`, it may be
    `provisional`: few trees are sampled where rating them as usual would take a while. Without
    `stops_early`, sampling spends its whole budget, as small groups of a large panel need.
    """
    settings = checked_settings(study, settings)
    known: KnownSums = {}
    has_same_answers = earlier is not None and earlier.study.sessions is study.sessions
    if earlier and has_same_answers and _rate_alike(earlier.settings, settings):
        known = sums_of(earlier)
    if not quick:
        known = {key: sums for key, sums in known.items() if not sums.provisional}
    outcome = outcome_from(study, settings, known, progress, quick, stops_early)
    if outcome.fault:
        raise UnlinkedError("\n".join(outcome.warnings))
    if outcome.unanswered and not partial:
        raise UnlinkedError(_unanswered_message(outcome))
    return outcome


def _rate_alike(one: Settings, other: Settings) -> bool:
    return one.effort == other.effort and one.scale_type == other.scale_type


def _unanswered_message(outcome: Outcome) -> str:
    lines = [*outcome.study.warnings, "These questions stand in the way of an overall result:"]
    for part in outcome.unanswered:
        lines.append(f"  {part.question.label}: {part.fault}")
    lines.append("--partial shows the rest.")
    return "\n".join(lines)


def sums_of(outcome: Outcome) -> KnownSums:
    return {(part.question.node, part.objects): part.result.sums for part in outcome.judged}


def outcome_from(
    study: Study,
    settings: Settings,
    known: KnownSums,
    progress: Progress = silent,
    quick: bool = False,
    stops_early: bool = True,
) -> Outcome:
    """The outcome for settings that are checked already. A question may be left with a fault."""
    narrowed = with_kept_objects(study, settings)
    asked = questions(narrowed)
    to_judge = [question for question in asked if question.pair_count]
    answers = {}
    if any((question.node, question.names) not in known for question in to_judge):
        answers = answers_by_question(study, to_judge)

    room = 1 / max(1, len(to_judge))
    effort = replace(settings.effort, room=room, quick=quick, stops_early=stops_early)
    judged = {}
    for index, question in enumerate(to_judge):
        sums = known.get((question.node, question.names))
        if sums:
            panel = sums.panel
        else:
            panel = panel_of(study, question, answers[question.node], settings.scale_type)
        judged[question.node] = _judged(
            Outcome(study, settings, question, question.names),
            panel,
            sums,
            effort=effort,
            progress=portion(progress, index, len(to_judge)),
        )
    if not study.criteria:
        return judged[()]
    parts = []
    for question in asked:
        parts.append(judged.get(question.node) or unjudged(study, settings, question))
    return Outcome(study, settings, asked[0], weighed_names(narrowed), parts=tuple(parts))


def _judged(
    blank: Outcome,
    panel: Panel,
    sums: Sums | None,
    effort: Effort,
    progress: Progress,
) -> Outcome:
    """The blank outcome of a question, filled with its result or with the reason for none."""
    settings = blank.settings
    competence = competences(blank.study, blank.question, settings, panel)
    has_answers = answer_counts(panel.y) > 0
    if has_answers.any() and not competence[has_answers].any():
        return replace(blank, fault="Everyone who has answered this is left out.")
    screening = screen(panel, competence, settings, is_part=bool(blank.study.criteria))
    if screening.fault:
        return replace(blank, fault=screening.fault)
    competence = screening.competence
    try:
        result = solve(panel, competence, settings.equal_voice, effort, progress, sums)
    except UnlinkedError as error:
        return replace(blank, fault=str(error), left_out=screening.cautions)
    except TooMuchWorkError as error:
        raise PairscaleError(error.text(FLAGS)) from None
    return replace(blank, single=result, left_out=screening.cautions)


def competences(study: Study, question: Question, settings: Settings, panel: Panel) -> Floats:
    """A what-if goes before the question's own figure, and that before the study's."""
    given = {}
    for expert in (*study.experts, *question.experts):
        if expert.competence:
            given[expert.name] = expert.competence
    given.update(settings.competence)
    for name in settings.without_experts:
        given[name] = 0.0
    return np.array([given.get(name, 1.0) for name in panel.experts], dtype=float)


def unjudged(study: Study, settings: Settings, question: Question) -> Outcome:
    """The outcome of a question that nobody is asked: measured figures, or an only child."""
    blank = Outcome(study, settings, question, question.names)
    if question.criterion is None or not question.is_measured:
        return replace(blank, given=np.ones(1))
    measured = dict(question.criterion.measured)
    missing = [name for name in question.names if name not in measured]
    if missing:
        fault = f"There is no measured figure for {listed(missing)}. Add it to the study."
        return replace(blank, fault=fault)
    figures = [measured[name] for name in question.names]
    if not any(figures):
        return replace(blank, fault="The measured figures of these objects are all 0.")
    return replace(blank, given=measured_weights(figures, question.criterion.lower_is_better))
