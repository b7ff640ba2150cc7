"""Warnings for a front end that offers each remedy beside its warning."""

from dataclasses import replace

from pairscale.core.cautions import Caution, Remedy
from pairscale.core.trust.flags import INCONSISTENT_CR

_LABELS = {
    Remedy.EQUAL_VOICE: "give everyone an equal voice",
    Remedy.DROP_ALL_EQUAL: "leave them out, since the modified method rewards such answers",
    Remedy.DROP_FLAT: "leave out all flat experts, since the modified method rewards them",
    Remedy.DROP_INCONSISTENT: f"leave out everyone above CR {INCONSISTENT_CR}",
    Remedy.LEAVE_OUT: "leave them out altogether, though asking them is better",
}


def remedy_label(remedy: Remedy) -> str:
    """What applying the remedy does."""
    return _LABELS[remedy]


def shown_with_remedy(caution: Caution) -> str:
    """The warning without the advice that its label gives."""
    return replace(caution, remedy=None).text(controls={})
