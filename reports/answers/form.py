"""The blank workbook for experts who have no terminal."""

from itertools import combinations

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.comparisons import question_cells
from pairscale.reports.document import Column, Table, Value
from pairscale.reports.formats.spreadsheets import SheetWriter, book_bytes, new_book
from pairscale.sessions.model import Study
from pairscale.sessions.questions import questions


def blank_form(study: Study) -> bytes:
    """A row for each pair, with a drop-down for the winner and a cell for the strength."""
    from openpyxl.styles import PatternFill
    from openpyxl.worksheet.datavalidation import DataValidation

    if any(item.figure for item in study.objects):
        raise PairscaleError(
            "A form cannot show the figures. Let experts answer with `pairscale ask`."
        )
    asked = [question for question in questions(study) if question.pair_count]
    ratios = study.kind == "multiplicative"
    book = new_book()
    page = SheetWriter(book, "Form")
    for line in (
        ("Study", study.title),
        ("Question", study.question),
        ("Kind", study.kind),
        ("Expert", None),
    ):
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
        [
            first,
            second,
            None,
            None,
            *((question.wording, *question_cells(question)) if study.criteria else ()),
        ]
        for question in asked
        for first, second in combinations(question.names, 2)
    ]
    start = page.row + 2
    page.add_table(
        Table(
            "",
            [
                Column(it)
                for it in headings + (["Asked", "Under", "About"] if study.criteria else [])
            ],
            rows,
        )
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
    for address in [
        "B4",
        *(f"{column}{row}" for row in range(start, page.row + 1) for column in "CD"),
    ]:
        page.sheet[address].fill = PatternFill("solid", fgColor="FFF4D6")
    page.sheet.column_dimensions["C"].width = page.sheet.column_dimensions["A"].width
    described = {
        item.name: item.description
        for question in asked
        for item in question.objects
        if item.description
    }
    if described:
        SheetWriter(book, "Descriptions").add_table(
            Table("", [Column("Name"), Column("Description")], list(described.items()))
        )
    return book_bytes(book)
