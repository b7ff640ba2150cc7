"""Aggregating a study: from its sessions and the what-ifs to an outcome."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from pairscale.core.errors import PairscaleError, UnlinkedError
from pairscale.core.hierarchy import Node, measured_weights
from pairscale.core.panel import Panel, pair_index
from pairscale.core.phrases import listed
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.result import group_of
from pairscale.core.scales import FINEST, is_usable_size
from pairscale.core.solve import all_equal, pooled_solution, solve
from pairscale.core.trees.sums import Sums
from pairscale.sessions.analysis.outcome import NodeOutcome, Outcome
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.model import Comparison, Study
from pairscale.sessions.names import named
from pairscale.sessions.questions import Question, expert_names, questions

Answers = dict[str, list[Comparison]]
_MOST_BYTES = 1.55e9


def panel_of(
    study: Study, question: Question, answers: Mapping[str, Sequence[Comparison]]
) -> Panel:
    """The comparisons of each expert that belong to this question."""
    position, n = {name: index for index, name in enumerate(question.names)}, len(question.objects)
    y = np.full((len(answers), n * (n - 1) // 2), np.nan)
    scales = np.full(y.shape, FINEST, dtype=np.int8)
    for k, comparisons in enumerate(answers.values()):
        for comparison in comparisons:
            if (
                comparison.under == question.node
                and comparison.prefer in position
                and comparison.over in position
            ):
                u, v = position[comparison.prefer], position[comparison.over]
                pair = pair_index(min(u, v), max(u, v), n)
                y[k, pair], scales[k, pair] = (
                    comparison.y(study.kind) * (1 if u < v else -1),
                    comparison.scale,
                )
    return Panel(question.names, tuple(answers), study.kind, y, scales)


def _checked(study: Study, settings: Settings) -> Settings:
    everyone = expert_names(study)
    if not all(is_usable_size(value) for value in settings.competence.values()):
        raise PairscaleError(
            "A competence must be a number above 0, and of an ordinary size. "
            "To leave an expert out, use --without-expert."
        )
    settings = replace(
        settings,
        without_experts=tuple(
            named(name, everyone, "experts") for name in settings.without_experts
        ),
        without_objects=tuple(
            named(name, study.names, "objects") for name in settings.without_objects
        ),
        competence={
            named(name, everyone, "experts"): value for name, value in settings.competence.items()
        },
    )
    if len(set(study.names) - set(settings.without_objects)) < 2:
        raise PairscaleError("At least two objects must stay in.")
    if study.sessions and {session.expert for session in study.sessions} <= set(
        settings.without_experts
    ):
        raise PairscaleError("At least one expert must stay in.")
    return settings


def _answers_by_question(study: Study, asked: Sequence[Question]) -> dict[Node, Answers]:
    # A plain study lists even those without answers, so that the result can name them.
    found: dict[Node, Answers] = {
        (): {} if study.criteria else {session.expert: [] for session in study.sessions}
    }
    for session in study.sessions:
        for comparison in session.comparisons:
            found.setdefault(comparison.under, {}).setdefault(session.expert, []).append(comparison)
    answers = {
        question.node: {
            name: given
            for name, given in found.get(question.node, {}).items()
            if question.is_for(name)
        }
        for question in asked
    }
    # Bytes for the comparisons, the sums for pairs of experts, and the panels. One question always fits.
    needed = 136 * sum(len(session.comparisons) for session in study.sessions) + sum(
        len(answers[question.node]) * (24 * len(answers[question.node]) + 9 * question.pair_count)
        for question in asked
    )
    if needed > _MOST_BYTES:
        raise PairscaleError(
            "So many experts on so many questions would take more than 2 GB. "
            "Assign each expert to fewer criteria, or split the study."
        )
    return answers


def evaluate(
    study: Study,
    settings: Settings = Settings(),
    progress: Progress = silent,
    earlier: Outcome | None = None,
    partial: bool = False,
) -> Outcome:
    """Aggregate every question. The sums of an `earlier` outcome of this study are used where they still hold.

    With `partial`, a hierarchy's unanswered questions are named in the outcome rather than refused.
    """
    settings = _checked(study, settings)
    is_reusable = earlier and earlier.study is study and earlier.settings.effort == settings.effort
    return outcome_from(
        study, settings, progress, sums_of(earlier) if earlier and is_reusable else {}, partial
    )


def sums_of(outcome: Outcome) -> dict[tuple[Node, Node], Sums]:
    return {
        (question.node, question.names): group_of(result).sums
        for question, result in outcome.results
    }


def outcome_from(
    study: Study,
    settings: Settings,
    progress: Progress,
    reusable: Mapping[tuple[Node, Node], Sums],
    partial: bool,
) -> Outcome:
    kept = tuple(item for item in study.objects if item.name not in settings.without_objects)
    asked = questions(replace(study, objects=kept))
    judged = [question for question in asked if question.pair_count]
    known = {question.node: reusable.get((question.node, question.names)) for question in judged}
    answers = _answers_by_question(study, judged) if None in known.values() else {}
    shared = replace(settings, effort=replace(settings.effort, room=1 / max(1, len(judged))))
    nodes = {question.node: _unjudged(question) for question in asked if not question.pair_count}
    for index, question in enumerate(judged):
        sums = known[question.node]
        panel = sums.panel if sums else panel_of(study, question, answers[question.node])
        nodes[question.node] = _judged(
            study, question, panel, shared, sums, portion(progress, index, len(judged))
        )
    outcome = Outcome(
        study, settings, tuple(item.name for item in kept), tuple(nodes[it.node] for it in asked)
    )
    if outcome.unanswered and not study.criteria:
        raise UnlinkedError("\n".join([*study.warnings, outcome.unanswered[0].fault]))
    if outcome.unanswered and not partial:
        lines = [f"  {node.question.label}: {node.fault}" for node in outcome.unanswered]
        head, advice = (
            "These questions stand in the way of an overall result:",
            "--partial shows the rest.",
        )
        raise UnlinkedError("\n".join([*study.warnings, head, *lines, advice]))
    return outcome


def _judged(
    study: Study,
    question: Question,
    panel: Panel,
    settings: Settings,
    sums: Sums | None,
    progress: Progress,
) -> NodeOutcome:
    given = {
        expert.name: expert.competence
        for expert in (*study.experts, *question.experts)
        if expert.competence
    }
    given |= {**settings.competence, **dict.fromkeys(settings.without_experts, 0.0)}
    competence = np.array([given.get(name, 1.0) for name in panel.experts])
    equal = all_equal(panel) & (competence > 0) & settings.drop_all_equal
    dropped = tuple(panel.experts[k] for k in np.flatnonzero(equal))
    if dropped and not competence[~equal].any():
        return NodeOutcome(
            question,
            fault='Everyone answered "equal" throughout, so --drop-all-equal leaves nobody.',
        )
    try:
        result = solve(
            panel, competence * ~equal, settings.equal_voice, settings.effort, progress, sums
        )
    except UnlinkedError as error:
        return NodeOutcome(question, fault=str(error))
    return NodeOutcome(question, result, dropped=dropped)


def gaps(study: Study) -> list[str]:
    """The questions that cannot give a result yet, and why. No tree is rated."""
    asked, found = questions(study), []
    answers = _answers_by_question(study, asked)
    for question in asked:
        fault = "" if question.pair_count else _unjudged(question).fault
        try:
            if question.pair_count:
                panel = panel_of(study, question, answers[question.node])
                pooled_solution(panel, np.ones(panel.m))
        except UnlinkedError as error:
            fault = str(error)
        found += [f"{question.label}: {fault}" if study.criteria else fault] if fault else []
    return found


def _unjudged(question: Question) -> NodeOutcome:
    if question.criterion is None or not question.is_measured:
        return NodeOutcome(question, fixed=np.ones(1))
    figures = dict(question.criterion.measured)
    if missing := [name for name in question.names if name not in figures]:
        return NodeOutcome(
            question,
            fault=f"There is no measured figure for {listed(missing)}. Add it to the study.",
        )
    if not any(figures[name] for name in question.names):
        return NodeOutcome(question, fault="The measured figures of these objects are all 0.")
    weights = measured_weights(
        [figures[name] for name in question.names], question.criterion.lower_is_better
    )
    return NodeOutcome(question, fixed=weights)
