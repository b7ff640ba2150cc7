"""From paths to one study with its sessions: folders, session files and importable files."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS
from pairscale.core.progress import Progress, silent
from pairscale.sessions.folder.merge import defining_study, renamed_imports, with_sessions
from pairscale.sessions.folder.paths import has_yaml_suffix, is_study_file, study_file, yaml_files
from pairscale.sessions.folder.single_file import read_file
from pairscale.sessions.folder.unread_input import unread_input_cautions
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.model import MOST_COMPARISONS, Session, Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import ChoiceError, FileError, Problem, refusal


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


def load_definition(path: Path) -> Study:
    """A study without anyone's answers, so that nobody's broken file stops an interview."""
    folder = path
    if path.is_file():
        if not has_yaml_suffix(path):
            message = "answers are kept in a study folder. Make one with `pairscale import`."
            raise refusal(path, "", message)
        folder = path.parent
    definition = study_file(folder)
    if not definition.is_file():
        from_sessions = load_paths([path], skip_invalid=True)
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

    Without `stamps`, the times of answers and the answers that they replaced are not kept.
    """
    files = _input_files(paths)
    found = Scan()
    contents = _FileContents()
    for index, path in enumerate(files):
        progress(index / len(files))
        try:
            content, warnings = read_file(path, options, stamps)
        except ChoiceError:
            raise
        except FileError as error:
            found.problems += error.problems
            if len(files) > 1 and not is_study_file(path) and path.exists():
                found.broken.append(path)
            continue
        found.problems += warnings
        contents.add(path, content)

    only_sessions_broken = all(error.path in found.broken for error in found.errors())
    if only_sessions_broken and not contents.is_empty:
        study, misfits = contents.merged()
        found.problems += misfits
        found.broken += [problem.path for problem in misfits]
        unread = unread_input_cautions(files, contents.studies.values(), options)
        found.study = replace(
            _with_folder_and_title(study, paths),
            sources=_sources(files, options),
            notes=(*study.notes, *_warnings_of_files_used(found)),
            cautions=(*unread, *study.cautions),
        )
    return found


def _input_files(paths: Sequence[Path]) -> list[Path]:
    """The files that the paths stand for, each once."""
    files: dict[Path, Path] = {}
    for path in paths:
        for file in _files_meant_by(path, is_alone=len(paths) == 1):
            files.setdefault(file.absolute(), file)
    most_files = MOST_EXPERTS + 1  # with study.yaml
    if len(files) > most_files:
        raise refusal(paths[0], "", f"a study takes at most {MOST_EXPERTS:,} experts. Split it.")
    return list(files.values())


def _files_meant_by(path: Path, is_alone: bool) -> list[Path]:
    if path.is_dir():
        files = yaml_files(path)
    elif is_alone and is_study_file(path) and path.exists():
        files = yaml_files(path.parent)
    else:
        return [path]
    if not files:
        message = (
            "this folder has no study.yaml and no session files. Make a study with `pairscale new`."
        )
        raise refusal(path, "", message)
    return files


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


def _with_folder_and_title(study: Study, paths: Sequence[Path]) -> Study:
    """A folder of sessions is a study even without a study.yaml, and lends it its name."""
    folder = study.folder
    if folder is None and len(paths) == 1 and paths[0].is_dir():
        folder = paths[0]
    if study.title:
        title = study.title
    elif folder:
        title = clean(folder.absolute().name)
    else:
        title = "Study"
    return replace(study, title=title, folder=folder)


def _sources(files: Sequence[Path], options: ImportOptions) -> tuple[Path, ...]:
    """Every file that was read. A survey's coding may be a file of words."""
    if options.answers and options.answers not in CODINGS:
        return (*files, Path(options.answers))
    return tuple(files)


def _warnings_of_files_used(found: Scan) -> list[str]:
    warnings = [problem for problem in found.problems if problem.warning]
    return [str(warning) for warning in warnings if warning.path not in found.broken]
