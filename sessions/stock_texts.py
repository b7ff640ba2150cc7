"""What Pairscale itself writes into a study. It is stored in English and shown in any language."""

import re

from pairscale.sessions.language import _, later

_STOCK_TEXTS = (
    later("Which matters more?"),
    later("Which matters more for this decision?"),
    later("Coloured figures"),
    later("Which figure has more coloured area?"),
)
_FIGURE_NAME = re.compile(r"Figure ([A-Z])")


def shown_text(stored: str) -> str:
    """A study's title or question. The organizer's own words stay as they are."""
    if stored in _STOCK_TEXTS:
        return _(stored)
    return stored


def shown_name(stored: str) -> str:
    """An object's name."""
    figure = _FIGURE_NAME.fullmatch(stored)
    if figure:
        # Translators: a coloured shape in the experiment, as in "Figure B".
        return _("Figure {letter}", letter=figure[1])
    return stored
