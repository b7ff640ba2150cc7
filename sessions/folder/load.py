"""From paths to one study with its sessions: folders, session files and importable files."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS
from pairscale.core.progress import Progress, silent
from pairscale.sessions.folder.input_files import input_files, word_files
from pairscale.sessions.folder.merge import defining_study, renamed_imports, with_sessions
from pairscale.sessions.folder.paths import (
    has_yaml_suffix,
    is_spreadsheet,
    is_study_file,
    study_file,
)
from pairscale.sessions.folder.single_file import read_file
from pairscale.sessions.folder.unread_input import (
    check_options_apply,
    check_tables_are_criteria,
    unread_input_cautions,
)
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import MOST_COMPARISONS, Session, Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import ChoiceError, FileError, Problem, refusal
from pairscale.sessions.saved_choices import unused_choice_cautions

_NOT_STORED = "answers are kept in a study folder. Make one with `pairscale import`."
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

    def errors(self) -> list[Problem]:
        return [problem for problem in self.problems if not problem.warning]

    def first_errors(self) -> dict[Path, Problem]:
        """The first error of each file."""
        return {problem.path: problem for problem in reversed(self.errors())}


def load_paths(
    paths: Sequence[Path],
    options: ImportOptions = ImportOptions(),
    skip_invalid: bool = False,
    stamps: bool = True,
    progress: Progress = silent,
) -> Study:
    """The study that `scan` finds, or a FileError with all its errors.

    With `skip_invalid`, a broken session is only a warning.
    """
    if not paths:
        raise PairscaleError("Name a study folder, session files or a file to import.")
    found = scan(paths, options, stamps, progress)
    if found.study is None:
        raise FileError(found.errors())
    if found.broken and not skip_invalid:
        advice = ""
        if found.study.sessions:
            advice = "--skip-invalid goes on without the broken sessions."
        raise FileError(found.errors(), advice)
    first_errors = found.first_errors()
    skipped = [_skipped_session(first_errors[path]) for path in dict.fromkeys(found.broken)]
    return replace(found.study, cautions=(*skipped, *found.study.cautions))


def _skipped_session(error: Problem) -> Caution:
    return Caution(Topic.SKIPPED_SESSION, f"Skipped as invalid: {error}")


def load_stored(path: Path, skip_invalid: bool = False, stamps: bool = True) -> Study:
    """As `load_paths`, for those who take no reading options and so cannot import a file."""
    files = input_files([path], ImportOptions())
    if any(file.is_file() and not has_yaml_suffix(file) for file in files):
        raise refusal(path, "", _NOT_STORED)
    return load_paths([path], skip_invalid=skip_invalid, stamps=stamps)


def load_definition(path: Path) -> Study:
    """A study without anyone's answers, so that nobody's broken file stops an interview."""
    folder = path
    if path.is_file():
        if not has_yaml_suffix(path):
            raise refusal(path, "", _NOT_STORED)
        folder = path.parent
    definition = study_file(folder)
    if not definition.is_file():
        from_sessions = load_stored(path, skip_invalid=True)
        return replace(from_sessions, sessions=(), folder=folder)
    study, _ = read_file(definition, ImportOptions())
    if not isinstance(study, Study):
        raise refusal(definition, "", "this is a session. Give it another file name.")
    return study


def scan(
    paths: Sequence[Path],
    options: ImportOptions = ImportOptions(),
    stamps: bool = True,
    progress: Progress = silent,
) -> Scan:
    """Read folders and files, going on past errors. Only broken sessions still leave a study.

    Without `stamps`, an answer keeps only how long it took, not when it came or what it replaced.
    """
    files = input_files(paths, options)
    check_options_apply(paths, files, options)
    found, contents = _read_all(files, options, stamps, progress)

    only_sessions_broken = all(error.path in found.broken for error in found.errors())
    if only_sessions_broken and not contents.is_empty:
        study, misfits = contents.merged()
        if _has_several_spreadsheets(files):
            check_tables_are_criteria(study, options)
        found.problems += misfits
        found.broken += [problem.path for problem in misfits]
        unread = unread_input_cautions(files, contents.studies.values(), options)
        found.study = replace(
            _with_folder_and_title(study, paths, files),
            sources=(*files, *word_files(options)),
            notes=(*study.notes, *_warnings_of_files_used(found)),
            cautions=(*unread, *study.cautions, *unused_choice_cautions(study)),
        )
    return found


def _has_several_spreadsheets(files: Sequence[Path]) -> bool:
    return sum(is_spreadsheet(path) for path in files) > 1


def _read_all(
    files: Sequence[Path], options: ImportOptions, stamps: bool, progress: Progress
) -> tuple[Scan, "_FileContents"]:
    """The problems of the files, and what those without an error hold."""
    is_one_of_several = _has_several_spreadsheets(files)
    found = Scan()
    contents = _FileContents()
    for index, path in enumerate(files):
        progress(index / len(files))
        try:
            content, warnings = _read_one(path, options, stamps, is_one_of_several)
        except ChoiceError:
            raise
        except FileError as error:
            found.problems += error.problems
            if len(files) > 1 and not is_study_file(path) and path.exists():
                found.broken.append(path)
            continue
        found.problems += warnings
        contents.add(path, content)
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


class _FileContents:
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

    def merged(self) -> tuple[Study, list[Problem]]:
        """One study, and the problems of the sessions that do not fit it."""
        study = defining_study(self.studies, self._sessions)
        sessions = renamed_imports(self._sessions, self.studies)
        return with_sessions(study, sessions)


def _with_folder_and_title(study: Study, paths: Sequence[Path], files: Sequence[Path]) -> Study:
    """A folder of sessions is a study even without a study.yaml, and lends it its name.

    A folder of spreadsheets only lends its name, since a session saved there would hide them.
    """
    folder = study.folder
    if folder is None and len(paths) == 1 and paths[0].is_dir():
        folder = paths[0]
    if folder and not any(has_yaml_suffix(path) for path in files):
        return replace(study, title=clean(folder.absolute().name) or study.title)
    if study.title:
        title = study.title
    elif folder:
        title = clean(folder.absolute().name)
    else:
        title = "Study"
    return replace(study, title=title, folder=folder)


def _warnings_of_files_used(found: Scan) -> list[str]:
    warnings = [problem for problem in found.problems if problem.warning]
    return [str(warning) for warning in warnings if warning.path not in found.broken]
