"""The parts of a survey whose headings are known."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.phrases import listed
from pairscale.sessions.importers.comparisons import names_fault
from pairscale.sessions.importers.detectors.surveys.choices import asking_for_coding
from pairscale.sessions.importers.detectors.surveys.codings import (
    Coding,
    Ratios,
    Signed,
    Unknown,
    Words,
)
from pairscale.sessions.importers.detectors.surveys.extent import extent_of
from pairscale.sessions.importers.detectors.surveys.graphs import names_in
from pairscale.sessions.importers.detectors.surveys.questions import (
    Question,
    questions_of,
    with_line_above,
    wordings_of,
)
from pairscale.sessions.importers.detectors.surveys.respondents import Respondents, find_respondents
from pairscale.sessions.importers.detectors.surveys.subjects import Subjects
from pairscale.sessions.importers.detectors.surveys.table import Heading, LineSpots, Table
from pairscale.sessions.importers.detectors.surveys.unused import unused_warnings
from pairscale.sessions.importers.detectors.surveys.winner_faults import (
    direction_fault,
    loser_fault,
    unclear_winner_fault,
    winner_column_fault,
)
from pairscale.sessions.importers.detectors.surveys.winner_fields import (
    find_couples,
    names_only_winners,
)
from pairscale.sessions.importers.detectors.surveys.winners import WinnerAndStrength
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Certainty, OwnSpots, Part, Shape, Source
from pairscale.sessions.names import folded
from pairscale.sessions.problems import ChoiceError, FileError, refusal

_GOAL = ("goal", "the goal", "overall goal", "the overall goal")
_ONLY_WINNERS = (
    "a survey that names each winner, but not by how much. Add a column of strengths beside each "
    "pair, or give --answers a file that says what a win is worth"
)


class Survey:
    """What the questions of one table share."""

    def __init__(
        self, table: Table, headings: Sequence[Heading], coding: Coding, options: ImportOptions
    ) -> None:
        self._extent = extent_of(table, headings, coding)
        table = self._extent.table
        self._table = table
        self._coding = coding
        self._options = options
        headings = _with_first_spellings(with_line_above(table, headings))
        self._couples = find_couples(table, headings, isinstance(coding, Words))
        self._winner_fields = {heading.field: winner for heading, winner in self._couples}
        # Where the winners are named, the order of the names does not matter.
        self._subjects = Subjects(table, [] if self._couples else headings)
        self._headings = [couple.heading for couple in self._couples] or self._subjects.headings
        self._fields = self._fields_of(self._headings)
        self._respondents: Respondents = find_respondents(table, self._fields, coding)

    def parts(self) -> list[Part]:
        """A part for each question."""
        shared = self._shared_part()
        questions = questions_of(self._headings, self._options.objects)
        return [self._part(shared, question, len(questions) > 1) for question in questions]

    def _fields_of(self, headings: Sequence[Heading]) -> list[int]:
        fields = [heading.field for heading in headings]
        if self._couples:
            fields += [self._winner_fields[field] for field in fields]
        return sorted(fields)

    def _shared_part(self) -> Part:
        table = self._table
        part = Part(
            sheet=table.sheet,
            area=table.area(table.body, self._fields),
            shape=Shape.SURVEY,
            description="a survey",
            evidence="its headings name pairs",
            certainty=Certainty.LABELS,
            notation=self._notation(),
            notes=[*self._respondents.notes, *self._extent.notes],
            warnings=[
                *self._respondents.warnings,
                *self._extent.warnings,
                *unused_warnings(table, self._fields),
            ],
            fault=self._respondents.fault or self._words_fault(),
        )
        if self._couples:
            return self._with_winners(part)
        if table.sideways:
            fault = part.fault or winner_column_fault(table, self._headings)
            part = replace(part, description="a survey with a column for each expert", fault=fault)
        if self._options.answers is None and names_only_winners(table, self._headings):
            return replace(part, unreadable=_ONLY_WINNERS)
        return part

    def _notation(self) -> Coding:
        if self._options.answers is not None or self._couples:
            return self._coding
        lines = list(self._respondents.names)
        return asking_for_coding(self._table, lines, self._headings, self._options)

    def _words_fault(self) -> FileError | None:
        """What is wrong with the file of answer words, to be said once and not for each cell."""
        if not isinstance(self._coding, Unknown):
            return None
        error = self._coding.error
        if isinstance(error, FileError) and not isinstance(error, ChoiceError):
            return error
        return None

    def _with_winners(self, part: Part) -> Part:
        strength_words = {}
        notes = list(part.notes)
        if isinstance(self._coding, Words):
            strength_words = self._coding.values
        elif self._options.answers:
            notes.append("--answers was not needed, since the survey names each winner.")
        notation = WinnerAndStrength(
            table=self._table,
            winner_fields=self._winner_fields,
            objects=names_in(self._headings),
            strength_words=strength_words,
            kind=self._coding.kind,
        )
        return replace(
            part,
            description="a survey with a winner and a strength column for each pair",
            notation=notation,
            notes=notes,
            fault=part.fault or loser_fault(self._table, self._couples),
        )

    def _part(self, shared: Part, question: Question, is_one_of_several: bool) -> Part:
        table = self._table
        names = self._respondents.names
        objects = _objects_of(question)
        hidden = self._hidden_fields(question)
        shown = [heading for heading in question if heading.field not in hidden]
        area = table.area(self._respondents.lines or table.body, self._fields_of(question))
        fault = shared.fault or self._winner_fault(question)
        reason = names_fault(objects)
        if reason:
            fault = refusal(table.sheet.path, area.place, reason)
        criterion = question[0].criterion
        under: tuple[str, ...] = ()
        if is_one_of_several and criterion and folded(criterion) not in _GOAL:
            under = (criterion,)
        return replace(
            shared,
            area=area,
            objects=objects,
            answers=[OwnSpots(name, LineSpots(table, line, shown)) for line, name in names.items()],
            titles=self._titles(question),
            under=under,
            warnings=[*shared.warnings, *self._doubts(question, hidden)],
            fault=fault,
        )

    def _winner_fault(self, question: Question) -> FileError | None:
        """The error for fields that seem to say who wins, and that would go unused."""
        if self._couples:
            return None
        fault = unclear_winner_fault(self._table, question)
        if fault is None and isinstance(self._coding, Ratios | Signed):
            return direction_fault(self._table, question, self._fields)
        return fault

    def _hidden_fields(self, question: Question) -> set[int]:
        if not self._table.sideways:
            return set()
        fields = [heading.field for heading in question]
        return set(filter(self._table.sheet.is_row_hidden, fields))

    def _titles(self, question: Question) -> dict[Source, str]:
        titles = {}
        if self._table.sheet.name:
            titles[Source.SHEET] = self._table.sheet.name
        wordings = wordings_of(question)
        if question[0].criterion:
            titles[Source.LINE_1] = question[0].criterion
        elif wordings and question[0].wording == question[-1].wording:
            titles[Source.LINE_1] = wordings[0]
        return titles

    def _doubts(self, question: Question, hidden: set[int]) -> list[str]:
        table = self._table
        doubts = self._subjects.warnings(question, self._options.transpose)
        if hidden:
            places = table.places([table.field_name(field) for field in sorted(hidden)])
            doubts.append(
                f"Left out as hidden: {places}. "
                "To count these answers, show the rows and save the file."
            )
        wordings = wordings_of(question)
        if len(wordings) > 1:
            quoted = listed([f'"{wording[:60]}"' for wording in wordings])
            doubts.append(
                f"The pairs under {quoted} were read as one question. "
                'If they are several, end each heading with its criterion, as in "wrt Cost".'
            )
        return doubts


def _with_first_spellings(headings: Sequence[Heading]) -> list[Heading]:
    """The first spelling of a name stands."""
    spellings: dict[str, str] = {}
    respelt = []
    for heading in headings:
        first = spellings.setdefault(folded(heading.first), heading.first)
        second = spellings.setdefault(folded(heading.second), heading.second)
        respelt.append(heading._replace(first=first, second=second))
    return respelt


def _objects_of(question: Question) -> tuple[str, ...]:
    names = []
    for heading in question:
        names += [heading.first, heading.second]
    return tuple(dict.fromkeys(names))
