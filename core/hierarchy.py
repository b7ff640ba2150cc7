"""Combining the weights of a hierarchy of criteria, and how the outcome depends on them.

A node is named by its path from the goal, which is (). Local vectors may carry leading axes, so
that many draws are combined at once.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pairscale.core.panel import Floats

Node = tuple[str, ...]
_GOAL: Node = ()
_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Hierarchy:
    """`local` holds each node's weights: over its `children` if it has any, else over the objects.

    In `ideal` mode the best object at each leaf counts 1. With `leaves_are_objects`, leaves have
    no local weights, and are themselves what is weighed, in the order of the tree.
    """

    children: Mapping[Node, Sequence[str]]
    local: Mapping[Node, Floats]
    ideal: bool = False
    leaves_are_objects: bool = False

    def overall(self) -> Floats:
        """The objects' weights: the weighted sum down the tree, summing to 1."""
        worth = self._worth(_GOAL)
        return np.asarray(worth / worth.sum(axis=-1, keepdims=True))

    def weight(self, node: Node) -> float | None:
        """A criterion's weight among its siblings; None when they have not been weighed."""
        if node == _GOAL:
            return 1.0
        siblings = self.local.get(node[:-1])
        if siblings is None:
            return None
        return float(siblings[self._place(node)])

    def global_weight(self, node: Node) -> float | None:
        """The product of the weights on the way down to a criterion; None when one is missing."""
        product = 1.0
        for depth in range(len(node) + 1):
            weight = self.weight(node[:depth])
            if weight is None:
                return None
            product *= weight
        return product

    def contribution(self, node: Node) -> Floats:
        """The part of each object's overall weight that comes through this criterion."""
        if self.leaves_are_objects:
            is_under = [leaf[: len(node)] == node for leaf in self._leaves(_GOAL)]
            return np.where(is_under, self.overall(), 0.0)
        weight = self.global_weight(node) or 0.0
        total = self._worth(_GOAL).sum()
        return np.asarray(weight * self._worth(node) / total)

    def with_weight(self, node: Node, weight: float) -> "Hierarchy":
        """One criterion's local weight changed, its siblings keeping their proportions."""
        parent = node[:-1]
        place = self._place(node)
        siblings = self.local[parent].copy()
        siblings[place] = 0.0
        siblings *= (1 - weight) / siblings.sum()
        siblings[place] = weight
        return replace(self, local={**self.local, parent: siblings})

    def can_vary(self, node: Node) -> bool:
        """Whether more than one of this criterion and its siblings has any weight to trade."""
        if node == _GOAL:
            return False
        siblings = self.local[node[:-1]]
        return int(np.count_nonzero(siblings)) > 1

    def tipping_point(self, node: Node) -> tuple[float, int] | None:
        """The nearest local weight of a criterion at which another object wins, and that object.

        None when the winner wins at any weight. Worth is linear in the weight, so each rival's
        lead crosses zero at most once.
        """
        winner = int(self.overall().argmax())
        leads_at_zero = self.with_weight(node, 0.0)._leads_over(winner)
        leads_at_one = self.with_weight(node, 1.0)._leads_over(winner)
        crossings = []
        for rival, (start, end) in enumerate(zip(leads_at_zero, leads_at_one, strict=True)):
            ever_leads = np.maximum(start, end) > _ROUNDING
            if ever_leads and start != end:
                weight = np.clip(start / (start - end), 0, 1)
                crossings.append((float(weight), rival))
        if not crossings:
            return None
        present = self.weight(node) or 0.0
        return min(crossings, key=lambda crossing: abs(crossing[0] - present))

    def swapping_point(self, node: Node, u: int, v: int) -> float | None:
        """The local weight of a criterion at which two objects change places, if there is one."""
        start = self.with_weight(node, 0.0)._leads_over(v)[u]
        end = self.with_weight(node, 1.0)._leads_over(v)[u]
        if max(start, end) <= _ROUNDING or min(start, end) >= -_ROUNDING:
            return None
        return float(start / (start - end))

    def _place(self, node: Node) -> int:
        """A criterion's position among its siblings."""
        siblings = self.children[node[:-1]]
        return siblings.index(node[-1])

    def _leaves(self, node: Node) -> list[Node]:
        if node not in self.children:
            return [node]
        found = []
        for name in self.children[node]:
            found += self._leaves((*node, name))
        return found

    def _worth(self, node: Node) -> Floats:
        """The worth of the objects under one node."""
        children = self.children.get(node)
        if not children:
            return self._worth_at_leaf(node)
        parts = []
        for place, name in enumerate(children):
            weight = self.local[node][..., place, None]
            parts.append(weight * self._worth((*node, name)))
        if self.leaves_are_objects:
            return _side_by_side(parts)
        return np.asarray(sum(parts))

    def _worth_at_leaf(self, node: Node) -> Floats:
        if self.leaves_are_objects:
            return np.ones(1)
        local = self.local[node]
        if self.ideal:
            return np.asarray(local / local.max(axis=-1, keepdims=True))
        return local

    def _leads_over(self, winner: int) -> Floats:
        worth = self._worth(_GOAL)
        return np.asarray(worth - worth[winner])


def _side_by_side(parts: Sequence[Floats]) -> Floats:
    """The vectors joined into one. A part without leading axes is the same in every draw."""
    if all(part.ndim == 1 for part in parts):
        return np.concatenate(parts)  # much quicker, and sensitivity does it for every criterion
    draws = np.broadcast_shapes(*(part.shape[:-1] for part in parts))
    repeated = [np.broadcast_to(part, (*draws, part.shape[-1])) for part in parts]
    return np.concatenate(repeated, axis=-1)


def measured_weights(figures: Sequence[float], lower_is_better: bool) -> Floats:
    """Weights in proportion to measured figures, or to their reciprocals."""
    worth = np.array(figures)
    if lower_is_better:
        worth = 1 / worth
    return np.asarray(worth / worth.sum())
