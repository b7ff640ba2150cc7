"""The average case: all five methods under the errors that people really make."""

from dataclasses import dataclass

import numpy as np

from pairscale.core import classic
from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Floats, to_vector
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.simulation.batch import Batch
from pairscale.core.simulation.model import Model
from pairscale.core.simulation.replay import comparable, in_places, relative_errors
from pairscale.core.trust.eigenvector import log_eigenvectors

# Each scenario, and the size of its group where the model has a lone expert.
SCENARIOS = {"noise": 1, "reversed": 1, "random": 3, "equal": 5, "backwards": 5}
USUAL_NOISE = 0.2
MOST_RUNS = 100_000
_ROUNDING = 1e-12  # methods that differ by no more than this give the same result
_MATRICES_AT_ONCE = 32
_NORMAL_95 = 1.96


@dataclass(frozen=True)
class Mean:
    """A mean over runs, and the half-width of its 95% interval."""

    value: float
    margin: float

    @property
    def may_be_zero(self) -> bool:
        return abs(self.value) <= self.margin + _ROUNDING


@dataclass(frozen=True)
class Trial:
    """Mean error [8] in one scenario. The difference, modified − ordinary, is paired by run.

    `ranking` goes from the best methods down. A place holds a method, and those after it that the
    95% interval of their difference from it cannot tell from it.
    """

    scenario: str
    experts: int
    runs: int
    noise: float
    exact: bool
    ordinary: Mean
    modified: Mean
    difference: Mean
    methods: dict[str, Mean | None]  # the three classics
    ranking: list[list[str]]

    @property
    def means(self) -> dict[str, Mean]:
        """Of each method that has a result."""
        tried = {"modified": self.modified, "ordinary": self.ordinary, **self.methods}
        return {method: mean for method, mean in tried.items() if mean is not None}

    @property
    def better_method(self) -> str | None:
        """Of the paper's two, the one with the smaller error; None if they may be alike."""
        if self.difference.may_be_zero:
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
    """Plain noise, and noise with each fault of one expert.

    Their faults are one answer reversed, answering at random, answering "equal" throughout, and
    reading the scale backwards. The last three need others to outvote them.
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
    if experts == 1:
        experts = SCENARIOS[scenario]
    rng = np.random.default_rng(model.seed)
    step = max(1, _MATRICES_AT_ONCE // experts)
    pieces: dict[str, list[Floats]] = {}
    for start in range(0, runs, step):
        progress(start / runs)
        y = _noisy_answers(model, min(step, runs - start), experts, noise, rng)
        _spoil_first_expert(y, scenario, model, rng)
        for method, x in _estimates(model, batch, y).items():
            pieces.setdefault(method, []).append(_errors(model, x))

    errors = {method: np.concatenate(found) for method, found in pieces.items()}
    means = {method: _mean(found) for method, found in errors.items()}
    return Trial(
        scenario=scenario,
        experts=experts,
        runs=runs,
        noise=noise,
        exact=batch.exact,
        ordinary=means["ordinary"],
        modified=means["modified"],
        difference=_mean(errors["modified"] - errors["ordinary"]),
        methods={method: means.get(method) for method in classic.CLASSICS},
        ranking=in_places(errors, lambda excess: _mean(excess).may_be_zero),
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


def _spoil_first_expert(y: Floats, scenario: str, model: Model, rng: np.random.Generator) -> None:
    groups, _, pair_count = y.shape
    if scenario == "reversed":
        reversed_pairs = rng.integers(pair_count, size=groups)
        y[np.arange(groups), 0, reversed_pairs] *= -1
    elif scenario == "random":
        y[:, 0] = _random_answers(model, groups, pair_count, rng)
    elif scenario == "equal":
        y[:, 0] = 0
    elif scenario == "backwards":
        y[:, 0] *= -1


def _random_answers(model: Model, groups: int, pair_count: int, rng: np.random.Generator) -> Floats:
    """Anything up to 8 grades from "equal", either way."""
    grades = rng.integers(-8, 9, (groups, pair_count))
    if model.kind == "additive":
        return np.asarray(grades / 8 * model.truth.max())
    ratios = np.abs(grades) + 1
    return np.asarray(np.sign(grades) * np.log(ratios))


def _estimates(model: Model, batch: Batch, y: Floats) -> dict[str, Floats]:
    """Each group's x, by each method that has one."""
    groups, experts, pair_count = y.shape
    n = len(model.weights)
    competence = np.ones((groups, experts))
    found = {"modified": batch.modified(y), "ordinary": batch.ordinary(y)}
    if model.kind == "multiplicative":
        own = to_vector(log_eigenvectors(y.reshape(-1, pair_count), n), model.kind)
        found["eigenvector"] = classic.eigenvector_method(y, competence, n)
        found["average"] = classic.average_method(own.reshape(groups, experts, n), competence)
    found["median"] = classic.median_method(y, competence, n)
    return found


def _errors(model: Model, x: Floats) -> Floats:
    """[8] for each group."""
    estimates = comparable(x, model.truth, model.kind)
    return np.asarray(relative_errors(estimates, model.truth).mean(axis=-1))


def _mean(errors: Floats) -> Mean:
    margin = _NORMAL_95 * errors.std(ddof=1) / np.sqrt(len(errors))
    return Mean(float(errors.mean()), float(margin))
