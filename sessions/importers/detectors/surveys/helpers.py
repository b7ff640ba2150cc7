"""Pairs that are written out beside a matrix, and only help to fill it in."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.sessions.importers.detectors.matrices.find import find_matrices
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Part
from pairscale.sessions.names import folded

_BESIDE_MATRIX = (
    "pairs written out beside a matrix of the same objects. To read them as a survey, "
    "give --answers, and --range with their cells"
)


def without_helpers(parts: Sequence[Part], options: ImportOptions) -> list[Part]:
    """The questions of one sheet's survey, with those that a matrix there answers set aside."""
    found = find_matrices(parts[0].sheet, options, [])
    matrices = [matrix for matrix in found if not matrix.unreadable]
    kept = []
    for part in parts:
        objects = set(map(folded, part.objects))
        alike = [matrix for matrix in matrices if objects <= set(map(folded, matrix.objects))]
        if not alike:
            kept.append(part)
        elif not any(matrix.area.overlaps(part.area) for matrix in matrices):
            warning = f"Not read: {part.area.place}, {_BESIDE_MATRIX}."
            kept.append(replace(part, unreadable=_BESIDE_MATRIX, warnings=[warning]))
    return kept
