"""The coloured-figure experiment as a study."""

from dataclasses import replace
from string import ascii_uppercase

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS
from pairscale.core.scales import FINEST
from pairscale.core.simulation.figures import make_figures, simulate_answers
from pairscale.sessions.model import Comparison, Object, Rules, Study
from pairscale.sessions.truth import truth_of

FIGURE_SEED = 1  # not the bundled example's, whose truth anyone can look up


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
