"""Trying out the interview of a study that is being edited."""

from pairscale.sessions.interview.preview import Preview
from pairscale.sessions.language import speaking_to_expert
from pairscale.sessions.model import Study
from pairscale.tui.expert.interview import InterviewScreen


class PreviewScreen(InterviewScreen):
    """The experts' own screen, on answers that are thrown away."""

    def __init__(self, study: Study) -> None:
        with speaking_to_expert(study):
            super().__init__(Preview(study))

    def _greet(self) -> None:
        """The list of the questions shows every wording at once. An introduction lies over it."""
        if len(self.interview.questions) > 1:
            self.action_choose_question()
        super()._greet()

    def leave(self) -> None:
        self.dismiss()
