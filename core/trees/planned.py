"""One expert's trees, enumerated or sampled as a plan says."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from pairscale.core.panel import Panel
from pairscale.core.trees.effort import FEWEST_SAMPLES, Plan
from pairscale.core.trees.enumeration import Trees, all_trees
from pairscale.core.trees.sampling import sampled_trees

_RATINGS_IN_PIECE = 1 << 18
_WORK_IN_PIECE = 1e8  # so that cancelling never waits long


class TreeShare(NamedTuple):
    """One of the equal `parts` of an expert's trees."""

    owner: int
    part: int = 0
    parts: int = 1


def planned_trees(
    panel: Panel,
    work: Plan,
    seed: int,
    share: TreeShare,
    tick: Callable[[], None] = lambda: None,
    with_parents: bool = False,
) -> Iterator[Trees]:
    """The trees of that share, in pieces small enough to rate. `tick` may raise to cancel."""
    y = panel.matrix(share.owner)
    log_bits = panel.log_bits(share.owner)
    if work.sampled[share.owner]:
        samples = int(work.trees[share.owner])
        own_samples = len(range(share.part, samples, share.parts))
        rng = np.random.default_rng([seed, share.owner, share.part])
        blocks = sampled_trees(y, log_bits, own_samples, rng, tick)
    else:
        blocks = all_trees(y, log_bits, share.part, share.parts, with_parents)
    step = piece_size(panel, work)
    for block in blocks:
        for start in range(0, len(block.log_bits), step):
            piece = slice(start, start + step)
            yield Trees(block.x[:, piece], block.log_bits[piece], block.parents[:, piece])


def piece_size(panel: Panel, work: Plan) -> int:
    """How many trees are rated at once."""
    by_memory = _RATINGS_IN_PIECE // panel.m
    by_time = int(_WORK_IN_PIECE / work.work_per_tree)
    return max(FEWEST_SAMPLES, min(by_memory, by_time))
