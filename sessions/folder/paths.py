"""The names of the files in a study's folder."""

import hashlib
import re
import unicodedata
from pathlib import Path

from pairscale.sessions.model import STUDY_FILE
from pairscale.sessions.names import natural_key
from pairscale.sessions.problems import refusal


def slug(name: str) -> str:
    """A name as part of a file name that every system accepts."""
    return "-".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).lower()))[:32].strip(
        "-"
    )


def session_file_name(expert: str) -> str:
    """The digest keeps apart names that differ only in case or punctuation, even when saved at once."""
    return f"{slug(expert) or 'expert'}-{hashlib.sha256(expert.encode()).hexdigest()[:8]}.yaml"


YAML_SUFFIXES = (".yaml", ".yml")


def yaml_files(folder: Path) -> list[Path]:
    try:
        found = [
            path
            for path in folder.iterdir()
            if path.suffix.lower() in YAML_SUFFIXES
            and not path.name.startswith((".", "~"))
            and not path.is_dir()
        ]
    except OSError as error:
        raise refusal(folder, "", f"cannot be opened ({error.strerror}). Check the path.") from None
    return sorted(found, key=lambda path: (natural_key(path.stem), path.name))


def is_study_file(path: Path) -> bool:
    return path.stem.lower() == "study" and path.suffix.lower() in YAML_SUFFIXES


def study_file(folder: Path) -> Path:
    """Where a folder's study.yaml is, or would be."""
    path = folder / STUDY_FILE
    return (
        path
        if path.exists() or not folder.is_dir()
        else next(filter(is_study_file, yaml_files(folder)), path)
    )


def free_path(folder: Path, expert: str) -> Path:
    path = folder / session_file_name(expert)
    while path.exists():
        path = path.with_stem(path.stem + "x")
    return path
