"""What a path would be read as, whatever it holds."""

from pathlib import Path

from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.folder.paths import is_spreadsheet
from pairscale.sessions.folder.reading.spreadsheet_file import inspected
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.spreadsheet import Inspection
from pairscale.sessions.problems import FileError


def inspect_path(path: Path, options: ImportOptions) -> Inspection:
    """A spreadsheet's parts and study; for a folder, a YAML file or an .ahp file, just the study.

    Raises a PairscaleError where there is nothing to describe, or an option is mistyped.
    """
    if not is_spreadsheet(path):
        study = load_paths([path], options, skip_invalid=True, stamps=False)
        return Inspection(path, study=study)

    inspection = inspected(path, options)
    is_about_cells = bool(inspection.sheets) and isinstance(inspection.error, FileError)
    if inspection.error and not is_about_cells:
        raise inspection.error
    return inspection
