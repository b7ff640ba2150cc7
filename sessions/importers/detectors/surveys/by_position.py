"""A survey whose headings do not name its pairs, so that --objects has to."""

import re
from collections.abc import Sequence
from itertools import combinations

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.codings import Coding
from pairscale.sessions.importers.detectors.surveys.graphs import has_repeats, names_in
from pairscale.sessions.importers.detectors.surveys.headings import (
    WEAK_SEPARATORS,
    are_two_names,
    naming_objects,
    separated,
    shared_length,
)
from pairscale.sessions.importers.detectors.surveys.sentences import in_sentences
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.importers.detectors.surveys.unused import is_about_respondent
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import folded
from pairscale.sessions.problems import ChoiceError, refusal

_SAMPLED_ROWS = 200
_MOST_CHOICES = 20
_LONGEST_HEADING = 700
_NUMBER = re.compile(r"\d+")


def pairs_by_position(
    sheet: Sheet, coding: Coding, options: ImportOptions
) -> tuple[Table, list[Heading]]:
    """The pairs of --objects row by row (A–B, A–C, …, B–C, …), in columns side by side.

    Raises a FileError if there are no such columns, or if their headings say otherwise.
    """
    pairs = list(combinations(options.objects, 2))
    rows = _answering_rows(sheet, coding, len(pairs))
    starts = []
    if rows:
        starts = _starts(sheet, coding, rows, len(pairs), options.first_column)
    if not starts:
        message = (
            f"{len(options.objects)} objects need {len(pairs)} columns of answers side by side, "
            "and there are none. Check --objects and --answers."
        )
        raise refusal(sheet.path, sheet.place("").rstrip(", "), message)
    table = Table(sheet, header=rows[0] - 1)
    if len(starts) > 1:
        choices = {
            sheet.letters(start): table.heading(start) or "no heading"
            for start in starts[:_MOST_CHOICES]
        }
        question = "More than one column could hold the first pair."
        raise ChoiceError(sheet.path, "", question, "first-column", choices)
    headings = [Heading(column, *pair) for column, pair in enumerate(pairs, starts[0])]
    _check_headings(table, headings, options.objects)
    return table, headings


def _answering_rows(sheet: Sheet, coding: Coding, pairs: int) -> list[int]:
    """The first rows that have answers for at least half of the pairs."""
    rows = []
    for index, row in enumerate(sheet.rows):
        if 2 * sum(map(coding.fits, row)) >= pairs:
            rows.append(index)
        if len(rows) == _SAMPLED_ROWS:
            break
    return rows


def _starts(
    sheet: Sheet, coding: Coding, rows: Sequence[int], pairs: int, first_column: str | None
) -> list[int]:
    """The columns at which the pairs could start."""
    columns = range(len(sheet.column_numbers))
    if first_column:
        possible = range(len(columns) - pairs + 1)
        return [column for column in possible if sheet.letters(column) == first_column.upper()]
    usable = [_holds_answers(sheet, coding, rows, column) for column in columns]
    likely = []
    for column in columns:
        heading = sheet.text(rows[0] - 1, column)
        likely.append(usable[column] and not is_about_respondent(heading))
    return _starts_of_runs(likely, pairs) or _starts_of_runs(usable, pairs)


def _holds_answers(sheet: Sheet, coding: Coding, rows: Sequence[int], column: int) -> bool:
    texts = [sheet.text(row, column) for row in rows]
    filled = [text for text in texts if read_cell(text).kind != "blank"]
    return 2 * sum(map(coding.fits, filled)) >= len(filled)


def _starts_of_runs(flags: Sequence[bool], length: int) -> list[int]:
    """Each index from which `length` flags in a row are set."""
    starts = []
    run = 0
    for index, flag in enumerate(flags):
        run += 1
        if not flag:
            run = 0
        if run >= length:
            starts.append(index - length + 1)
    return starts


def _check_headings(table: Table, assumed: Sequence[Heading], objects: Sequence[str]) -> None:
    """Refuses columns whose headings name other pairs than their position gives them."""
    texts = {heading.field: table.heading(heading.field)[:_LONGEST_HEADING] for heading in assumed}
    by_field = {heading.field: heading for heading in assumed}
    for named in _pairs_named(texts, objects):
        meanings = _known_meanings(names_in(named), objects)
        for heading in named:
            expected = by_field[heading.field]
            if not _agrees(heading, expected, meanings):
                message = (
                    f'its heading "{texts[heading.field][:60]}" seems to name another pair than '
                    f"{expected.first} and {expected.second}, which --objects puts here. Head each "
                    f'column with its own pair, as in "{expected.first} vs {expected.second}".'
                )
                raise table.sheet.refusal(table.header, heading.field, message)


def _pairs_named(texts: dict[int, str], objects: Sequence[str]) -> list[list[Heading]]:
    """The ways in which the headings do seem to name pairs, unlike Q1_1, Q1_2 and Q1_3."""
    outright = naming_objects(texts, objects)
    if len(outright) == len(texts):
        return [outright]
    wanted = set(map(folded, objects))
    readings = [outright, in_sentences(texts)]
    for separator in WEAK_SEPARATORS:
        headings = separated(texts, separator)
        words = {name for name in names_in(headings) if not name.isdigit()}
        firsts = {folded(heading.first) for heading in headings}
        seconds = {folded(heading.second) for heading in headings}
        has_word_on_both_sides = bool(firsts & seconds & words)
        has_object = bool(words & wanted)
        if len(headings) == len(texts) and (has_word_on_both_sides or has_object):
            readings.append(headings)
    coded = _coded_pairs(texts)
    if len(names_in(coded)) == len(objects) and not has_repeats(coded):
        readings.append(coded)
    return readings


def _coded_pairs(texts: dict[int, str]) -> list[Heading]:
    """The pairs of headings such as q_ab or C1C2, if all are of that kind."""
    opening = shared_length(list(texts.values()))
    headings = []
    for field, text in texts.items():
        codes = _NUMBER.findall(text)
        if len(codes) != 2 or text[opening:].isalpha():
            codes = list(text[opening:])
        if len(codes) != 2 or not are_two_names(*codes):
            return []
        headings.append(Heading(field, codes[0], codes[1]))
    return headings


def _known_meanings(names: set[str], objects: Sequence[str]) -> dict[str, str]:
    """The objects that the headings' names spell out or, if all of them do, abbreviate."""
    by_fold = {folded(name): name for name in objects}
    abbreviated = {}
    for name in names:
        fitting = [full for fold, full in by_fold.items() if fold.startswith(name)]
        if len(fitting) == 1:
            abbreviated[name] = fitting[0]
    if len(abbreviated) == len(names):
        return abbreviated
    return {name: by_fold[name] for name in names if name in by_fold}


def _agrees(heading: Heading, expected: Heading, meanings: dict[str, str]) -> bool:
    """Whether each name stands for one object throughout, and no other name for that object."""
    for name, meant in ((heading.first, expected.first), (heading.second, expected.second)):
        if folded(name) not in meanings and meant in meanings.values():
            return False
        if meanings.setdefault(folded(name), meant) != meant:
            return False
    return True
