"""One tree of criteria for the decisions in several imported files."""

from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.cautions import Caution, Topic
from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.folder.reading.name_matching import Matcher, session_refusal
from pairscale.sessions.model import Criterion, Session, Study
from pairscale.sessions.names import find_name, near_name
from pairscale.sessions.problems import FileError
from pairscale.sessions.questions import node_label, outline
from pairscale.sessions.yaml.validation import checked


def with_all_criteria(study: Study, sessions: Sequence[Session]) -> Study:
    """A criterion counts if any session has it. That may be a slip, so it is warned of.

    Raises a FileError for a session that is of another decision.
    """
    cautions = []
    for session in sessions:
        _check_belongs(study, session)
        criteria = _joined(study.criteria, session.criteria)
        if criteria != study.criteria:
            grown = _checked(replace(study, criteria=criteria), session)
            cautions.append(_added_criteria(session, study, grown))
            study = grown
    _check_objects_are_under_leaves(study, sessions)
    return replace(study, cautions=tuple(cautions))


def weighs_top_criteria(study: Study, session: Session) -> bool:
    """Whether its objects are really the study's criteria, as when a file has only that matrix."""
    top = [criterion.name for criterion in study.criteria]
    if session.criteria or not top:
        return False
    return all(find_name(name, top) for name in session.objects)


def _check_belongs(study: Study, session: Session) -> None:
    top = [criterion.name for criterion in study.criteria]
    own = [criterion.name for criterion in session.criteria]
    if weighs_top_criteria(study, session) or any(find_name(name, top) for name in own):
        return
    if own:
        finding = f"it has the criteria {listed(own)}, and the other files have {listed(top)}."
    else:
        finding = (
            f"it compares {listed(session.objects)} under no criterion, "
            f"and the other files have {listed(top)}."
        )
    raise _misfit(session, finding)


def _joined(known: Sequence[Criterion], own: Sequence[Criterion]) -> tuple[Criterion, ...]:
    by_name = {criterion.name: criterion for criterion in known}
    for criterion in own:
        name = find_name(criterion.name, by_name)
        if name is None:
            by_name[criterion.name] = criterion
        else:
            children = _joined(by_name[name].children, criterion.children)
            by_name[name] = replace(by_name[name], children=children)
    return tuple(by_name.values())


def _checked(study: Study, session: Session) -> Study:
    try:
        checked(study)
    except PairscaleError as error:
        finding = f"its criteria do not fit those of the other files. {error}"
        raise _misfit(session, finding) from None
    return study


def _check_objects_are_under_leaves(study: Study, sessions: Sequence[Session]) -> None:
    """One file may compare the objects under a criterion that another file divides further."""
    matcher = Matcher(study)
    for session in sessions:
        if not session.criteria:
            continue
        for answer in session.comparisons:
            question = matcher.questions.get(matcher.node(answer.under))
            is_unasked = not matcher.is_asked(matcher.comparison(answer))
            if question and question.about_criteria and is_unasked:
                finding = (
                    f"it compares {listed(session.objects)} under {question.label}, "
                    f"which another file divides into {listed(question.names)}."
                )
                raise _misfit(session, finding)


def _misfit(session: Session, finding: str) -> FileError:
    return session_refusal(session, "criteria", f"{finding} Take one study at a time.")


def _added_criteria(session: Session, earlier: Study, grown: Study) -> Caution:
    known = [question.node for question in outline(earlier)]
    new = [question.node for question in outline(grown) if question.node not in known]
    labels = listed([node_label(node) for node in new])
    finding = f"{session.path} adds {labels} to the criteria of the files before it."

    own = [question.node for question in outline(replace(earlier, criteria=session.criteria))]
    missing = [node[-1] for node in known if node not in own]
    near = near_name(new[0][-1], missing)
    if near:
        finding = f'{finding} Did you mean "{near}"?'
    return Caution(Topic.ADDED_OBJECTS, finding, experts=(session.expert,))
