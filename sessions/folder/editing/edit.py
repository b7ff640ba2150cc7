"""Changing a study.yaml that may be written by hand, keeping its comments and unknown keys."""

import contextlib
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import write_atomically
from pairscale.sessions.folder.paths import definition_file
from pairscale.sessions.model import Study
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.comments import comments
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.study_reader import read_study
from pairscale.sessions.yaml.tree import parse, read_text
from pairscale.sessions.yaml.validation import checked
from pairscale.sessions.yaml.writer import study_text


@dataclass(frozen=True)
class Edit:
    """The new text of study.yaml, and what of the old text it would drop."""

    path: Path
    text: str
    dropped: tuple[str, ...]

    def save(self) -> None:
        write_atomically(self.path, self.text.encode())


@dataclass(frozen=True)
class _StudyText:
    text: str
    study: Study
    unknown_keys: list[str]

    @property
    def extras(self) -> list[str]:
        """All that the text holds besides the study: comments, then unknown keys."""
        return comments(self.text) + [f'the key "{key}"' for key in self.unknown_keys]


def plan_edit(before: Study, after: Study) -> Edit:
    """The edit that turns the stored study `before` into `after`. Nothing is saved yet."""
    path = definition_file(before)
    wanted = checked(after)
    if not is_there(path):
        return Edit(path, study_text(wanted), dropped=())
    old_text, _ = read_text(path)
    on_disk = _read(path, old_text)
    if not _is_as_loaded(on_disk.study, before):
        raise PairscaleError(
            f"{path} was changed by someone else meanwhile. Open the study again, then edit it."
        )
    text, kept_extras = _new_text_and_extras(path, on_disk, wanted)
    dropped = Counter(on_disk.extras) - Counter(kept_extras)
    return Edit(path, text, tuple(dropped))


def _read(path: Path, text: str) -> _StudyText:
    reader = Reader(path)
    study = read_study(reader, parse(path, text))
    return _StudyText(text, study, reader.unknown_keys())


def _is_as_loaded(on_disk: Study, loaded: Study) -> bool:
    """Loading supplies a missing title, and takes `simulated` from the sessions too."""
    completed = replace(on_disk, title=on_disk.title or loaded.title, simulated=loaded.simulated)
    return completed == loaded


def _new_text_and_extras(path: Path, old: _StudyText, wanted: Study) -> tuple[str, list[str]]:
    # Imported only now: aggregating reads a study's rounds, and so loads this module too.
    from ruamel.yaml.error import YAMLError

    from pairscale.sessions.yaml.in_place import rewritten

    with contextlib.suppress(YAMLError, FileError):
        new = _read(path, rewritten(old.text, wanted, old.unknown_keys))
        if new.study == wanted:
            return new.text, new.extras
    # Aliases or other unusual YAML: write it afresh, which costs all the extras.
    return study_text(wanted), []
