"""Any spreadsheet as a study: find its layout, read it, and say what was read."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import counted, listed
from pairscale.sessions.importers.ahp_os import entries, read_entries
from pairscale.sessions.importers.matrices import matrix_groups, read_matrices
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.pair_list_finder import PairList, find_pair_list
from pairscale.sessions.importers.pair_lists import read_pair_list
from pairscale.sessions.importers.reading import (
    Reading,
    check_names,
    flipped,
    import_cautions,
    what_was_read,
)
from pairscale.sessions.importers.sheets.containers import read_sheets
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.importers.slips import likely_slips
from pairscale.sessions.importers.survey_columns import survey_by_position, surveys_by_heading
from pairscale.sessions.importers.surveys import Coding, read_survey
from pairscale.sessions.model import Expert, Object, Study
from pairscale.sessions.names import MOST_NAME, clean, find_name, folded
from pairscale.sessions.problems import ChoiceError, refusal
from pairscale.sessions.yaml.validation import checked


@dataclass(frozen=True)
class _Candidate:
    """Something in the file that could be the study."""

    description: str
    read: Callable[[], Reading]
    name: str = ""


def _ahp_os(sheets: Sequence[Sheet], options: ImportOptions) -> list[_Candidate]:
    found = [entry for sheet in sheets for entry in entries(sheet)]
    if found and all(entry.block.names for entry in found) and options.block is None:
        return [_Candidate("", partial(read_entries, found, options))]
    return [
        _Candidate(
            name,
            partial(read_entries, [entry for entry in found if entry.criterion == name], options),
            name,
        )
        for name in dict.fromkeys(entry.criterion for entry in found)
    ]


def _merged_lists(lists: Sequence[PairList], options: ImportOptions) -> list[_Candidate]:
    """Lists on several sheets over the same objects are several experts."""
    groups: dict[frozenset[str], Reading] = {}
    for found in lists:
        reading = read_pair_list(found, options)
        answers, reading.answers = reading.answers, {}
        whole = groups.setdefault(frozenset(reading.objects), reading)
        for expert, comparisons in answers.items():
            whole.add(expert or (found.sheet.name if len(lists) > 1 else ""), comparisons)
    return [
        _Candidate(f"{listed(it.objects)} ({it.place})", partial(replace, it))
        for it in groups.values()
    ]


def _candidates(
    sheets: Sequence[Sheet], options: ImportOptions, notes: list[str]
) -> list[_Candidate]:
    """`notes` gains what was passed over."""
    if found := _ahp_os(sheets, options):
        return found
    lists, others = [], []
    for sheet in sheets:
        if pair_list := find_pair_list(sheet):
            lists.append(pair_list)
        elif surveys := surveys_by_heading(sheet, options):
            found += [
                _Candidate(
                    f"{it.question} {listed(it.objects)} ({it.place})".strip(),
                    partial(read_survey, it, options),
                )
                for it in surveys
            ]
        else:
            others.append(sheet)
    if not found and not lists and options.answers and options.objects and others:
        sheet = max(others, key=lambda sheet: len(sheet.rows))
        check_names(sheet.path, "--objects", options.objects)
        survey = survey_by_position(sheet, options, Coding(sheet, options).fits)
        return [_Candidate("", partial(read_survey, survey, options))]
    groups, passed_over = matrix_groups(others)
    notes += passed_over
    for blocks in groups:
        about = (
            listed(blocks[0].names)
            if blocks[0].names
            else f"{len(blocks[0].rows)} objects without names"
        )
        where = f"{counted(len(blocks), 'matrix', 'matrices')}, from {blocks[0].place}"
        found.append(_Candidate(f"{about} ({where})", partial(read_matrices, blocks, options)))
    return found + _merged_lists(lists, options)


def _chosen(path: Path, candidates: Sequence[_Candidate], block: str | None) -> _Candidate:
    if not candidates:
        raise refusal(
            path,
            "",
            "no comparisons were found. "
            "Pairscale reads a square matrix with 1 on its diagonal, a list with the "
            'columns first, second and value, or a survey with headings such as "Cost vs Risk". '
            "For a survey "
            "with other headings, give --objects and --answers.",
        )
    by_number = {str(number): candidate for number, candidate in enumerate(candidates, 1)}
    by_name = {candidate.name: candidate for candidate in candidates if candidate.name}
    if block is None and len(candidates) == 1:
        return candidates[0]
    if chosen := by_number.get(block or "") or by_name.get(find_name(block or "", by_name) or ""):
        return chosen
    question = (
        "It holds comparisons of different sets of objects."
        if block is None
        else f"It has no block {block}."
    )
    raise ChoiceError(
        path,
        "",
        question,
        "block",
        {number: it.description for number, it in list(by_number.items())[:50]},
    )


def read_spreadsheet(path: Path, options: ImportOptions) -> Study:
    sheets, notes = read_sheets(path, options.encoding)
    reading = _chosen(
        path, _candidates([sheet for sheet in sheets if sheet.rows], options, notes), options.block
    ).read()
    if not any(reading.answers.values()):
        raise refusal(
            path, "", f"{reading.place} was found, but it holds no answers. Fill it in and save it."
        )
    if options.expert and len(reading.answers) > 1:
        raise refusal(
            path,
            "",
            f"it holds {len(reading.answers)} experts, and --expert names one. Leave it out.",
        )
    if options.objects and set(map(folded, options.objects)) != set(map(folded, reading.objects)):
        reading.warnings.append(
            f"--objects was not used, since the file names its own: {listed(reading.objects)}."
        )
    stem = clean(path.stem) or "Imported"
    names = {
        old: (clean(options.expert or "") or old or stem)[:MOST_NAME] for old in reading.answers
    }
    experts = tuple(
        Expert(names[old], competence) for old, competence in reading.competence.items()
    )
    objects = tuple(map(Object, reading.objects))
    study = Study(
        reading.title or stem,
        objects,
        kind=reading.kind,
        experts=experts,
        criteria=reading.criteria,
    )
    try:
        study = replace(checked(study), simulated=reading.simulated)
    except PairscaleError as error:
        raise refusal(path, reading.place, str(error)) from None
    sessions = tuple(
        study.new_session(
            names[old], tuple(map(flipped, answers) if options.transpose else answers)
        )
        for old, answers in reading.answers.items()
    )
    study = replace(
        study,
        sessions=sessions,
        cautions=import_cautions([*reading.warnings, *likely_slips(reading)]),
    )
    return replace(study, notes=(what_was_read(path, reading.place, study), *notes, *reading.notes))
