"""The coloured-figure experiment as a study, and replaying any study that has a truth."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.errors import UnlinkedError
from pairscale.core.panel import Floats
from pairscale.core.progress import Progress, silent
from pairscale.core.result import Result, group_of
from pairscale.core.simulation.replay import MOST_GROUPS, Replay, relative_errors, replay
from pairscale.core.solve import solve
from pairscale.core.trees.effort import Effort
from pairscale.sessions.analysis.evaluate import evaluate, panel_of
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.settings import Settings
from pairscale.sessions.model import Comparison, Study
from pairscale.sessions.names import find_name, named
from pairscale.sessions.truth import truth_of

_STEP_SAMPLES = 20_000


@dataclass(frozen=True, eq=False)
class Replayed:
    outcome: Outcome
    result: Result
    size: int
    groups: Replay
    alone: Replay

    def names(self, members: list[int]) -> list[str]:
        return [group_of(self.result).sums.panel.experts[k] for k in members]


def replay_study(
    study: Study,
    size: int | None = None,
    settings: Settings = Settings(),
    most: int = MOST_GROUPS,
    progress: Progress = silent,
    earlier: Outcome | None = None,
) -> Replayed:
    """By default in groups of three, as the paper did, or of everyone if there are fewer."""
    left_out = {find_name(name, study.names) for name in settings.without_objects}
    truth = truth_of(study, tuple(name for name in study.names if name not in left_out))
    outcome = evaluate(study, settings, progress, earlier)
    assert outcome.single is not None
    group = group_of(outcome.single)
    size = min(3, len(group.members)) if size is None else size
    return Replayed(
        outcome, outcome.single, size, replay(group, truth, size, most), replay(group, truth, 1)
    )


@dataclass(frozen=True, eq=False)
class Step:
    """One expert's estimate after one more answer. It is empty until the answers link all objects."""

    answer: Comparison
    estimates: dict[str, Floats]
    errors: dict[str, float]
    exact: bool = True


def steps(replayed: Replayed, expert: str, progress: Progress = silent) -> list[Step]:
    study, question, truth = (
        replayed.outcome.study,
        replayed.outcome.nodes[0].question,
        replayed.alone.truth,
    )
    names = [session.expert for session in study.sessions]
    name = named(expert, names, "experts")
    answers = [
        answer
        for answer in study.sessions[names.index(name)].comparisons
        if not answer.skipped and {answer.prefer, answer.over} <= set(question.names)
    ]
    found, effort = [], Effort(samples=_STEP_SAMPLES, seed=replayed.outcome.settings.effort.seed)
    for count, answer in enumerate(answers, 1):
        progress(count / len(answers))
        try:
            result = solve(
                panel_of(study, question, {name: answers[:count]}), np.ones(1), effort=effort
            )
        except UnlinkedError:
            found.append(Step(answer, {}, {}))
            continue
        estimates = {
            method: rows[0] for method, rows in replay(group_of(result), truth, 1).estimates.items()
        }
        errors = {
            method: float(relative_errors(vector, truth).mean())
            for method, vector in estimates.items()
        }
        found.append(Step(answer, estimates, errors, result.exact))
    return found
