"""The parts of a file: what each would be read as, and why."""

import shlex

from pairscale.core.phrases import counted, listed
from pairscale.reports.document import Column, Table, Value
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.parts import Part, Role
from pairscale.sessions.importers.spreadsheet import Inspection
from pairscale.sessions.questions import node_label

_MOST_NAMED = 4


def parts_tables(inspection: Inspection) -> list[Table]:
    """A table of the parts that would be read and one of the others, unless it would be empty."""
    read: list[list[Value]] = []
    left_out: list[list[Value]] = []
    for placement in inspection.placements:
        # Quoted as a shell needs it, since it acts on an ! or a space.
        cells = shlex.quote(placement.part.area.address)
        if placement.role.is_read:
            read.append([cells, _role_text(placement), _read_text(placement)])
        else:
            left_out.append([cells, placement.role.value, _left_out_text(placement)])

    columns = [Column("Cells", is_whole=True), Column("Role"), Column("What it is")]
    tables = []
    if read:
        title = "Read" if inspection.study else "Found"
        tables.append(Table(title, columns, read))
    if left_out:
        tables.append(Table("Left unused", columns, left_out))
    return tables


def experts_of(placement: Placement) -> list[str]:
    """Those whom the part or its titles name. The only expert of a file may have no name there."""
    names = [own.expert or placement.expert for own in placement.part.answers]
    return [name for name in names if name]


def column_letters_of(part: Part) -> dict[str, str]:
    """A list's columns by their meaning, as --columns takes them."""
    return {meaning: part.sheet.letters(column) for meaning, column in part.columns.items()}


def why(placement: Placement) -> str:
    """What the part is, the evidence for that, and the reason for its role."""
    part = placement.part
    if part.unreadable:
        return _as_sentence(part.unreadable)
    what = part.description
    if part.evidence:
        what = f"{what}: {part.evidence}"
    texts = [what, placement.reason]
    return " ".join(_as_sentence(text) for text in texts if text)


def _as_sentence(text: str) -> str:
    return text[0].upper() + text[1:].removesuffix(".") + "."


def _role_text(placement: Placement) -> str:
    role: str = placement.role.value
    if placement.role is Role.CRITERION:
        return f"{role}: {node_label(placement.node)}"
    return role


def _read_text(placement: Placement) -> str:
    part = placement.part
    sentences = [why(placement)]
    if part.columns:
        letters = column_letters_of(part)
        pairs = ",".join(f"{meaning}={letter}" for meaning, letter in letters.items())
        sentences.append(f"Columns: {pairs}")
    if part.objects and part.has_names:
        sentences.append(f"It compares {listed(part.objects, _MOST_NAMED)}.")
    elif part.objects:
        sentences.append(f"It compares {len(part.objects)} objects without names.")

    experts = experts_of(placement)
    if len(experts) == 1:
        sentences.append(f"Expert: {experts[0]}.")
    elif experts:
        how_many = counted(len(experts), "expert", "experts")
        sentences.append(f"{how_many}: {listed(experts, _MOST_NAMED)}.")
    return "\n".join(sentences)


def _left_out_text(placement: Placement) -> str:
    if placement.is_doubtful:
        return f"{why(placement)}\nIt looks like answers."
    return why(placement)
