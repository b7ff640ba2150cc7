"""What a reader of a result should know about the experts behind it."""

from collections.abc import Sequence

from pairscale.core.cautions import Caution, Remedy, Topic
from pairscale.core.phrases import counted, listed
from pairscale.core.result import ExpertResult

_POOLED = Caution(
    Topic.POOLED,
    "No expert's own answers link all objects, so there are no trees and no modified result. "
    "This is the pooled least squares solution of everyone's answers.",
)


def panel_cautions(
    experts: Sequence[ExpertResult],
    absent: Sequence[str],
    equal_voice: bool,
) -> tuple[Caution, ...]:
    """The warnings about the `experts` who take part, and the `absent` who gave no answer."""
    cautions = []
    if absent:
        finding = f"Left out, with no answers: {listed(absent)}."
        cautions.append(Caution(Topic.NO_ANSWERS, finding, tuple(absent)))
    most_trees = max(expert.trees for expert in experts)
    if not most_trees:
        return (*cautions, _POOLED)
    unlinked = [expert for expert in experts if not expert.trees]
    if unlinked:
        cautions.append(_no_trees(unlinked))
    faint = [expert for expert in experts if 0 < expert.trees <= most_trees / 2]
    if faint and not equal_voice:
        cautions.append(_fewer_trees(faint))
    all_equal = [expert for expert in experts if expert.all_equal]
    if all_equal:
        cautions.append(_all_equal(all_equal, len(experts)))
    return tuple(cautions)


def _no_trees(experts: Sequence[ExpertResult]) -> Caution:
    names = _names(experts)
    finding = (
        f"The answers of {listed(names)} do not link all objects: they give no trees, no share "
        "and no individual result, but still rate the trees of others."
    )
    return Caution(Topic.NO_TREES, finding, names)


def _fewer_trees(experts: Sequence[ExpertResult]) -> Caution:
    names = _names(experts)
    finding = (
        f"Missing answers leave {listed(names)} with far fewer trees, and "
        f"so with {_joint_share(experts):.1%} of the rating."
    )
    return Caution(Topic.FEWER_TREES, finding, names, Remedy.EQUAL_VOICE)


def _all_equal(experts: Sequence[ExpertResult], panel_size: int) -> Caution:
    names = _names(experts)
    count = counted(len(experts), "expert", "experts")
    finding = (
        f'{count} of {panel_size} answered "equal" to every pair ({listed(names, 4)}), '
        f"with a joint share of {_joint_share(experts):.1%}."
    )
    return Caution(Topic.ALL_EQUAL, finding, names, Remedy.DROP_ALL_EQUAL)


def _names(experts: Sequence[ExpertResult]) -> tuple[str, ...]:
    return tuple(expert.name for expert in experts)


def _joint_share(experts: Sequence[ExpertResult]) -> float:
    return sum(expert.share or 0 for expert in experts)
