"""Telling that a study's files have changed, without reading them."""

from collections.abc import Iterable
from pathlib import Path

from pairscale.sessions.files import ChangeMark, change_mark
from pairscale.sessions.folder.paths import definition_file, study_path, yaml_files
from pairscale.sessions.model import Study

Fingerprint = dict[Path, ChangeMark]


def fingerprint(paths: Iterable[Path]) -> Fingerprint:
    return {path: change_mark(path) for path in paths}


def answers_fingerprint(study: Study) -> Fingerprint:
    """Of a stored study's sessions. It differs once anyone has answered."""
    definition = definition_file(study)
    return fingerprint(path for path in yaml_files(study_path(study)) if path != definition)
