"""Making one study out of what several files hold."""

from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.phrases import listed
from pairscale.sessions.folder.conflicts.rivals import Rivals, rivals_of, with_stamps
from pairscale.sessions.folder.conflicts.study_copies import leading_file
from pairscale.sessions.folder.reading.criteria_merge import weighs_top_criteria, with_all_criteria
from pairscale.sessions.folder.reading.expert_order import in_order
from pairscale.sessions.folder.reading.name_matching import Matcher, session_refusal
from pairscale.sessions.folder.reading.unused_answers import unused_answer_cautions
from pairscale.sessions.model import Expert, Object, Session, Study
from pairscale.sessions.names import clean, find_name, folded, misspelling_of, near_name
from pairscale.sessions.problems import FileError, Problem
from pairscale.sessions.questions import invited_names, present_expert

_NEAR_EXPERT_CUTOFF = 0.8


@dataclass(frozen=True)
class Merged:
    study: Study
    misfits: list[Problem]  # of the sessions that do not fit it
    rivals: list[Rivals]  # of the experts who have several


def defining_study(studies: Mapping[Path, Study], sessions: Sequence[Session]) -> Study:
    """The study that all the sessions have to fit.

    `studies` are those of study files and of imported files. The latter add their experts, notes
    and warnings.
    """
    study = _study_that_sets_terms(studies, sessions)
    imported = {path: other for path, other in studies.items() if not other.folder}
    notes: list[str] = []
    for other in imported.values():
        notes += other.notes
    return replace(
        study,
        experts=(*study.experts, *_further_experts(study, imported.values())),
        notes=tuple(notes),
        cautions=(*study.cautions, *_cautions_of_files(imported)),
        simulated=study.simulated or any(session.simulated for session in sessions),
    )


def _cautions_of_files(imported: Mapping[Path, Study]) -> list[Caution]:
    """Where there are several files, each warning starts with those that it is about."""
    files_of: dict[Caution, list[str]] = {}
    for path, study in imported.items():
        for caution in study.cautions:
            files_of.setdefault(caution, []).append(clean(str(path)))
    if len(imported) < 2:
        return list(files_of)
    cautions = []
    for caution, files in files_of.items():
        cautions.append(replace(caution, finding=f"{listed(files)}: {caution.finding}"))
    return cautions


def _study_that_sets_terms(studies: Mapping[Path, Study], sessions: Sequence[Session]) -> Study:
    """study.yaml if there is one, else the first session file, else the first imported file."""
    study_file = leading_file(studies)
    if study_file:
        return studies[study_file]

    for session in sessions:
        if session.path not in studies:
            return _with_all_objects(_study_of(session), sessions)
    decisions = [study for study in studies.values() if study.criteria]
    if decisions and len(studies) > 1:
        return _joint_decision(decisions[0], sessions)
    first_imported, *_ = studies.values()
    return _with_all_objects(first_imported, sessions)


def _joint_decision(first: Study, sessions: Sequence[Session]) -> Study:
    """The first imported decision, with the criteria and the objects of all the others."""
    with_criteria = with_all_criteria(first, sessions)
    whole = [session for session in sessions if not weighs_top_criteria(with_criteria, session)]
    study = _with_all_objects(with_criteria, whole)
    return replace(study, cautions=(*with_criteria.cautions, *study.cautions))


def _study_of(session: Session) -> Study:
    return Study(
        title=session.study,
        objects=tuple(Object(name) for name in session.objects),
        kind=session.kind,
        criteria=session.criteria,
    )


def _further_experts(study: Study, imported: Iterable[Study]) -> list[Expert]:
    known = {expert.name for expert in study.experts}
    further = {}
    for other in imported:
        for expert in other.experts:
            if expert.name not in known:
                further[expert.name] = expert
    return list(further.values())


def _with_all_objects(study: Study, sessions: Sequence[Session]) -> Study:
    """Without a study.yaml, an object counts if any session has it.

    That may be a slip, so it is said. The result has only these warnings.
    """
    objects = list(study.objects)
    names = list(study.names)
    cautions = []
    for session in sessions:
        new = [name for name in session.objects if find_name(name, names) is None]
        if names and session.objects:
            shares_none = len(new) == len(session.objects)
        else:
            _check_shares_criteria(study, session)
            shares_none = False
        if shares_none or len(names) + len(new) > MOST_OBJECTS:
            message = (
                f"it compares {listed(new)}, unlike the files before it. Take one study at a time."
            )
            raise session_refusal(session, "objects", message)
        if new:
            cautions.append(_added_objects(session, new, names))
            objects += [Object(name) for name in new]
            names += new
    return replace(study, objects=tuple(objects), cautions=tuple(cautions))


def _check_shares_criteria(study: Study, session: Session) -> None:
    """Where either has no objects, only their top criteria can show that they belong together."""
    known = [criterion.name for criterion in study.criteria]
    own = [criterion.name for criterion in session.criteria]
    if any(find_name(name, known) for name in own):
        return
    compared = listed(own or session.objects)
    message = f"it compares {compared}, unlike the files before it. Take one study at a time."
    raise session_refusal(session, "criteria" if own else "objects", message)


