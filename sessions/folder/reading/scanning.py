"""Reading many files, going on past their errors."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS
from pairscale.core.progress import Progress
from pairscale.sessions.folder.conflicts.rivals import Rivals
from pairscale.sessions.folder.conflicts.study_copies import second_study_problems
from pairscale.sessions.folder.paths import (
    is_spreadsheet,
    is_study_file,
)
from pairscale.sessions.folder.reading.input_files import InputFiles
from pairscale.sessions.folder.reading.merge import (
    Merged,
    defining_study,
    renamed_imports,
    with_sessions,
)
from pairscale.sessions.folder.reading.single_file import read_file
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import MOST_COMPARISONS, Session, Study
from pairscale.sessions.placeholders import is_there
from pairscale.sessions.problems import ChoiceError, FileError, Problem, refusal

_ONE_BY_ONE = (
    "Reading flags apply to all the files. If they need different ones, add the files to one "
    "study in turn, with `pairscale import FILE --into DIR`."
)


@dataclass
class Scan:
    """All that could be read, and every problem met on the way."""

    study: Study | None = None
    problems: list[Problem] = field(default_factory=list)
    broken: list[Path] = field(default_factory=list)  # sessions, which `skip_invalid` may pass over
    rivals: list[Rivals] = field(default_factory=list)  # their files are among the broken too
    study_copies: list[Path] = field(default_factory=list)  # study files beside the one that counts

    def errors(self) -> list[Problem]:
        return [problem for problem in self.problems if not problem.warning]

    def first_errors(self) -> dict[Path, Problem]:
        """The first error of each file."""
        return {problem.path: problem for problem in reversed(self.errors())}


def has_several_spreadsheets(files: Sequence[Path]) -> bool:
    return sum(is_spreadsheet(path) for path in files) > 1


def read_all(
    given: InputFiles, options: ImportOptions, stamps: bool, progress: Progress
) -> tuple[Scan, "FileContents"]:
    """The problems of the files, and what those without an error hold."""
    files = given.files
    is_one_of_several = has_several_spreadsheets(files)
    found = Scan()
    contents = FileContents()
    for index, path in enumerate(files):
        progress(index / len(files))
        try:
            content, warnings = _read_one(path, options, stamps, is_one_of_several)
        except ChoiceError:
            raise
        except FileError as error:
            found.problems += error.problems
            is_definition = is_study_file(path) or path == given.named_study
            if len(files) > 1 and not is_definition and is_there(path):
                found.broken.append(path)
            continue
        found.problems += warnings
        contents.add(path, content)
    second_studies = second_study_problems(contents.studies)
    found.problems += second_studies
    found.study_copies = [problem.path for problem in second_studies]
    return found, contents


def _read_one(
    path: Path, options: ImportOptions, stamps: bool, is_one_of_several: bool
) -> tuple[Study | Session, list[Problem]]:
    """As `read_file`. An option may fit one of several files and not the next."""
    try:
        return read_file(path, options, stamps)
    except ChoiceError as error:
        if is_one_of_several:
            error.add_advice(_ONE_BY_ONE)
        raise
    except FileError:
        raise
    except PairscaleError as error:
        if is_one_of_several:
            raise PairscaleError(f"{path}: {error}\n{_ONE_BY_ONE}") from None
        raise


class FileContents:
    """The studies and sessions that were read so far, within the limits of one study."""

    def __init__(self) -> None:
        self.studies: dict[Path, Study] = {}
        self._sessions: list[Session] = []
        self._comparison_count = 0

    @property
    def is_empty(self) -> bool:
        return not self.studies and not self._sessions

    def add(self, path: Path, content: Study | Session) -> None:
        if isinstance(content, Study):
            self.studies[path] = content
            sessions = [replace(session, path=path) for session in content.sessions]
        else:
            sessions = [content]
        for session in sessions:
            self._sessions.append(session)
            self._comparison_count += len(session.comparisons)
        if self._comparison_count > MOST_COMPARISONS or len(self._sessions) > MOST_EXPERTS:
            message = (
                f"this goes beyond the limits of a study, {MOST_EXPERTS:,} experts "
                f"and {MOST_COMPARISONS:,} comparisons. Split the study."
            )
            raise refusal(path, "", message)

    def merged(self) -> Merged:
        study = defining_study(self.studies, self._sessions)
        sessions = renamed_imports(self._sessions, self.studies)
        return with_sessions(study, sessions)
