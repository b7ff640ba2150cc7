"""The paper's genetic algorithm (section 6), over the box −1…1."""

from collections.abc import Callable

import numpy as np

from pairscale.core.panel import Floats

POPULATION = 48
PATIENCE = 20
GROWTH = 1e-3  # relative; anything less is stagnation
MOST_GENERATIONS = 300


def maximise(
    scores: Callable[[Floats], Floats],
    genes: int,
    rng: np.random.Generator,
    starts: Floats | None = None,
) -> Floats:
    """The individual with the highest fitness found.

    `scores` rates a whole population, a row each; fitness is the row's maximum. Each column (here:
    one object too high, or too low) is a separate hill, so the best individual of each leading column
    survives along with the fittest overall, and the population cannot settle on a lower hill.
    """
    population = rng.choice([-1.0, 1.0], size=(POPULATION, genes))
    if starts is not None:
        population = np.concatenate([starts, population])
    rated = scores(population)
    best, stagnant = -np.inf, 0
    for _ in range(MOST_GENERATIONS):
        fitness = rated.max(axis=1)
        stagnant += 1
        if fitness.max() > best + GROWTH * abs(fitness.max()):
            best, stagnant = fitness.max(), 0
        if stagnant == PATIENCE:
            break
        fittest = np.argsort(-fitness, kind="stable")[: POPULATION // 16]
        leaders = rated.argmax(axis=0)[
            np.argsort(-rated.max(axis=0), kind="stable")[: POPULATION // 6]
        ]
        selected = np.union1d(fittest, leaders)
        children = _mutate(_cross(population[selected], rng), rng)
        population = np.concatenate([population[selected], children])
        rated = np.concatenate([rated[selected], scores(children)])
    return np.asarray(population[rated.max(axis=1).argmax()])


def _cross(parents: Floats, rng: np.random.Generator) -> Floats:
    """Convex combinations. The weights crowd towards 0 and 1, since the maximum lies near a corner."""
    mothers, fathers = parents[rng.integers(len(parents), size=(2, POPULATION))]
    weight = rng.beta(0.2, 0.2, size=(POPULATION, 1))
    return np.asarray(weight * mothers + (1 - weight) * fathers)


def _mutate(children: Floats, rng: np.random.Generator) -> Floats:
    """Half the children jump to their nearest corner and flip a few genes; the others drift."""
    mutated = rng.random(children.shape) < 1.5 / children.shape[1]
    corners = np.where((children >= 0) != mutated, 1.0, -1.0)
    drifted = np.clip(children + mutated * rng.normal(0, 0.5, children.shape), -1, 1)
    return np.where(rng.random((len(children), 1)) < 0.5, corners, drifted)
