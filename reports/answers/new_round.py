"""What the organizer is told when a round starts or is cancelled."""

from collections.abc import Sequence

from pairscale.core.phrases import counted, listed
from pairscale.sessions.analysis.new_round import Proposal
from pairscale.sessions.folder.editing.rounds import open_rounds
from pairscale.sessions.model import PairKey, Study
from pairscale.sessions.questions import node_label

CLOSED = "The study is closed, so nobody can answer this round yet."
REOPENING = 'To reopen it, press c under "Watch progress" in the app.'
CANCELLING = (
    "Nobody is asked its pairs any more, and its message and shared answers are deleted. "
    "Answers already given stay, and so do other rounds."
)
_MOST_PAIRS = 10
_MOST_NAMES = 8


def pairs_text(pairs: Sequence[PairKey], most: int = _MOST_PAIRS) -> str:
    """Such as "Rent or Light; Oak or Ash (Cost)"."""
    texts = []
    for under, one, other in pairs[:most]:
        if under:
            texts.append(f"{one} or {other} ({node_label(under)})")
        else:
            texts.append(f"{one} or {other}")
    if len(pairs) > most:
        return f"{'; '.join(texts)}, and {len(pairs) - most:,} more"
    return "; ".join(texts)


def proposal_lines(proposal: Proposal) -> list[str]:
    """Who is asked, what to beware of, and last the pairs, which may run to many lines."""
    pairs = counted(len(proposal.pairs), "pair", "pairs")
    experts = counted(len(proposal.asked), "expert", "experts")
    lines = [f"{experts} will be asked: {listed(proposal.asked, _MOST_NAMES)}."]
    if proposal.study.rules.closed:
        lines.append(CLOSED)
    lines += [f"If you share: {warning}" for warning in sharing_warnings(proposal)]
    return [*lines, f"It asks {pairs} again: {pairs_text(proposal.pairs)}."]


def sharing_warnings(proposal: Proposal) -> list[str]:
    """Where shared answers are fewer, or less nameless, than the organizer may think."""
    if not proposal.shared:
        return ["No answer on these pairs counts yet, so there is nothing to share."]
    warnings = []
    if proposal.thin_pairs:
        warnings.append(
            f"At most two experts answered {pairs_text(proposal.thin_pairs, 1)}, "
            "so they can tell whose a shared answer is."
        )
    if proposal.named_in_reasons:
        warnings.append(
            f"The reasons seem to name {listed(proposal.named_in_reasons, 4)}, "
            "and are shared word for word."
        )
    if proposal.is_thinned:
        warnings.append(
            f"There is room to share {proposal.most_shared:,} answers for each pair. "
            "They are taken evenly from the whole range."
        )
    return warnings


def cancelled_text(study: Study, number: int) -> str:
    """`study` is as it was before."""
    text = f"Round {number} is cancelled. Answers already given stay."
    others = [str(other) for other in open_rounds(study) if other != number]
    if len(others) == 1:
        return f"{text} Round {others[0]} goes on."
    if others:
        return f"{text} Rounds {listed(others)} go on."
    return text
