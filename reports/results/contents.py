"""What a report holds beyond the weights."""

from dataclasses import dataclass

from pairscale.core.progress import Progress, portion
from pairscale.core.trust.rated_trees import TreeList
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.questions import find_question

FEW_LISTED = 5  # experts in a list on the command line
MOST_LISTED = 20  # and in files and the app
_TREES_OF_EACH = 8  # best and worst, when several experts' trees are listed
_TREES_OF_ONE = 50


@dataclass(frozen=True)
class Contents:
    trust: bool = False
    methods: bool = False
    breakdown: bool = False
    all_experts: bool = False
    for_file: bool = False  # everything but single trees, and the method's description
    trees_of: str | None = None
    rated_by: str | None = None
    tree: int | None = None
    criterion: str | None = None
    why: str | None = None  # the object to explain

    @property
    def wants_trust(self) -> bool:
        return self.trust or self.for_file

    @property
    def wants_trees(self) -> bool:
        choices = (self.trees_of, self.rated_by, self.tree)
        return self.breakdown or any(choice is not None for choice in choices)

    def most_experts(self, usual: int) -> int | None:
        """How many experts a list shows; None for all."""
        if self.all_experts:
            return None
        if self.for_file:
            return MOST_LISTED
        return usual


def chosen_questions(outcome: Outcome, contents: Contents) -> list[Outcome]:
    """The judged questions to show in full: that of the criterion named, or else all."""
    if contents.criterion is None:
        return outcome.judged
    node = find_question(outcome.study, contents.criterion).node
    return [part for part in outcome.judged if part.question.node == node]


def chosen_trees(outcome: Outcome, contents: Contents, progress: Progress) -> list[TreeList]:
    """The trees to show of one question: those of the expert named, or of the leading few."""
    if contents.trees_of:
        owners = [contents.trees_of]
    else:
        owners = [expert.name for expert in outcome.leading_experts(FEW_LISTED) if expert.trees]
    each = _TREES_OF_EACH
    if contents.trees_of or contents.tree:
        each = _TREES_OF_ONE
    lists = []
    for index, owner in enumerate(owners):
        own_progress = portion(progress, index, len(owners))
        lists.append(outcome.breakdown.trees(owner, contents.rated_by, each, own_progress))
    return lists
