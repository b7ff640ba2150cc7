"""The pairs on which the experts differ most."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pairscale.core.panel import Panel, pairs
from pairscale.core.scales import Kind, from_log

_NO_GAP = 1e-9


@dataclass(frozen=True)
class Dispute:
    """One pair with everyone's answer to it."""

    first: str
    second: str
    kind: Kind
    gap: float  # the root mean square of the difference between two experts' y
    answers: dict[str, float]  # y of first over second, by the name of each who answered

    @property
    def for_first(self) -> int:
        return sum(y > 0 for y in self.answers.values())

    @property
    def for_neither(self) -> int:
        return sum(y == 0 for y in self.answers.values())

    @property
    def for_second(self) -> int:
        return sum(y < 0 for y in self.answers.values())

    @property
    def values(self) -> dict[str, float]:
        """The answers as ratios or differences."""
        return {expert: from_log(y, self.kind) for expert, y in self.answers.items()}


def disputes(panel: Panel, members: Sequence[int], most: int) -> list[Dispute]:
    """Up to `most` pairs that the members answered differently, the widest gap first."""
    if panel.given_y is not None:  # a dispute quotes what people said, whatever the scale type
        panel = replace(panel, y=panel.given_y)
    y = panel.y[list(members)]
    answer_counts = (~np.isnan(y)).sum(axis=0)
    gaps = {}
    for pair in np.flatnonzero(answer_counts > 1).tolist():
        gap = float(np.sqrt(2) * np.nanstd(y[:, pair], ddof=1))
        if gap > _NO_GAP:
            gaps[pair] = gap
    widest = sorted(gaps, key=lambda pair: -gaps[pair])[:most]
    return [_dispute(panel, members, pair, gaps[pair]) for pair in widest]


def _dispute(panel: Panel, members: Sequence[int], pair: int, gap: float) -> Dispute:
    u, v = pairs(panel.n)
    answers = {}
    for k in members:
        if not np.isnan(panel.y[k, pair]):
            answers[panel.experts[k]] = float(panel.y[k, pair])
    return Dispute(
        first=panel.objects[u[pair]],
        second=panel.objects[v[pair]],
        kind=panel.kind,
        gap=gap,
        answers=answers,
    )
