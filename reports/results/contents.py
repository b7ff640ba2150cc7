"""What a report holds beyond the weights."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Contents:
    """What a report holds beyond the weights."""

    trust: bool = False
    breakdown: bool = False
    all_experts: bool = False
    for_file: bool = False  # everything but single trees, and the method's description
    trees_of: str | None = None
    rated_by: str | None = None
    tree: int | None = None
    criterion: str | None = None

    @property
    def wants_trees(self) -> bool:
        return self.breakdown or any(
            choice is not None for choice in (self.trees_of, self.rated_by, self.tree)
        )
