"""Holding a study made in code to the rules for files."""

from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.model import STUDY_FILE, Study
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.study_reader import read_study
from pairscale.sessions.yaml.tree import parse
from pairscale.sessions.yaml.writer import study_text


def checked(study: Study) -> Study:
    """A study made in code, put through the one reader so that it obeys the rules for files."""
    path = Path(STUDY_FILE)
    try:
        return read_study(Reader(path), parse(path, study_text(study)))
    except FileError as error:
        messages = (problem.message for problem in error.problems[:5])
        raise PairscaleError(
            " ".join(message[0].upper() + message[1:] for message in messages)
        ) from None
