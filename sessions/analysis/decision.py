"""The criteria of a decision: their weights, what they contribute, and what they could change."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Literal

from pairscale.core.hierarchy import Hierarchy, Node
from pairscale.core.panel import Floats
from pairscale.sessions.analysis.sensitivity import Swap, Tipping, nearest_swap, tippings

Method = Literal["ordinary", "modified"]


class Decision:
    """`nodes` are the goal and every criterion, top down, whether or not it is a question.

    Local and global weights can always be asked for. The rest needs an overall result, and is by
    the `main` method.
    """

    def __init__(
        self,
        nodes: Sequence[Node],
        objects: Sequence[str],
        hierarchies: Mapping[Method, Hierarchy],
        main: Method,
    ) -> None:
        self.nodes = list(nodes)
        self._objects = objects
        self._hierarchies = hierarchies
        self._main = hierarchies[main]

    def local_weight(self, node: Node, method: Method) -> float | None:
        """A criterion's weight among its siblings; None when they have not been weighed."""
        return self._hierarchies[method].weight(node)

    def global_weight(self, node: Node, method: Method) -> float | None:
        """A criterion's part of the whole decision."""
        return self._hierarchies[method].global_weight(node)

    def contribution(self, node: Node) -> Floats:
        """The part of each object's overall weight that comes through this criterion."""
        return self._main.contribution(node)

    def weights_if(self, node: Node, weight: float) -> Floats:
        """The overall weights if this criterion had that local weight."""
        return self._main.with_weight(node, weight).overall()

    @cached_property
    def tippings(self) -> list[Tipping]:
        """For each criterion, the weight at which the winner changes; the smallest change first."""
        return tippings(self._main, self.nodes, self._objects)

    def nearest_swap(self, u: int, v: int) -> Swap | None:
        """The smallest change of one criterion's weight that makes two objects change places."""
        return nearest_swap(self._main, self.nodes, u, v)