def renamed_imports(sessions: Sequence[Session], imported: Container[Path | None]) -> list[Session]:
    """The sessions, with those from the `imported` files made fit to stand beside others.

    An imported file's title is only its name, and its E1 is not another file's E1.
    """
    uses = Counter(session.expert for session in sessions if session.path in imported)
    renamed = []
    for session in sessions:
        if session.path and session.path in imported:
            expert = session.expert
            if uses[expert] > 1:
                expert = clean(f"{session.path.stem}: {expert}")
            session = replace(session, study="", expert=expert)
        renamed.append(session)
    return renamed


def with_sessions(study: Study, sessions: Sequence[Session]) -> Merged:
    """The study with the sessions that fit it, in its order, and what keeps the others out."""
    matcher = Matcher(study)
    invited = invited_names(study)
    sessions = _under_present_names(sessions, study)
    sessions, misspellings = _spelled_as_invited(sessions, invited)
    fitting, problems = _fitting_by_expert(sessions, matcher)
    by_expert, rivals = _one_for_each_expert(fitting, matcher)
    order = in_order(study, list(by_expert))
    ordered = tuple(by_expert[name] for name in order if name in by_expert)

    cautions = [*study.cautions, *misspellings]
    twins = _uninvited_twins(list(by_expert), invited)
    if twins:
        cautions.append(_names_differ_in_case(twins))
    cautions += unused_answer_cautions(matcher, ordered)
    return Merged(replace(study, sessions=ordered, cautions=tuple(cautions)), problems, rivals)


def _under_present_names(sessions: Sequence[Session], study: Study) -> Sequence[Session]:
    if not any(expert.formerly for expert in study.experts):
        return sessions
    return [replace(one, expert=present_expert(study, one.expert)) for one in sessions]


def _spelled_as_invited(
    sessions: Sequence[Session], invited: Sequence[str]
) -> tuple[list[Session], list[Caution]]:
    """A session of "ann" is that of the study's Ann, unless Ann has one. "Anne" is warned of."""
    present = {session.expert for session in sessions}
    waiting = [name for name in invited if name not in present]
    respelled = []
    cautions = []
    for session in sessions:
        if waiting and session.expert not in invited:
            meant = find_name(session.expert, waiting)
            if meant:
                waiting.remove(meant)
                session = replace(session, expert=meant)
            else:
                near = misspelling_of(session.expert, waiting, _NEAR_EXPERT_CUTOFF)
                if near:
                    cautions.append(_misspelt_expert(session.expert, near))
        respelled.append(session)
    return respelled, cautions


def _fitting_by_expert(
    sessions: Sequence[Session], matcher: Matcher
) -> tuple[dict[str, list[Session]], list[Problem]]:
    fitting: dict[str, list[Session]] = {}
    problems: list[Problem] = []
    for session in sessions:
        try:
            matched = matcher.session(session)
        except FileError as error:
            problems += error.problems
        else:
            fitting.setdefault(session.expert, []).append(matched)
    return fitting, problems


def _one_for_each_expert(
    fitting: Mapping[str, Sequence[Session]], matcher: Matcher
) -> tuple[dict[str, Session], list[Rivals]]:
    """Of several sessions the fullest counts. If there is no such one, none does."""
    by_expert = {}
    all_rivals = []
    for expert, sessions in fitting.items():
        if len(sessions) == 1:
            by_expert[expert] = sessions[0]
            continue
        rivals = rivals_of([with_stamps(session, matcher) for session in sessions])
        all_rivals.append(rivals)
        if rivals.fullest:
            by_expert[expert] = rivals.fullest
    return by_expert, all_rivals


def _uninvited_twins(names: Sequence[str], invited: Container[str]) -> list[str]:
    """The names that differ from another only in letter case, and that the study does not list."""
    spellings = Counter(folded(name) for name in names)
    twins = [name for name in names if spellings[folded(name)] > 1]
    return [name for name in twins if name not in invited]


def _added_objects(session: Session, new: Sequence[str], earlier: Iterable[str]) -> Caution:
    finding = f"{session.path} adds {listed(new)} to the objects of the files before it."
    missing = [name for name in earlier if name not in session.objects]
    near = near_name(new[0], missing)
    if near:
        finding = f'{finding} Did you mean "{near}"?'
    return Caution(Topic.ADDED_OBJECTS, finding, experts=(session.expert,))


def _misspelt_expert(name: str, near: str) -> Caution:
    finding = (
        f'{name} is not among the study\'s experts and has competence 1. Did you mean "{near}"?'
    )
    return Caution(Topic.DOUBTFUL_NAME, finding, experts=(name,))


def _names_differ_in_case(names: Sequence[str]) -> Caution:
    finding = f"Names that differ only in letter case count as different experts: {listed(names)}."
    return Caution(Topic.DOUBTFUL_NAME, finding, experts=tuple(names))
