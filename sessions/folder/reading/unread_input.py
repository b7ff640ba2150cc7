"""Errors and warnings about what the user may think was taken into account, and was not."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.folder.paths import has_yaml_suffix, is_spreadsheet
from pairscale.sessions.folder.reading.named_study import belongs_to, readable_content
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import STUDY_FILE, Session, Study
from pairscale.sessions.names import clean

# By Notepad or a browser, by a sync tool that marks a copy after the suffix, and by wget.
_MISNAMED = ("*.yaml.txt", "*.yaml (*)", "*.yaml.[0-9]")


def check_options_apply(
    paths: Sequence[Path], files: Sequence[Path], options: ImportOptions
) -> None:
    """Refuse the options that point at cells, if the `files` of the `paths` have none."""
    if any(is_spreadsheet(path) for path in files):
        return
    values = {
        "--range": options.ranges,
        "--as": options.read_as,
        "--role": options.roles,
        "--columns": options.columns,
    }
    given = [flag for flag, value in values.items() if value]
    if given:
        names = listed([str(path) for path in paths])
        raise PairscaleError(
            f"There is no spreadsheet in {names}, only YAML or .ahp. Leave out {listed(given)}."
        )


def check_tables_are_criteria(study: Study, options: ImportOptions) -> None:
    """Refuse to take several files as experts when the user says that they are criteria."""
    if options.read_as == "criteria" and options.block is None and not study.criteria:
        raise PairscaleError(
            "Separate files are always separate experts, so --as cannot make them criteria. "
            "Put their matrices in one file, each under the name of its criterion."
        )


def unread_input_cautions(
    files: Sequence[Path], studies: Collection[Study], options: ImportOptions
) -> list[Caution]:
    """The warnings after reading `files` with `options`, which gave `studies` besides sessions."""
    cautions = []
    yaml_paths = [path for path in files if has_yaml_suffix(path)]
    if yaml_paths and not studies:
        study_beside = yaml_paths[0].parent / STUDY_FILE
        if study_beside.exists():
            cautions.append(_study_file_not_read(study_beside))

    for folder in {path.parent for path in yaml_paths}:
        for pattern in _MISNAMED:
            cautions += [_misnamed(path) for path in sorted(folder.glob(pattern))]

    nothing_imported = all(study.folder for study in studies)
    has_spreadsheet_options = replace(options, encoding=None) != ImportOptions()
    if nothing_imported and has_spreadsheet_options:
        cautions.append(_options_do_not_apply())
    return cautions


def _study_file_not_read(path: Path) -> Caution:
    finding = (
        f"{path} was not read, so its competences and settings do not apply. "
        "Name it too if they should."
    )
    return Caution(Topic.UNREAD_INPUT, finding)


def passed_over_cautions(
    study: Study, named: Path | None, passed_over: Sequence[Path]
) -> list[Caution]:
    """The warning about the files beside a named study file that are not its own."""
    if named is None or not passed_over:
        return []
    names = listed([clean(path.name) for path in passed_over])
    finding = f"Only {clean(named.name)} and its own sessions were read, and not {names}."
    if not study.sessions:
        finding += _title_remark(study, passed_over)
    return [Caution(Topic.UNREAD_INPUT, finding)]


def _title_remark(study: Study, passed_over: Sequence[Path]) -> str:
    """A title that was changed outside the app cuts a study off from all its sessions."""
    for path in passed_over:
        content = readable_content(path)
        if isinstance(content, Session) and belongs_to(replace(content, study=""), study):
            return (
                f' {clean(path.name)} answers "{content.study}", not "{study.title}". '
                f'If that is the same study, change its title to "{content.study}".'
            )
    return ""


def _misnamed(path: Path) -> Caution:
    return Caution(Topic.UNREAD_INPUT, f"{path} is not read. Rename it to end in .yaml.")


def _options_do_not_apply() -> Caution:
    finding = (
        "Options for reading spreadsheets, such as --transpose and --kind, "
        "do not apply to sessions."
    )
    return Caution(Topic.UNREAD_INPUT, finding)
