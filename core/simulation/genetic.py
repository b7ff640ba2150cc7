"""The paper's genetic algorithm (section 6), over the box −1…1."""

from collections.abc import Callable

import numpy as np

from pairscale.core.panel import Floats, Ints

POPULATION = 48
PATIENCE = 20
GROWTH = 1e-3  # relative; anything less is stagnation
MOST_GENERATIONS = 300
_FITTEST_KEPT = POPULATION // 16
_HILLS_KEPT = POPULATION // 6
_MUTATED_GENES = 1.5  # in a child, on average
_DRIFT = 0.5  # the standard deviation of a drifting gene's move


def maximise(
    scores: Callable[[Floats], Floats],
    genes: int,
    rng: np.random.Generator,
    starts: Floats | None = None,
) -> Floats:
    """The individual with the highest fitness found: a row of `genes` numbers.

    `scores` rates a whole population, a row each; fitness is the row's maximum. The individuals in
    `starts` join the first population, which is otherwise random corners.
    """
    population = rng.choice([-1.0, 1.0], size=(POPULATION, genes))
    if starts is not None:
        population = np.concatenate([starts, population])
    rated = scores(population)
    record = -np.inf
    stagnant = 0
    for _ in range(MOST_GENERATIONS):
        best = rated.max()
        if best > record + GROWTH * abs(best):
            record = best
            stagnant = 0
        else:
            stagnant += 1
        if stagnant == PATIENCE:
            break
        selected = _select(rated)
        parents = population[selected]
        children = _mutate(_cross(parents, rng), rng)
        population = np.concatenate([parents, children])
        rated = np.concatenate([rated[selected], scores(children)])
    fitness = rated.max(axis=1)
    return np.asarray(population[fitness.argmax()])


def _select(rated: Floats) -> Ints:
    """The rows that survive: the fittest overall, and the best of each leading column.

    Each column (here: one object too high, or too low) is a separate hill. With the leader of each
    kept, the population cannot settle on a lower one.
    """
    fitness = rated.max(axis=1)
    fittest = _highest(fitness, _FITTEST_KEPT)
    heights = rated.max(axis=0)
    leaders = rated.argmax(axis=0)
    highest_hills = _highest(heights, _HILLS_KEPT)
    return np.union1d(fittest, leaders[highest_hills])


def _highest(values: Floats, count: int) -> Ints:
    return np.argsort(-values, kind="stable")[:count]


def _cross(parents: Floats, rng: np.random.Generator) -> Floats:
    """Convex combinations. The weights crowd towards 0 and 1, as the maximum lies near a corner."""
    couples = rng.integers(len(parents), size=(2, POPULATION))
    mothers, fathers = parents[couples]
    weight = rng.beta(0.2, 0.2, size=(POPULATION, 1))
    return np.asarray(weight * mothers + (1 - weight) * fathers)


def _mutate(children: Floats, rng: np.random.Generator) -> Floats:
    """Half the children jump to their nearest corner and flip a few genes; the others drift."""
    count, genes = children.shape
    mutated = rng.random(children.shape) < _MUTATED_GENES / genes
    nearest_corners = np.where(children >= 0, 1.0, -1.0)
    jumped = np.where(mutated, -nearest_corners, nearest_corners)
    moves = mutated * rng.normal(0, _DRIFT, children.shape)
    drifted = np.clip(children + moves, -1, 1)
    jumps = rng.random((count, 1)) < 0.5
    return np.where(jumps, jumped, drifted)
