"""A square as a part."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from pairscale.core.scales import Kind
from pairscale.sessions.importers.detectors.matrices.square import Square
from pairscale.sessions.importers.notations import DirectValues
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, OwnSpots, Part, Shape, Spot
from pairscale.sessions.importers.strict_reader import FUZZY_NOTE


def matrix_part(square: Square, options: ImportOptions, expert: str = "") -> Part:
    """A square without names takes those of --objects if they fit, and is numbered otherwise."""
    names = square.names
    if names is None and len(options.objects) == square.size:
        names = options.objects
    objects = tuple(names or (f"A{number}" for number in range(1, square.size + 1)))
    notation = DirectValues(square.sheet, options.kind)
    part = Part(
        sheet=square.sheet,
        area=square.area,
        shape=Shape.MATRIX,
        description="a matrix",
        evidence="it has a diagonal, and its numbers fit",
        certainty=Certainty.STRUCTURE,
        objects=objects,
        answers=[OwnSpots(expert, _spots(square, objects, notation.kind))],
        notation=notation,
        has_names=names is not None,
        notes=_if_any(square.note),
        warnings=[*_if_any(square.warning), *_hidden_rows_warnings(square)],
        fault=square.fault,
    )
    if square.column_step > 1:
        return replace(
            part,
            description="a fuzzy matrix",
            evidence="each entry is three numbers in order",
            certainty=Certainty.LABELS,
            notes=[FUZZY_NOTE],
        )
    if square.labels_match:
        evidence = "its rows and columns have the same labels"
        return replace(part, evidence=evidence, certainty=Certainty.LABELS)
    return part


def _if_any(text: str) -> list[str]:
    return [text] if text else []


def _hidden_rows_warnings(square: Square) -> list[str]:
    sheet = square.sheet
    if not any(0 <= row < len(sheet.rows) and sheet.is_row_hidden(row) for row in square.rows):
        return []
    return [
        f"The matrix in {square.area.place} has hidden rows, and they were read. "
        "If an object is not meant to count, delete its row and column."
    ]


def _spots(square: Square, names: Sequence[str], kind: Kind) -> list[Spot]:
    """The diagonal, then each pair's two cells, so that the reader can check them."""

    def spot(u: int, v: int) -> Spot:
        return Spot(names[u], names[v], square.rows[u], square.columns[v])

    reads_upper = True
    reads_lower = True
    if kind == "additive":  # zeros are answers, unless they fill a whole triangle
        has_upper = any(upper.value for upper, _ in square.mirrors())
        has_lower = any(lower.value for _, lower in square.mirrors())
        reads_upper = has_upper or not has_lower
        reads_lower = has_lower or not has_upper
    spots = [spot(u, u) for u in range(square.size)]
    for u, v in combinations(range(square.size), 2):
        if reads_upper:
            spots.append(spot(u, v))
        if reads_lower:
            spots.append(spot(v, u))
    return spots
