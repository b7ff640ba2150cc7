"""From paths to one study with its sessions: folders, session files and importable files."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from pairscale.core.errors import PairscaleError, listed
from pairscale.core.panel import MOST_EXPERTS, MOST_OBJECTS
from pairscale.core.work import Progress, silent
from pairscale.sessions.fields import Reader, format_node
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.matching import Matcher, line_of
from pairscale.sessions.model import MOST_COMPARISONS, STUDY_FILE, Object, Session, Study
from pairscale.sessions.problems import ChoiceError, FileError, Problem, refusal
from pairscale.sessions.questions import expert_names
from pairscale.sessions.session_reader import read_session
from pairscale.sessions.study_reader import read_study
from pairscale.sessions.text import clean, find_name, folded, natural_key, near_name
from pairscale.sessions.yaml_tree import parse, read_text

YAML_SUFFIXES = (".yaml", ".yml")


@dataclass
class Scan:
    """All that could be read, and every problem met on the way."""

    study: Study | None = None
    problems: list[Problem] = field(default_factory=list)
    broken: list[Path] = field(default_factory=list)  # sessions, which `skip_invalid` may pass over

    def errors(self) -> list[Problem]:
        return [problem for problem in self.problems if not problem.warning]


def yaml_files(folder: Path) -> list[Path]:
    try:
        found = [
            path
            for path in folder.iterdir()
            if path.suffix.lower() in YAML_SUFFIXES and not path.name.startswith((".", "~")) and not path.is_dir()
        ]
    except OSError as error:
        raise refusal(folder, "", f"cannot be opened ({error.strerror}). Check the path.") from None
    return sorted(found, key=lambda path: (natural_key(path.stem), path.name))


def is_study_file(path: Path) -> bool:
    return path.stem.lower() == "study" and path.suffix.lower() in YAML_SUFFIXES


def study_file(folder: Path) -> Path:
    """Where a folder's study.yaml is, or would be."""
    path = folder / STUDY_FILE
    return path if path.exists() or not folder.is_dir() else next(filter(is_study_file, yaml_files(folder)), path)


def read_file(path: Path, options: ImportOptions, stamps: bool = True) -> tuple[Study | Session, list[Problem]]:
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
    if declared is None and (path.suffix.lower() == ".ahp" or "Goal" in (key.text for key, _ in root.entries())):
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
    paths: Sequence[Path], options: ImportOptions = ImportOptions(), stamps: bool = True, progress: Progress = silent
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
        new = [replace(session, path=path) for session in item.sessions] if isinstance(item, Study) else [item]
        sessions += new
        total += sum(len(session.comparisons) for session in new)
        if total > MOST_COMPARISONS or len(sessions) > MOST_EXPERTS:
            limits = f"{MOST_EXPERTS:,} experts and {MOST_COMPARISONS:,} comparisons"
            raise refusal(path, "", f"this goes beyond the limits of a study, {limits}. Split the study.")
    if any(problem.path not in found.broken for problem in found.errors()) or not (studies or sessions):
        return found
    study = _definition(studies, sessions)
    folder = study.folder or (paths[0] if len(paths) == 1 and paths[0].is_dir() else None)
    found.study = _with_sessions(replace(study, folder=folder, sources=tuple(files)), sessions, found)
    return found


def _definition(studies: list[tuple[Path, Study]], sessions: list[Session]) -> Study:
    """study.yaml if there is one. Otherwise the first file sets the terms, and the others add objects."""
    defining = [(path, study) for path, study in studies if study.folder]
    if len(defining) > 1:
        raise refusal(defining[1][0], "", f"this is a second study beside {defining[0][0]}. Take one at a time.")
    imported = [study for _, study in studies if not study.folder]
    if defining:
        study = defining[0][1]
    else:
        first = next((session for session in sessions if session.study), None) or next(iter(sessions), None)
        if imported and (first is None or first.path in dict(studies)):
            study = imported[0]
        else:
            assert first is not None
            objects = tuple(map(Object, first.objects))
            study = Study(first.study, objects, kind=first.kind, criteria=first.criteria)
        names = list(study.names)
        for session in sessions:
            new = [name for name in session.objects if find_name(name, names) is None]
            names += new
            if len(new) == len(session.objects) or len(names) > MOST_OBJECTS:
                message = f"it compares {listed(new)}, unlike the files before it. Take one study at a time."
                raise refusal(session.path or Path(), line_of(session, "objects"), message)
        study = replace(study, objects=study.objects + tuple(map(Object, names[len(study.objects) :])))
    for index, session in enumerate(sessions):
        if session.path in dict(studies):  # an imported file's title is only its name
            sessions[index] = replace(session, study="")
            if len(imported) > 1 and sum(other.expert == session.expert for other in sessions) > 1:
                clashing = [i for i, other in enumerate(sessions) if other.expert == session.expert]
                for i in clashing:
                    sessions[i] = replace(
                        sessions[i], expert=clean(f"{(sessions[i].path or Path()).stem}: {session.expert}")
                    )
    others = [other for other in imported if other.experts != study.experts]
    experts = {expert.name: expert for source in (*reversed(others), study) for expert in source.experts}
    return replace(
        study,
        experts=tuple(experts.values()) if others else study.experts,
        notes=tuple(note for other in imported for note in other.notes),
        warnings=tuple(warning for other in imported for warning in other.warnings),
        simulated=study.simulated or any(session.simulated for session in sessions),
    )


def _with_sessions(study: Study, sessions: list[Session], found: Scan) -> Study:
    matcher, listed_names = Matcher(study), expert_names(replace(study, sessions=()))
    present = {session.expert for session in sessions}
    waiting = [name for name in listed_names if name not in present]
    by_expert: dict[str, Session] = {}
    warnings = list(study.warnings)
    for session in sessions:
        name, path = session.expert, session.path or Path()
        if waiting and name not in listed_names:
            if meant := find_name(name, waiting):
                name = meant
                waiting.remove(meant)
            elif near := near_name(name, waiting, 0.8):
                warnings.append(
                    f'{name} is not among the study\'s experts and has competence 1. Did you mean "{near}"?'
                )
        try:
            if name in by_expert:
                message = f"{name} has a session in {by_expert[name].path} already. Keep one file for each expert."
                raise refusal(path, line_of(session, "expert"), message)
            by_expert[name] = replace(matcher.session(session), expert=name)
        except FileError as error:
            found.problems += error.problems
            found.broken.append(path)
    ordered = tuple(by_expert[name] for name in dict.fromkeys([*listed_names, *by_expert]) if name in by_expert)
    warnings += [str(problem) for problem in found.problems if problem.warning and problem.path not in found.broken]
    title = study.title or clean((study.folder or Path("Study")).absolute().name)
    return replace(study, title=title, sessions=ordered, warnings=(*warnings, *matcher.unused_warning(ordered)))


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
        raise FileError(found.errors(), "--skip-invalid goes on without the broken sessions." if can_skip else "")
    first_errors = {problem.path: problem for problem in reversed(found.errors())}
    skipped = [f"Skipped as invalid: {first_errors[path]}" for path in dict.fromkeys(found.broken)]
    return replace(found.study, warnings=(*skipped, *found.study.warnings))
