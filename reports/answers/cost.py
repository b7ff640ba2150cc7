"""How many answers a study asks of each expert."""

from pairscale.core.phrases import counted, listed
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.model import Study
from pairscale.sessions.questions import (
    Question,
    answers_asked,
    budget_of,
    criteria_count,
    expert_names,
    indented_name,
    outline,
    questions,
)

_MOST_OBJECTS_WITHOUT_LIMIT = 9  # with more, a limit on the pairs is advised
_ADVISED_PAIRS_PER_OBJECT = 2
_ANYONE_ELSE = ""  # a name that no question is assigned to


def cost_text(study: Study) -> str:
    """How many answers the study will cost each expert, as a sentence."""
    asked = questions(study)
    if any(question.experts for question in asked):
        return _cost_by_expert(study)

    pair_count = sum(budget_of(study, question) for question in asked)
    pairs = counted(pair_count, "pair", "pairs")
    compared = len(study.objects)
    if study.criteria_only:
        compared = max(len(question.objects) for question in asked)
    if compared > _MOST_OBJECTS_WITHOUT_LIMIT and not study.rules.budget:
        limit = _ADVISED_PAIRS_PER_OBJECT * compared
        return f"Each expert answers {pairs}. Consider a limit: Most pairs {limit}."
    criteria = counted(criteria_count(study.criteria), "criterion", "criteria")
    if study.criteria_only:
        return f"Each expert answers {pairs} on {criteria}, with no objects."
    if study.criteria:
        return f"Each expert answers {pairs} on {criteria}."
    return f"Each expert answers {pairs}."


def _cost_by_expert(study: Study) -> str:
    costs = [f"{name} {answers_asked(study, name)}" for name in expert_names(study)]
    others_cost = answers_asked(study, _ANYONE_ELSE)
    return f"Pairs to answer: {listed(costs)}; anyone else {others_cost}."


def questions_table(study: Study) -> Table:
    """A row for each of `outline(study)`: what it compares, in how many pairs, and who does."""
    columns = [
        Column("Criterion"),
        Column("Compares"),
        Column("Pairs", "d"),
        Column("Who answers"),
    ]
    rows = [_question_row(study, question) for question in outline(study)]
    return Table("", columns, rows, note=cost_text(study))


def _question_row(study: Study, question: Question) -> list[Value]:
    return [
        indented_name(question.node),
        _what_is_compared(question),
        budget_of(study, question),
        _who_answers(question),
    ]


def _what_is_compared(question: Question) -> str:
    if question.about_criteria:
        return "criteria under it"
    if not question.objects:
        return "nothing"
    if question.is_measured:
        return "measured figures"
    return "the objects"


def _who_answers(question: Question) -> str:
    if not question.pair_count:
        return "–"
    names = [expert.name for expert in question.experts]
    return listed(names) or "everyone"
