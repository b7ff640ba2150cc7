"""The error after 2n simulated answers with equal log-normal noise: our order against row by row."""

import sys
from itertools import combinations

import numpy as np

from pairscale.core.graph import least_squares
from pairscale.core.ordering import Ordering
from pairscale.core.panel import to_vector
from pairscale.core.simulation.replay import relative_errors

RUNS, NOISE = 5000, 0.3


def our_order(n, seed):
    ordering, y = Ordering(n, seed), np.full((n, n), np.nan)
    for _ in range(2 * n):
        u, v = ordering.next_pair(y, np.isnan(y) & ~np.eye(n, dtype=bool))
        y[u, v] = y[v, u] = 0
        yield u, v


def error(asked, truth, answers):
    y = np.full(answers.shape, np.nan)
    for u, v in asked:
        y[u, v], y[v, u] = answers[u, v], answers[v, u]
    x = least_squares(y)
    return np.std(x - np.log(truth)), relative_errors(
        to_vector(x, "multiplicative"), truth / truth.sum()
    ).mean()


def mean_errors(n):
    rng, errors = np.random.default_rng(n), []
    for run in range(RUNS):
        truth, noise = rng.uniform(1, 9, n), np.triu(rng.normal(0, NOISE, (n, n)), 1)
        answers = np.log(truth[:, None] / truth) + noise - noise.T
        orders = (our_order(n, run), list(combinations(range(n), 2))[: 2 * n])
        errors.append([error(asked, truth, answers) for asked in orders])
    return np.mean(errors, axis=0)


if __name__ == "__main__":
    print("| objects | error | our order | row by row | lower by |\n|---|---|---|---|---|")
    gains = []
    for size in (10, 15):
        errors = mean_errors(size)
        for name, ours, by_rows in zip(
            ("RMS of log weights", "mean relative [8]"), *errors, strict=True
        ):
            print(f"| {size} | {name} | {ours:.4f} | {by_rows:.4f} | {1 - ours / by_rows:.1%} |")
        gains.append(1 - errors[0, 0] / errors[1, 0])  # the target is on the axis of the noise
    sys.exit(int(min(gains) < 0.1))
