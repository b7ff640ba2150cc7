"""Answers as a list of pairs that reads back without loss, and the blank form for experts."""

import json
from collections.abc import Iterator
from itertools import combinations, islice

from pairscale.core.errors import PairscaleError, listed
from pairscale.reports.document import Block, Column, Note, Table, Value
from pairscale.reports.spreadsheets import Page, book_bytes, new_book
from pairscale.sessions.matching import Matcher
from pairscale.sessions.model import Comparison, Stamp, Study
from pairscale.sessions.questions import Question, questions
from pairscale.sessions.wording import sentence

_HEADINGS = (
    "expert first second grade scale value status competence at seconds round first_no second_no kind study data"
)


def _place(question: Question) -> list[Value]:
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
            *(study.kind, study.title, origin, *(_place(question) if study.criteria else ())),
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
    settings = [question.label for question in questions(study) if question.is_measured or question.experts]
    text = f"Measured figures and assigned experts ({listed(settings)}) are in study.yaml, not in this list."
    return [*study.warnings, *([text] if settings else [])]


def comparisons_xlsx(study: Study) -> bytes:
    book = new_book()
    Page(book, "Comparisons").add_table(comparisons_table(study))
    return book_bytes(book)


def blank_form(study: Study) -> bytes:
    """A row for each pair, with a drop-down for the winner and a cell for the strength."""
    from openpyxl.styles import PatternFill
    from openpyxl.worksheet.datavalidation import DataValidation

    if any(item.figure for item in study.objects):
        raise PairscaleError("A form cannot show the figures. Let experts answer with `pairscale ask`.")
    asked = [question for question in questions(study) if question.pair_count]
    ratios = study.kind == "multiplicative"
    book = new_book()
    page = Page(book, "Form")
    for line in (("Study", study.title), ("Question", study.question), ("Kind", study.kind), ("Expert", None)):
        page.add(line)
    steps = (
        "1 equal, 3 moderately, 5 strongly, 7 very strongly, 9 extremely"
        if ratios
        else "0 equal, 4 strongly, 8 extremely"
    )
    page.add(["Type your name beside Expert. In each row, pick the winner and say by how much."])
    page.add([f"{steps}; any number between will do. Leave a row empty if you are not sure."])
    page.add()
    headings = ["First", "Second", "Winner", "How many times" if ratios else "How much more"]
    rows: list[list[Value]] = [
        [first, second, None, None, *((question.wording, *_place(question)) if study.criteria else ())]
        for question in asked
        for first, second in combinations(question.names, 2)
    ]
    start = page.row + 2
    page.add_table(
        Table("", [Column(it) for it in headings + (["Asked", "Under", "About"] if study.criteria else [])], rows)
    )
    winner = DataValidation(type="list", formula1=f"$A{start}:$B{start}", allow_blank=True)
    strength = DataValidation(
        type="decimal",
        operator="greaterThanOrEqual",
        formula1=str(int(ratios)),
        allow_blank=True,
        showErrorMessage=True,
    )
    for rule, column in ((winner, "C"), (strength, "D")):
        rule.add(f"{column}{start}:{column}{page.row}")
        page.sheet.add_data_validation(rule)
    for address in ["B4", *(f"{column}{row}" for row in range(start, page.row + 1) for column in "CD")]:
        page.sheet[address].fill = PatternFill("solid", fgColor="FFF4D6")
    page.sheet.column_dimensions["C"].width = page.sheet.column_dimensions["A"].width
    described = {item.name: item.description for question in asked for item in question.objects if item.description}
    if described:
        Page(book, "Descriptions").add_table(
            Table("", [Column("Name"), Column("Description")], list(described.items()))
        )
    return book_bytes(book)


def first_answers(study: Study) -> list[Block]:
    """The start of what a file was read as, to be checked by eye."""
    rows = islice(([it.expert, sentence(answer, study.kind)] for it in study.sessions for answer in it.comparisons), 10)
    return [
        Note(f"Objects: {listed(study.names, 20)}."),
        Table("", [Column("Expert"), Column("The first answers")], list(rows)),
    ]
