"""Replaying a study that has a truth: for every group, and for one expert answer by answer."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pairscale.core.cautions import Caution, Topic
from pairscale.core.errors import UnlinkedError
from pairscale.core.phrases import counted
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.simulation.replay import MOST_GROUPS, Replay, replay, with_classics
from pairscale.core.solve import solve
from pairscale.core.trees.effort import Effort
from pairscale.sessions.analysis.evaluate import evaluate
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.panels import panel_of
from pairscale.sessions.analysis.scale_error import scale_error
from pairscale.sessions.flags import FLAGS
from pairscale.sessions.model import Comparison, Study
from pairscale.sessions.names import find_name, named
from pairscale.sessions.settings import Settings
from pairscale.sessions.truth import truth_of

_USUAL_GROUP_SIZE = 3  # as in the paper
_STEP_SAMPLES = 20_000


@dataclass(frozen=True, eq=False)
class Replayed:
    """An outcome against the truth: for `groups` of one size, and for each expert `alone`."""

    outcome: Outcome
    size: int
    groups: Replay
    alone: Replay

    @property
    def experts(self) -> list[str]:
        """The name for each row of `alone`."""
        return [self.alone.names(row)[0] for row in range(self.alone.count)]

    @cached_property
    def scale_error(self) -> float | None:
        """The groups' mean error by the ordinary method that the scales alone would make."""
        return scale_error(self.outcome, self.groups)

    @property
    def cautions(self) -> list[Caution]:
        cautions = self.outcome.cautions
        if self.groups.without_tree:
            groups = counted(self.groups.without_tree, "group", "groups")
            cautions.append(Caution(Topic.GROUPS_LEFT_OUT, f"{groups} without any tree left out."))
        return cautions

    @property
    def warnings(self) -> list[str]:
        """The cautions as sentences."""
        return [caution.text(FLAGS) for caution in self.cautions]


def replay_study(
    study: Study,
    size: int | None = None,
    settings: Settings = Settings(),
    most: int = MOST_GROUPS,
    progress: Progress = silent,
    earlier: Outcome | None = None,
    all_methods: bool = True,
) -> Replayed:
    """Replay up to `most` groups of `size`: by default of three, or of all if there are fewer.

    Without `all_methods`, only the paper's two are tried.
    """
    left_out = {find_name(name, study.names) for name in settings.without_objects}
    kept = tuple(name for name in study.names if name not in left_out)
    truth = truth_of(study, kept)
    outcome = evaluate(study, settings, portion(progress, 0, 2), earlier, stops_early=False)
    if size is None:
        size = min(_USUAL_GROUP_SIZE, len(outcome.experts))
    sums = outcome.result.sums
    groups = replay(sums, truth, size, most)
    alone = replay(sums, truth, 1)
    if all_methods:
        groups = with_classics(groups, sums, portion(progress, 1, 2))
        alone = with_classics(alone, sums)
    return Replayed(outcome, size, groups, alone)


@dataclass(frozen=True, eq=False)
class Step:
    """One more answer of one expert, and their estimate after it."""

    answer: Comparison
    estimate: Replay | None = None  # with one row; None until the answers link all objects
    exact: bool = True

    def error(self, method: str) -> float | None:
        """[8] by that method."""
        if self.estimate is None:
            return None
        return float(self.estimate.errors(method)[0])


def steps(replayed: Replayed, expert: str, progress: Progress = silent) -> list[Step]:
    """A step for each answer of that expert, in the order given."""
    outcome = replayed.outcome
    sessions = {session.expert: session for session in outcome.study.sessions}
    name = named(expert, list(sessions), "experts")
    answers = []
    for answer in sessions[name].comparisons:
        is_kept = answer.prefer in outcome.objects and answer.over in outcome.objects
        if is_kept and not answer.skipped:
            answers.append(answer)
    found = []
    for count in range(1, len(answers) + 1):
        progress(count / len(answers))
        found.append(_step(replayed, name, answers[:count]))
    return found


def _step(replayed: Replayed, expert: str, answers: Sequence[Comparison]) -> Step:
    outcome = replayed.outcome
    panel = panel_of(
        outcome.study, outcome.question, {expert: answers}, outcome.settings.scale_type
    )
    effort = Effort(samples=_STEP_SAMPLES, seed=outcome.settings.effort.seed)
    try:
        result = solve(panel, np.ones(1), effort=effort)
    except UnlinkedError:
        return Step(answers[-1])
    truth = replayed.alone.truth
    # Scaling the truth a second time would move its last digit away from the other tables'.
    estimate = replace(replay(result.sums, truth, 1), truth=truth)
    return Step(answers[-1], estimate, result.exact)
