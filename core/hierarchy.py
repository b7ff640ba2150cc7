"""Combining the weights of a hierarchy of criteria, and how the outcome depends on them.

A node is named by its path from the goal, which is (). Local vectors may carry leading axes, so
that many draws are combined at once.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pairscale.core.panel import Floats

Node = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Hierarchy:
    """`local` holds each node's weights: over its `children` if it has any, else over the objects."""

    children: Mapping[Node, Sequence[str]]
    local: Mapping[Node, Floats]
    ideal: bool = False

    def _worth(self, node: Node) -> Floats:
        """The objects' worth under one node. In ideal mode the best object at each leaf counts 1."""
        local = self.local[node]
        if not self.children.get(node):
            return np.asarray(local / local.max(axis=-1, keepdims=True)) if self.ideal else local
        parts = [
            local[..., i, None] * self._worth((*node, name))
            for i, name in enumerate(self.children[node])
        ]
        return np.asarray(sum(parts))

    def overall(self) -> Floats:
        """The weighted sum down the tree, summing to 1."""
        worth = self._worth(())
        return np.asarray(worth / worth.sum(axis=-1, keepdims=True))

    def weight(self, node: Node) -> float | None:
        """A criterion's weight among its siblings; None when they have not been weighed."""
        if not node:
            return 1.0
        siblings = self.local.get(node[:-1])
        return (
            None if siblings is None else float(siblings[self.children[node[:-1]].index(node[-1])])
        )

    def global_weight(self, node: Node) -> float | None:
        steps = [self.weight(node[:depth]) for depth in range(len(node) + 1)]
        return None if None in steps else float(np.prod(np.array(steps)))

    def contribution(self, node: Node) -> Floats:
        """The part of each object's overall weight that comes through this criterion."""
        return np.asarray(
            (self.global_weight(node) or 0.0) * self._worth(node) / self._worth(()).sum()
        )

    def with_weight(self, node: Node, weight: float) -> "Hierarchy":
        """One criterion's local weight changed, its siblings keeping their proportions."""
        index = self.children[node[:-1]].index(node[-1])
        local = self.local[node[:-1]].copy()
        local[index] = 0.0
        local *= (1 - weight) / local.sum()
        local[index] = weight
        return Hierarchy(self.children, {**self.local, node[:-1]: local}, self.ideal)

    def can_vary(self, node: Node) -> bool:
        return bool(node and np.count_nonzero(self.local[node[:-1]]) > 1)

    def tipping_point(self, node: Node) -> tuple[float, int] | None:
        """The local weight nearest to the present one at which another object wins, and that object.

        Worth is linear in the weight, so each rival's lead crosses zero at most once.
        """
        winner, present = int(self.overall().argmax()), self.weight(node) or 0.0
        at_zero, at_one = (self.with_weight(node, end)._worth(()) for end in (0.0, 1.0))
        start, end = at_zero - at_zero[winner], at_one - at_one[winner]
        crossings = [
            (float(np.clip(start[rival] / (start[rival] - end[rival]), 0, 1)), int(rival))
            for rival in np.flatnonzero((np.maximum(start, end) > 1e-12) & (start != end))
        ]
        return min(crossings, key=lambda crossing: abs(crossing[0] - present), default=None)


def measured_weights(figures: Sequence[float], lower_is_better: bool) -> Floats:
    """Weights in proportion to measured figures, or to their reciprocals."""
    worth = 1 / np.array(figures) if lower_is_better else np.array(figures)
    return np.asarray(worth / worth.sum())
