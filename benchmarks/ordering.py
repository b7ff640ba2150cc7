"""The error after 2n simulated answers with equal log-normal noise: our order against row by row.

The exit status is 1 when our order lowers the RMS error by less than a tenth.
"""

import sys
from itertools import combinations

import numpy as np
from measuring import print_headings, print_row

from pairscale.core.graph import least_squares
from pairscale.core.ordering import Ordering
from pairscale.core.panel import to_vector
from pairscale.core.simulation.replay import relative_errors

RUNS = 5000
NOISE = 0.3
LEAST_GAIN = 0.1
ERROR_NAMES = ("RMS of log weights", "mean relative [8]")


def our_order(n, seed):
    ordering = Ordering(n, seed)
    y = np.full((n, n), np.nan)
    off_diagonal = ~np.eye(n, dtype=bool)
    asked = []
    for _ in range(2 * n):
        u, v = ordering.next_pair(y, is_open=np.isnan(y) & off_diagonal)
        y[u, v] = y[v, u] = 0
        asked.append((u, v))
    return asked


def errors(asked, truth, answers):
    """The errors in `ERROR_NAMES` of the result from only the pairs asked."""
    y = np.full(answers.shape, np.nan)
    for u, v in asked:
        y[u, v] = answers[u, v]
        y[v, u] = answers[v, u]
    x = least_squares(y)
    rms = np.std(x - np.log(truth))
    weights = to_vector(x, "multiplicative")
    relative = relative_errors(weights, truth / truth.sum()).mean()
    return rms, relative


def mean_errors(n):
    """The mean `errors` of our order, and those of going row by row."""
    rng = np.random.default_rng(n)
    row_by_row = list(combinations(range(n), 2))[: 2 * n]
    ours = []
    by_rows = []
    for run in range(RUNS):
        truth = rng.uniform(1, 9, n)
        noise = np.triu(rng.normal(0, NOISE, (n, n)), 1)
        answers = np.log(truth[:, None] / truth) + noise - noise.T
        ours.append(errors(our_order(n, run), truth, answers))
        by_rows.append(errors(row_by_row, truth, answers))
    return np.mean(ours, axis=0), np.mean(by_rows, axis=0)


def main():
    print_headings("objects", "error", "our order", "row by row", "lower by")
    rms_gains = []
    for n in (10, 15):
        ours, by_rows = mean_errors(n)
        gains = 1 - ours / by_rows
        for i, name in enumerate(ERROR_NAMES):
            print_row(n, name, f"{ours[i]:.4f}", f"{by_rows[i]:.4f}", f"{gains[i]:.1%}")
        rms_gains.append(gains[0])  # the limit is on the axis of the noise
    if min(rms_gains) < LEAST_GAIN:
        sys.exit(1)


if __name__ == "__main__":
    main()
