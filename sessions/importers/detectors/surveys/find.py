"""All surveys of a file."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from pairscale.sessions.importers.comparisons import names_fault
from pairscale.sessions.importers.detectors.surveys.by_position import pairs_by_position
from pairscale.sessions.importers.detectors.surveys.codings import (
    Coding,
    Unknown,
    coding_for,
)
from pairscale.sessions.importers.detectors.surveys.graphs import (
    names_in,
)
from pairscale.sessions.importers.detectors.surveys.heading_lines import (
    HEADER_LINES,
    OPENING_LINES,
    SAMPLED_ROWS,
    first_tables,
    heading_lines,
    heading_texts,
    later_tables,
)
from pairscale.sessions.importers.detectors.surveys.helpers import without_helpers
from pairscale.sessions.importers.detectors.surveys.levels import Reader, Texts, with_other_levels
from pairscale.sessions.importers.detectors.surveys.lone_pair import is_only_row_of_answers
from pairscale.sessions.importers.detectors.surveys.proposal import Survey
from pairscale.sessions.importers.detectors.surveys.readers import (
    LETTER,
    has_numbers,
    readers_for,
    with_versus,
)
from pairscale.sessions.importers.detectors.surveys.stacked import Reading, with_those_below
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, Part
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import folded
from pairscale.sessions.problems import refusal

_MOST_ROWS = 50_000  # of pairs: ten questions with the most objects that one can have


def find_surveys(sheets: Sequence[Sheet], options: ImportOptions) -> list[Part]:
    """A part for each question of each sheet whose headings name pairs."""
    parts = []
    for sheet in sheets:
        coding = coding_for(sheet, options)
        found = _headed_table(sheet, coding, options)
        if found is None:
            continue
        for table, headings in with_those_below(found, coding, partial(with_versus, fewest=2)):
            parts += _parts(table, headings, coding, options)
    return parts


def _parts(
    table: Table, headings: Sequence[Heading], coding: Coding, options: ImportOptions
) -> list[Part]:
    parts = Survey(table, headings, coding, options).parts()
    if table.sideways and table.field_count > _MOST_ROWS:
        message = f"a survey takes at most {_MOST_ROWS:,} rows of pairs. Split it."
        fault = table.sheet.refusal(headings[0].field, table.header, message)
        return [replace(parts[0], fault=fault)]
    is_at_top = not table.sideways and table.header < HEADER_LINES
    if options.answers is None and not is_at_top:
        return without_helpers(parts, options)
    return parts


def survey_by_position(sheets: Sequence[Sheet], options: ImportOptions) -> Part:
    """The survey on the longest sheet, with the pairs of --objects in the usual order.

    Raises a PairscaleError if the options or the sheet do not allow that.
    """
    visible = [sheet for sheet in sheets if not sheet.is_hidden] or sheets
    sheet = max(visible, key=lambda sheet: len(sheet.rows))
    reason = names_fault(options.objects)
    if reason is None and len(set(map(folded, options.objects))) < len(options.objects):
        reason = "two names differ only in their capitals. Give each object a name of its own."
    if reason:
        raise refusal(sheet.path, "--objects", reason)
    coding = coding_for(sheet, options)
    if isinstance(coding, Unknown):
        raise coding.error
    table, headings = pairs_by_position(sheet, coding, options)
    part = Survey(table, headings, coding, options).parts()[0]
    return replace(part, evidence="--objects gives its pairs", certainty=Certainty.TOLD)


def _headed_table(sheet: Sheet, coding: Coding, options: ImportOptions) -> Reading | None:
    """The line that names most pairs, in the surest way in which any does."""
    first_lines = heading_lines(first_tables(sheet), coding)
    later_lines = heading_lines(later_tables(sheet), coding)
    for index, reader in enumerate(readers_for(options)):
        readings = _readings(reader, first_lines, options)
        # Far down a sheet, only "A vs B" makes a survey of a file that is not said to be one.
        if not readings and (index == 0 or options.answers is not None):
            readings = _topmost(_readings(reader, later_lines, options))
        if not readings:
            continue
        table, headings = max(readings, key=lambda reading: len(reading[1]))
        if table.sideways and SAMPLED_ROWS < table.field_count <= _MOST_ROWS:
            headings = reader(table, heading_texts(table, coding, table.field_count)) or headings
        texts = heading_texts(table, coding, _MOST_ROWS)
        readers = readers_for(options)
        readers.append(partial(with_versus, fewest=1))
        return table, with_other_levels(table, texts, headings, readers)
    return None


def _readings(
    reader: Reader, lines: Mapping[Table, Texts], options: ImportOptions
) -> list[Reading]:
    readings = [(table, reader(table, texts)) for table, texts in lines.items() if texts]
    return [reading for reading in readings if _may_be_survey(*reading, options)]


def _topmost(readings: Sequence[Reading]) -> list[Reading]:
    """Those of the first survey, whose rows then name any that follow."""
    if not readings:
        return []
    top = readings[0][0].header
    return [reading for reading in readings if reading[0].header < top + OPENING_LINES]


def _may_be_survey(table: Table, headings: Sequence[Heading], options: ImportOptions) -> bool:
    """A column of pairs may also be a legend, or label the rows of a list."""
    if not headings:
        return False
    if not table.sideways:
        return True
    if len(headings) == 1 and not is_only_row_of_answers(table, headings[0]):
        return False
    if not any(map(LETTER.search, names_in(headings))):
        return False
    for heading in headings:
        cells = table.sheet.rows[heading.field][: 2 * HEADER_LINES]
        if heading.pair <= set(map(folded, cells)):
            return False
    return options.answers is not None or any(has_numbers(table, heading) for heading in headings)
