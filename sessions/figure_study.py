"""The coloured-figure experiment as a study."""

import random
from dataclasses import replace
from string import ascii_uppercase

import numpy as np
from numpy.typing import NDArray

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS, Floats
from pairscale.core.scales import FINEST
from pairscale.core.simulation.figures import LARGEST_SEED, make_figures, simulate_answers
from pairscale.sessions.model import Comparison, Object, Rules, Session, Study
from pairscale.sessions.truth import truth_of

FIGURE_COUNT = 7  # as in the paper
FIGURE_SEED = 1  # not the bundled example's, whose truth anyone can look up


def fresh_seed() -> int:
    """For figures whose truth will be revealed, and which so must not come a second time."""
    return random.SystemRandom().randrange(FIGURE_SEED + 1, LARGEST_SEED)


def figure_study(
    count: int = FIGURE_COUNT, seed: int = FIGURE_SEED, rules: Rules = Rules()
) -> Study:
    """A study of `count` random figures, each with its coloured area as its truth."""
    objects = []
    for letter, bitmap in zip(ascii_uppercase, make_figures(count, seed), strict=False):
        area = float(bitmap.sum())
        objects.append(Object(f"Figure {letter}", truth=area, figure=_rows_of(bitmap)))
    return Study(
        title="Coloured figures",
        objects=tuple(objects),
        question="Which figure has more coloured area?",
        rules=rules,
    )


def _rows_of(bitmap: NDArray[np.bool_]) -> tuple[str, ...]:
    characters = np.where(bitmap, "#", ".")
    return tuple("".join(row) for row in characters.tolist())


def simulated_study(experts: int = 18, count: int = FIGURE_COUNT, seed: int = 0) -> Study:
    """The experiment with simulated respondents, who all answer on 9 grades."""
    if not 1 <= experts <= MOST_EXPERTS:
        raise PairscaleError(f"Simulate 1 to {MOST_EXPERTS:,} respondents, not {experts}.")
    study = figure_study(count, seed, Rules(fixed_scale=True))
    study = replace(study, title="Coloured figures (simulated)", simulated=True)
    truth = truth_of(study, study.names)
    sessions = [_simulated_session(study, truth, seed, number) for number in range(1, experts + 1)]
    return replace(study, sessions=tuple(sessions))


def _simulated_session(study: Study, truth: Floats, seed: int, number: int) -> Session:
    rng = np.random.RandomState([seed, number])
    names = study.names
    comparisons = []
    for prefer, over, grade in simulate_answers(truth, FINEST, rng):
        comparisons.append(Comparison(names[prefer], names[over], grade))
    return study.new_session(f"Simulated {number}", tuple(comparisons))
