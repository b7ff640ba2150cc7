"""From a vector for each question to the weights of the objects."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pairscale.core.hierarchy import Hierarchy, Node
from pairscale.core.panel import Floats

Vectors = Mapping[Node, Floats | None]
"""For each judged question. A vector may be many, a row each; they are then combined row by row."""


@dataclass(frozen=True, eq=False)
class Combiner:
    """Knows the questions of one outcome, and the weights of those that nobody judges."""

    given: Vectors  # has every question
    children: Mapping[Node, Sequence[str]]  # empty for a single question
    ideal: bool
    leaves_are_objects: bool

    def overall(self, judged: Vectors) -> Floats | None:
        """The objects' weights; None if a question has no vector."""
        local = self._local(judged)
        if len(local) < len(self.given):
            return None
        if self.children:
            return self.hierarchy(judged).overall()
        return next(iter(local.values()))

    def whole(self, judged: Vectors) -> Floats:
        """`overall`, for code that knows that every question has a vector."""
        overall = self.overall(judged)
        assert overall is not None
        return overall

    def hierarchy(self, judged: Vectors) -> Hierarchy:
        """The tree of a decision, with those local weights that there are."""
        return Hierarchy(self.children, self._local(judged), self.ideal, self.leaves_are_objects)

    def _local(self, judged: Vectors) -> dict[Node, Floats]:
        local = {}
        for node, given in self.given.items():
            vector = judged.get(node, given)
            if vector is not None:
                local[node] = vector
        return local
