"""One reading of a file with certain options, and whether the screen may take it."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.core.progress import Progress
from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.folder.paths import has_yaml_suffix
from pairscale.sessions.importers.areas import Area
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.spreadsheet import Inspection, inspect_spreadsheet
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import ChoiceError
from pairscale.tui.organizer.opening.findings import error_text
from pairscale.tui.organizer.opening.key_names import with_keys_of_open


@dataclass(frozen=True)
class Attempt:
    options: ImportOptions
    near: Area | None = None  # where the cursor is to go
    is_correction: bool = False  # of a role, a range or the columns
    is_undo: bool = False
    must_keep: Sequence[Area] = ()  # the parts that the correction is not about


def inspected(path: Path, options: ImportOptions, progress: Progress) -> Inspection:
    """All that is made of any file. One that is no spreadsheet has no sheets and no parts."""
    if not has_yaml_suffix(path) and path.suffix.lower() != ".ahp":
        return inspect_spreadsheet(path, options)
    try:
        return Inspection(path, study=load_paths([path], options, progress=progress))
    except PairscaleError as error:
        return Inspection(path, error=error)


def final_study(inspection: Inspection, options: ImportOptions, progress: Progress) -> Study:
    """The study as the commands load it: with its title and sources, and within the limits."""
    study = inspection.study
    if study is None or inspection.sheets:
        study = load_paths([inspection.path], options, progress=progress)
    return with_keys_of_open(study)


def refusal_of(attempt: Attempt, inspection: Inspection) -> str:
    """Why a correction is not taken: it leaves nothing to correct further, or loses other parts."""
    if not attempt.is_correction:
        return ""
    if not inspection.placements and not isinstance(inspection.error, ChoiceError):
        return error_text(inspection)
    found = {placement.part.area for placement in inspection.placements}
    lost = []
    for area in dict.fromkeys(attempt.must_keep):
        if area not in found and not any(map(area.overlaps, found)):
            lost.append(clean(area.address))
    if lost:
        return (
            f"With this range, {listed(lost)} would no longer be found. If that is what you want, "
            "give the range again and choose to drop the other parts."
        )
    return ""
