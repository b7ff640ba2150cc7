"""The files that the paths of a command stand for."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pairscale.core.panel import MOST_EXPERTS
from pairscale.sessions.folder.paths import importable_files, yaml_files
from pairscale.sessions.folder.reading.named_study import holds_study, named_files
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.problems import refusal

_EMPTY_FOLDER = (
    "this folder has no study.yaml and no session files or spreadsheets. "
    "Make a study with `pairscale new`."
)


@dataclass(frozen=True)
class InputFiles:
    files: list[Path]
    named_study: Path | None = None  # a study file that was given by itself
    passed_over: tuple[Path, ...] = ()  # the files beside that one which are not its own


def input_files(paths: Sequence[Path], options: ImportOptions) -> InputFiles:
    """Each file once. A folder stands for its YAML files or, without any, its spreadsheets.

    A study file by itself stands for its sessions too.
    """
    if len(paths) == 1 and holds_study(paths[0]):
        named = named_files(paths[0])
        given = InputFiles(named.own, paths[0], tuple(named.passed_over))
    else:
        given = InputFiles(_each_once(paths, options))
    most_files = MOST_EXPERTS + 1  # with study.yaml
    if len(given.files) > most_files:
        raise refusal(paths[0], "", f"a study takes at most {MOST_EXPERTS:,} experts. Split it.")
    return given


def _each_once(paths: Sequence[Path], options: ImportOptions) -> list[Path]:
    files: dict[Path, Path] = {}
    for path in paths:
        for file in _files_meant_by(path, options):
            files.setdefault(file.absolute(), file)
    return list(files.values())


def word_files(options: ImportOptions) -> list[Path]:
    """The file of answer words, if a survey's coding is one."""
    if options.answers and options.answers not in CODINGS:
        return [Path(options.answers)]
    return []


def _files_meant_by(path: Path, options: ImportOptions) -> list[Path]:
    if not os.path.isdir(path):
        return [path]
    files = yaml_files(path) or _files_with_answers(path, options)
    if not files:
        raise refusal(path, "", _EMPTY_FOLDER)
    return files


def _files_with_answers(folder: Path, options: ImportOptions) -> list[Path]:
    words = [path.absolute() for path in word_files(options)]
    return [path for path in importable_files(folder) if path.absolute() not in words]
