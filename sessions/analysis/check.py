"""Everything that is wrong or doubtful in some files, without rating a tree."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from pairscale.core.errors import UnlinkedError
from pairscale.core.progress import Progress, silent
from pairscale.core.solve import pooled_solution
from pairscale.sessions.analysis.evaluate import unjudged
from pairscale.sessions.analysis.panels import Answers, answers_by_question, panel_of
from pairscale.sessions.folder.load import scan
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Study
from pairscale.sessions.questions import Question, questions
from pairscale.sessions.settings import Settings


@dataclass(frozen=True)
class Findings:
    """The fields are the keys of `pairscale check --format json`."""

    sessions: int
    errors: list[str]
    warnings: list[str]
    notes: list[str]


def check_paths(
    paths: Sequence[Path],
    options: ImportOptions,
    progress: Progress = silent,
) -> Findings:
    """Read a study, sessions or importable files, and list every problem in them."""
    found = scan(paths, options, stamps=False, progress=progress)
    errors = [str(problem) for problem in found.errors()]
    warnings = [str(problem) for problem in found.problems if problem.warning]
    study = found.study
    if study is None:
        return Findings(sessions=0, errors=errors, warnings=warnings, notes=[])
    warnings += study.warnings
    if study.sessions:
        warnings += _gaps(study)
    notes = [note for note in study.notes if note not in warnings]
    return Findings(len(study.sessions), errors, warnings, notes)


def _gaps(study: Study) -> list[str]:
    """The questions that cannot give a result yet, and why."""
    asked = questions(study)
    answers = answers_by_question(study, asked)
    gaps = []
    for question in asked:
        fault = _fault(study, question, answers[question.node])
        if fault and study.criteria:
            gaps.append(f"{question.label}: {fault}")
        elif fault:
            gaps.append(fault)
    return gaps


def _fault(study: Study, question: Question, answers: Answers) -> str:
    if not question.pair_count:
        return unjudged(study, Settings(), question).fault
    panel = panel_of(study, question, answers)
    try:
        pooled_solution(panel, np.ones(panel.m))
    except UnlinkedError as error:
        return str(error)
    return ""
