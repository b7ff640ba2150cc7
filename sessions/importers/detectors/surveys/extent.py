"""Where a survey with a row for each respondent ends, among other tables on its sheet."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.codings import Coding
from pairscale.sessions.importers.detectors.surveys.graphs import names_in
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.importers.detectors.surveys.width import own_fields
from pairscale.sessions.names import folded

_RANDOM_INDEX = re.compile(r"r\.? ?c?\.?i\.?|i\.?r\.?|random (consistency )?index.*")
_FEWEST_COUNTED = 4
_SAMPLED_LINES = 60


class Extent(NamedTuple):
    table: Table  # without the tables beside and below the survey
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()


def extent_of(table: Table, headings: Sequence[Heading], coding: Coding) -> Extent:
    """The survey's own cells, and what there is to say about the rows below them."""
    if table.sideways:
        return Extent(table)
    narrowed = replace(table, span=own_fields(table, headings))
    return _Runs(narrowed, headings, coding).extent()


class _Runs:
    """The rows under the headings, in runs that empty rows part."""

    def __init__(self, table: Table, headings: Sequence[Heading], coding: Coding) -> None:
        self._table = table
        self._coding = coding
        self._fields = [heading.field for heading in headings]
        self._objects = names_in(headings)
        self._label_fields = table.label_fields(self._fields)
        self._runs = [run for run in self._all_runs() if self._answering(run)]
        self._first: Sequence[int] = []
        if self._runs:
            self._first = self._answering(self._runs[0])[:_SAMPLED_LINES]
        # Experts and objects may both be called A, B and C.
        self._objects -= self._shared_names()
        self._coded_fields = self._fields_in_coding()

    def extent(self) -> Extent:
        if not self._runs:
            return Extent(self._table)
        for last, run in pairwise(self._runs):
            if self._is_another_table(run):
                return self._ending_before(run, replace(self._table, end=last.stop))
        return Extent(replace(self._table, end=self._runs[-1].stop))

    def _all_runs(self) -> Iterator[range]:
        table = self._table
        start = table.body.start
        for line in table.body:
            is_empty = not any(self._texts(line))
            if is_empty or table.has_gap_before(line):
                yield range(start, line)
                start = line
            if is_empty:
                start = line + 1
        yield range(start, table.body.stop)

    def _texts(self, line: int) -> list[str]:
        span = self._table.fields
        return self._table.sheet.rows[line][span.start : span.stop]

    def _answering(self, run: range) -> list[int]:
        return [line for line in run if self._table.is_filled(line, self._fields)]

    def _label(self, line: int) -> str:
        texts = (self._table.text(line, field) for field in self._label_fields)
        return next(filter(None, texts), "")

    def _shared_names(self) -> set[str]:
        """All the objects, if one of the first respondents has the name of one."""
        if any(folded(self._label(line)) in self._objects for line in self._first):
            return set(self._objects)
        return set()

    def _fields_in_coding(self) -> list[int]:
        """Where the first respondents' answers fit: beside the pairs, if those hold winners."""
        beside = {field + 1 for field in self._fields} | {field - 1 for field in self._fields}
        if any(self._has_answer(line, self._fields) for line in self._first):
            return self._fields
        if any(self._has_answer(line, sorted(beside)) for line in self._first):
            return sorted(beside.union(self._fields))
        return []

    def _has_answer(self, line: int, fields: Sequence[int]) -> bool:
        return any(self._coding.fits(self._table.text(line, field)) for field in fields)

    def _is_another_table(self, run: range) -> bool:
        """A lone row is none, so that a slip in it is an error like any other."""
        lines = self._answering(run)
        if len(run) < 2:
            return False
        if self._is_about_objects(lines) or self._is_random_index(lines):
            return True
        has_body = lines[0] < run[-1]
        return has_body and self._has_other_headings(lines[0])

    def _has_other_headings(self, line: int) -> bool:
        table = self._table
        if not self._coded_fields or self._has_answer(line, self._coded_fields):
            return False
        if all(table.text(line, field) == table.heading(field) for field in self._fields):
            return False
        texts = [table.text(line, field) for field in self._fields]
        words = [text for text in texts if read_cell(text).kind == "text"]
        return bool(words) and len(set(words)) == len(words)

    def _is_about_objects(self, lines: Sequence[int]) -> bool:
        labels = {folded(self._label(line)) for line in lines}
        return len(labels) > 1 and labels <= self._objects

    def _is_random_index(self, lines: Sequence[int]) -> bool:
        """Its headings are numbers, which count up: 1, 2, 3, 4."""
        if len(lines) != 2 or not _RANDOM_INDEX.fullmatch(folded(self._label(lines[1]))):
            return False
        cells = map(read_cell, self._table.sheet.rows[lines[0]][self._table.fields.start :])
        numbers = [cell.value for cell in cells if cell.kind == "number"][:_FEWEST_COUNTED]
        return len(numbers) > 2 and all(high == low + 1 for low, high in pairwise(numbers))

    def _ending_before(self, other: range, survey: Table) -> Extent:
        place = survey.places([survey.line_name(other.start)])
        possible = []
        for run in self._runs[self._runs.index(other) :]:
            possible += self._possible_respondents(run)
        if not possible:
            return Extent(survey, notes=[f"Passed over as other tables: {place} and below."])
        labels = {line: self._label(line) for line in possible}
        warning = (
            f"Left out, since another table starts in {survey.line_name(other.start)}: "
            f"{survey.line_places(possible, labels)}. "
            "If these are respondents, move them directly under the others."
        )
        return Extent(survey, warnings=[warning])

    def _possible_respondents(self, run: range) -> list[int]:
        lines = self._answering(run)
        if self._is_random_index(lines):
            return []
        possible = []
        for line in lines:
            is_object = folded(self._label(line)) in self._objects
            if not is_object and self._has_answer(line, self._coded_fields or self._fields):
                possible.append(line)
        return possible
