"""Everything that is wrong or doubtful in some files, without rating a tree."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pairscale.core.progress import Progress, silent
from pairscale.sessions.analysis.evaluate import gaps
from pairscale.sessions.folder.load import scan
from pairscale.sessions.importers.options import ImportOptions


@dataclass(frozen=True)
class Findings:
    sessions: int
    errors: list[str]
    warnings: list[str]
    notes: Sequence[str]


def check_paths(
    paths: Sequence[Path], options: ImportOptions, progress: Progress = silent
) -> Findings:
    found = scan(paths, options, False, progress)
    study = found.study
    errors, warnings = (
        [str(it) for it in found.errors()],
        [str(it) for it in found.problems if it.warning],
    )
    if study is None:
        return Findings(0, errors, warnings, ())
    warnings += study.warnings
    if study.sessions:
        warnings += gaps(study)
    return Findings(
        len(study.sessions),
        errors,
        warnings,
        [note for note in study.notes if note not in warnings],
    )
