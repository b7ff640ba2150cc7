"""All surveys of a file."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.comparisons import names_fault
from pairscale.sessions.importers.detectors.surveys.by_position import pairs_by_position
from pairscale.sessions.importers.detectors.surveys.codings import (
    Coding,
    Unknown,
    coding_for,
)
from pairscale.sessions.importers.detectors.surveys.graphs import (
    in_triangles,
    linked_groups,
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
from pairscale.sessions.importers.detectors.surveys.headings import (
    VERSUS,
    WEAK_SEPARATORS,
    naming_objects,
    separated,
)
from pairscale.sessions.importers.detectors.surveys.helpers import without_helpers
from pairscale.sessions.importers.detectors.surveys.proposal import Survey
from pairscale.sessions.importers.detectors.surveys.sentences import in_sentences
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, Part
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import folded
from pairscale.sessions.problems import refusal

_MOST_ROWS = 50_000  # of pairs: ten questions with the most objects that one can have
_LETTER = re.compile(r"[^\W\d_]")
_WORD = re.compile(r"[^\W\d_]+")

_Texts = Mapping[int, str]  # by field
_Reading = tuple[Table, list[Heading]]
_Reader = Callable[[Table, _Texts], list[Heading]]


def find_surveys(sheets: Sequence[Sheet], options: ImportOptions) -> list[Part]:
    """A part for each question of each sheet whose headings name pairs."""
    parts = []
    for sheet in sheets:
        coding = coding_for(sheet, options)
        found = _headed_table(sheet, coding, options)
        if found:
            table, headings = found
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


def _headed_table(sheet: Sheet, coding: Coding, options: ImportOptions) -> _Reading | None:
    """The line that names most pairs, in the surest way in which any does."""
    first_lines = heading_lines(first_tables(sheet), coding)
    later_lines = heading_lines(later_tables(sheet), coding)
    for index, reader in enumerate(_readers(options)):
        readings = _readings(reader, first_lines, options)
        # Far down a sheet, only "A vs B" makes a survey of a file that is not said to be one.
        if not readings and (index == 0 or options.answers is not None):
            readings = _topmost(_readings(reader, later_lines, options))
        if not readings:
            continue
        table, headings = max(readings, key=lambda reading: len(reading[1]))
        if table.sideways and SAMPLED_ROWS < table.field_count <= _MOST_ROWS:
            headings = reader(table, heading_texts(table, coding, table.field_count)) or headings
        return table, headings
    return None


def _readings(
    reader: _Reader, lines: Mapping[Table, _Texts], options: ImportOptions
) -> list[_Reading]:
    readings = [(table, reader(table, texts)) for table, texts in lines.items() if texts]
    return [reading for reading in readings if _may_be_survey(*reading, options)]


def _topmost(readings: Sequence[_Reading]) -> list[_Reading]:
    """Those of the first survey, whose rows then name any that follow."""
    if not readings:
        return []
    top = readings[0][0].header
    return [reading for reading in readings if reading[0].header < top + OPENING_LINES]


def _without_prose(texts: dict[int, str]) -> dict[int, str]:
    """Of a very long line, the texts whose words all come again.

    The names of a large survey do come again, and splitting all of the rest would take long.
    """
    if len(texts) <= SAMPLED_ROWS:
        return texts
    words = {field: set(_WORD.findall(text.casefold())) for field, text in texts.items()}
    uses: Counter[str] = Counter()
    for own in words.values():
        uses.update(own)
    lone = {word for word, count in uses.items() if count == 1}
    kept = {}
    for field, text in texts.items():
        if lone.isdisjoint(words[field]):
            kept[field] = text
    # Where only a few are dropped, those may be pairs with an object that is asked about once.
    if 2 * len(kept) > len(texts):
        return texts
    return kept


def _readers(options: ImportOptions) -> list[_Reader]:
    """The ways to read headings, the surest first."""
    readers: list[_Reader] = [partial(_with_versus, fewest=2)]
    for separator in WEAK_SEPARATORS:
        readers.append(partial(_with_weak_separator, separator=separator, objects=options.objects))
    if options.objects and not options.first_column:
        readers.append(partial(_with_objects, objects=options.objects))
    # With both options the user has named the objects, whatever the sentences call them.
    if not (options.objects and options.answers):
        readers.append(_with_sentences)
    # One "A vs B" is more often a title than a survey, so it needs the coding to be given.
    if options.answers is not None:
        readers.append(partial(_with_versus, fewest=1))
    return readers


def _with_versus(table: Table, texts: _Texts, fewest: int) -> list[Heading]:
    headings = separated(texts, VERSUS)
    if len(headings) < fewest or (table.sideways and len(headings) < 2):
        return []
    return _without_further_words(headings, texts)


def _without_further_words(headings: list[Heading], texts: _Texts) -> list[Heading]:
    """Reads anew the pairs outside all triangles: "Elm (Price)" may be Elm under a wording."""
    closed = {heading.field for heading in in_triangles(headings)}
    by_field = {heading.field: heading for heading in headings}
    loose = {field: texts[field] for field in by_field if field not in closed}
    for heading in in_triangles(in_sentences(loose)):
        criterion = by_field[heading.field].criterion
        by_field[heading.field] = heading._replace(criterion=criterion or heading.criterion)
    return list(by_field.values())


def _with_weak_separator(
    table: Table, texts: _Texts, separator: re.Pattern[str], objects: Sequence[str]
) -> list[Heading]:
    wanted = set(map(folded, objects))
    headings = separated(texts, separator)
    if in_triangles(headings):
        headings = _without_further_words(headings, texts)
    kept = []
    for group in linked_groups(_without_remarks(table, headings)):
        if in_triangles(group) or names_in(group) <= wanted:
            kept += group
    return sorted(kept)


def _with_objects(table: Table, texts: _Texts, objects: Sequence[str]) -> list[Heading]:
    headings = naming_objects(texts, objects)
    if len(names_in(headings)) < len(objects) or len(headings) < len(objects) - 1:
        return []
    return headings


def _with_sentences(table: Table, texts: _Texts) -> list[Heading]:
    worded = {field: text for field, text in texts.items() if _LETTER.search(text)}
    headings = _without_remarks(table, in_sentences(_without_prose(worded)))
    are_only_numbers = not any(map(_LETTER.search, names_in(headings)))
    if are_only_numbers:  # as in dates, and in the codes Q1_2_3
        return []
    return headings


def _without_remarks(table: Table, headings: Sequence[Heading]) -> list[Heading]:
    """Drops Cost_comment beside Cost_Risk: a name that no other field has, over no numbers."""
    uses: Counter[str] = Counter()
    for heading in headings:
        uses.update(heading.pair)
    kept = []
    for heading in headings:
        is_shared = all(uses[name] > 1 for name in heading.pair)
        if is_shared or _has_numbers(table, heading):
            kept.append(heading)
    return kept


def _has_numbers(table: Table, heading: Heading) -> bool:
    return any(read_cell(text).kind == "number" for text in table.sample(heading.field))


def _may_be_survey(table: Table, headings: Sequence[Heading], options: ImportOptions) -> bool:
    """A column of pairs may also be a legend, or label the rows of a list."""
    if not headings:
        return False
    if not table.sideways:
        return True
    if len(headings) < 2 or not any(map(_LETTER.search, names_in(headings))):
        return False
    for heading in headings:
        cells = table.sheet.rows[heading.field][: 2 * HEADER_LINES]
        if heading.pair <= set(map(folded, cells)):
            return False
    return options.answers is not None or any(_has_numbers(table, heading) for heading in headings)
