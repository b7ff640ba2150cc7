"""Making one study out of what several files hold."""

from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.phrases import listed
from pairscale.sessions.folder.name_matching import Matcher, line_of
from pairscale.sessions.model import Object, Session, Study
from pairscale.sessions.names import clean, find_name, folded, misspelling_of, near_name
from pairscale.sessions.problems import FileError, Problem, refusal
from pairscale.sessions.questions import expert_names


def defining_study(studies: Sequence[tuple[Path, Study]], sessions: Sequence[Session]) -> Study:
    """study.yaml if there is one; else the first session, or the first imported file, sets the terms."""
    defined = [(path, study) for path, study in studies if study.folder]
    imported = [study for _, study in studies if not study.folder]
    if len(defined) > 1:
        raise refusal(
            defined[1][0], "", f"this is a second study beside {defined[0][0]}. Take one at a time."
        )
    if defined:
        study = defined[0][1]
    elif first := next(
        (session for session in sessions if session.path not in dict(studies)), None
    ):
        shape = Study(
            first.study, tuple(map(Object, first.objects)), kind=first.kind, criteria=first.criteria
        )
        study = _with_all_objects(shape, sessions)
    else:
        study = _with_all_objects(replace(imported[0], cautions=()), sessions)
    named = {expert.name for expert in study.experts}
    others = {
        expert.name: expert
        for other in imported
        for expert in other.experts
        if expert.name not in named
    }
    return replace(
        study,
        experts=(*study.experts, *others.values()),
        notes=tuple(note for other in imported for note in other.notes),
        cautions=(*study.cautions, *(warning for other in imported for warning in other.cautions)),
        simulated=study.simulated or any(session.simulated for session in sessions),
    )


def _with_all_objects(study: Study, sessions: Sequence[Session]) -> Study:
    """Without a study.yaml, an object counts if any session has it. That may be a slip, so it is said."""
    names, cautions = list(study.names), []
    for session in sessions:
        new = [name for name in session.objects if find_name(name, names) is None]
        if len(new) == len(session.objects) or len(names) + len(new) > MOST_OBJECTS:
            message = (
                f"it compares {listed(new)}, unlike the files before it. Take one study at a time."
            )
            raise refusal(session.path or Path(), line_of(session, "objects"), message)
        if new:
            near = near_name(new[0], [name for name in names if name not in session.objects])
            guess = f' Did you mean "{near}"?' if near else ""
            cautions.append(
                Caution(
                    Topic.ADDED_OBJECTS,
                    f"{session.path} adds {listed(new)} to the objects of the files before it.{guess}",
                    (session.expert,),
                )
            )
        names += new
    return replace(
        study,
        objects=study.objects + tuple(map(Object, names[len(study.objects) :])),
        cautions=tuple(cautions),
    )


def renamed_imports(sessions: Sequence[Session], imported: Container[Path | None]) -> list[Session]:
    """An imported file's title is only its name, and its E1 is not another file's E1."""
    uses = Counter(session.expert for session in sessions if session.path in imported)
    return [
        replace(
            it,
            study="",
            expert=clean(f"{it.path.stem}: {it.expert}") if uses[it.expert] > 1 else it.expert,
        )
        if it.path and it.path in imported
        else it
        for it in sessions
    ]


def with_sessions(study: Study, sessions: Sequence[Session]) -> tuple[Study, list[Problem]]:
    """The study with the sessions that fit it, in its order, and the problems of those that do not."""
    matcher, named = Matcher(study), expert_names(replace(study, sessions=()))
    present = {session.expert for session in sessions}
    waiting = [name for name in named if name not in present]
    by_expert: dict[str, Session] = {}
    cautions, problems = list(study.cautions), list[Problem]()
    for session in sessions:
        name = session.expert
        if waiting and name not in named:
            if meant := find_name(name, waiting):
                name = meant
                waiting.remove(meant)
            elif near := misspelling_of(name, waiting, 0.8):
                cautions.append(
                    Caution(
                        Topic.DOUBTFUL_NAME,
                        f'{name} is not among the study\'s experts and has competence 1. Did you mean "{near}"?',
                        (name,),
                    )
                )
        try:
            if name in by_expert:
                message = f"{name} has a session in {by_expert[name].path} already. Keep one file for each expert."
                raise refusal(session.path or Path(), line_of(session, "expert"), message)
            by_expert[name] = replace(matcher.session(session), expert=name)
        except FileError as error:
            problems += error.problems
    spellings = Counter(map(folded, by_expert))
    if twins := [name for name in by_expert if spellings[folded(name)] > 1 and name not in named]:
        cautions.append(
            Caution(
                Topic.DOUBTFUL_NAME,
                f"Names that differ only in letter case count as different experts: {listed(twins)}.",
                tuple(twins),
            )
        )
    ordered = tuple(
        by_expert[name] for name in dict.fromkeys([*named, *by_expert]) if name in by_expert
    )
    return replace(
        study,
        sessions=ordered,
        cautions=(
            *cautions,
            *matcher.unused_warning(ordered),
            *matcher.unassigned_warnings(ordered),
        ),
    ), problems
