"""What stands above any result: the question, its size, and the choices in force."""

from pairscale.core.phrases import counted
from pairscale.reports.document import SIMULATED, Note
from pairscale.reports.results.choices import choices_notes
from pairscale.sessions.analysis.outcome import Outcome

MOST_COUNTED_TREES = 1e12  # beyond it, a number of trees is given roughly


def _trees_text(outcome: Outcome) -> str:
    if outcome.pooled:
        return "pooled"
    trees = outcome.tree_count
    if trees >= MOST_COUNTED_TREES:
        return f"{trees:.2g} trees, {outcome.computed}"
    return f"{counted(int(trees), 'tree', 'trees')}, {outcome.computed}"


def _weighed_text(outcome: Outcome) -> str:
    count = len(outcome.objects)
    if outcome.study.criteria_only and outcome.parts:
        return counted(count, "leaf criterion", "leaf criteria")
    if outcome.question.about_criteria and not outcome.parts:
        return counted(count, "criterion", "criteria")
    return counted(count, "object", "objects")


def facts_note(outcome: Outcome, with_trees: bool = True) -> Note:
    """The question, with what its result rests on."""
    facts = [counted(len(outcome.experts), "expert", "experts"), _weighed_text(outcome)]
    if with_trees:
        facts.append(_trees_text(outcome))
    question = outcome.study.question if outcome.parts else outcome.question.wording
    return Note(f"{question}  ·  {' · '.join(facts)}", "quiet")


def lead(outcome: Outcome) -> list[Note]:
    """The question and the choices in force, under a notice if the answers are simulated."""
    notes = [facts_note(outcome), *choices_notes(outcome)]
    if outcome.study.simulated:
        return [Note(SIMULATED, "warning"), *notes]
    return notes
