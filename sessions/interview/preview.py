"""The interview as the organizer tries it out, with no file behind it."""

from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.language import _
from pairscale.sessions.model import Study
from pairscale.sessions.questions import questions


class Preview:
    """Stands in for a `Sitting`. It asks every question, whoever that is assigned to."""

    is_saved = True  # no answer ever waits to be written

    def __init__(self, study: Study) -> None:
        asked = [question for question in questions(study) if question.pair_count]
        if not asked:
            raise PairscaleError("This study has no pair to ask about, so it has no interview.")
        first_round = replace(study, revise=(), rounds=())
        self.interview = Interview(first_round, study.new_session(_("Preview")), asked)

    def save(self) -> None:
        """Nothing is written."""


AnySitting = Sitting | Preview
