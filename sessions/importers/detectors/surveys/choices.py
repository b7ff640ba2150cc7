"""The codings that are worth offering for a survey."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.codings import (
    Coding,
    Unknown,
    coding_for,
    coding_question,
)
from pairscale.sessions.importers.detectors.surveys.table import Heading, LineSpots, Table
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.importers.parts import Spot
from pairscale.sessions.problems import FileError

_SAMPLED = 60  # respondents, and pairs
_NEARLY_ALL = 0.95  # a few slips do not rule out a coding


def asking_for_coding(
    table: Table, lines: Sequence[int], headings: Sequence[Heading], options: ImportOptions
) -> Unknown:
    """Stands in for the coding, and asks which of those that fit the respondents' `lines` it is."""
    sheet = table.sheet
    spots = _filled_spots(table, lines, headings)
    enough = _NEARLY_ALL * len(spots)
    fitting = []
    for name in CODINGS:
        coding = coding_for(sheet, replace(options, answers=name))
        if isinstance(coding, Unknown) or _readable(coding, spots) >= enough:
            fitting.append(name)
    kinds = [read_cell(sheet.text(spot.row, spot.column)).kind for spot in spots]
    are_words = 2 * kinds.count("text") > len(spots)
    if not fitting and not are_words:
        fitting = list(CODINGS)
    return Unknown(sheet, options.kind or "multiplicative", coding_question(sheet, fitting))


def _filled_spots(table: Table, lines: Sequence[int], headings: Sequence[Heading]) -> list[Spot]:
    """A sample from all over the survey."""
    sampled_headings = headings[:: len(headings) // _SAMPLED + 1]
    spots = []
    for line in lines[:: len(lines) // _SAMPLED + 1]:
        for spot in LineSpots(table, line, sampled_headings):
            if read_cell(table.sheet.text(spot.row, spot.column)).kind != "blank":
                spots.append(spot)
    return spots


def _readable(coding: Coding, spots: Sequence[Spot]) -> int:
    count = 0
    for spot in spots:
        try:
            coding.read(spot)
        except FileError:
            continue
        count += 1
    return count
