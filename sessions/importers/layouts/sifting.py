"""Of several parts on one question: which are answers, and which blank, copies or summaries."""

from collections.abc import Sequence

from pairscale.sessions.importers.layouts.copies import copies, copies_from_panels
from pairscale.sessions.importers.layouts.first_look import (
    is_blank,
)
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.layouts.summaries import means, titled_summaries
from pairscale.sessions.importers.parts import Part, Role


def sifted(parts: Sequence[Part]) -> tuple[list[Part], list[Placement]]:
    """The parts that are someone's answers, and the others with the reason."""
    aside = [Placement(part, Role.BLANK, "it holds no answers") for part in parts if is_blank(part)]
    kept = [part for part in parts if not is_blank(part)]
    if len(kept) < 2:
        return kept, aside
    for find in (copies, copies_from_panels, titled_summaries, means):
        found = [placement for placement in find(kept) if placement.part.told_role is None]
        if len(found) < len(kept):
            aside += found
            gone = {placement.part for placement in found}
            kept = [part for part in kept if part not in gone]
    return kept, aside
