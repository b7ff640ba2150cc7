"""The dialog in which an expert says why they answer as they do."""

from pairscale.core.errors import PairscaleError
from pairscale.sessions.interview.dialogs import TypingDialog
from pairscale.sessions.language import _, later
from pairscale.sessions.names import clean
from pairscale.sessions.stock_texts import shown_name

ANSWER_FIRST = later("A reason goes with an answer. Press enter to answer this pair first.")
_LONGEST_REASON = 1000  # characters


def other_side_notice() -> str:
    """For a page, which cannot take a reason out of its field when the winner changes."""
    return _("If you choose the other side, write a new one: this one stays with your old answer.")


def reason_dialog(one: str, other: str, reason: str) -> TypingDialog:
    """`reason` is the one given so far, if any."""
    return TypingDialog(
        title=_("Your reason on {one} and {other}", one=shown_name(one), other=shown_name(other)),
        text=(
            _(
                "It is saved with your answer, also with “not sure”. The organizer sees it, and "
                "may show it to the others without your name. Leave it empty for no reason."
            )
        ),
        label=_("Reason"),
        proposal=reason,
    )


def checked_reason(typed: str) -> str:
    reason = clean(typed)
    length = len(reason)
    if length > _LONGEST_REASON:
        raise PairscaleError(
            _(
                "Shorten it to {longest_reason} characters; it has {length}.",
                longest_reason=_LONGEST_REASON,
                length=length,
            )
        )
    return reason
