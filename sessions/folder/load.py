"""From paths to one study with its sessions: folders, session files and importable files."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.errors import PairscaleError
from pairscale.core.progress import Progress, silent
from pairscale.sessions.files import require
from pairscale.sessions.folder.conflicts.study_copies import leading_file
from pairscale.sessions.folder.paths import (
    has_yaml_suffix,
    study_file,
)
from pairscale.sessions.folder.reading.definition import stored_definition
from pairscale.sessions.folder.reading.input_files import input_files, word_files
from pairscale.sessions.folder.reading.merge import Merged
from pairscale.sessions.folder.reading.named_study import study_files
from pairscale.sessions.folder.reading.scanning import (
    FileContents,
    has_several_spreadsheets,
    read_all,
)
from pairscale.sessions.folder.reading.scanning import Scan as Scan
from pairscale.sessions.folder.reading.unread_input import (
    check_options_apply,
    check_tables_are_criteria,
    passed_over_cautions,
    unread_input_cautions,
)
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import FileError, Problem, refusal
from pairscale.sessions.saved_choices import unused_choice_cautions

_NOT_STORED = "answers are kept in a study folder. Make one with `pairscale import`."


def load_paths(
    paths: Sequence[Path],
    options: ImportOptions = ImportOptions(),
    skip_invalid: bool = False,
    stamps: bool = True,
    progress: Progress = silent,
) -> Study:
    """The study that `scan` finds, or a FileError with all its errors.

    With `skip_invalid`, a broken session is only a warning, and so is a second file of an expert.
    """
    if not paths:
        raise PairscaleError("Name a study folder, session files or a file to import.")
    return usable_study(scan(paths, options, stamps, progress), skip_invalid)


def usable_study(found: Scan, skip_invalid: bool) -> Study:
    """The study of a scan, with a warning for each file that does not count."""
    if found.study is None:
        raise FileError(found.errors())
    if found.broken and not skip_invalid:
        raise FileError(found.errors(), _advice_on_skipping(found))
    cautions = []
    of_rivals = []
    for rivals in found.rivals:
        cautions += rivals.cautions()
        of_rivals += rivals.problems()
    errors = [error for error in found.errors() if error not in of_rivals]
    first_errors = Scan(problems=errors).first_errors()
    broken = [path for path in dict.fromkeys(found.broken) if path in first_errors]
    skipped = [_skipped_session(first_errors[path]) for path in broken]
    return replace(found.study, cautions=(*skipped, *cautions, *found.study.cautions))


def _advice_on_skipping(found: Scan) -> str:
    if found.study is None or not found.study.sessions:
        return ""
    advice = []
    if any(rivals.fullest for rivals in found.rivals):
        advice.append("--skip-invalid takes the fuller file.")
    if not all(rivals.fullest for rivals in found.rivals):
        advice.append("--skip-invalid goes on without an expert whose files differ.")
    if len(found.broken) > sum(len(rivals.problems()) for rivals in found.rivals):
        advice.append("--skip-invalid goes on without the broken sessions.")
    return "\n".join(advice)


def _skipped_session(error: Problem) -> Caution:
    return Caution(Topic.SKIPPED_SESSION, f"Skipped as invalid: {error}")


def load_stored(path: Path, skip_invalid: bool = False, stamps: bool = True) -> Study:
    """As `load_paths`, for those who take no reading options and so cannot import a file."""
    files = input_files([path], ImportOptions()).files
    if any(file.is_file() and not has_yaml_suffix(file) for file in files):
        raise refusal(path, "", _NOT_STORED)
    return load_paths([path], skip_invalid=skip_invalid, stamps=stamps)


def load_definition(path: Path) -> Study:
    """A study without anyone's answers, so that nobody's broken file stops an interview."""
    folder = require(path)
    if path.is_file():
        if not has_yaml_suffix(path):
            raise refusal(path, "", _NOT_STORED)
        folder = path.parent
    study = stored_definition(path)
    if study:
        return study
    from_sessions = load_stored(path, skip_invalid=True)
    if path.is_file() and not study_files(folder):
        from_sessions = replace(from_sessions, sources=())
    return replace(from_sessions, sessions=(), folder=folder)


def scan(
    paths: Sequence[Path],
    options: ImportOptions = ImportOptions(),
    stamps: bool = True,
    progress: Progress = silent,
) -> Scan:
    """Read folders and files, going on past errors. Only broken sessions still leave a study.

    Without `stamps`, an answer keeps only how long it took, not when it came or what it replaced.
    """
    given = input_files(paths, options)
    files = given.files
    check_options_apply(paths, files, options)
    found, contents = read_all(given, options, stamps, progress)
    only_sessions_broken = all(error.path in found.broken for error in found.errors())
    if contents.is_empty or not only_sessions_broken:
        return found

    merged = contents.merged()
    if has_several_spreadsheets(files):
        check_tables_are_criteria(merged.study, options)
    _add_misfits(found, merged)
    study = _with_folder_and_title(merged.study, paths, files)
    unread = unread_input_cautions(files, contents.studies.values(), options)
    unread += passed_over_cautions(study, given.named_study, given.passed_over)
    unread += _study_copy_cautions(found)
    found.study = replace(
        study,
        sources=(*_definition_first(files, study, contents), *word_files(options)),
        notes=(*study.notes, *_warnings_of_files_used(found)),
        cautions=(*unread, *study.cautions, *unused_choice_cautions(study)),
    )
    return found


def _add_misfits(found: Scan, merged: Merged) -> None:
    problems = list(merged.misfits)
    for rivals in merged.rivals:
        problems += rivals.problems()
    found.problems += problems
    found.broken += [problem.path for problem in problems]
    found.rivals = merged.rivals


def _study_copy_cautions(found: Scan) -> list[Caution]:
    """A copy that says the same does no harm, but is warned of in every result."""
    copies = [problem for problem in found.problems if problem.path in found.study_copies]
    found.problems = [problem for problem in found.problems if problem not in copies]
    return [Caution(Topic.UNREAD_INPUT, str(problem)) for problem in copies]


def _definition_first(files: list[Path], study: Study, contents: FileContents) -> list[Path]:
    """The order that `definition_file` relies on."""
    if study.folder is None:
        return files
    definition = leading_file(contents.studies) or study_file(study.folder)
    return list(dict.fromkeys([definition, *files]))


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
