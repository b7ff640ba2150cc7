"""A study that follows its file, for a server that asks for it at every request."""

import threading
import time
from dataclasses import replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.files import ChangeMark, change_mark
from pairscale.sessions.folder.answering.own_session import study_spelling
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.paths import definition_file, study_file
from pairscale.sessions.model import Expert, Study
from pairscale.sessions.names import folded
from pairscale.sessions.questions import invited_names, questions

_RETRY_AFTER = 1.0  # seconds; the fault may lie in another file than the study's own


class StudyUnreadError(PairscaleError):
    """The study's file is broken or gone just now."""


class Edition:
    """The study as its file had it at one time."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self._without_truth = replace(
            study,
            objects=tuple(replace(item, truth=None) for item in study.objects),
            rules=replace(study.rules, reveal_truth=False),
        )
        self._spellings: dict[str, str] = {}
        self._by_name: dict[str, list[Expert]] = {}
        self._listed = set(invited_names(study))
        for expert in study.experts:
            self._listed.update(expert.formerly)
            for name in (expert.name, *expert.formerly):
                self._by_name.setdefault(folded(name), []).append(expert)

    @property
    def asks_newcomers(self) -> bool:
        """Whether any question is for someone whom the study does not name."""
        return any(asked.pair_count and not asked.experts for asked in questions(self.study))

    def lists(self, name: str) -> bool:
        """Whether the study names an expert who has or had this name."""
        return name in self._listed

    def check_name(self, typed: str) -> None:
        """Raises a PairscaleError unless an expert can be called that."""
        study_spelling(self.seen_by(typed), typed)

    def present_name(self, name: str) -> str:
        """The study's own spelling for the expert who has or had this name."""
        if name not in self._spellings:
            self._spellings[name] = study_spelling(self.seen_by(name), name)
        return self._spellings[name]

    def seen_by(self, name: str) -> Study:
        """Without any truth, and with only those experts whose names bear on this one.

        So nothing that is done with it takes longer with a long list of experts.
        """
        related = dict.fromkeys(self._by_name.get(folded(name), ()))
        for expert in list(related):
            for other_name in (expert.name, *expert.formerly):
                related.update(dict.fromkeys(self._by_name[folded(other_name)]))
        return replace(self._without_truth, experts=tuple(related))


class WatchedStudy:
    """Threads may share one."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._lock = threading.Lock()
        self._file = path
        if path.is_dir():
            self._file = study_file(path)
        self._read_as: ChangeMark = None
        self._had_file = False
        self._edition: Edition | None = None
        self._next_try = 0.0
        self._fault = ""

    def edition(self) -> Edition:
        """The present one, or a StudyUnreadError."""
        mark = change_mark(self._file)
        with self._lock:
            is_time_to_retry = self._edition is None and time.monotonic() >= self._next_try
            if mark != self._read_as or is_time_to_retry:
                self._read()
            if self._edition is None:
                raise StudyUnreadError(self._fault)
            return self._edition

    def _read(self) -> None:
        self._edition = None
        self._read_as = change_mark(self._file)
        self._next_try = time.monotonic() + _RETRY_AFTER
        try:
            study = load_definition(self._path)
        except PairscaleError as error:
            self._fault = str(error)
            return
        file = definition_file(study)
        has_file = file.exists()
        if self._had_file and not has_file:
            self._fault = f"{self._file} is gone. Put it back."
            return  # the sessions alone would make a study that has lost its rules
        self._had_file = has_file
        self._file = file
        self._edition = Edition(study)
