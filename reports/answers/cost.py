"""How many answers a study asks of each expert."""

from pairscale.core.phrases import counted, listed
from pairscale.sessions.model import Study
from pairscale.sessions.questions import answers_asked, budget_of, expert_names, questions


def cost_text(study: Study) -> str:
    """How many answers the study will cost each expert."""
    asked = questions(study)
    costs = {name: answers_asked(study, name) for name in expert_names(study)}
    if not any(question.experts for question in asked):
        pairs = counted(sum(budget_of(study, question) for question in asked), "pair", "pairs")
        if len(study.objects) > 9 and not study.rules.budget:
            return f"Each expert answers {pairs}. Consider a limit: Most pairs {2 * len(study.objects)}."
        return f"Each expert answers {pairs}" + (
            f" on {counted(len(asked) - 1, 'criterion', 'criteria')}." if study.criteria else "."
        )
    return (
        f"Pairs to answer: {listed([f'{name} {cost}' for name, cost in costs.items()])}; "
        f"anyone else {answers_asked(study, '')}."
    )
