"""What stands above any result: the question, its size, the what-ifs and the warnings."""

from collections.abc import Iterable

from pairscale.core.cautions import Caution, Controls
from pairscale.core.phrases import counted, listed
from pairscale.reports.document import SIMULATED, Note
from pairscale.sessions.analysis.outcome import Outcome

MOST_COUNTED_TREES = 1e12  # beyond it, a number of trees is given roughly


def settings_text(outcome: Outcome) -> str:
    """The what-ifs in force; empty when there are none."""
    settings = outcome.settings
    parts = []
    if settings.equal_voice:
        parts.append("equal voice")
    if settings.drop_all_equal:
        parts.append("without all-equal experts")
    if settings.without_experts:
        parts.append(f"without {listed(settings.without_experts)}")
    if settings.without_objects:
        parts.append(f"without {listed(settings.without_objects)}")
    if settings.competence:
        changes = [f"{name} = {value:g}" for name, value in settings.competence.items()]
        parts.append(f"competence {listed(changes)}")
    if outcome.ideal and outcome.study.criteria:
        parts.append("ideal mode")
    return "; ".join(parts)


def _trees_text(outcome: Outcome) -> str:
    if outcome.pooled:
        return "pooled"
    trees = outcome.tree_count
    if trees >= MOST_COUNTED_TREES:
        return f"{trees:.2g} trees, {outcome.computed}"
    return f"{counted(int(trees), 'tree', 'trees')}, {outcome.computed}"


def _weighed_text(outcome: Outcome) -> str:
    count = len(outcome.objects)
    if outcome.study.criteria_only:
        return counted(count, "leaf criterion", "leaf criteria")
    return counted(count, "object", "objects")


def lead(outcome: Outcome) -> list[Note]:
    """The question with the facts of its result, under a notice if the answers are simulated."""
    facts = [
        counted(len(outcome.experts), "expert", "experts"),
        _weighed_text(outcome),
        _trees_text(outcome),
    ]
    what_ifs = settings_text(outcome)
    if what_ifs:
        facts.append(what_ifs)
    question = Note(f"{outcome.study.question}  ·  {' · '.join(facts)}", "quiet")
    if outcome.study.simulated:
        return [Note(SIMULATED, "warning"), question]
    return [question]


def warning_notes(cautions: Iterable[Caution], controls: Controls) -> list[Note]:
    """A note for each caution, naming the front end's own control for its remedy."""
    return [Note(caution.text(controls), "warning") for caution in cautions]
