"""The average case: both methods under the errors that people really make."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Floats
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.simulation.batch import Batch
from pairscale.core.simulation.model import Model
from pairscale.core.simulation.replay import comparable, relative_errors

SCENARIOS = ("noise", "reversed", "random")
USUAL_NOISE = 0.2
MOST_RUNS = 100_000
_ROUNDING = 1e-12  # methods that differ by no more than this give the same result
_MATRICES_AT_ONCE = 32
_GROUP_TO_OUTVOTE_ONE = 3
_NORMAL_95 = 1.96


@dataclass(frozen=True)
class Mean:
    """A mean over runs, and the half-width of its 95% interval."""

    value: float
    margin: float


@dataclass(frozen=True)
class Trial:
    """Mean error [8] in one scenario. The difference, modified − ordinary, is paired by run."""

    scenario: str
    experts: int
    runs: int
    noise: float
    exact: bool
    ordinary: Mean
    modified: Mean
    difference: Mean

    @property
    def better_method(self) -> str | None:
        """The one with the smaller error; None if the difference's interval holds 0."""
        if abs(self.difference.value) <= self.difference.margin + _ROUNDING:
            return None
        if self.difference.value < 0:
            return "modified"
        return "ordinary"


def trials(
    model: Model,
    runs: int,
    noise: float = USUAL_NOISE,
    progress: Progress = silent,
) -> list[Trial]:
    """Plain noise; noise with one answer reversed; noise with one expert answering at random.

    The last needs others to outvote the erratic expert, so a model of one expert gets three.
    """
    if not 10 <= runs <= MOST_RUNS or not 0 <= noise <= 5:
        raise PairscaleError(f"Give 10 to {MOST_RUNS:,} runs, and a noise from 0 to 5.")
    batch = Batch(len(model.weights), model.kind, model.seed)
    found = []
    for index, scenario in enumerate(SCENARIOS):
        own_progress = portion(progress, index, len(SCENARIOS))
        found.append(_trial(model, batch, scenario, runs, noise, own_progress))
    return found


def _trial(
    model: Model,
    batch: Batch,
    scenario: str,
    runs: int,
    noise: float,
    progress: Progress,
) -> Trial:
    experts = model.experts
    if scenario == "random" and experts == 1:
        experts = _GROUP_TO_OUTVOTE_ONE
    rng = np.random.default_rng(model.seed)
    step = max(1, _MATRICES_AT_ONCE // experts)
    errors = []
    for start in range(0, runs, step):
        progress(start / runs)
        groups = min(step, runs - start)
        y = _noisy_answers(model, groups, experts, noise, rng)
        if scenario == "reversed":
            _reverse_one_answer(y, rng)
        if scenario == "random":
            _answer_at_random(y, model, rng)
        errors.append(_errors(model, batch, y))
    ordinary, modified = np.concatenate(errors, axis=1)
    return Trial(
        scenario=scenario,
        experts=experts,
        runs=runs,
        noise=noise,
        exact=batch.exact,
        ordinary=_mean(ordinary),
        modified=_mean(modified),
        difference=_mean(modified - ordinary),
    )


def _noisy_answers(
    model: Model,
    groups: int,
    experts: int,
    noise: float,
    rng: np.random.Generator,
) -> Floats:
    """y as groups × experts × pairs. For differences, the noise is a part of the mean weight."""
    true = model.logs(model.true_values())
    if model.kind == "additive":
        noise = noise * model.truth.mean()
    return np.asarray(true + rng.normal(0, noise, (groups, experts, len(true))))


def _reverse_one_answer(y: Floats, rng: np.random.Generator) -> None:
    """Turn round one answer of each group's first expert."""
    groups, _, pair_count = y.shape
    reversed_pairs = rng.integers(pair_count, size=groups)
    y[np.arange(groups), 0, reversed_pairs] *= -1


def _answer_at_random(y: Floats, model: Model, rng: np.random.Generator) -> None:
    """Let each group's first expert answer anything, up to 8 grades from "equal" either way."""
    groups, _, pair_count = y.shape
    grades = rng.integers(-8, 9, (groups, pair_count))
    if model.kind == "additive":
        y[:, 0] = grades / 8 * model.truth.max()
    else:
        ratios = np.abs(grades) + 1
        y[:, 0] = np.sign(grades) * np.log(ratios)


def _errors(model: Model, batch: Batch, y: Floats) -> Floats:
    """[8] for each group: a row for the ordinary method, and one for the modified."""
    x = np.array([batch.ordinary(y), batch.modified(y)])
    estimates = comparable(x, model.truth, model.kind)
    return np.asarray(relative_errors(estimates, model.truth).mean(axis=-1))


def _mean(errors: Floats) -> Mean:
    margin = _NORMAL_95 * errors.std(ddof=1) / np.sqrt(len(errors))
    return Mean(float(errors.mean()), float(margin))
