"""What a reader of a result should know about the experts behind it."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.cautions import Caution, Remedy, Topic
from pairscale.core.expert_result import ExpertResult
from pairscale.core.phrases import counted, listed
from pairscale.core.trust.flags import INCONSISTENT_CR

Experts = Sequence[ExpertResult]

_MOST_NAMES = 4
_POOLED = Caution(
    Topic.POOLED,
    "No expert's own answers link all objects, so there are no trees and no modified result. "
    "This is the pooled least squares solution of everyone's answers.",
)
_HABITS = {
    Topic.ALL_EQUAL: '{who} answered "equal" to every pair{share}.',
    Topic.FLAT: "{who} weighed everything nearly alike{share}.",
    Topic.OPPOSED: (
        "{who} ranked against the others{share}. That is a real dissent, or a scale read backwards."
    ),
    Topic.INCONSISTENT: f"{{who}} contradicted themselves (CR above {INCONSISTENT_CR}){{share}}.",
    Topic.HURRIED: "{who} took under a second for a typical answer{share}.",
}
_REMEDIES = {
    Topic.ALL_EQUAL: Remedy.DROP_ALL_EQUAL,
    Topic.FLAT: Remedy.DROP_FLAT,
    Topic.OPPOSED: Remedy.LEAVE_OUT,
    Topic.INCONSISTENT: Remedy.DROP_INCONSISTENT,
    Topic.HURRIED: Remedy.LEAVE_OUT,
}


def panel_cautions(
    experts: Experts, absent: Sequence[str], equal_voice: bool
) -> tuple[Caution, ...]:
    """The warnings about the `experts` who take part, and the `absent` who gave no answer."""
    cautions = []
    if absent:
        finding = f"Left out, with no answers: {listed(absent)}."
        cautions.append(Caution(Topic.NO_ANSWERS, finding, tuple(absent)))
    most_trees = max(expert.trees for expert in experts)
    if not most_trees:
        return (*cautions, _POOLED, *_habits(experts))
    unlinked = [expert for expert in experts if not expert.trees]
    if unlinked:
        cautions.append(_no_trees(unlinked))
    faint = [expert for expert in experts if 0 < expert.trees <= most_trees / 2]
    if faint and not equal_voice:
        cautions.append(_fewer_trees(faint))
    return (*cautions, *_habits(experts))


def _no_trees(experts: Experts) -> Caution:
    names = _names(experts)
    finding = (
        f"The answers of {listed(names)} do not link all objects: they give no trees, no share "
        "and no individual result, but still rate the trees of others."
    )
    return Caution(Topic.NO_TREES, finding, names)


def _fewer_trees(experts: Experts) -> Caution:
    names = _names(experts)
    finding = (
        f"Missing answers leave {listed(names)} with far fewer trees, and "
        f"so with {_joint_share(experts):.1%} of the rating."
    )
    return Caution(Topic.FEWER_TREES, finding, names, Remedy.EQUAL_VOICE)


def _habits(experts: Experts) -> list[Caution]:
    """A caution for each flag that somebody has."""
    flat = [expert for expert in experts if "flat" in expert.flags]
    nearly_equal = [expert for expert in flat if expert.answers_flatly and not expert.all_equal]
    if len(flat) == len(experts):
        nearly_equal = []  # that is the panel's view, and nobody gains by it
    concerned = {
        Topic.ALL_EQUAL: [expert for expert in experts if expert.all_equal],
        Topic.FLAT: nearly_equal,
        Topic.OPPOSED: [expert for expert in experts if "opposed" in expert.flags],
        Topic.INCONSISTENT: [expert for expert in experts if "inconsistent" in expert.flags],
        Topic.HURRIED: [expert for expert in experts if "hurried" in expert.flags],
    }
    cautions = []
    for topic, some in concerned.items():
        if not some:
            continue
        if topic is Topic.OPPOSED and 2 * len(some) >= _count_with_trees(experts):
            cautions.append(_split(some, len(experts)))
            continue
        caution = _habit(topic, some, len(experts))
        leaving = flat if topic is Topic.FLAT else some
        if _count_with_trees(leaving) < _count_with_trees(experts):
            caution = replace(caution, remedy=_REMEDIES[topic])
        cautions.append(caution)
    return cautions


def _split(experts: Experts, panel_size: int) -> Caution:
    """With so many opposed, the flag does not tell who the dissenters are."""
    finding = (
        f"The panel is split, so that {len(experts)} experts of {panel_size} run against the mean "
        "of the others. Look at who agrees with whom: a camp may have read the scale backwards."
    )
    return Caution(Topic.OPPOSED, finding, _names(experts))


def _habit(topic: Topic, experts: Experts, panel_size: int) -> Caution:
    names = _names(experts)
    count = counted(len(experts), "expert", "experts")
    who = f"{count} of {panel_size} ({listed(names, _MOST_NAMES)})"
    share = f", with a joint share of {_joint_share(experts):.1%}"
    if len(experts) == 1:
        who = names[0]
        share = f", with a share of {_joint_share(experts):.1%}"
    if panel_size == 1 or experts[0].share is None:  # a pooled result has no shares
        share = ""
    return Caution(topic, _HABITS[topic].format(who=who, share=share), names)


def _names(experts: Experts) -> tuple[str, ...]:
    return tuple(expert.name for expert in experts)


def _count_with_trees(experts: Experts) -> int:
    return sum(expert.trees > 0 for expert in experts)


def _joint_share(experts: Experts) -> float:
    return sum(expert.share or 0 for expert in experts)
