"""An outcome that can be shown without its experts' names."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.cautions import Caution, Topic
from pairscale.core.phrases import counted
from pairscale.core.progress import silent
from pairscale.sessions.analysis.evaluate import outcome_from, sums_of
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.model import Criterion, Expert, Study
from pairscale.sessions.questions import expert_names


def aliases(study: Study) -> dict[str, str]:
    return {name: f"Expert {number}" for number, name in enumerate(expert_names(study), 1)}


def anonymous(outcome: Outcome) -> Outcome:
    """The same outcome with experts numbered. Remarks on files are left out, since they may hold names."""
    study, settings = outcome.study, outcome.settings
    alias = aliases(study)

    def experts(old: Sequence[Expert]) -> tuple[Expert, ...]:
        return tuple(replace(expert, name=alias[expert.name]) for expert in old)

    def criteria(old: Sequence[Criterion]) -> tuple[Criterion, ...]:
        return tuple(
            replace(it, experts=experts(it.experts), children=criteria(it.children)) for it in old
        )

    skipped = sum(it.topic is Topic.SKIPPED_SESSION for it in study.cautions)
    hidden = {
        f"{counted(skipped, 'broken session', 'broken sessions')} left out.": skipped,
        (
            f"{counted(len(study.warnings) - skipped, 'warning', 'warnings')} about the "
            "input files not shown, to keep names hidden."
        ): len(study.warnings) - skipped,
    }
    study = replace(
        study,
        title="Study" if study.title in alias else study.title,
        experts=experts(study.experts),
        goal_experts=experts(study.goal_experts),
        criteria=criteria(study.criteria),
        sessions=tuple(
            replace(session, expert=alias[session.expert], path=None) for session in study.sessions
        ),
        notes=(),
        cautions=tuple(
            Caution(Topic.HIDDEN_WARNINGS, text) for text, count in hidden.items() if count
        ),
    )
    settings = replace(
        settings,
        without_experts=tuple(alias[name] for name in settings.without_experts),
        competence={alias[name]: value for name, value in settings.competence.items()},
    )
    renamed = {
        key: replace(
            sums,
            panel=replace(sums.panel, experts=tuple(alias[name] for name in sums.panel.experts)),
        )
        for key, sums in sums_of(outcome).items()
    }
    return outcome_from(study, settings, silent, renamed, partial=True)
