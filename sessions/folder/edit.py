"""Changing a study.yaml that someone may have written by hand, keeping its comments and unknown keys."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from ruamel.yaml.error import YAMLError

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import write_atomically
from pairscale.sessions.folder.paths import study_file
from pairscale.sessions.model import Study
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.in_place import rewritten
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.study_reader import read_study
from pairscale.sessions.yaml.tree import parse, read_text
from pairscale.sessions.yaml.validation import checked
from pairscale.sessions.yaml.writer import comments, study_text


@dataclass(frozen=True)
class Edit:
    """The new text of study.yaml, and what of the old text it would drop."""

    path: Path
    text: str
    dropped: tuple[str, ...]

    def save(self) -> None:
        write_atomically(self.path, self.text.encode())


def _read(path: Path, text: str) -> tuple[Study, list[str]]:
    """The study, and all that its text holds besides."""
    reader = Reader(path)
    study = read_study(reader, parse(path, text))
    return study, [
        *comments(text),
        *(problem.message.split(" means nothing")[0] for problem in reader.problems),
    ]


def plan_edit(before: Study, after: Study) -> Edit:
    assert before.folder is not None
    path, wanted = study_file(before.folder), checked(after)
    if not path.exists():
        return Edit(path, study_text(wanted), ())
    old_text = read_text(path)[0]
    present, extras = _read(path, old_text)
    if replace(present, title=present.title or before.title, simulated=before.simulated) != before:
        raise PairscaleError(
            f"{path} was changed by someone else meanwhile. Open the study again, then edit it."
        )
    try:
        text = rewritten(old_text, wanted)
        result, kept = _read(path, text)
    except (YAMLError, FileError):
        result = None
    if result != wanted:  # aliases or other unusual YAML: write it afresh, and say what that costs
        text, kept = study_text(wanted), []
    return Edit(path, text, tuple(Counter(extras) - Counter(kept)))
