"""What `pairscale inspect` says: a file's parts, its blocks, and what would come of them."""

import shlex

from pairscale.core.phrases import counted, listed
from pairscale.reports.document import Block, Column, Json, Note, Report, Section, Table, Value
from pairscale.reports.output import Output
from pairscale.reports.reading.parts import column_letters_of, experts_of, parts_tables, why
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.importers.spreadsheet import Inspection
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import ChoiceError
from pairscale.sessions.questions import node_label, outline

_MOST_NAMED = 20


def inspection_output(inspection: Inspection) -> Output:
    """For the screen, and as JSON."""
    return Output(
        report=lambda _form, _progress: inspection_report(inspection),
        json=lambda _progress: inspection_json(inspection),
    )


def inspection_report(inspection: Inspection) -> Report:
    """Notes, warnings and the error are part of it, since they are what was asked for."""
    sections = []
    found: list[Block] = [*parts_tables(inspection), *_block_tables(inspection)]
    if inspection.placements:
        found.append(_how_to_correct(inspection.placements[0]))
    if found:
        sections.append(Section("", found))
    sections.append(Section("Result", _result_notes(inspection)))
    return Report(clean(str(inspection.path)), [_lead(inspection)], sections)


def inspection_json(inspection: Inspection) -> Json:
    """The keys are those of docs/library.md."""
    study = inspection.study
    data: Json = {
        "parts": [_part_json(placement) for placement in inspection.placements],
        "blocks": [block.description for block in inspection.blocks],
        "study": None,
        "error": None,
        "choices": [],
        "warnings": [],
        "notes": [],
    }
    if study:
        data["study"] = _study_json(study)
        data["warnings"] = list(study.warnings)
        data["notes"] = list(study.notes)
    error = inspection.error
    if error:
        data["error"] = str(error)
    if isinstance(error, ChoiceError):
        data["choices"] = [[f"--{error.option}", value] for value in error.choices]
    return data


def _part_json(placement: Placement) -> Json:
    part = placement.part
    return {
        "range": part.area.address,
        "role": placement.role.value,
        "path": list(placement.node),
        "compares": list(part.objects),
        "experts": experts_of(placement),
        "columns": column_letters_of(part),
        "why": why(placement),
    }


def _study_json(study: Study) -> Json:
    _goal, *criteria = outline(study)
    return {
        "experts": [session.expert for session in study.sessions],
        "objects": list(study.names),
        "criteria": [list(criterion.node) for criterion in criteria],
    }


def _lead(inspection: Inspection) -> Note:
    sheets = inspection.sheets
    if not sheets:
        assert inspection.study is not None
        return Note(f'It holds the study "{inspection.study.title}".')
    if not sheets[0].name:
        return Note(f"A table of {counted(len(sheets[0].rows), 'row', 'rows')}.")
    names = [_sheet_name(sheet) for sheet in sheets]
    return Note(f"Sheets with cells: {listed(names, _MOST_NAMED)}.")


def _sheet_name(sheet: Sheet) -> str:
    if sheet.is_hidden:
        return f'"{sheet.name}" (hidden)'
    return f'"{sheet.name}"'


def _block_tables(inspection: Inspection) -> list[Table]:
    """None where there is nothing to choose between."""
    if len(inspection.blocks) < 2:
        return []
    rows: list[list[Value]] = []
    for number, block in enumerate(inspection.blocks, 1):
        mark = "yes" if block is inspection.layout else ""
        rows.append([number, mark, block.description])
    columns = [Column("--block", "d"), Column("Chosen"), Column("What it is")]
    return [Table("Blocks", columns, rows)]


def _how_to_correct(example: Placement) -> Note:
    cells = shlex.quote(example.part.area.address)
    text = (
        f"To read only some cells: --range {cells}\n"
        f"To change a role: --role {cells}=ROLE\n"
        "Roles: expert, expert:NAME, criterion:NAME, goal, copy, summary, unused."
    )
    return Note(text, "quiet")


def _result_notes(inspection: Inspection) -> list[Note]:
    error = inspection.error
    if inspection.study:
        return _study_notes(inspection.study)
    if isinstance(error, ChoiceError):
        heading = Note("It needs a choice before it can be read.", "strong")
    else:
        heading = Note("It cannot be read as it is.", "strong")
    lines = [Note(clean(line)) for line in str(error).splitlines()]
    return [heading, *lines]


def _study_notes(study: Study) -> list[Note]:
    _goal, *criteria = outline(study)
    names_by_heading = {
        "Experts": [session.expert for session in study.sessions],
        "Objects": list(study.names),
        "Criteria": [node_label(criterion.node) for criterion in criteria],
    }
    notes = []
    for heading, names in names_by_heading.items():
        if names:
            notes.append(Note(f"{heading} ({len(names):,}): {listed(names, _MOST_NAMED)}."))
    if not study.sessions:
        notes.append(Note("Nobody has answered yet."))
    notes += [Note(clean(text)) for text in study.notes]
    notes += [Note(clean(text), "warning") for text in study.warnings]
    return notes
