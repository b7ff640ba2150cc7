"""From paths to one study with its sessions: folders, session files and importable files."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS
from pairscale.core.progress import Progress, silent
from pairscale.sessions.folder.merge import defining_study, renamed_imports, with_sessions
from pairscale.sessions.folder.paths import YAML_SUFFIXES, is_study_file, study_file, yaml_files
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.model import MOST_COMPARISONS, STUDY_FILE, Session, Study
from pairscale.sessions.names import clean, folded
from pairscale.sessions.problems import ChoiceError, FileError, Problem, refusal
from pairscale.sessions.yaml.reader import Reader, format_node
from pairscale.sessions.yaml.session_reader import read_session
from pairscale.sessions.yaml.study_reader import read_study
from pairscale.sessions.yaml.tree import parse, read_text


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


def read_file(
    path: Path, options: ImportOptions, stamps: bool = True
) -> tuple[Study | Session, list[Problem]]:
    """One file of any kind, and its warnings."""
    if path.suffix.lower() not in YAML_SUFFIXES and path.suffix.lower() != ".ahp":
        from pairscale.sessions.importers.spreadsheet import read_spreadsheet

        return read_spreadsheet(path, options), []
    text, note = read_text(path, options.encoding)
    root, reader = parse(path, text), Reader(path)
    if note:
        reader.warn(root, note)
    declared = format_node(root)
    found: Study | Session
    if declared is None and (
        path.suffix.lower() == ".ahp" or "Goal" in (key.text for key, _ in root.entries())
    ):
        from pairscale.sessions.importers.ahp_file import read_ahp

        found = read_ahp(reader, root, options)
    elif "study" in folded(declared.text or "") if declared else is_study_file(path):
        found = replace(read_study(reader, root), folder=path.parent)
    else:
        found = read_session(reader, root, stamps)
    return found, reader.problems


def _expand(paths: Sequence[Path]) -> list[Path]:
    files: dict[Path, Path] = {}
    for path in paths:
        inside = [path]
        if path.is_dir() or (len(paths) == 1 and is_study_file(path) and path.exists()):
            inside = yaml_files(path if path.is_dir() else path.parent)
            if not inside:
                message = "this folder has no study.yaml and no session files. Make a study with `pairscale new`."
                raise refusal(path, "", message)
        for file in inside:
            files.setdefault(file.absolute(), file)
    if len(files) > MOST_EXPERTS + 1:
        raise refusal(paths[0], "", f"a study takes at most {MOST_EXPERTS:,} experts. Split it.")
    return list(files.values())


def scan(
    paths: Sequence[Path],
    options: ImportOptions = ImportOptions(),
    stamps: bool = True,
    progress: Progress = silent,
) -> Scan:
    found, files = Scan(), _expand(paths)
    studies: list[tuple[Path, Study]] = []
    sessions: list[Session] = []
    total = 0
    for index, path in enumerate(files):
        progress(index / len(files))
        try:
            item, warnings = read_file(path, options, stamps)
        except ChoiceError:
            raise
        except FileError as error:
            found.problems += error.problems
            if not is_study_file(path) and path.exists() and len(files) > 1:
                found.broken.append(path)
            continue
        found.problems += warnings
        if isinstance(item, Study):
            studies.append((path, item))
        new = (
            [replace(session, path=path) for session in item.sessions]
            if isinstance(item, Study)
            else [item]
        )
        sessions += new
        total += sum(len(session.comparisons) for session in new)
        if total > MOST_COMPARISONS or len(sessions) > MOST_EXPERTS:
            limits = f"{MOST_EXPERTS:,} experts and {MOST_COMPARISONS:,} comparisons"
            raise refusal(
                path, "", f"this goes beyond the limits of a study, {limits}. Split the study."
            )
    if any(problem.path not in found.broken for problem in found.errors()) or not (
        studies or sessions
    ):
        return found
    study = defining_study(studies, sessions)
    folder = study.folder or (paths[0] if len(paths) == 1 and paths[0].is_dir() else None)
    study, refused = with_sessions(study, renamed_imports(sessions, dict(studies)))
    found.problems += refused
    found.broken += [problem.path for problem in refused]
    remarks = [
        str(problem)
        for problem in found.problems
        if problem.warning and problem.path not in found.broken
    ]
    words = [Path(options.answers)] if options.answers and options.answers not in CODINGS else []
    title = study.title or clean((folder or Path("Study")).absolute().name)
    found.study = replace(
        study,
        title=title,
        folder=folder,
        sources=(*files, *words),
        notes=(*study.notes, *remarks),
        cautions=(
            *(Caution(Topic.UNREAD_INPUT, text) for text in _unread(files, studies, options)),
            *study.cautions,
        ),
    )
    return found


def _unread(
    files: Sequence[Path], studies: Sequence[tuple[Path, Study]], options: ImportOptions
) -> list[str]:
    """What the user may think was taken into account, and was not."""
    found = []
    own = [path for path in files if path.suffix.lower() in YAML_SUFFIXES]
    if own and not studies and (beside := own[0].parent / STUDY_FILE).exists():
        found.append(
            f"{beside} was not read, so its competences and settings do not apply. Name it too if they should."
        )
    for folder in {path.parent for path in own}:
        found += [
            f"{path} is not read. Rename it to end in .yaml." for path in folder.glob("*.yaml.txt")
        ]
    if (
        all(study.folder for _, study in studies)
        and replace(options, encoding=None) != ImportOptions()
    ):
        found.append(
            "Options for reading spreadsheets, such as --transpose and --kind, do not apply to sessions."
        )
    return found


def load_paths(
    paths: Sequence[Path],
    options: ImportOptions = ImportOptions(),
    skip_invalid: bool = False,
    stamps: bool = True,
    progress: Progress = silent,
) -> Study:
    if not paths:
        raise PairscaleError("Name a study folder, session files or a file to import.")
    found = scan(paths, options, stamps, progress)
    if found.study is None:
        raise FileError(found.errors())
    if found.broken and not skip_invalid:
        can_skip = found.study.sessions
        raise FileError(
            found.errors(),
            "--skip-invalid goes on without the broken sessions." if can_skip else "",
        )
    first_errors = found.first_errors()
    skipped = [
        Caution(Topic.SKIPPED_SESSION, f"Skipped as invalid: {first_errors[path]}")
        for path in dict.fromkeys(found.broken)
    ]
    return replace(found.study, cautions=(*skipped, *found.study.cautions))


def load_definition(path: Path) -> Study:
    """A study without anyone's answers, so that nobody's broken file stops an interview."""
    if path.is_file() and path.suffix.lower() not in YAML_SUFFIXES:
        raise refusal(
            path, "", "answers are kept in a study folder. Make one with `pairscale import`."
        )
    folder = path.parent if path.is_file() else path
    if study_file(folder).is_file():
        study, _ = read_file(study_file(folder), ImportOptions())
        if not isinstance(study, Study):
            raise refusal(study_file(folder), "", "this is a session. Give it another file name.")
        return study
    return replace(load_paths([path], skip_invalid=True), sessions=(), folder=folder)
