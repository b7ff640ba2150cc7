"""The coloured figures of the paper's experiment, and simulated people who compare them.

Both use `RandomState`, whose numbers numpy never changes, so that a seed keeps its meaning.
"""

import numpy as np

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import Flags, Floats, Ints, pairs
from pairscale.core.scales import unified_value

WIDTH = 28
HEIGHT = 20
FEWEST_PIXELS = 40
MOST_PIXELS = 320  # a ratio of 8, inside the scale's 9
MOST_FIGURES = 20
LARGEST_SEED = 2**32 - 1
_MOST_CORRELATION = 0.51  # between a figure's place and its rank by area
_HILLS = 9
_REVERSED_ANSWERS = 0.02


def make_figures(count: int, seed: int) -> list[Flags]:
    """Bitmaps with different numbers of coloured pixels, in an order that says nothing of them."""
    if not 2 <= count <= MOST_FIGURES or not 0 <= seed <= LARGEST_SEED:
        raise PairscaleError(
            f"Ask for 2 to {MOST_FIGURES} figures, and a seed from 0 to {LARGEST_SEED}."
        )
    rng = np.random.RandomState(seed)
    areas = _areas(count, rng)
    order = _untelling_order(count, rng)
    return [_figure(int(areas[i]), rng) for i in order]


def _areas(count: int, rng: np.random.RandomState) -> Ints:
    """One area from each of `count` equal steps on a logarithmic axis, clear of their borders."""
    within_step = rng.uniform(0.2, 0.8, count)
    along_axis = (np.arange(count) + within_step) / count
    areas = FEWEST_PIXELS * (MOST_PIXELS / FEWEST_PIXELS) ** along_axis
    return np.asarray(np.rint(areas).astype(int))


def _untelling_order(count: int, rng: np.random.RandomState) -> Ints:
    """A shuffle that neither rises nor falls much. Two figures have no such order."""
    while True:
        order = rng.permutation(count)
        if count == 2:
            return order
        correlation = np.corrcoef(order, np.arange(count))[0, 1]
        if abs(correlation) <= _MOST_CORRELATION:
            return order


def _figure(pixels: int, rng: np.random.RandomState) -> Flags:
    """The highest points of a hilly landscape."""
    depth = _landscape(rng).round(9)
    highest_first = np.argsort(depth, axis=None, kind="stable")
    bitmap = np.zeros(HEIGHT * WIDTH, dtype=bool)
    bitmap[highest_first[:pixels]] = True
    return bitmap.reshape(HEIGHT, WIDTH)


def _landscape(rng: np.random.RandomState) -> Floats:
    """How far each pixel lies below the peaks of some oval hills."""
    peaks = rng.randint(0, (HEIGHT, WIDTH), (_HILLS, 2))
    # A hill on each border gives every figure one extent.
    peaks[0, 0] = 0
    peaks[1, 0] = HEIGHT - 1
    peaks[2, 1] = 0
    peaks[3, 1] = WIDTH - 1
    rows, columns = np.indices((HEIGHT, WIDTH))
    hills = []
    for row, column in peaks:
        down = (rows - row) * rng.uniform(0.6, 1.6)
        across = (columns - column) * rng.uniform(0.6, 1.6)
        hills.append(np.hypot(down, across))
    return np.asarray(np.min(hills, axis=0))


def simulate_answers(
    truth: Floats, scale: int, rng: np.random.RandomState
) -> list[tuple[int, int, int]]:
    """One simulated respondent's (preferred, other, grade) for every pair, in a random order.

    They see areas to a power of their own (0.7 to 1.1), each answer has log-normal noise of their
    own strength (σ 0.1 to 0.4), and one answer in fifty is reversed.
    """
    power = rng.uniform(0.7, 1.1)
    noise = rng.uniform(0.1, 0.4)
    ladder = np.log([unified_value(grade, scale) for grade in range(1, scale + 1)])
    every_pair = np.transpose(pairs(len(truth)))
    answers = []
    for u, v in rng.permutation(every_pair).tolist():
        seen = power * np.log(truth[u] / truth[v]) + rng.normal(0, noise)
        grade = int(np.abs(ladder - abs(seen)).argmin()) + 1
        prefers_v = seen < 0
        if rng.random_sample() < _REVERSED_ANSWERS:
            prefers_v = not prefers_v
        if prefers_v:
            answers.append((v, u, grade))
        else:
            answers.append((u, v, grade))
    return answers
