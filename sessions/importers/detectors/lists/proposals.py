"""From a list that was found to the parts that are proposed for it."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.phrases import listed
from pairscale.core.scales import Kind
from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.comparisons import names_fault
from pairscale.sessions.importers.detectors.lists.directions import with_doubts_on_direction
from pairscale.sessions.importers.detectors.lists.labels import titles_of
from pairscale.sessions.importers.detectors.lists.means import means_among
from pairscale.sessions.importers.detectors.lists.notations import ListNotation, TickNotation
from pairscale.sessions.importers.detectors.lists.own_files import (
    ExportNotation,
    FormNotation,
    is_form,
    stated_study,
    states_its_study,
)
from pairscale.sessions.importers.detectors.lists.questions import Question, Questions
from pairscale.sessions.importers.detectors.lists.symbols import Vocabulary
from pairscale.sessions.importers.detectors.lists.table import PairTable
from pairscale.sessions.importers.detectors.surveys.codings import coding_for
from pairscale.sessions.importers.options import LIST_COLUMNS, ImportOptions
from pairscale.sessions.importers.parts import Certainty, Notation, OwnSpots, Part, Shape, Source
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import folded
from pairscale.sessions.problems import FileError, refusal

_WINS = (
    "it holds wins without strengths: each row says which of a pair won, but not by how much. "
    "Add a column that gives the winner's strength from 1 to 9, or analyse the wins with a "
    "Bradley–Terry or Thurstone model."
)


def parts_of(
    table: PairTable, options: ImportOptions, vocabulary: Vocabulary, is_alone: bool
) -> list[Part]:
    """A part for each question of the table. `is_alone` says that the file has no other list."""
    kind = _kind(table, options)
    certainty = _certainty(table)
    table = with_doubts_on_direction(table, kind)
    whole = Part(
        sheet=table.sheet,
        area=table.area(table.rows),
        shape=Shape.LIST,
        description=_description(table),
        evidence=table.evidence,
        certainty=certainty,
        columns={key: table.columns[key] for key in LIST_COLUMNS if key in table.columns},
        titles=titles_of(table),
        warnings=table.warnings,
    )
    if _holds_only_wins(table, kind):
        return [replace(whole, description="a list of wins without strengths", unreadable=_WINS)]

    whole = replace(whole, notation=_notation(table, kind, vocabulary, options), fault=table.fault)
    has_title = is_alone and bool(table.text(table.rows[0], "study"))
    is_plain = "criterion" not in table.columns and "group" not in table.columns
    try:
        questions = Questions(table)
        if states_its_study(table) or (has_title and is_plain):
            parts = _parts_of_study(whole, table, questions)
        else:
            parts = _loose_parts(whole, table, questions, options)
    except FileError as error:
        return [replace(whole, fault=table.fault or error)]
    warnings = [*parts[0].warnings, *hidden_rows_warnings(table.sheet, questions.hidden_rows)]
    return [replace(parts[0], warnings=warnings), *parts[1:]]


def _certainty(table: PairTable) -> Certainty:
    """Winners or criteria that fit the pairs say as much as headings do."""
    is_labelled = "winner" in table.columns or "criterion" in table.columns
    if is_labelled and table.fault is None:
        return max(table.certainty, Certainty.LABELS)
    return table.certainty


def _kind(table: PairTable, options: ImportOptions) -> Kind:
    if options.kind:
        return options.kind
    if folded(table.text(table.rows[0], "kind")) == "additive":
        return "additive"
    return "multiplicative"


def _description(table: PairTable) -> str:
    if table.boxes:
        return "a questionnaire with boxes to tick"
    if table.expert_columns:
        return "a list of pairs with a column for each expert"
    if table.columns["first"] < table.answer_column < table.columns["second"]:
        return "a list with the answer between two names"
    return "a list of pairs"


def _holds_only_wins(table: PairTable, kind: Kind) -> bool:
    if table.boxes or table.expert_columns or "grade" in table.columns:
        return False
    if "value" not in table.columns:
        return True
    if kind == "additive":
        return False
    values = set()
    for row in table.rows:
        cell = read_cell(table.text(row, "value"))
        if cell.kind == "number":
            values.add(cell.value)
        if not values <= {-1, 0, 0.5, 1}:
            return False
    # Among ratios, a 0 is a pair left out, and 0.5 is an answer like any other.
    return values in ({0, 1}, {-1, 1}, {-1, 0, 1})


def _notation(
    table: PairTable, kind: Kind, vocabulary: Vocabulary, options: ImportOptions
) -> Notation:
    if table.expert_columns:
        return coding_for(table.sheet, replace(options, answers=options.answers or "ratio"))
    if table.boxes:
        return TickNotation(table.sheet, table.boxes, kind)
    if table.is_export:
        return ExportNotation(table, kind, vocabulary)
    if is_form(table):
        return FormNotation(table, kind, vocabulary)
    return ListNotation(table, kind, vocabulary)


def _question_part(whole: Part, table: PairTable, questions: Questions, question: Question) -> Part:
    answers = []
    for expert, spots in question.spots.items():
        answers.append(OwnSpots(expert, spots, questions.experts[expert]))
    objects = tuple(question.first_seen)
    return replace(whole, area=table.area(question.rows), objects=objects, answers=answers)


def _parts_of_study(whole: Part, table: PairTable, questions: Questions) -> list[Part]:
    study, names = stated_study(table, questions, whole.notation.kind)
    whole = replace(whole, study=study)
    parts = []
    for (_, node), question in questions.by_key.items():
        part = _question_part(whole, table, questions, question)
        parts.append(replace(part, objects=names[node], under=node))
    if not parts:
        return [replace(whole, objects=study.names)]

    # With everyone in the first part, the experts keep the order of the file.
    spots = next(iter(questions.by_key.values())).spots
    everyone = []
    for expert, competence in questions.experts.items():
        everyone.append(OwnSpots(expert, spots.get(expert, ()), competence))
    return [replace(parts[0], answers=everyone), *parts[1:]]


def _loose_parts(
    whole: Part, table: PairTable, questions: Questions, options: ImportOptions
) -> list[Part]:
    goal = questions.goal_label()
    parts = []
    for (group, node), question in questions.by_key.items():
        part = _question_part(whole, table, questions, question)
        if node != goal:
            part = replace(part, under=node)
        if group:
            part = replace(part, titles={Source.LINE_1: group})
        fault = names_fault(part.objects)
        if fault and not part.fault:
            part = replace(part, fault=refusal(table.sheet.path, part.area.place, fault))
        parts.append(part)
    if "group" in table.columns and not options.read_as and not options.block:
        parts[0] = replace(parts[0], warnings=[*whole.warnings, _group_warning(table)])
    return _without_means(parts, means_among(table.sheet, questions))


def _without_means(parts: list[Part], means: Sequence[str]) -> list[Part]:
    if not means:
        return parts
    warning = (
        f"Left out as the mean of the other experts: {listed(means)}. "
        "If these are someone's own answers, give them another name."
    )
    kept = []
    for part in parts:
        answers = [own for own in part.answers if own.expert not in means]
        kept.append(replace(part, answers=answers))
    kept[0] = replace(kept[0], warnings=[*kept[0].warnings, warning])
    return kept


def _group_warning(table: PairTable) -> str:
    column = table.columns["group"]
    letters = table.sheet.letters(column)
    return (
        f"The list gives its pairs once for each entry of {table.column_name(column)}. "
        f"Say what those are with --columns expert={letters} or --columns criterion={letters}."
    )


def hidden_rows_warnings(sheet: Sheet, rows: Sequence[int]) -> list[str]:
    """The warning for hidden rows that hold answers, if there are any."""
    if not rows:
        return []
    numbers = listed([str(sheet.row_numbers[row]) for row in rows])
    return [
        f'Answers in hidden rows were not read (sheet "{sheet.name}": {numbers}). '
        "Unhide the rows, or clear the filter, if they should count."
    ]
