"""Answers as a list of pairs that reads back without loss, and a preview of what a file holds."""

import json
from collections.abc import Iterator
from itertools import islice

from pairscale.core.phrases import listed
from pairscale.reports.document import Block, Column, Note, Table, Value
from pairscale.reports.formats.spreadsheets import SheetWriter, book_bytes, new_book
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.model import Comparison, Session, Stamp, Study
from pairscale.sessions.questions import Question, questions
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
    """A row for each answer. Its earlier versions stand just above it, marked "replaced"."""
    matcher = Matcher(study)
    question_at = {question.node: question for question in questions(study)}
    competences = {expert.name: expert.competence for expert in study.experts}

    rows = []
    for session in study.sessions:
        competence = competences.get(session.expert)
        for answer, is_replaced in _answers_with_history(session, matcher):
            question = question_at[answer.under]
            rows.append(_row(study, question, session, competence, answer, is_replaced))

    columns = [Column(heading) for heading in _HEADINGS]
    if study.criteria:
        columns.extend(Column(heading) for heading in _QUESTION_HEADINGS)
    return Table("", columns, rows)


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


def _row(
    study: Study,
    question: Question,
    session: Session,
    competence: float | None,
    answer: Comparison,
    is_replaced: bool,
) -> list[Value]:
    """The cells under `_HEADINGS`, and with criteria those under `_QUESTION_HEADINGS`."""
    stamp = answer.stamp or Stamp()
    scale = None if answer.skipped else answer.scale
    origin = "simulated" if session.simulated else "given"
    names = question.names
    row: list[Value] = [
        session.expert,
        answer.prefer,
        answer.over,
        answer.grade,
        scale,
        _exact(answer.value),
        _status(answer, is_replaced),
        _exact(competence),
        stamp.at,
        stamp.seconds,
        stamp.round,
        names.index(answer.prefer) + 1,
        names.index(answer.over) + 1,
        study.kind,
        study.title,
        origin,
    ]
    if study.criteria:
        row.extend(question_cells(question))
    return row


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


def comparisons_xlsx(study: Study) -> bytes:
    """The `comparisons_table` as a workbook."""
    book = new_book()
    SheetWriter(book, "Comparisons").add_table(comparisons_table(study))
    return book_bytes(book)


def export_warnings(study: Study) -> list[str]:
    """The study's own warnings, and what a list of comparisons has no place for."""
    labels = []
    for question in questions(study):
        if question.is_measured or question.experts:
            labels.append(question.label)

    warnings = list(study.warnings)
    if labels:
        warnings.append(
            f"Measured figures and assigned experts ({listed(labels)}) "
            "are in study.yaml, not in this list."
        )
    return warnings


def first_answers(study: Study) -> list[Block]:
    """The start of what a file was read as, to be checked by eye."""
    objects = listed(study.names, _OBJECTS_PREVIEWED)
    columns = [Column("Expert"), Column("The first answers")]
    rows = list(islice(_answers_in_words(study), _ANSWERS_PREVIEWED))
    return [Note(f"Objects: {objects}."), Table("", columns, rows)]


def _answers_in_words(study: Study) -> Iterator[list[Value]]:
    for session in study.sessions:
        for answer in session.comparisons:
            yield [session.expert, sentence(answer, study.kind)]
