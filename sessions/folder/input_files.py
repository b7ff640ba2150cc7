"""The files that the paths of a command stand for."""

from collections.abc import Sequence
from pathlib import Path

from pairscale.core.panel import MOST_EXPERTS
from pairscale.sessions.folder.paths import importable_files, is_study_file, yaml_files
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.problems import refusal

_EMPTY_FOLDER = (
    "this folder has no study.yaml and no session files or spreadsheets. "
    "Make a study with `pairscale new`."
)


def input_files(paths: Sequence[Path], options: ImportOptions) -> list[Path]:
    """Each file once. A folder stands for its YAML files or, without any, its spreadsheets."""
    files: dict[Path, Path] = {}
    for path in paths:
        for file in _files_meant_by(path, options, is_alone=len(paths) == 1):
            files.setdefault(file.absolute(), file)
    most_files = MOST_EXPERTS + 1  # with study.yaml
    if len(files) > most_files:
        raise refusal(paths[0], "", f"a study takes at most {MOST_EXPERTS:,} experts. Split it.")
    return list(files.values())


def word_files(options: ImportOptions) -> list[Path]:
    """The file of answer words, if a survey's coding is one."""
    if options.answers and options.answers not in CODINGS:
        return [Path(options.answers)]
    return []


def _files_meant_by(path: Path, options: ImportOptions, is_alone: bool) -> list[Path]:
    if path.is_dir():
        files = yaml_files(path) or _files_with_answers(path, options)
    elif is_alone and is_study_file(path) and path.exists():
        files = yaml_files(path.parent)
    else:
        return [path]
    if not files:
        raise refusal(path, "", _EMPTY_FOLDER)
    return files


def _files_with_answers(folder: Path, options: ImportOptions) -> list[Path]:
    words = [path.absolute() for path in word_files(options)]
    return [path for path in importable_files(folder) if path.absolute() not in words]
