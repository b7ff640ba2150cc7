"""Reading one spreadsheet, with a warning for each option that finds nothing to act on."""

from dataclasses import replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Shape
from pairscale.sessions.importers.spreadsheet import Inspection, inspect_spreadsheet
from pairscale.sessions.model import Study


def study_in_spreadsheet(path: Path, options: ImportOptions) -> Study:
    """The study that `inspected` finds. Raises a PairscaleError if there is none."""
    inspection = inspected(path, options)
    if inspection.error:
        raise inspection.error
    assert inspection.study is not None
    return inspection.study


def inspected(path: Path, options: ImportOptions) -> Inspection:
    """The file as far as it can be read. Its study warns of the options that had no effect."""
    inspection = inspect_spreadsheet(path, options)
    study = inspection.study
    if study is None:
        return inspection
    findings = _idle_options(inspection, study, options)
    cautions = [Caution(Topic.UNREAD_INPUT, finding) for finding in findings]
    return replace(inspection, study=replace(study, cautions=(*cautions, *study.cautions)))


def _idle_options(inspection: Inspection, study: Study, options: ImportOptions) -> list[str]:
    placements = inspection.placements
    shapes_read = {placement.part.shape for placement in placements if placement.role.is_read}
    findings = []
    if options.columns and Shape.LIST not in shapes_read:
        findings.append("--columns had no effect, since no list of pairs was read.")

    has_one_table = len(placements) < 2
    gave_no_criteria = not study.criteria and options.block is None
    if options.read_as == "criteria" and gave_no_criteria:
        findings.append("--as had no effect, since no two tables compare the same objects.")
    if options.read_as == "experts" and has_one_table:
        findings.append("--as had no effect, since there is only one table.")
    return findings
