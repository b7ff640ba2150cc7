"""What an interview starts from: the expert's questions, and the scale."""

from pairscale.core.errors import PairscaleError
from pairscale.sessions.language import _
from pairscale.sessions.local_formats import local_list
from pairscale.sessions.model import Session, Study
from pairscale.sessions.questions import Question, expert_names, questions


def questions_for(study: Study, expert: str) -> list[Question]:
    """Those that this expert is asked. Raises if there is none."""
    asked = [question for question in questions(study) if question.is_for(expert)]
    if asked:
        return asked
    experts = local_list(expert_names(study))
    if experts:
        raise PairscaleError(
            _(
                "This study has no question for {expert}. Its experts are {experts}.",
                expert=expert,
                experts=experts,
            )
        )
    raise PairscaleError(
        _("This study has no question for {expert}. Everything in it is measured.", expert=expert)
    )


def opening_scale(study: Study, session: Session) -> int:
    """The slider opens on the scale that the expert last used, where they may choose."""
    rules = study.rules
    graded = [answer for answer in session.comparisons if answer.grade]
    if not graded or rules.fixed_scale or rules.mode == "guided":
        return rules.scale
    return graded[-1].scale
