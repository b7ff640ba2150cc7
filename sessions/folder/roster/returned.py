"""Taking in the files that experts send back: sessions and filled forms. None is changed."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS
from pairscale.sessions.files import require
from pairscale.sessions.folder.conflicts.versions import (
    SET_ASIDE_FOLDER,
    Difference,
    combined,
    continues,
    differences,
    round_of,
)
from pairscale.sessions.folder.paths import (
    importable_files,
    yaml_files,
)
from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.folder.reading.named_study import holds_study
from pairscale.sessions.folder.reading.single_file import read_file
from pairscale.sessions.folder.roster.expert_files import (
    folder_of,
    not_answering,
    present_session,
    started_names,
    store_session,
)
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.model import Comparison, PairKey, Session, Stamp, Study, time_now
from pairscale.sessions.names import clean, folded
from pairscale.sessions.problems import ChoiceError, refusal


@dataclass(frozen=True)
class ReturnedFile:
    path: Path
    sessions: tuple[Session, ...]  # under the study's present names for objects and criteria
    is_nameless: bool  # a form on which nobody typed their name
    warnings: tuple[str, ...]


def returned_paths(path: Path) -> list[Path]:
    """The file itself, or those of a folder that may hold answers."""
    if not require(path).is_dir():
        return [path]
    sessions = [file for file in yaml_files(path) if not holds_study(file)]
    paths = sessions + importable_files(path)
    if not paths:
        raise refusal(path, "", "this folder holds no session and no form. Choose another.")
    return paths


def read_returned(study: Study, path: Path) -> ReturnedFile:
    """The answers in a file, refused unless they are on this study."""
    try:
        content, _ = read_file(path, ImportOptions())
    except ChoiceError:
        message = "it can be read in several ways. Have it filled in on this study's form."
        raise refusal(path, "", message) from None
    if isinstance(content, Session):
        session = _fitted(study, path, content)
        if path.parent.resolve() == folder_of(study).resolve():
            raise refusal(path, "", "it lies in the study's folder, so it need not be taken in.")
        return ReturnedFile(path, (session,), False, ())
    if not content.sessions:
        raise refusal(path, "", "it holds no answers. Ask for the file with the expert's name.")

    # A spreadsheet that gives no title, or no expert, is read under its file's name.
    file_name = clean(path.stem)
    title = "" if content.title == file_name else content.title
    sessions = [_fitted(study, path, replace(one, study=title)) for one in content.sessions]
    is_nameless = [session.expert for session in sessions] == [file_name]
    return ReturnedFile(path, tuple(sessions), is_nameless, content.warnings)


def _fitted(study: Study, path: Path, session: Session) -> Session:
    titles = [folded(title) for title in (study.title, *study.formerly)]
    if session.study and study.title and folded(session.study) not in titles:
        message = f'it belongs to the study "{session.study}", not to "{study.title}".'
        raise refusal(path, "", message)
    matcher = Matcher(study)
    fitted = matcher.session(replace(session, path=path))
    if session.study:
        return fitted
    for answer in fitted.comparisons:
        if not matcher.is_asked(answer):
            name = matcher.unknown_name(answer)
            message = f'it compares "{name}", which this study does not. Is it of another study?'
            raise refusal(path, "", message)
    return fitted


class Novelty(Enum):
    """How a returned session stands to what the study has of that expert."""

    FIRST = auto()
    NOTHING_NEW = auto()
    ROUND = auto()  # a form that answers a round, and clashes with nothing outside it
    FULLER = auto()
    DIFFERENT = auto()


@dataclass(frozen=True)
class Intake:
    """A returned session beside the same expert's stored one."""

    study: Study
    returned: Session
    stored: Session | None

    @cached_property
    def novelty(self) -> Novelty:
        if self.stored is None:
            return Novelty.FIRST
        replies = self.round_replies
        if replies:
            clashes = {found.one.key for found in self.differences if found.one and found.other}
            return Novelty.ROUND if clashes <= replies else Novelty.DIFFERENT
        if continues(self.stored, self.returned):
            return Novelty.NOTHING_NEW
        if continues(self.returned, self.stored):
            return Novelty.FULLER
        return Novelty.DIFFERENT

    @property
    def round_replies(self) -> set[PairKey]:
        """The pairs that a form marks with a later round than they were last answered in."""
        answers = self.returned.comparisons
        return {answer.key for answer in answers if self.is_reply(answer, round_of(answer))}

    def is_reply(self, answer: Comparison, number: int) -> bool:
        """Whether it comes from a form, and the expert has yet to answer its pair in that round."""
        return _is_from_form(answer) and number > self._answered_in.get(answer.key, 1)

    @cached_property
    def _answered_in(self) -> dict[PairKey, int]:
        assert self.stored is not None
        return {answer.key: round_of(answer) for answer in self.stored.comparisons}

    @property
    def is_unmarked_reply(self) -> bool:
        """Whether it would count in a round, although its form was not made for that."""
        counted = _in_open_rounds(self).comparisons
        pairs = zip(self.returned.comparisons, counted, strict=True)
        return any(round_of(given) < round_of(answer) for given, answer in pairs)

    @property
    def differences(self) -> list[Difference]:
        assert self.stored is not None
        return differences(self.stored, self.returned)


