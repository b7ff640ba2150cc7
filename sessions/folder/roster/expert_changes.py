"""A study with an expert under another name, wherever it names them. Nothing here is saved."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.reading.expert_order import by_first_names, lists_nobody
from pairscale.sessions.model import Criterion, Expert, Study
from pairscale.sessions.names import find_name
from pairscale.sessions.questions import expert_names, present_expert
from pairscale.sessions.settings import Settings


def with_expert_renamed(study: Study, old: str, new: str, spellings: Sequence[str] = ()) -> Study:
    """`new` takes the place of `old`, and remembers that name and its other `spellings`.

    Where the study names both, they become one, and what it says of `new` stands.
    """
    listed = {expert.name: expert for expert in study.experts}
    earlier = listed.get(old, Expert(old))
    later = listed.get(new, Expert(new))
    names_so_far = dict.fromkeys((*later.formerly, *earlier.formerly, *spellings, old))
    names_so_far.pop(new, None)
    entry = Expert(new, later.competence or earlier.competence, tuple(names_so_far))

    experts = {expert.name: expert for expert in _with_name_replaced(study.experts, old, new)}
    experts[new] = entry
    entries = list(experts.values())
    if old not in listed and new not in listed and lists_nobody(study):
        entries = by_first_names(entries)
    return replace(
        study,
        experts=without_reused_names(entries),
        goal_experts=_with_name_replaced(study.goal_experts, old, new),
        criteria=_criteria_with_name_replaced(study.criteria, old, new),
        analysis=_choices_with_name_replaced(study, old, new),
    )


def without_reused_names(experts: Sequence[Expert]) -> tuple[Expert, ...]:
    """A name that someone has now is nobody's former name."""
    in_use = {expert.name for expert in experts}
    kept = []
    for expert in experts:
        formerly = tuple(name for name in expert.formerly if name not in in_use)
        kept.append(replace(expert, formerly=formerly))
    return tuple(kept)


def _with_name_replaced(experts: Sequence[Expert], old: str, new: str) -> tuple[Expert, ...]:
    has_new = any(expert.name == new for expert in experts)
    changed = []
    for expert in experts:
        if expert.name != old:
            changed.append(expert)
        elif not has_new:
            changed.append(replace(expert, name=new))
    return tuple(changed)


def _criteria_with_name_replaced(
    criteria: Sequence[Criterion], old: str, new: str
) -> tuple[Criterion, ...]:
    changed = []
    for criterion in criteria:
        experts = _with_name_replaced(criterion.experts, old, new)
        children = _criteria_with_name_replaced(criterion.children, old, new)
        changed.append(replace(criterion, experts=experts, children=children))
    return tuple(changed)


def _choices_with_name_replaced(study: Study, old: str, new: str) -> Settings:
    saved = study.analysis
    without = [new if means(study, name, old) else name for name in saved.without_experts]
    competence: dict[str, float] = {}
    for name, value in saved.competence.items():
        if means(study, name, old):
            competence.setdefault(new, value)
        else:
            competence[name] = value
    return replace(saved, without_experts=tuple(dict.fromkeys(without)), competence=competence)


def means(study: Study, saved_name: str, expert: str) -> bool:
    """Whether a name in the saved choices, perhaps old or in another case, is this expert."""
    names = dict.fromkeys((*expert_names(study), expert))
    return find_name(present_expert(study, saved_name), names) == expert


def with_exclusion(study: Study, expert: str, is_excluded: bool) -> Study:
    """The study with the expert's answers left out of its results, or counting in them."""
    saved = study.analysis
    without = [name for name in saved.without_experts if not means(study, name, expert)]
    if is_excluded:
        without.append(expert)
    return replace(study, analysis=replace(saved, without_experts=tuple(without)))


def with_edited_experts(before: Study, edited: Study, renames: Mapping[str, str]) -> Study:
    """`edited`, whose list of experts was typed anew, with `renames` carried out everywhere."""
    started = {session.expert for session in before.sessions}
    for old, new in renames.items():
        if old in started and new in started:
            raise PairscaleError(
                f"{old} and {new} have both answered, so one cannot be renamed to the other. "
                'If they are one person, merge them with m under "Watch progress".'
            )
    study = replace(edited, experts=before.experts)
    for old, new in renames.items():
        study = with_expert_renamed(study, old, new)
    formerly = {expert.name: expert.formerly for expert in study.experts}
    experts = [replace(one, formerly=formerly.get(one.name, ())) for one in edited.experts]
    return replace(study, experts=tuple(experts))
