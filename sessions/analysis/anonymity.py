"""An outcome that can be shown without its experts' names."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pairscale.core.cautions import Caution, Topic
from pairscale.core.phrases import counted, listed
from pairscale.core.trees.sums import Sums
from pairscale.sessions.analysis.evaluate import outcome_from, sums_of
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.reasons import reasoned_answers
from pairscale.sessions.folder.reading.expert_order import everyone_in_order
from pairscale.sessions.model import Comparison, Criterion, Expert, Round, Study
from pairscale.sessions.saved_choices import saved_choices
from pairscale.sessions.settings import Settings

Aliases = Mapping[str, str]


def aliases(study: Study) -> dict[str, str]:
    """What each expert is called when names are hidden."""
    return {name: f"Expert {number}" for number, name in enumerate(everyone_in_order(study), 1)}


def anonymous(outcome: Outcome) -> Outcome:
    """The same outcome with the experts numbered, and without free text. No tree is rated again."""
    alias = aliases(outcome.study)
    study = _study(outcome.study, alias)
    settings = _settings(outcome.settings, alias)
    known = {key: _sums(sums, alias) for key, sums in sums_of(outcome).items()}
    return outcome_from(study, settings, known)


def _study(study: Study, alias: Aliases) -> Study:
    sessions = []
    for session in study.sessions:
        answers = tuple(map(_without_reasons, session.comparisons))
        hidden = replace(session, expert=alias[session.expert], comparisons=answers, path=None)
        sessions.append(hidden)
    # An imported file can give its name to both the study and its only expert.
    title = "Study" if study.title in alias else study.title
    return replace(
        study,
        title=title,
        experts=_experts(study.experts, alias),
        goal_experts=_experts(study.goal_experts, alias),
        criteria=_criteria(study.criteria, alias),
        analysis=_settings(saved_choices(study), alias),
        sessions=tuple(sessions),
        notes=(),
        rounds=tuple(Round(one.number) for one in study.rounds),
        cautions=(*_counted_only(study.cautions), *_free_text_cautions(study)),
    )


def _without_reasons(answer: Comparison) -> Comparison:
    stamp = answer.stamp
    if stamp and stamp.replaced:
        stamp = replace(stamp, replaced=tuple(map(_without_reasons, stamp.replaced)))
        return replace(answer, stamp=stamp, reason="")
    if answer.reason:
        return replace(answer, reason="")
    return answer


def _free_text_cautions(study: Study) -> list[Caution]:
    left_out = []
    reasons = len(reasoned_answers(study))
    if reasons:
        left_out.append(counted(reasons, "reason", "reasons"))
    messages = sum(bool(one.message) for one in study.rounds)
    if messages:
        left_out.append(counted(messages, "message to the experts", "messages to the experts"))
    if not left_out:
        return []
    finding = f"{listed(left_out)} not shown, since free text can name people."
    return [Caution(Topic.HIDDEN_WARNINGS, finding)]


def _counted_only(cautions: Sequence[Caution]) -> tuple[Caution, ...]:
    """Warnings about files may hold names, so only their number is given."""
    skipped = sum(caution.topic is Topic.SKIPPED_SESSION for caution in cautions)
    unused = sum(caution.topic is Topic.UNUSED_CHOICE for caution in cautions)
    others = len(cautions) - skipped - unused
    counts = []
    if unused:
        finding = "Some or all of the saved choices have a slip in them, and are not applied."
        counts.append(Caution(Topic.UNUSED_CHOICE, finding))
    if skipped:
        sessions = counted(skipped, "broken session", "broken sessions")
        counts.append(Caution(Topic.SKIPPED_SESSION, f"{sessions} left out."))
    if others:
        warnings = counted(others, "warning", "warnings")
        finding = f"{warnings} about the input files not shown, to keep names hidden."
        counts.append(Caution(Topic.HIDDEN_WARNINGS, finding))
    return tuple(counts)


def _experts(experts: Sequence[Expert], alias: Aliases) -> tuple[Expert, ...]:
    return tuple(replace(expert, name=alias[expert.name], formerly=()) for expert in experts)


def _criteria(criteria: Sequence[Criterion], alias: Aliases) -> tuple[Criterion, ...]:
    renamed = []
    for criterion in criteria:
        experts = _experts(criterion.experts, alias)
        children = _criteria(criterion.children, alias)
        renamed.append(replace(criterion, experts=experts, children=children))
    return tuple(renamed)


def _settings(settings: Settings, alias: Aliases) -> Settings:
    return replace(
        settings,
        without_experts=tuple(alias[name] for name in settings.without_experts),
        competence={alias[name]: value for name, value in settings.competence.items()},
    )


def _sums(sums: Sums, alias: Aliases) -> Sums:
    experts = tuple(alias[name] for name in sums.panel.experts)
    seconds = {alias[name]: value for name, value in sums.panel.median_seconds.items()}
    return replace(sums, panel=replace(sums.panel, experts=experts, median_seconds=seconds))
