"""Taking in returned files one by one, with a question wherever the organizer has to decide."""

import asyncio
from collections.abc import Callable
from pathlib import Path
from typing import Any

from textual.app import App

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.combining import RETURNED, intake_question, owner_question
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.roster.returned import (
    Novelty,
    ReturnedFile,
    plan_intake,
    read_returned,
    take_in,
)
from pairscale.sessions.interview.roster import Roster
from pairscale.sessions.model import Session, Study
from pairscale.sessions.names import clean
from pairscale.tui.organizer.differences import DifferencesScreen
from pairscale.tui.screens.dialogs import Choice

_LEFT_OUT = "Left out."


async def collect(
    app: App[Any], study_path: Path, paths: list[Path], reached: Callable[[int], object]
) -> list[str]:
    """Take the files in, and give a line on what became of each. Call this from a worker.

    `reached` is told the number of each file as its turn comes.
    """
    study = await asyncio.to_thread(load_definition, study_path)
    refused = []
    lines = []
    for number, path in enumerate(paths, start=1):
        reached(number)
        name = clean(path.name)
        try:
            file = await asyncio.to_thread(read_returned, study, path)
            for session in file.sessions:
                lines.append(f"{name}: {await _take_session(app, study, file, session)}")
            lines += [f"{name}: {warning}" for warning in file.warnings]
        except (PairscaleError, OSError) as error:
            reason = str(error).removeprefix(f"{path}: ").replace(str(path), name)
            refused.append(f"! {name} was not taken in: {reason}")
    return refused + lines


async def _take_session(app: App[Any], study: Study, file: ReturnedFile, session: Session) -> str:
    expert = await _owner(app, Roster(study), file, session.expert)
    if not expert:
        return _LEFT_OUT
    intake = await asyncio.to_thread(plan_intake, study, session, expert)
    leading = RETURNED
    if intake.novelty is Novelty.DIFFERENT:
        leading = await app.push_screen_wait(DifferencesScreen(intake_question(intake, file)))
    if not leading:
        return _LEFT_OUT
    return await asyncio.to_thread(take_in, intake, leading == RETURNED)


async def _owner(app: App[Any], roster: Roster, file: ReturnedFile, name: str) -> str | None:
    question = await asyncio.to_thread(owner_question, roster, file, name)
    if question:
        return await app.push_screen_wait(Choice(question.title, question.text, question.answers))
    if roster.is_former(name):
        return roster.bearer(name)
    return name
