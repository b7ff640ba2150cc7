"""What a replay has found, in sentences."""

from pairscale.core.phrases import listed
from pairscale.reports.document import Note
from pairscale.reports.results.captions import joined
from pairscale.sessions.analysis.replay import Replayed


def findings(replayed: Replayed) -> list[Note]:
    notes = [Note(_best_text(replayed), "strong"), Note(_papers_two_text(replayed))]
    if replayed.scale_error is not None:
        notes.append(Note(_scale_text(replayed, replayed.scale_error)))
    return notes


def _best_text(replayed: Replayed) -> str:
    groups = replayed.groups
    best = groups.ranking[0]
    error = groups.error_range(best[0]).mean
    size = f"a weight is {error:.1%} off on average."
    if groups.sampled and len(best) > 1:
        return f"On this sample of groups, {listed(best)} are too close to tell apart: {size}"
    if len(groups.ranking) == 1:
        return f"All methods come equally near to the truth here: {size}"
    if len(best) == 1:
        return f"The {best[0]} method comes nearest to the truth here: {size}"
    return f"The {listed(best)} methods come nearest to the truth here: {size}"


def _papers_two_text(replayed: Replayed) -> str:
    groups = replayed.groups
    wins = groups.wins()
    if wins["tied"] == groups.count:
        return "The paper's two methods have the same error."
    if groups.count == 1:
        nearer = "modified" if wins["modified"] else "ordinary"
        return f"Of the paper's two, the {nearer} method is nearer."
    return (
        f"Of the paper's two, the modified method is nearer in {wins['modified']:,} of "
        f"{groups.count:,} groups, and the ordinary one in {wins['ordinary']:,}."
    )


def _scale_text(replayed: Replayed, forced: float) -> str:
    measured = replayed.groups.error_range("ordinary").mean
    finding = (
        f"The scale alone makes {forced:.1%} of error: that is how far off the ordinary method "
        "would be if everyone had picked the grade nearest to the truth."
    )
    return joined(finding, f"With their own answers it is {measured:.1%} off.")
