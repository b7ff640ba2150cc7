"""The coloured-figure experiment as a study, and replaying any study that has a truth."""

from dataclasses import dataclass, replace
from string import ascii_uppercase

import numpy as np

from pairscale.core.errors import PairscaleError, UnlinkedError, listed
from pairscale.core.figures import make_figures, simulate_answers
from pairscale.core.panel import MOST_EXPERTS, Floats
from pairscale.core.replay import MOST_GROUPS, Replay, relative_errors, replay
from pairscale.core.result import Result, group_of, solve
from pairscale.core.scales import FINEST
from pairscale.core.work import Effort, Progress, silent
from pairscale.sessions.evaluation import evaluate, panel_of
from pairscale.sessions.model import Comparison, Object, Rules, Study
from pairscale.sessions.outcome import Outcome, Settings
from pairscale.sessions.text import find_name, named

FIGURE_SEED = 1  # not the bundled example's, whose truth anyone can look up
_STEP_SAMPLES = 20_000


def figure_study(count: int = 7, seed: int = FIGURE_SEED, rules: Rules = Rules()) -> Study:
    objects = tuple(
        Object(
            f"Figure {letter}",
            truth=float(bitmap.sum()),
            figure=tuple("".join("#" if pixel else "." for pixel in row) for row in bitmap),
        )
        for letter, bitmap in zip(ascii_uppercase, make_figures(count, seed), strict=False)
    )
    return Study("Coloured figures", objects, "Which figure has more coloured area?", rules=rules)


def simulated_study(experts: int = 18, count: int = 7, seed: int = 0) -> Study:
    """The experiment with simulated respondents, who all answer on 9 grades."""
    if not 1 <= experts <= MOST_EXPERTS:
        raise PairscaleError(f"Simulate 1 to {MOST_EXPERTS:,} respondents, not {experts}.")
    study = figure_study(count, seed, Rules(fixed_scale=True))
    study = replace(study, title="Coloured figures (simulated)", simulated=True)
    truth, names = truth_of(study, study.names), study.names
    sessions = []
    for number in range(1, experts + 1):
        answers = simulate_answers(truth, FINEST, np.random.RandomState([seed, number]))
        comparisons = tuple(Comparison(names[u], names[v], grade) for u, v, grade in answers)
        sessions.append(study.new_session(f"Simulated {number}", comparisons))
    return replace(study, sessions=tuple(sessions))


def has_truth(study: Study) -> bool:
    return not study.criteria and sum(item.truth is not None for item in study.objects) > 1


def truth_of(study: Study, names: tuple[str, ...]) -> Floats:
    if study.criteria:
        raise PairscaleError("Replay works on a study with one question, and this one has criteria.")
    truths = {item.name: item.truth for item in study.objects}
    if lacking := [name for name in names if not truths[name]]:
        raise PairscaleError(
            f"Replay needs a truth other than 0 for every object, and there is none for {listed(lacking)}. "
            f"Add it in study.yaml, as in {{name: {lacking[0]}, truth: 0.2}}, or use --without-object."
        )
    return np.array([truths[name] for name in names], dtype=float)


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
    return Replayed(outcome, outcome.single, size, replay(group, truth, size, most), replay(group, truth, 1))


@dataclass(frozen=True, eq=False)
class Step:
    """One expert's estimate after one more answer. It is empty until the answers link all objects."""

    answer: Comparison
    estimates: dict[str, Floats]
    errors: dict[str, float]
    exact: bool = True


def steps(replayed: Replayed, expert: str, progress: Progress = silent) -> list[Step]:
    study, question, truth = replayed.outcome.study, replayed.outcome.nodes[0].question, replayed.alone.truth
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
            result = solve(panel_of(study, question, {name: answers[:count]}), np.ones(1), effort=effort)
        except UnlinkedError:
            found.append(Step(answer, {}, {}))
            continue
        estimates = {method: rows[0] for method, rows in replay(group_of(result), truth, 1).estimates.items()}
        errors = {method: float(relative_errors(vector, truth).mean()) for method, vector in estimates.items()}
        found.append(Step(answer, estimates, errors, result.exact))
    return found
