"""All lists of a file."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.sessions.importers.detectors.lists.by_headings import headed_tables
from pairscale.sessions.importers.detectors.lists.by_option import told_tables
from pairscale.sessions.importers.detectors.lists.by_structure import unheaded_tables
from pairscale.sessions.importers.detectors.lists.by_ticks import ticked_tables
from pairscale.sessions.importers.detectors.lists.calculator import find_calculator
from pairscale.sessions.importers.detectors.lists.expert_columns import with_expert_columns
from pairscale.sessions.importers.detectors.lists.extent import lists_within
from pairscale.sessions.importers.detectors.lists.labels import (
    with_dividing_column,
    with_label_columns,
    with_lines_above,
)
from pairscale.sessions.importers.detectors.lists.proposals import parts_of
from pairscale.sessions.importers.detectors.lists.symbols import Vocabulary
from pairscale.sessions.importers.detectors.lists.table import PairTable
from pairscale.sessions.importers.detectors.lists.winners import with_winner
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Part
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import Study


def find_lists(sheets: Sequence[Sheet], options: ImportOptions) -> list[Part]:
    """The parts for all tables with one comparison a row.

    Raises a PairscaleError only for a --columns that cannot be followed.
    """
    vocabulary = Vocabulary(options)
    # With --objects, a lone row is a survey's.
    is_whole_file = len(sheets) == 1 and not options.objects
    parts = []
    if options.columns is None:
        calculator = find_calculator(sheets)
        parts = calculator.parts
        taken = {id(sheet) for sheet in calculator.sheets}
        sheets = [sheet for sheet in sheets if id(sheet) not in taken]

    tables = []
    for sheet in sheets:
        tables += _tables_on(sheet, options, vocabulary, is_whole_file)
    if options.columns is not None and sheets:
        tables = told_tables(sheets, options.columns, tables, vocabulary.all_words())
    tables = _finished(tables)

    vocabulary.learn_direction(tables)
    for table in tables:
        parts += parts_of(table, options, vocabulary, is_alone=len(tables) == 1)
    return _sharing_studies(parts)


def _tables_on(
    sheet: Sheet, options: ImportOptions, vocabulary: Vocabulary, is_whole_file: bool
) -> list[PairTable]:
    """The tables, each reaching as far down as it might."""
    words = vocabulary.all_words()
    tables = headed_tables(sheet, words)
    if any(table.is_export for table in tables):
        return tables
    ticked = ticked_tables(sheet, vocabulary.told_if_readable(), options)
    tables = [*ticked, *tables]
    for table in unheaded_tables(sheet, words, lists_within(tables), is_whole_file):
        tables.append(with_expert_columns(table, options))
    return tables


def _finished(tables: Sequence[PairTable]) -> list[PairTable]:
    """The lists within the tables, in the order of their sheets, with all that labels them."""
    by_sheet: dict[int, list[PairTable]] = {}
    for table in tables:
        labelled = with_label_columns(with_winner(table))
        by_sheet.setdefault(id(table.sheet), []).append(labelled)

    found = []
    for own in by_sheet.values():
        lists = sorted(lists_within(own), key=lambda table: (table.rows[0], table.span.start))
        ends: dict[int, int] = {}  # the row below the last list, by column
        for table in lists:
            limit = max(ends.get(column, 0) for column in table.used_columns())
            found.append(with_lines_above(with_dividing_column(table), limit))
            ends.update(dict.fromkeys(table.used_columns(), table.rows[-1] + 1))
    return found


def _sharing_studies(parts: Sequence[Part]) -> list[Part]:
    """Filled forms on several sheets state the same study, and so are one layout."""
    studies: list[Study] = []
    found = []
    for part in parts:
        if part.study is None:
            found.append(part)
            continue
        if part.study not in studies:
            studies.append(part.study)
        found.append(replace(part, study=studies[studies.index(part.study)]))
    return found
