"""Answers as a list of pairs that reads back without loss, and a preview of what a file holds."""

import json
from collections.abc import Iterator, Sequence
from itertools import islice

from pairscale.core.hierarchy import Node
from pairscale.core.phrases import listed
from pairscale.reports.answers.size_limits import Room
from pairscale.reports.document import Block, Column, Note, Table, Value
from pairscale.reports.formats.spreadsheets import SheetWriter, book_bytes, csv_bytes, new_book
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.importers.detectors.lists.statuses import (
    MEASURED_HIGHER,
    MEASURED_LOWER,
    UNCOMPARED,
)
from pairscale.sessions.model import Comparison, Session, Stamp, Study
from pairscale.sessions.questions import Question, questions, weighed_names
from pairscale.sessions.wording import sentence

_HEADINGS = (
    "expert",
    "first",
    "second",
    "grade",
    "scale",
    "value",
    "status",
    "competence",
    "at",
    "seconds",
    "round",
    "first_no",
    "second_no",
    "kind",
    "study",
    "data",
)
_QUESTION_HEADINGS = ("under", "about")
_ANSWERS_PREVIEWED = 10
_OBJECTS_PREVIEWED = 20
_IN_PIECES = "Export some of the session files at a time, each time with study.yaml."
_CSV_ROOM = Room("This list", _IN_PIECES, is_workbook=False)
_WORKBOOK_ROOM = Room(
    "This workbook",
    "Export to a .csv file, which holds several times as many answers.",
    is_workbook=True,
)

_Cells = dict[str, Value]  # by heading


def question_cells(question: Question) -> list[Value]:
    """The cells "under" and "about", which tell an importer the question of a row."""
    would_be_misread = any("›" in name or name.startswith('["') for name in question.node)
    if would_be_misread:
        under = json.dumps(question.node, ensure_ascii=False)
    else:
        under = " › ".join(question.node)
    about = "criteria" if question.about_criteria else "objects"
    return [under or None, about]


def comparisons_table(study: Study) -> Table:
    """A row for each answer. Its earlier versions stand just above it, marked "replaced".

    After the answers come the measured figures, and the criteria that no other row names.
    """
    return Table("", _columns(study), list(_rows(study)))


def comparisons_csv(study: Study) -> bytes:
    """The `comparisons_table` as CSV. Raises a PairscaleError if it is too large to read back."""
    _CSV_ROOM.check_least_sizes(_least_line_lengths(study))
    table = Table("", _columns(study), _CSV_ROOM.rows_that_fit(_rows(study)))
    return _CSV_ROOM.checked(csv_bytes(table))


def comparisons_xlsx(study: Study) -> bytes:
    """The same as a workbook."""
    table = Table("", _columns(study), _WORKBOOK_ROOM.rows_that_fit(_rows(study)))
    book = new_book()
    SheetWriter(book, "Comparisons").add_table(table)
    return _WORKBOOK_ROOM.checked(book_bytes(book))


def _least_line_lengths(study: Study) -> Iterator[int]:
    """For each answer, without the cost of making its row."""
    matcher = Matcher(study)
    shortest_line = ",,,,,,skipped,,,,1,1,2,,,given\n"
    shared = len(shortest_line) + len(study.kind) + len(study.title)
    for session in study.sessions:
        for answer, _ in _answers_with_history(session, matcher):
            yield shared + len(session.expert) + len(answer.prefer) + len(answer.over)


def _headings(study: Study) -> list[str]:
    """A study that has no use for one of the last columns goes without it."""
    headings = list(_HEADINGS)
    if study.criteria:
        headings += _QUESTION_HEADINGS
    if any(question.is_measured for question in questions(study)):
        headings.append("figure")
    if study.criteria and study.synthesis == "ideal":
        headings.append("synthesis")
    if _has_reasons(study):
        headings.append("reason")
    return headings


def _has_reasons(study: Study) -> bool:
    matcher = Matcher(study)
    for session in study.sessions:
        if any(answer.reason for answer, _ in _answers_with_history(session, matcher)):
            return True
    return False


def _columns(study: Study) -> list[Column]:
    return [Column(heading) for heading in _headings(study)]


def _rows(study: Study) -> Iterator[list[Value]]:
    headings = _headings(study)
    is_simulated = study.simulated or any(session.simulated for session in study.sessions)
    in_every_row: _Cells = {
        "kind": study.kind,
        "study": study.title,
        "data": _origin(is_simulated),
        "synthesis": study.synthesis,
    }
    for own in _cells_of_rows(study):
        cells = in_every_row | own
        yield [cells.get(heading) for heading in headings]


