"""Reading one file, whatever it is: a study, a session, or something to import."""

from dataclasses import replace
from pathlib import Path

from pairscale.sessions.files import read_bytes
from pairscale.sessions.folder.paths import (
    has_ahp_suffix,
    has_yaml_suffix,
    is_spreadsheet,
    is_study_file,
)
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import folded
from pairscale.sessions.problems import FileError, Problem, refusal
from pairscale.sessions.yaml.format_line import format_node
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.session_reader import read_session
from pairscale.sessions.yaml.study_reader import read_study
from pairscale.sessions.yaml.tree import YamlNode, parse, read_text


def read_file(
    path: Path, options: ImportOptions, stamps: bool = True
) -> tuple[Study | Session, list[Problem]]:
    """What a file holds, and its warnings.

    A study file gives a study with a folder. An imported file gives one with sessions instead.
    """
    if is_spreadsheet(path):
        from pairscale.sessions.folder.reading.spreadsheet_file import study_in_spreadsheet

        return study_in_spreadsheet(path, options), []

    if has_ahp_suffix(path):  # Expert Choice names its models .ahp too
        from pairscale.sessions.importers.sheets.other_formats import refuse_other_file
        from pairscale.sessions.importers.sheets.sheet import MOST_BYTES

        refuse_other_file(path, read_bytes(path, MOST_BYTES))
    text, encoding_note = _text_of(path, options.encoding)
    root = parse(path, text)
    reader = Reader(path)
    if encoding_note:
        reader.warn(root, encoding_note)
    content = _read_yaml(reader, root, options, stamps)
    return content, reader.problems


def read_yaml_text(path: Path, text: str) -> Study | Session:
    """What the file at `path` would hold with this text."""
    return _read_yaml(Reader(path), parse(path, text), ImportOptions(), stamps=True)


def _text_of(path: Path, encoding: str | None) -> tuple[str, str | None]:
    """As `read_text`, without advising --encoding for a study's own files.

    The commands that write to those files have no such flag.
    """
    try:
        return read_text(path, encoding)
    except FileError as error:
        problem = error.problems[0]
        if has_yaml_suffix(path) and "--encoding" in problem.message:
            message = "this is not readable text. Save it as UTF-8."
            raise refusal(path, problem.place, message) from None
        raise


def _read_yaml(
    reader: Reader, root: YamlNode, options: ImportOptions, stamps: bool
) -> Study | Session:
    path = reader.path
    declared = format_node(root)
    if declared:
        is_study = "study" in folded(declared.text or "")
    elif has_ahp_suffix(path) or _has_ahp_goal(root):
        from pairscale.sessions.importers.ahp.decision import read_ahp

        return read_ahp(reader, root, options)
    else:
        is_study = is_study_file(path)

    if is_study:
        return replace(read_study(reader, root), folder=path.parent)
    return read_session(reader, root, stamps)


def _has_ahp_goal(root: YamlNode) -> bool:
    return any(key.text == "Goal" for key, _ in root.entries())
