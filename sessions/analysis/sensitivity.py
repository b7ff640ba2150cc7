"""How a decision's order depends on the weight of one criterion."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pairscale.core.hierarchy import Hierarchy, Node


@dataclass(frozen=True)
class Tipping:
    """A criterion's local weight, and the nearest one at which another object wins, if any."""

    node: Node
    weight: float
    tips_at: float | None = None
    winner: str | None = None

    @property
    def change(self) -> float | None:
        if self.tips_at is None:
            return None
        return self.tips_at - self.weight


def tippings(hierarchy: Hierarchy, nodes: Sequence[Node], objects: Sequence[str]) -> list[Tipping]:
    """One for each of the nodes whose weight can vary, the smallest change first."""
    found = []
    for node in nodes:
        if not hierarchy.can_vary(node):
            continue
        weight = hierarchy.weight(node) or 0.0
        point = hierarchy.tipping_point(node)
        if point is None:
            found.append(Tipping(node, weight))
        else:
            tips_at, winner = point
            found.append(Tipping(node, weight, tips_at, objects[winner]))
    return sorted(found, key=_size)


def _size(tipping: Tipping) -> float:
    if tipping.change is None:
        return math.inf
    return abs(tipping.change)


@dataclass(frozen=True)
class Swap:
    """A criterion's local weight, and the one past which two objects change places."""

    node: Node
    weight: float
    swaps_at: float


def nearest_swap(hierarchy: Hierarchy, nodes: Sequence[Node], u: int, v: int) -> Swap | None:
    """Of all the nodes, the one that needs the smallest change; None if no change would do."""
    found = []
    for node in nodes:
        if not hierarchy.can_vary(node):
            continue
        point = hierarchy.swapping_point(node, u, v)
        if point is not None:
            found.append(Swap(node, hierarchy.weight(node) or 0.0, point))
    return min(found, key=lambda swap: abs(swap.swaps_at - swap.weight), default=None)
