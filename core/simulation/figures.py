"""The coloured figures of the paper's experiment, and simulated people who compare them.

Both use `RandomState`, whose numbers numpy never changes, so that a seed keeps its meaning.
"""

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Flags, Floats, pairs
from pairscale.core.scales import unified_value

WIDTH, HEIGHT = 28, 20
FEWEST_PIXELS, MOST_PIXELS = 40, 320  # a ratio of 8, inside the scale's 9
MOST_FIGURES = 20


def make_figures(count: int, seed: int) -> list[Flags]:
    """Bitmaps with different numbers of coloured pixels, in an order that says nothing of them."""
    if not 2 <= count <= MOST_FIGURES or not 0 <= seed < 2**32:
        raise PairscaleError(
            f"Ask for 2 to {MOST_FIGURES} figures, and a seed from 0 to {2**32 - 1}."
        )
    rng = np.random.RandomState(seed)
    # One count from each of `count` equal steps on a logarithmic axis, clear of the steps' borders.
    steps = (np.arange(count) + rng.uniform(0.2, 0.8, count)) / count
    pixels = np.rint(FEWEST_PIXELS * (MOST_PIXELS / FEWEST_PIXELS) ** steps).astype(int)
    order = rng.permutation(count)
    while count > 2 and abs(np.corrcoef(order, np.arange(count))[0, 1]) > 0.51:
        order = rng.permutation(count)
    return [_figure(int(pixels[i]), rng) for i in order]


def _figure(pixels: int, rng: np.random.RandomState) -> Flags:
    """The highest points of a hilly landscape. A hill on each border gives every figure one extent."""
    rows, columns = np.indices((HEIGHT, WIDTH))
    peaks = rng.randint(0, (HEIGHT, WIDTH), (9, 2))
    peaks[0, 0], peaks[1, 0], peaks[2, 1], peaks[3, 1] = 0, HEIGHT - 1, 0, WIDTH - 1
    depth = np.min(
        [
            np.hypot(
                (rows - row) * rng.uniform(0.6, 1.6), (columns - column) * rng.uniform(0.6, 1.6)
            )
            for row, column in peaks
        ],
        axis=0,
    )
    bitmap = np.zeros(HEIGHT * WIDTH, dtype=bool)
    bitmap[np.argsort(depth.round(9), axis=None, kind="stable")[:pixels]] = True
    return bitmap.reshape(HEIGHT, WIDTH)


def simulate_answers(
    truth: Floats, scale: int, rng: np.random.RandomState
) -> list[tuple[int, int, int]]:
    """One simulated respondent's (preferred, other, grade) for every pair, in a random order.

    They see areas to a power of their own (0.7 to 1.1), each answer has log-normal noise of their
    own strength (σ 0.1 to 0.4), and one answer in fifty is reversed.
    """
    power, noise = rng.uniform(0.7, 1.1), rng.uniform(0.1, 0.4)
    ladder = np.log([unified_value(grade, scale) for grade in range(1, scale + 1)])
    answers = []
    for u, v in rng.permutation(np.transpose(pairs(len(truth)))).tolist():
        seen = power * np.log(truth[u] / truth[v]) + rng.normal(0, noise)
        if (seen < 0) != (rng.random_sample() < 0.02):
            u, v = v, u
        answers.append((u, v, int(np.abs(ladder - abs(seen)).argmin()) + 1))
    return answers
