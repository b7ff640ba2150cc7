"""AHP-OS's exports of all participants' matrices, and of the group's result.

Its export of one person's priorities is an ordinary matrix.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pairscale.sessions.importers.cells import row_kinds
from pairscale.sessions.importers.detectors.matrices.proposing import matrix_part
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, Part, Source
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import Criterion, Object, Study
from pairscale.sessions.names import folded

_SIZE = re.compile(r"(\d{1,3})x\1 decision matrix")
_HEAD_ROWS = 12
_MOST_CELLS = 110  # in a line of such an export
_GROUP = "Group"
_NO_WEIGHTS = (
    "AHP-OS does not export the weights of the criteria. Import the file and answer the goal's "
    "question, or take one criterion with --block NAME."
)
_NO_NAMES = (
    "AHP-OS does not export the names under a node, so they are numbered; --objects names them."
)
_CONSOLIDATED = (
    "This export holds only the group's consolidated matrix, which was read as one expert. "
    "For each participant's answers, export the input data from AHP-OS instead."
)


@dataclass(frozen=True)
class _Entry:
    participant: str
    node: str
    square: Square
    warning: str = ""


def find_ahp_os(sheet: Sheet, options: ImportOptions) -> list[Part]:
    """Criteria over named alternatives are one study, unless --block asks for one of them."""
    entries = list(_entries(sheet))
    nodes = list(dict.fromkeys(entry.node for entry in entries))
    have_alternatives = all(entry.square.names and not entry.warning for entry in entries)
    if len(nodes) > 1 and have_alternatives and options.block is None:
        return _decision_parts(entries, nodes, options)
    parts = []
    for node in nodes:
        own_entries = [entry for entry in entries if entry.node == node]
        parts += _with_study(own_entries, options, criteria=())
    return parts


def _entries(sheet: Sheet) -> Iterator[_Entry]:
    """A participant's matrix follows a line such as "Criterion, Cost, 5x5 decision matrix"."""
    participant = ""
    node = ""
    names: list[str] = []
    kinds = row_kinds(sheet)
    for row, cells in enumerate(sheet.rows):
        if "t" not in kinds[row]:
            continue
        texts = [text for text in cells[:_MOST_CELLS] if text]
        key = texts[0].lower() if texts else ""
        if key == "participant" and len(texts) == 2:
            participant = texts[1]
        elif key == "node" and len(texts) == 2:
            node = texts[1]
        elif key == "alternatives":
            names = texts[1:]
        elif key == "weights":
            names = [text for text in texts[1:] if text != "CR"]
        elif key == "consolidated decision matrix" and node and names:
            square = _square_under(sheet, row, len(names), names)
            yield _Entry(_GROUP, node, square, _CONSOLIDATED)
        elif participant and len(texts) == 3:
            size = _SIZE.fullmatch(folded(texts[2]))
            own_names = names if key == "criterion" else []
            if size:
                square = _square_under(sheet, row, int(size[1]), own_names, cells.index(texts[2]))
                yield _Entry(participant, texts[1], square)


def _square_under(
    sheet: Sheet,
    row: int,
    size: int,
    names: list[str],
    left: int | None = None,
) -> Square:
    rows = range(row + 1, row + 1 + size)
    if rows.stop > len(sheet.rows) or len(names) not in (0, size):
        message = f"no matrix of {size} alternatives follows. Export the file again."
        return Square(sheet, [row, row], [0, 0], fault=sheet.refusal(row, 0, message))
    if left is None:
        left = len(sheet.rows[rows.start]) - size
    return Square(sheet, rows, range(left, left + size), names or None)


def _decision_parts(entries: list[_Entry], nodes: list[str], options: ImportOptions) -> list[Part]:
    criteria = tuple(Criterion(node) for node in nodes)
    parts = []
    for entry, part in zip(entries, _with_study(entries, options, criteria), strict=True):
        parts.append(replace(part, under=(entry.node,), warnings=[_NO_WEIGHTS]))
    return parts


def _with_study(
    entries: Sequence[_Entry],
    options: ImportOptions,
    criteria: tuple[Criterion, ...],
) -> list[Part]:
    parts = [_part(entry, options) for entry in entries]
    objects = parts[0].objects
    title = _project_name(entries[0].square.sheet)
    study = Study(title, tuple(Object(name) for name in objects), criteria=criteria)
    checked_parts = []
    for entry, part in zip(entries, parts, strict=True):
        if part.objects != objects and part.fault is None:
            message = (
                f"this matrix of {entry.participant} has other objects than the first. Remove it."
            )
            part = replace(part, fault=part.sheet.refusal(entry.square.top, 0, message))
        checked_parts.append(replace(part, study=study))
    return checked_parts


def _part(entry: _Entry, options: ImportOptions) -> Part:
    part = replace(
        matrix_part(entry.square, options, entry.participant),
        description="an AHP-OS export",
        evidence="it has that tool's headings",
        certainty=Certainty.TEMPLATE,
        titles={Source.LINE_1: entry.node},
    )
    if entry.warning:
        return replace(part, warnings=[entry.warning])
    if not part.has_names:
        return replace(part, notes=[_NO_NAMES])
    return part


def _project_name(sheet: Sheet) -> str:
    for row in sheet.rows[:_HEAD_ROWS]:
        if any(folded(text) == "project name" for text in row[:-1]):
            return row[-1]
    return ""