def plan_intake(study: Study, returned: Session, expert: str) -> Intake:
    """What taking in a session as this expert's would meet. Nothing is saved yet."""
    return Intake(study, replace(returned, expert=expert), present_session(study, expert))


def take_in(intake: Intake, returned_stands: bool = True) -> str:
    """Store the answers, and say what was done. `returned_stands` decides where two clash."""
    study = intake.study
    expert = intake.returned.expert
    if intake.novelty is Novelty.NOTHING_NEW:
        return f"The study has all these answers of {expert} already."
    with not_answering(study, expert):
        if present_session(study, expert) != intake.stored:
            raise PairscaleError(f"{expert} has answered meanwhile. Take the file in again.")
        if intake.stored is None:
            _check_room(study)
            store_session(study, intake.returned)
            return f"Taken in for {expert}."
        if intake.novelty is Novelty.FULLER:
            store_session(study, intake.returned)
            return f"Replaces the earlier file of {expert}, now in the folder {SET_ASIDE_FOLDER}."
        if intake.novelty is Novelty.ROUND:
            store_session(study, combined(_in_open_rounds(intake), intake.stored))
            return f"Taken in as the answers of {expert} in the round."
        if returned_stands:
            store_session(study, combined(_in_open_rounds(intake), intake.stored))
        else:
            store_session(study, combined(intake.stored, intake.returned))
    return f"Combined with the earlier file of {expert}, now in the folder {SET_ASIDE_FOLDER}."


def _is_from_form(answer: Comparison) -> bool:
    """An interview gives each answer its time."""
    return answer.stamp is None or answer.stamp.at is None


def _in_open_rounds(intake: Intake) -> Session:
    """A form's answers to pairs that are due count in their round, also if it does not mark them.

    Their time is now, or they would pass for the expert's oldest.
    """
    due_in = Matcher(intake.study).rounds()
    answers = []
    for answer in intake.returned.comparisons:
        number = round_of(answer)
        if answer.stamp is None:
            number = due_in.get(answer.key, 1)
        if intake.is_reply(answer, number):
            stamp = replace(answer.stamp or Stamp(), at=time_now(), round=number)
            answer = replace(answer, stamp=stamp)
        answers.append(answer)
    return replace(intake.returned, comparisons=tuple(answers))


def _check_room(study: Study) -> None:
    if len(started_names(study)) >= MOST_EXPERTS:
        raise PairscaleError(f"A study takes at most {MOST_EXPERTS:,} experts. Split it.")
