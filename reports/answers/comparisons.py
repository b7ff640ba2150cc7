"""Answers as a list of pairs that reads back without loss, and the blank form for experts."""

import json
from collections.abc import Iterator
from itertools import islice

from pairscale.core.phrases import listed
from pairscale.reports.document import Block, Column, Note, Table, Value
from pairscale.reports.formats.spreadsheets import SheetWriter, book_bytes, new_book
from pairscale.sessions.folder.name_matching import Matcher
from pairscale.sessions.model import Comparison, Stamp, Study
from pairscale.sessions.questions import Question, questions
from pairscale.sessions.wording import sentence

_HEADINGS = "expert first second grade scale value status competence at seconds round first_no second_no kind study data"


def question_cells(question: Question) -> list[Value]:
    plain = not any("›" in name or name.startswith('["') for name in question.node)
    under = " › ".join(question.node) if plain else json.dumps(question.node, ensure_ascii=False)
    return [under or None, "criteria" if question.about_criteria else "objects"]


def _exact(value: float | None) -> Value:
    """As text where a workbook's 15 or 16 digits would not hold it."""
    return value if value is None or float(f"{value:.15g}") == value else repr(value)


def comparisons_table(study: Study) -> Table:
    """An answer's earlier versions stand just above it, marked "replaced"."""
    matcher, asked = Matcher(study), {question.node: question for question in questions(study)}
    competence = {expert.name: expert.competence for expert in study.experts}

    def row(expert: str, answer: Comparison, is_old: bool, origin: str) -> list[Value]:
        question, stamp = asked[answer.under], answer.stamp or Stamp()
        status = " ".join(["replaced"] * is_old + ["skipped"] * answer.skipped) or "answered"
        return [
            *(
                expert,
                answer.prefer,
                answer.over,
                answer.grade,
                None if answer.skipped else answer.scale,
                _exact(answer.value),
            ),
            *(status, _exact(competence.get(expert)), stamp.at, stamp.seconds, stamp.round),
            *(question.names.index(name) + 1 for name in (answer.prefer, answer.over)),
            *(
                study.kind,
                study.title,
                origin,
                *(question_cells(question) if study.criteria else ()),
            ),
        ]

    def rows() -> Iterator[list[Value]]:
        for session in study.sessions:
            origin = "simulated" if session.simulated else "given"
            for answer in filter(matcher.is_asked, session.comparisons):
                earlier = filter(matcher.is_asked, answer.stamp.replaced if answer.stamp else ())
                yield from (row(session.expert, old, True, origin) for old in earlier)
                yield row(session.expert, answer, False, origin)

    headings = _HEADINGS.split() + (["under", "about"] if study.criteria else [])
    return Table("", [Column(heading) for heading in headings], list(rows()))


def export_warnings(study: Study) -> list[str]:
    """What a list of comparisons has no place for."""
    settings = [
        question.label for question in questions(study) if question.is_measured or question.experts
    ]
    text = f"Measured figures and assigned experts ({listed(settings)}) are in study.yaml, not in this list."
    return [*study.warnings, *([text] if settings else [])]


def comparisons_xlsx(study: Study) -> bytes:
    book = new_book()
    SheetWriter(book, "Comparisons").add_table(comparisons_table(study))
    return book_bytes(book)


def first_answers(study: Study) -> list[Block]:
    """The start of what a file was read as, to be checked by eye."""
    rows = islice(
        (
            [it.expert, sentence(answer, study.kind)]
            for it in study.sessions
            for answer in it.comparisons
        ),
        10,
    )
    return [
        Note(f"Objects: {listed(study.names, 20)}."),
        Table("", [Column("Expert"), Column("The first answers")], list(rows)),
    ]
