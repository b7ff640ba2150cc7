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


def _answers(
    model: Model, scenario: str, shape: tuple[int, int], noise: float, rng: np.random.Generator
) -> Floats:
    true = model.logs(model.true_values())
    additive = model.kind == "additive"
    y = true + rng.normal(0, noise * (model.truth.mean() if additive else 1), (*shape, len(true)))
    if scenario == "reversed":
        y[np.arange(len(y)), 0, rng.integers(len(true), size=len(y))] *= -1
    if scenario == "random":
        grades = rng.integers(-8, 9, y[:, 0].shape)
        y[:, 0] = (
            grades / 8 * model.truth.max()
            if additive
            else np.sign(grades) * np.log(np.abs(grades) + 1)
        )
    return np.asarray(y)


def _mean(errors: Floats) -> Mean:
    return Mean(float(errors.mean()), float(1.96 * errors.std(ddof=1) / np.sqrt(len(errors))))


def trials(
    model: Model, runs: int, noise: float = USUAL_NOISE, progress: Progress = silent
) -> list[Trial]:
    """Plain noise; noise with one answer reversed; noise with one expert answering at random.

    The last needs others to outvote the erratic expert, so a model of one expert gets three.
    """
    if not 10 <= runs <= MOST_RUNS or not 0 <= noise <= 5:
        raise PairscaleError(f"Give 10 to {MOST_RUNS:,} runs, and a noise from 0 to 5.")
    batch = Batch(len(model.weights), model.kind, model.seed)
    found = []
    for index, scenario in enumerate(SCENARIOS):
        experts = 3 if scenario == "random" and model.experts == 1 else model.experts
        rng, step = np.random.default_rng(model.seed), max(1, 32 // experts)
        errors = []
        for start in range(0, runs, step):
            portion(progress, index, len(SCENARIOS))(start / runs)
            y = _answers(model, scenario, (min(step, runs - start), experts), noise, rng)
            estimates = comparable(
                np.array([batch.ordinary(y), batch.modified(y)]), model.truth, model.kind
            )
            errors.append(relative_errors(estimates, model.truth).mean(axis=-1))
        ordinary, modified = np.concatenate(errors, axis=1)
        means = (_mean(ordinary), _mean(modified), _mean(modified - ordinary))
        found.append(Trial(scenario, experts, runs, noise, batch.exact, *means))
    return found
