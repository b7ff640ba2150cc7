"""The blank workbook for experts who have no terminal."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from pairscale.core.errors import PairscaleError
from pairscale.core.scales import FINEST
from pairscale.reports.answers.comparisons import question_cells
from pairscale.reports.answers.size_limits import Room
from pairscale.reports.document import Column, Table, Value
from pairscale.reports.formats.spreadsheets import SheetWriter, book_bytes, new_book
from pairscale.sessions.importers.options import FORM_DESCRIPTIONS
from pairscale.sessions.interview.another_round import round_lines
from pairscale.sessions.interview.form_rows import FormRow, form_rows
from pairscale.sessions.language import _, speaking
from pairscale.sessions.model import Study
from pairscale.sessions.questions import Question, questions
from pairscale.sessions.stock_texts import shown_text
from pairscale.sessions.wording import grade_word

_EXPERT_CELL = "B4"
_FIRST_COLUMN = "A"
_SECOND_COLUMN = "B"
_WINNER_COLUMN = "C"
_STRENGTH_COLUMN = "D"
_REASON = "Reason"
_REASON_WIDTH = 30  # characters
_TO_FILL_IN = "FFF4D6"  # pale yellow
_ROOM = Room("The form", "Let experts answer with `pairscale ask`.", is_workbook=True)


@dataclass(frozen=True)
class _Strength:
    """How the form asks by how much the winner wins."""

    heading: str
    grades: tuple[int, ...]  # those of the finest scale that are given as examples
    least: int


_STRENGTHS = {
    "multiplicative": _Strength(
        heading="How many times",
        grades=(1, 3, 5, 7, 9),
        least=1,
    ),
    "additive": _Strength(
        heading="How much more",
        grades=(1, 5, 9),
        least=0,
    ),
}


def blank_form(study: Study, expert: str = "") -> bytes:
    """A workbook with a row for each pair: a drop-down for the winner, a cell for the strength.

    One for an `expert` bears their name, and has only their questions. The instructions are in
    the study's language. The labels and headings stay English, since the form is read by them.
    """
    if any(item.figure for item in study.objects):
        raise PairscaleError(
            "A form cannot show the figures. Let experts answer with `pairscale ask`."
        )
    asked = [question for question in questions(study) if question.pair_count]
    if expert:
        asked = [question for question in asked if question.is_for(expert)]
    strength = _STRENGTHS[study.kind]

    book = new_book()
    page = SheetWriter(book, "Form")
    with speaking(study.rules.language):
        _add_instructions(page, study, strength, expert)
        pairs = _pairs_table(study, form_rows(study, asked, expert), strength)
    first_row = page.row + 2  # below the headings
    page.add_table(pairs)
    _restrict_answers(page, first_row, strength)
    _mark_cells_to_fill_in(page, first_row)

    # The winner is one of the names, so it needs as much room.
    sizes = page.sheet.column_dimensions
    sizes[_WINNER_COLUMN].width = sizes[_FIRST_COLUMN].width
    reason_place = [column.name for column in pairs.columns].index(_REASON)
    sizes[ascii_uppercase[reason_place]].width = _REASON_WIDTH

    descriptions = _descriptions_table(asked)
    if descriptions.rows:
        SheetWriter(book, FORM_DESCRIPTIONS).add_table(descriptions)
    return _ROOM.checked(book_bytes(book))


def _add_instructions(page: SheetWriter, study: Study, strength: _Strength, expert: str) -> None:
    page.add(["Study", study.title])
    page.add(["Question", shown_text(study.question)])
    page.add(["Kind", study.kind])
    page.add(["Expert", expert or None])
    # Translators: the form's labels "Expert" and "Winner" stay English, so name them as they are.
    task = _("Type your name beside Expert. In each row, pick the winner and say by how much.")
    page.add([task])
    steps = _steps(study, strength)
    page.add(
        [
            _(
                "{steps}; any number between will do. Leave a row empty if you are not sure.",
                steps=steps,
            )
        ]
    )
    for line in round_lines(study):
        page.add([line])
    page.add()


def _steps(study: Study, strength: _Strength) -> str:
    steps = []
    for grade in strength.grades:
        number = strength.least + grade - 1
        word = grade_word(grade, FINEST, study.rules.grade_words)
        steps.append(f"{number} {word}")
    return ", ".join(steps)


def _pairs_table(study: Study, rows: Iterable[FormRow], strength: _Strength) -> Table:
    headings = ["First", "Second", "Winner", strength.heading]
    if study.criteria:
        headings += ["Asked", "Under", "About"]
    headings.append(_REASON)
    if study.revise:
        headings += ["Round", "So far"]
    cells = _ROOM.rows_that_fit(_cells(study, row) for row in rows)
    return Table("", [Column(heading) for heading in headings], cells)


def _cells(study: Study, row: FormRow) -> list[Value]:
    cells: list[Value] = [row.first, row.second, None, None]
    if study.criteria:
        cells.append(row.question.wording)
        cells.extend(question_cells(row.question))
    cells.append(None)
    if study.revise:
        cells += [row.round, row.note or None]
    return cells


def _restrict_answers(page: SheetWriter, first_row: int, strength: _Strength) -> None:
    from openpyxl.worksheet.datavalidation import DataValidation

    # The row has no $, so each drop-down offers the two names of its own row.
    winner_rule = DataValidation(
        type="list",
        formula1=f"${_FIRST_COLUMN}{first_row}:${_SECOND_COLUMN}{first_row}",
        allow_blank=True,
    )
    winner_rule.add(f"{_WINNER_COLUMN}{first_row}:{_WINNER_COLUMN}{page.row}")
    page.sheet.add_data_validation(winner_rule)

    strength_rule = DataValidation(
        type="decimal",
        operator="greaterThanOrEqual",
        formula1=str(strength.least),
        allow_blank=True,
        showErrorMessage=True,
    )
    strength_rule.add(f"{_STRENGTH_COLUMN}{first_row}:{_STRENGTH_COLUMN}{page.row}")
    page.sheet.add_data_validation(strength_rule)


def _mark_cells_to_fill_in(page: SheetWriter, first_row: int) -> None:
    from openpyxl.styles import PatternFill

    fill = PatternFill("solid", fgColor=_TO_FILL_IN)
    page.sheet[_EXPERT_CELL].fill = fill
    for row in range(first_row, page.row + 1):
        page.sheet[f"{_WINNER_COLUMN}{row}"].fill = fill
        page.sheet[f"{_STRENGTH_COLUMN}{row}"].fill = fill


def _descriptions_table(asked: Sequence[Question]) -> Table:
    descriptions = {}
    for question in asked:
        for item in question.objects:
            if item.description:
                descriptions[item.name] = item.description
    columns = [Column("Name"), Column("Description")]
    return Table("", columns, list(descriptions.items()))
