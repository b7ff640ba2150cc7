"""Leaving experts out of one question for the way that they answered."""

from dataclasses import dataclass

import numpy as np

from pairscale.core.cautions import Caution, Topic
from pairscale.core.panel import Flags, Floats, Panel
from pairscale.core.phrases import counted, listed
from pairscale.core.trust.consistency import consistency_of
from pairscale.core.trust.flags import all_equal, is_flat, is_inconsistent
from pairscale.sessions.settings import Settings

_ALL_EQUAL = 'answered "equal" throughout'


@dataclass(frozen=True, eq=False)
class Screening:
    """The competences with 0 for those who are left out, and what to say about them."""

    competence: Floats
    cautions: tuple[Caution, ...] = ()
    fault: str = ""  # set when nobody is left


def screen(panel: Panel, competence: Floats, settings: Settings, is_part: bool) -> Screening:
    """Apply the settings' rules in turn.

    A rule that would leave nobody is a fault. In a question that `is_part` of a decision it is
    only not applied, since a whole panel may well find two criteria equal. The exception is the
    rule on all-equal experts, whose fault programs may rely on.
    """
    competence = competence.copy()
    has_answers = ~np.isnan(panel.y).all(axis=1)
    cautions = []
    for habit, fits in _rules(panel, settings).items():
        is_in = (competence > 0) & has_answers
        is_dropped = fits & is_in
        names = tuple(panel.experts[k] for k in np.flatnonzero(is_dropped))
        if not names:
            continue
        if (is_in & ~is_dropped).any():
            competence[is_dropped] = 0.0
            finding = f"Left out {counted(len(names), 'expert', 'experts')} who {habit}"
            cautions.append(Caution(Topic.DROPPED, f"{finding}: {listed(names)}.", names))
        elif is_part and habit != _ALL_EQUAL:
            finding = f"Everyone who is in {habit}, so nobody is left out for it here."
            cautions.append(Caution(Topic.NOT_DROPPED, finding, names))
        else:
            fault = f"Everyone who is in {habit}, so leaving those out leaves nobody."
            return Screening(competence, fault=fault)
    return Screening(competence, tuple(cautions))


def _rules(panel: Panel, settings: Settings) -> dict[str, Flags]:
    """Whom each rule in force would leave out, by what it says of them."""
    rules = {}
    if settings.drop_all_equal:
        rules[_ALL_EQUAL] = all_equal(panel.y)
    if settings.drop_flat:
        flat = [is_flat(panel, k) for k in range(panel.m)]
        rules["weighed everything nearly alike"] = np.array(flat, dtype=bool)
    limit = settings.max_cr
    if limit is not None:
        above = [is_inconsistent(consistency_of(panel, k).cr, limit) for k in range(panel.m)]
        rules[f"had a CR above {limit:g}"] = np.array(above, dtype=bool)
    return rules
