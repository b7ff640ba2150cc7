"""Another round: pairs that the organizer has the experts look at again."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.edit import Edit, plan_edit
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.model import PairKey, Revision, Study, pair_key


def plan_round(study: Study, pairs: Sequence[PairKey]) -> Edit:
    """The edit of study.yaml that makes `pairs` due in a new round. Nothing is saved yet."""
    if study.folder is None:
        raise PairscaleError(
            "Another round needs a study folder. Import or copy this study into one first."
        )
    last_round = max(Matcher(study).rounds().values(), default=1)
    asked_again = {pair_key(*pair) for pair in pairs}
    revisions = []
    for revision in study.revise:
        if pair_key(revision.under, *revision.pair) not in asked_again:
            revisions.append(revision)
    for under, one, other in pairs:
        revisions.append(Revision(pair=(one, other), round=last_round + 1, under=under))
    return plan_edit(study, replace(study, revise=tuple(revisions)))