def _cells_of_rows(study: Study) -> Iterator[_Cells]:
    matcher = Matcher(study)
    competences = {expert.name: expert.competence for expert in study.experts}
    asked = questions(study)
    names_at = {question.node: question.names for question in asked}
    cells_at = {question.node: _question_cells_by_heading(question) for question in asked}

    named: set[tuple[Node, str]] = set()
    for session in study.sessions:
        expert: _Cells = {
            "expert": session.expert,
            "competence": _exact(competences.get(session.expert)),
            "data": _origin(session.simulated),
        }
        for answer, is_replaced in _answers_with_history(session, matcher):
            named.update([(answer.under, answer.prefer), (answer.under, answer.over)])
            own = _answer_cells(answer, is_replaced, names_at[answer.under])
            yield expert | own | cells_at[answer.under]
    for question in asked:
        for own in _single_name_cells(question, named):
            yield own | cells_at[question.node]


def _question_cells_by_heading(question: Question) -> _Cells:
    return dict(zip(_QUESTION_HEADINGS, question_cells(question), strict=True))


def _origin(is_simulated: bool) -> str:
    return "simulated" if is_simulated else "given"


def _answers_with_history(session: Session, matcher: Matcher) -> Iterator[tuple[Comparison, bool]]:
    """Each version of an answer that the study still asks for, and whether it was replaced."""
    for answer in session.comparisons:
        if not matcher.is_asked(answer):
            continue
        if answer.stamp:
            for earlier in answer.stamp.replaced:
                if matcher.is_asked(earlier):
                    yield earlier, True
        yield answer, False


def _answer_cells(answer: Comparison, is_replaced: bool, names: Sequence[str]) -> _Cells:
    stamp = answer.stamp or Stamp()
    return {
        "first": answer.prefer,
        "second": answer.over,
        "grade": answer.grade,
        "scale": None if answer.skipped else answer.scale,
        "value": _exact(answer.value),
        "status": _status(answer, is_replaced),
        "at": stamp.at,
        "seconds": stamp.seconds,
        "round": stamp.round,
        "reason": answer.reason or None,
        "first_no": names.index(answer.prefer) + 1,
        "second_no": names.index(answer.over) + 1,
    }


def _single_name_cells(question: Question, named: set[tuple[Node, str]]) -> Iterator[_Cells]:
    """These rows have no expert, second name or value, so that none passes for an answer."""
    names = question.names
    if question.about_criteria:
        for number, name in enumerate(names, 1):
            if (question.node, name) not in named:
                yield {"first": name, "first_no": number, "status": UNCOMPARED}
    elif question.criterion:
        status = MEASURED_LOWER if question.criterion.lower_is_better else MEASURED_HIGHER
        for name, figure in question.criterion.measured:
            number = names.index(name) + 1
            yield {"first": name, "first_no": number, "status": status, "figure": _exact(figure)}


def _status(answer: Comparison, is_replaced: bool) -> str:
    if is_replaced and answer.skipped:
        return "replaced skipped"
    if is_replaced:
        return "replaced"
    if answer.skipped:
        return "skipped"
    return "answered"


def _exact(value: float | None) -> Value:
    """As text where a workbook's 15 or 16 digits would not hold it."""
    if value is None or float(f"{value:.15g}") == value:
        return value
    return repr(value)


def export_warnings(study: Study) -> list[str]:
    """The study's own warnings, and what bears on its result but has no place in the list."""
    warnings = list(study.warnings)
    assigned = [question.label for question in questions(study) if question.experts]
    if assigned:
        warnings.append(
            f"Assigned experts ({listed(assigned)}) are in study.yaml, not in this list."
        )
    absent = _objects_in_no_row(study)
    if 0 < len(absent) < len(study.objects):
        warnings.append(f"Objects that nobody compared ({listed(absent)}) are not in this list.")
    return warnings


def _objects_in_no_row(study: Study) -> list[str]:
    absent = dict.fromkeys(study.names)
    for cells in _cells_of_rows(study):
        if cells["about"] == "objects":
            absent.pop(str(cells["first"]), None)
            absent.pop(str(cells.get("second", "")), None)
        if not absent:
            break
    return list(absent)


def first_answers(study: Study) -> list[Block]:
    """The start of what a file was read as, to be checked by eye."""
    heading = "Objects"
    if study.criteria_only:
        heading = "Criteria"
    names = listed(weighed_names(study), _OBJECTS_PREVIEWED)
    columns = [Column("Expert"), Column("The first answers")]
    rows = list(islice(_answers_in_words(study), _ANSWERS_PREVIEWED))
    return [Note(f"{heading}: {names}."), Table("", columns, rows)]


def _answers_in_words(study: Study) -> Iterator[list[Value]]:
    for session in study.sessions:
        for answer in session.comparisons:
            yield [session.expert, sentence(answer, study.kind)]
