"""What is said about each part of a file."""

from collections.abc import Sequence

from rich.cells import cell_len

from pairscale.core.phrases import counted
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.parts import Role
from pairscale.sessions.names import clean
from pairscale.sessions.questions import node_label
from pairscale.tui.organizer.opening.key_names import with_keys
from pairscale.tui.organizer.opening.sheet_window import fitted

_ROLE_NAMES = {
    Role.EXPERT: "expert",
    Role.CRITERION: "criterion",
    Role.GOAL: "goal",
    Role.COPY: "copy",
    Role.SUMMARY: "summary",
    Role.UNUSED: "unused",
    Role.BLANK: "blank",
    Role.HIDDEN: "hidden",
    Role.OTHER: "other table",
}
_MOST_PARTS_TABULATED = 200


def brackets(placement: Placement) -> tuple[str, str]:
    """Square around a part that is read, and round around one that is left out."""
    if placement.role.is_read:
        return "[", "]"
    return "(", ")"


def _sign(number: int, placement: Placement) -> str:
    opening, closing = brackets(placement)
    doubt = "!" if placement.is_doubtful else ""
    return f"{opening}{number}{closing}{doubt}"


def expert_of(placement: Placement) -> str:
    """The name of the part's expert, if it has just one and that one has a name."""
    answers = placement.part.answers
    if len(answers) != 1:
        return ""
    return answers[0].expert or placement.expert


def role_text(placement: Placement) -> str:
    """Such as "expert: North", or "criterion: Cost, 3 experts"."""
    name = _ROLE_NAMES[placement.role]
    if not placement.role.is_read:
        return name
    details = []
    if placement.node:
        details.append(node_label(placement.node))
    expert_count = len(placement.part.answers)
    if expert_count > 1:
        experts = counted(expert_count, "expert", "experts")
        if placement.role is Role.EXPERT:
            return experts
        details.append(experts)
    elif expert_of(placement):
        details.append(expert_of(placement))
    if not details:
        return name
    return clean(f"{name}: {', '.join(details)}")


def why(placement: Placement) -> str:
    part = placement.part
    return clean(with_keys(placement.reason or f"{part.description}: {part.evidence}"))


def parts_heading(placements: Sequence[Placement]) -> str:
    """How many parts there are, and what their brackets mean."""
    found = counted(len(placements), "part", "parts")
    left_out = sum(not placement.role.is_read for placement in placements)
    if not left_out:
        return found
    return f"{found}: [{len(placements) - left_out:,} to read] ({left_out:,} left out)"


def part_lines(placements: Sequence[Placement], width: int) -> list[str]:
    """A line for each part, in columns that leave some of `width` for the reason."""
    signs = [_sign(number, placement) for number, placement in enumerate(placements, 1)]
    roles = [role_text(placement) for placement in placements]
    areas = [placement.part.area for placement in placements]
    columns = [_padded(signs, width), _padded(roles, width // 3)]
    if len({area.sheet for area in areas}) > 1:
        columns.append(_padded([clean(area.sheet) for area in areas], width // 6))
    columns.append(_padded([area.cells for area in areas], width))
    columns.append([why(placement) for placement in placements])
    return ["  ".join(cells) for cells in zip(*columns, strict=True)]


def _padded(texts: Sequence[str], widest: int) -> list[str]:
    width = min(widest, max(map(cell_len, texts), default=0))
    return [fitted(text, width) for text in texts]


def parts_table(placements: Sequence[Placement]) -> Table:
    """The parts with nothing cut short."""
    rows: list[list[Value]] = []
    for number, placement in enumerate(placements[:_MOST_PARTS_TABULATED], 1):
        address = clean(placement.part.area.address)
        rows.append([_sign(number, placement), role_text(placement), address, why(placement)])
    note = ""
    if len(rows) < len(placements):
        note = f"The first {len(rows)} of {len(placements):,} parts."
    columns = [Column("Part"), Column("Role"), Column("Cells"), Column("Why")]
    return Table("", columns, rows, note=note)
