"""The worst case: Δ(δ), the largest error of a weight when each answer is off by up to δ%."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Floats, Panel, square
from pairscale.core.progress import Progress, portion, silent
from pairscale.core.scales import FINEST
from pairscale.core.simulation.batch import Batch
from pairscale.core.simulation.genetic import maximise
from pairscale.core.simulation.model import Model
from pairscale.core.simulation.replay import METHODS, comparable
from pairscale.core.trees.effort import Effort
from pairscale.core.trees.stopping import rate_all

MOST_CORNER_OBJECTS = 5
USUAL_DELTAS = tuple(float(delta) for delta in range(10, 100, 10))
_USUAL_TICKS = 35  # of one search, for each expert


@dataclass(frozen=True, eq=False)
class Worst:
    """The worst answers found for one method and one δ."""

    deviation: float  # Δ, in percent
    corner: float | None  # the largest Δ on a corner of the box, where those were enumerated
    matrices: Floats  # experts × n × n


@dataclass(frozen=True, eq=False)
class Stability:
    model: Model
    deltas: tuple[float, ...]
    worst: dict[str, list[Worst]]  # for each method, one for each δ


def stability(model: Model, deltas: Sequence[float], progress: Progress = silent) -> Stability:
    """Search for each method's worst case at each δ, given in percent."""
    if not deltas or not all(0 <= delta < 100 for delta in deltas):
        raise PairscaleError("Each δ is a percentage from 0 up to, but not including, 100.")
    batch = Batch(len(model.weights), model.kind, model.seed)
    worst: dict[str, list[Worst]] = {method: [] for method in METHODS}
    for index, delta in enumerate(deltas):
        own_progress = portion(progress, index, len(deltas))
        tick = _ticker(own_progress, usual=_USUAL_TICKS * model.experts)
        for method in METHODS:
            search = Search(model, batch, method, delta, tick)
            worst[method].append(search.worst())
    return Stability(model, tuple(deltas), worst)


def _ticker(progress: Progress, usual: int) -> Callable[[], None]:
    """Progress for a search of unknown length: half way after the `usual` number of calls."""
    calls = 0

    def tick() -> None:
        nonlocal calls
        calls += 1
        progress(1 - 0.5 ** (calls / usual))

    return tick


class Search:
    """The box of matrices within δ% of the truth. A point in it is a row of genes in −1…1.

    There is a gene for each pair of each expert. The slow, modified method calls `tick` as it goes,
    which may raise to cancel.
    """

    def __init__(
        self,
        model: Model,
        batch: Batch,
        method: str,
        delta: float,
        tick: Callable[[], None],
    ) -> None:
        self._model = model
        self._batch = batch
        self._method = method
        self._delta = delta
        self._tick = tick
        self._n = len(model.weights)
        self._pair_count = len(model.true_values())
        self._rng = np.random.default_rng([model.seed, round(delta * 1000)])

    def worst(self) -> Worst:
        """The worst point found, searching from the most promising corners."""
        starts = self._promising_corners()
        corner_deviation = None
        if self._n <= MOST_CORNER_OBJECTS:
            corner, corner_deviation = self._worst_corner()
            starts = np.vstack([corner, starts])
        genes = self.evolve(starts=starts)
        experts = self._model.experts
        if experts > 1:
            # Experts who all make the same errors get one expert's result, so a group starts there.
            all_alike = np.tile(genes, (1, experts))
            genes = self.evolve(experts, starts=all_alike)
            corner_deviation = None
        return Worst(
            deviation=self._exact_deviation(genes),
            corner=corner_deviation,
            matrices=self._matrices(genes),
        )

    def evolve(self, experts: int = 1, starts: Floats | None = None) -> Floats:
        """The worst point that the genetic algorithm finds for so many experts."""
        scores = partial(self.scores, rough=self._n > MOST_CORNER_OBJECTS)
        return maximise(scores, experts * self._pair_count, self._rng, starts)

    def scores(self, genes: Floats, rough: bool = False) -> Floats:
        """The `_deviations` of each point (row). `rough` is as for `Batch.modified`."""
        y = self._answers(genes)
        if self._method == "ordinary":
            return self._deviations(self._batch.ordinary(y))
        points, experts, _ = y.shape
        slices = min(points, experts)  # large groups go in slices, to cancel promptly
        x = []
        for some in np.array_split(y, slices):
            self._tick()
            x.append(self._batch.modified(some, rough))
        return self._deviations(np.concatenate(x))

    def _answers(self, genes: Floats) -> Floats:
        """y at each point, as points × experts × pairs."""
        by_expert = genes.reshape(len(genes), -1, self._pair_count)
        moves = by_expert * self._delta / 100
        values = self._model.true_values() * (1 + moves)
        return self._model.logs(values)

    def _deviations(self, x: Floats) -> Floats:
        """[9] before its maximum: each weight's deviation upwards, then downwards, in percent."""
        truth = self._model.truth
        upwards = comparable(x, truth, self._model.kind) / truth - 1
        downwards = 0.0 - upwards  # a plain minus would turn 0 into -0
        return 100 * np.concatenate([upwards, downwards], axis=-1)

    def _worst_corner(self) -> tuple[Floats, float]:
        """The worst of all corners for one expert, and its Δ."""
        corners = np.array(list(product([-1.0, 1.0], repeat=self._pair_count)))
        fitness = self.scores(corners).max(axis=1)
        return corners[fitness.argmax()], float(fitness.max())

    def _promising_corners(self) -> Floats:
        """For each object, too high and too low: the corner that the ordinary method climbs to.

        They join the first population, since random ones alone fall short once n is 6 or more.
        """
        genes = self._pair_count
        hills = np.arange(2 * self._n)
        # The first row stays put, and each of the others flips one gene.
        flips = 1 - 2 * np.eye(genes + 1, genes, -1)
        corners = np.ones((len(hills), genes))
        for _ in range(2 * genes):
            moves = corners[:, None] * flips  # hills × flips × genes
            x = self._batch.ordinary(self._answers(moves.reshape(-1, genes)))
            heights = self._deviations(x).reshape(len(hills), len(flips), -1)
            on_own_hill = heights[hills, :, hills]
            corners = moves[hills, on_own_hill.argmax(axis=1)]
        return corners

    def _exact_deviation(self, genes: Floats) -> float:
        """Δ at one point, from all trees even where the search used a sample of them."""
        point = genes[None]
        if self._batch.exact or self._method == "ordinary":
            return float(self.scores(point).max())
        x = self._modified_from_all_trees(self._answers(point)[0])
        return float(self._deviations(x).max())

    def _modified_from_all_trees(self, y: Floats) -> Floats:
        m = len(y)
        panel = Panel(
            objects=tuple(str(u) for u in range(self._n)),
            experts=tuple(str(k) for k in range(m)),
            kind=self._model.kind,
            y=y,
            scales=np.full(y.shape, FINEST),
        )
        competence = np.ones(m)
        sums = rate_all(panel, competence, Effort(exact=True), lambda _: self._tick())
        return sums.modified(competence)

    def _matrices(self, genes: Floats) -> Floats:
        """Each expert's ratios or differences at one point."""
        y = self._answers(genes[None])[0]
        matrices = np.array([square(row, self._n, diagonal=0.0) for row in y])
        if self._model.kind == "multiplicative":
            return np.asarray(np.exp(matrices))
        return matrices
