"""Holding a study made in code to the rules for files."""

from dataclasses import replace
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.model import STUDY_FILE, Object, Study
from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.study_reader import read_study
from pairscale.sessions.yaml.tree import parse
from pairscale.sessions.yaml.writer import study_text

_MOST_SHOWN = 5
_STAND_INS = (Object("A"), Object("B"))


def checked(study: Study) -> Study:
    """A study made in code, put through the one reader so that it obeys the rules for files."""
    path = Path(STUDY_FILE)
    try:
        root = parse(path, study_text(study))
        return read_study(Reader(path), root)
    except FileError as error:
        shown = error.problems[:_MOST_SHOWN]
        sentences = [_standing_alone(problem.message) for problem in shown]
        raise PairscaleError(" ".join(sentences)) from None


def checked_draft(study: Study) -> Study:
    """As `checked`, for a study whose criteria are being built: it may have nothing to weigh."""
    if study.objects:
        return checked(study)
    with_objects = checked(replace(study, objects=_STAND_INS))
    return replace(with_objects, objects=())


def _standing_alone(message: str) -> str:
    """A problem's message is written to follow a file and a line, which this study lacks."""
    return message[0].upper() + message[1:]
