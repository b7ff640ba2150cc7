"""The worst case: Δ(δ), the largest error of a weight when each answer is off by up to δ%."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Floats, Panel, square
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.scales import FINEST
from pairscale.core.simulation.batch import Batch
from pairscale.core.simulation.genetic import maximise
from pairscale.core.simulation.model import (
    Model,
)
from pairscale.core.simulation.replay import METHODS, comparable
from pairscale.core.trees.effort import Effort
from pairscale.core.trees.rating_pass import rate_all

MOST_CORNER_OBJECTS = 5
USUAL_DELTAS = tuple(float(delta) for delta in range(10, 100, 10))


@dataclass(frozen=True, eq=False)
class Worst:
    deviation: float  # Δ, in percent
    corner: float | None  # the largest Δ on a corner of the box, where those were enumerated
    matrices: Floats  # experts × n × n


@dataclass(frozen=True, eq=False)
class Stability:
    model: Model
    deltas: tuple[float, ...]
    worst: dict[str, list[Worst]]  # for each method, one for each δ


class Search:
    """The box of matrices within δ% of the truth. A point in it is a row of genes in −1…1."""

    def __init__(
        self, model: Model, batch: Batch, method: str, delta: float, tick: Callable[[], None]
    ) -> None:
        self._model, self._batch, self._method, self._delta, self._tick = (
            model,
            batch,
            method,
            delta,
            tick,
        )
        self._count = len(model.true_values())
        self._rng = np.random.default_rng([model.seed, round(delta * 1000)])

    def _values(self, genes: Floats) -> Floats:
        moves = genes.reshape(len(genes), -1, self._count) * self._delta / 100
        return np.asarray(self._model.true_values() * (1 + moves))

    def _deviations(self, x: Floats) -> Floats:
        signed = comparable(x, self._model.truth, self._model.kind) / self._model.truth - 1
        return 100 * np.concatenate([signed, 0.0 - signed], axis=-1)

    def scores(self, genes: Floats, rough: bool = False) -> Floats:
        """[9] before its maximum: each weight's deviation upwards and downwards, in percent."""
        y = self._model.logs(self._values(genes))
        if self._method == "ordinary":
            return self._deviations(self._batch.ordinary(y))
        found = []
        for some in np.array_split(
            y, min(len(y), y.shape[1])
        ):  # large groups in slices, to cancel promptly
            self._tick()
            found.append(self._batch.modified(some, rough))
        return self._deviations(np.concatenate(found))

    def evolve(self, experts: int = 1, starts: Floats | None = None) -> Floats:
        rough = len(self._model.weights) > MOST_CORNER_OBJECTS
        return maximise(
            lambda genes: self.scores(genes, rough), experts * self._count, self._rng, starts
        )

    def _promising_corners(self) -> Floats:
        """For each object, too high and too low: the corner that the ordinary method climbs to.

        They join the first population, since random ones alone fall short once n is 6 or more.
        """
        hills, flips = (
            np.arange(2 * len(self._model.weights)),
            1 - 2 * np.eye(self._count + 1, self._count, -1),
        )
        corners = np.ones((len(hills), self._count))
        for _ in range(2 * self._count):
            moves = corners[:, None] * flips
            y = self._model.logs(self._values(moves.reshape(-1, self._count)))
            heights = self._deviations(self._batch.ordinary(y)).reshape(len(hills), len(flips), -1)
            corners = moves[hills, heights[hills, :, hills].argmax(axis=1)]
        return corners

    def worst(self) -> Worst:
        model, n = self._model, len(self._model.weights)
        starts, corner = self._promising_corners(), None
        if n <= MOST_CORNER_OBJECTS:
            corners = np.array(list(product([-1.0, 1.0], repeat=self._count)))
            fitness = self.scores(corners).max(axis=1)
            starts, corner = np.vstack([corners[fitness.argmax()], starts]), float(fitness.max())
        genes = self.evolve(starts=starts)
        if model.experts > 1:
            # Experts who all make the same errors get one expert's result, so a group starts there.
            genes, corner = self.evolve(model.experts, np.tile(genes, (1, model.experts))), None
        values = self._values(genes[None])[0]
        if self._batch.exact or self._method == "ordinary":
            deviation = self.scores(genes[None]).max()
        else:
            deviation = self._deviations(self._exactly(model.logs(values))).max()
        matrices = np.array([square(row, n, diagonal=0.0) for row in model.logs(values)])
        return Worst(
            float(deviation),
            corner,
            np.exp(matrices) if model.kind == "multiplicative" else matrices,
        )

    def _exactly(self, y: Floats) -> Floats:
        """The search used a sample of trees; the Δ that is reported uses them all."""
        objects, experts = (
            tuple(map(str, range(count))) for count in (len(self._model.weights), len(y))
        )
        panel, ones = (
            Panel(objects, experts, self._model.kind, y, np.full(y.shape, FINEST)),
            np.ones(len(y)),
        )
        return rate_all(panel, ones, Effort(exact=True), lambda _: self._tick()).modified(ones)


def stability(model: Model, deltas: Sequence[float], progress: Progress = silent) -> Stability:
    if not deltas or not all(0 <= delta < 100 for delta in deltas):
        raise PairscaleError("Each δ is a percentage from 0 up to, but not including, 100.")
    batch = Batch(len(model.weights), model.kind, model.seed)
    worst: dict[str, list[Worst]] = {method: [] for method in METHODS}
    for index, delta in enumerate(deltas):
        worst["ordinary"].append(Search(model, batch, "ordinary", delta, lambda: None).worst())
        tick = _ticker(portion(progress, index, len(deltas)), 35 * model.experts)
        worst["modified"].append(Search(model, batch, "modified", delta, tick).worst())
    return Stability(model, tuple(deltas), worst)


def _ticker(progress: Progress, usual: int) -> Callable[[], None]:
    """Progress for a search of unknown length: half way after the `usual` number of calls."""
    calls = 0

    def tick() -> None:
        nonlocal calls
        calls += 1
        progress(1 - 0.5 ** (calls / usual))

    return tick
