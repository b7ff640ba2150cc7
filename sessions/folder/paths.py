"""The names of the files in a study's folder."""

import hashlib
import os
import re
import unicodedata
from pathlib import Path

from pairscale.sessions.files import read_error
from pairscale.sessions.model import STUDY_FILE, Study
from pairscale.sessions.names import natural_key
from pairscale.sessions.placeholders import is_there, stands_for

YAML_SUFFIXES = (".yaml", ".yml")
LINKS_SUFFIX = ".links"
_IMPORTABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".ahp")
_HIDDEN_OR_TEMPORARY = (".", "~")
_MOST_SLUG = 32  # characters
_DIGEST_LENGTH = 8


def slug(name: str) -> str:
    """A name as part of a file name that every system accepts."""
    plain = unicodedata.normalize("NFKC", name).lower()
    words = re.findall(r"[^\W_]+", plain)
    return "-".join(words)[:_MOST_SLUG].strip("-")


def session_file_name(expert: str) -> str:
    """The name for an expert's session file.

    The digest keeps apart names that differ only in case or punctuation, even when saved at once.
    """
    readable = slug(expert) or "expert"
    digest = hashlib.sha256(expert.encode()).hexdigest()
    return f"{readable}-{digest[:_DIGEST_LENGTH]}.yaml"


def has_yaml_suffix(path: Path) -> bool:
    return path.suffix.lower() in YAML_SUFFIXES


def has_ahp_suffix(path: Path) -> bool:
    return path.suffix.lower() == ".ahp"


def is_spreadsheet(path: Path) -> bool:
    """Whether it is read as cells, as a file of any name is but for YAML and .ahp."""
    return not (has_yaml_suffix(path) or has_ahp_suffix(path) or os.path.isdir(path))


def yaml_files(folder: Path) -> list[Path]:
    """A folder's study file and sessions in natural order, also those not yet downloaded.

    Where a study goes by its file, that stands for the folder.
    """
    if os.path.isfile(folder):
        folder = folder.parent
    return _visible_files(folder, YAML_SUFFIXES)


def importable_files(folder: Path) -> list[Path]:
    """A folder's spreadsheets and .ahp files, in natural order."""
    return _visible_files(folder, _IMPORTABLE_SUFFIXES)


def _visible_files(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    try:
        paths = {stands_for(path) for path in folder.iterdir()}
        found = [path for path in paths if _is_visible_file(path, suffixes)]
    except OSError as error:
        raise read_error(folder, error) from None
    return sorted(found, key=lambda path: (natural_key(path.stem), path.name))


def _is_visible_file(path: Path, suffixes: tuple[str, ...]) -> bool:
    if path.name.startswith(_HIDDEN_OR_TEMPORARY):
        return False
    return path.suffix.lower() in suffixes and not path.is_dir()


def is_study_file(path: Path) -> bool:
    """Whether the name is study.yaml, or a variant such as Study.yml."""
    return path.stem.lower() == "study" and has_yaml_suffix(path)


def study_file(folder: Path) -> Path:
    """Where a folder's study.yaml is, or would be."""
    usual = folder / STUDY_FILE
    if os.path.exists(usual) or not os.path.isdir(folder):
        return usual
    for path in yaml_files(folder):
        if is_study_file(path):
            return path
    return usual


def definition_file(study: Study) -> Path:
    """Where a stored study's own file is, or would be. Loading puts it first among the sources."""
    assert study.folder is not None
    if study.sources and study.sources[0].parent == study.folder:
        return study.sources[0]
    return study_file(study.folder)


def links_path(definition: Path) -> Path:
    """The hidden file that lists the links of the study in this file."""
    return definition.with_name(f".{definition.name}{LINKS_SUFFIX}")


def study_path(study: Study) -> Path:
    """The path that loads this stored study again, even if its folder holds another one too."""
    assert study.folder is not None
    path = definition_file(study)
    if is_study_file(path) and not is_there(path):
        return study.folder
    return path


def free_path(folder: Path, expert: str) -> Path:
    """A path for a new session of the expert, at which there is no file yet."""
    path = folder / session_file_name(expert)
    while is_there(path):
        path = path.with_stem(path.stem + "x")
    return path
