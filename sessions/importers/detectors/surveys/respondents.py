"""Which lines of a survey are respondents, and what they are called."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from pairscale.core.panel import MOST_EXPERTS
from pairscale.sessions.importers.cells import is_summary, may_be_derived, read_cell
from pairscale.sessions.importers.detectors.surveys.codings import Coding, Words
from pairscale.sessions.importers.detectors.surveys.summaries import (
    Numbers,
    Verdict,
    statistics_named,
)
from pairscale.sessions.importers.detectors.surveys.table import Table
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED
from pairscale.sessions.names import folded
from pairscale.sessions.problems import FileError, refusal

_NAME_HEADINGS = (
    "expert",
    "(your |full )?name",
    "(respondent|participant)( ?(id|name))?",
    "id",
    "response ?id",
    "e-?mail.*",
)
_LONGEST_ANSWER = 20  # characters
# Each line that may be a summary is compared with all others, so only so many are.
_LAST_LINES = 8
_MOST_LABELLED = 40


@dataclass
class Respondents:
    names: dict[int, str] = field(default_factory=dict)  # by line
    lines: list[int] = field(default_factory=list)  # those of `names`, and of the summaries
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    fault: FileError | None = None


def find_respondents(table: Table, fields: Sequence[int], coding: Coding) -> Respondents:
    """The respondents of a table whose answers stand in `fields`, blank ones too."""
    return _Lines(table, fields, coding).respondents()


def is_name_heading(heading: str) -> bool:
    return any(re.fullmatch(pattern, _plain(heading)) for pattern in _NAME_HEADINGS)


def _plain(heading: str) -> str:
    return folded(heading).replace("_", " ").strip("?:")


def _has_numbers(texts: Sequence[str]) -> bool:
    return any(read_cell(text).kind == "number" for text in texts)


class _Lines:
    def __init__(self, table: Table, fields: Sequence[int], coding: Coding) -> None:
        self._table = table
        self._fields = fields
        self._coding = coding
        self._found = Respondents()
        self._labels: dict[int, str] = {}
        self._answering: list[int] = []
        self._blank: list[int] = []
        self._headings: list[int] = []
        self._previews: list[int] = []
        self._hidden: list[int] = []
        self._beyond: list[int] = []
        self._label_fields = table.label_fields(fields)

    def respondents(self) -> Respondents:
        self._sort_lines()
        self._found.lines = self._answering + self._blank
        if len(self._answering) <= MOST_EXPERTS + _LAST_LINES:
            self._drop_summaries()
        if len(self._answering) > MOST_EXPERTS:
            message = (
                f"a study takes at most {MOST_EXPERTS:,} experts, and this has more. Split it."
            )
            place = self._table.area(self._table.body, self._fields).place
            self._found.fault = refusal(self._table.sheet.path, place, message)
        self._name_the_rest()
        self._found.names = dict(sorted(self._names().items()))
        return self._found

    def _sort_lines(self) -> None:
        table = self._table
        is_beyond = False
        for line in table.body:
            about = [table.text(line, field) for field in self._label_fields]
            self._labels[line] = next(filter(None, about), "")
            if table.sideways and self._answering and table.has_gap_before(line):
                is_beyond = True
            if not table.is_filled(line, self._fields):
                if not is_beyond and self._labels[line]:
                    self._blank.append(line)
            elif is_beyond:
                self._beyond.append(line)
            elif self._holds_no_answers(line):
                self._headings.append(line)
            elif "Survey Preview" in about:
                self._previews.append(line)
            elif not table.sideways and table.sheet.is_row_hidden(line):
                self._hidden.append(line)
            else:
                self._answering.append(line)
            if len(self._answering) > MOST_EXPERTS + _LAST_LINES:
                return

    def _holds_no_answers(self, line: int) -> bool:
        """Whether the line repeats the headings, words them anew, or is a column of remarks."""
        table = self._table
        if all(table.text(line, field) == table.heading(field) for field in self._fields):
            return True
        if self._answering and not table.sideways:
            return False
        texts = [table.text(line, field) for field in self._fields]
        if any(map(self._coding.fits, texts)):
            return False
        if table.sideways and not isinstance(self._coding, Words):
            others_have_numbers = _has_numbers(table.sample(self._fields[0]))
            return others_have_numbers and not _has_numbers(texts) and UNCALCULATED not in texts
        # Headings are long, and each pair has its own; a respondent's words are short.
        are_long = all(len(text) > _LONGEST_ANSWER or text.startswith("{") for text in texts)
        return are_long and len(set(texts)) == len(texts)

    def _drop_summaries(self) -> None:
        numbers = Numbers(self._table, self._fields)
        labelled = [line for line in self._answering if statistics_named(self._labels[line])]
        nameless = [line for line in self._answering if self._is_apart(line)]
        suspects = {*labelled[-_MOST_LABELLED:], *nameless[-_LAST_LINES:]}
        suspects.update(self._answering[-_LAST_LINES:])
        summaries: list[int] = []
        doubtful = []
        for line in sorted(suspects):
            verdicts = self._verdicts(numbers, line, summaries)
            stands_out = line == self._answering[-1] or line in labelled
            if Verdict.SUMMARY in verdicts:
                summaries.append(line)
            elif (Verdict.DOUBTFUL in verdicts and stands_out) or self._has_doubtful_label(line):
                doubtful.append(line)
        self._answering = [line for line in self._answering if line not in summaries]
        if summaries:
            self._found.warnings.append(
                f"Left out as computed from the other answers: {self._places(summaries)}."
            )
        if doubtful:
            self._found.warnings.append(
                f"Read as a respondent, though it may be computed: {self._places(doubtful)}. "
                "If it is, delete it from the file."
            )

    def _verdicts(self, numbers: Numbers, line: int, summaries: list[int]) -> set[Verdict]:
        """What the line is to each set of lines that a formula in it might cover."""
        label = self._labels[line]
        is_labelled = bool(statistics_named(label))
        if is_labelled and self._has_only_formulas(line):
            return {Verdict.SUMMARY}
        kept = [other for other in self._answering if other not in summaries]
        above = [other for other in kept if other < line]
        covered = [above]
        unseen = [other for other in self._hidden + self._previews if other < line]
        if unseen:
            covered.append(above + unseen)
        if summaries:
            covered.append([other for other in above if other > summaries[-1]])
        if is_labelled and not above:
            below = [other for other in kept if not statistics_named(self._labels[other])]
            if len(below) > 1:
                covered.append(below)
        is_apart = self._is_apart(line)
        return {numbers.verdict(line, others, label, is_apart) for others in covered}

    def _has_doubtful_label(self, line: int) -> bool:
        label = self._labels[line]
        if self._table.sideways:
            return may_be_derived(label) or folded(label) in ("reciprocal", "inverse")
        return is_summary(label)

    def _has_only_formulas(self, line: int) -> bool:
        return all(self._table.text(line, field) in ("", UNCALCULATED) for field in self._fields)

    def _is_apart(self, line: int) -> bool:
        """Whether the line lacks the label that the first respondent has."""
        return not self._labels[line] and bool(self._labels[self._answering[0]])

    def _places(self, lines: Sequence[int]) -> str:
        return self._table.line_places(lines, self._labels)

    def _name_the_rest(self) -> None:
        notes = self._found.notes
        warnings = self._found.warnings
        if self._headings:
            places = self._table.line_places(self._headings, {})
            notes.append(f"Passed over as headings or remarks: {places}.")
        if self._previews:
            notes.append(f"Passed over as previews of the form: {self._places(self._previews)}.")
        if self._hidden:
            warnings.append(
                f"Left out as hidden: {self._places(self._hidden)}. "
                "To count these answers, show the rows and save the file."
            )
        if self._beyond:
            warnings.append(
                f"Left out as apart from the survey: {self._places(self._beyond)}. "
                "If these are answers, delete the empty columns before them."
            )

    def _names(self) -> dict[int, str]:
        name_field = self._name_field()
        names = {}
        for number, line in enumerate(self._answering, 1):
            names[line] = self._table.text(line, name_field) or f"E{number}"
        for line in self._blank:
            names[line] = self._table.text(line, name_field) or self._table.line_name(line)
        return names

    def _name_field(self) -> int:
        """The field with the respondents' names; −1 if there is none."""
        table = self._table
        if table.sideways:
            return min(self._fields) - 1
        others = sorted(set(table.fields) - set(self._fields))
        headings = [_plain(table.heading(other)) for other in others]
        for pattern in _NAME_HEADINGS:
            for other, heading in zip(others, headings, strict=True):
                is_named = re.fullmatch(pattern, heading)
                if is_named and any(table.text(line, other) for line in self._answering):
                    return other
        return -1
