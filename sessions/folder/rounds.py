"""Another round: pairs that the organizer has the experts look at again."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.edit import Edit, plan_edit
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.model import PairKey, Revision, Study, pair_key


def plan_round(study: Study, pairs: Sequence[PairKey]) -> Edit:
    if study.folder is None:
        raise PairscaleError(
            "Another round needs a study folder. Import or copy this study into one first."
        )
    number = 1 + max(Matcher(study).rounds().values(), default=1)
    added = tuple(Revision((one, other), number, under) for under, one, other in pairs)
    again = {pair_key(*pair) for pair in pairs}
    others = tuple(it for it in study.revise if pair_key(it.under, *it.pair) not in again)
    return plan_edit(study, replace(study, revise=others + added))
