"""An outcome as JSON. Every key here is a promise; docs/library.md lists them."""

from itertools import pairwise

from pairscale.core.expert_result import ExpertResult
from pairscale.core.panel import Floats
from pairscale.core.progress import Progress, silent
from pairscale.core.scale_types import SCALE_TYPES
from pairscale.core.trust.rated_trees import RatedTree, TreeList
from pairscale.reports.document import Json
from pairscale.reports.json_values import plain
from pairscale.reports.results.contents import Contents, chosen_questions, chosen_trees
from pairscale.reports.results.heading import MOST_COUNTED_TREES
from pairscale.reports.results.rounds_data import reasons_json, rounds_json
from pairscale.reports.results.trees import edge_names
from pairscale.sessions.analysis.cross_checks import by_scale_type
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.sensitivity import Tipping
from pairscale.sessions.analysis.unflagged import unflagged
from pairscale.sessions.analysis.views import Views
from pairscale.sessions.questions import leaves
from pairscale.sessions.settings import Settings

_BASES = {"experts": "experts", "answers": "trees"}
_EXPERT_KEYS = (
    "name",
    "ordinary",
    "modified",
    "standard_error",
    "share",
    "competence",
    "answered",
    "trees",
    "all_equal",
    "eigenvector",
    "lambda_max",
    "cr",
    "gci",
    "flags",
)


def aggregate_json(outcome: Outcome, contents: Contents, progress: Progress = silent) -> Json:
    study = outcome.study
    data: Json = {
        "title": study.title,
        "objects": outcome.objects,
        "kind": study.kind,
        "simulated": study.simulated,
        "warnings": outcome.warnings,
        "settings": settings_json(outcome.settings),
        "group": _group(outcome),
        "experts": _experts(outcome),
    }
    if study.criteria_only:
        data["leaves"] = leaves(study.criteria)
    if contents.trust:
        data["trust"] = _trust(outcome)
    if contents.methods:
        data["methods"] = outcome.methods
        data["scale_types"] = _scale_types(outcome, progress)
    if outcome.parts:
        data["synthesis"] = outcome.synthesis
        data["nodes"] = [_node(outcome, part, contents, progress) for part in outcome.parts]
        tippings = outcome.decision.tippings if outcome.ranking else []
        data["sensitivity"] = [_tipping(tipping) for tipping in tippings]
    elif contents.wants_trees:
        data["breakdown"] = _breakdown(outcome, contents, progress)
    data["rounds"] = rounds_json(outcome, progress)
    data["reasons"] = reasons_json(study)
    return dict(plain(data))


def settings_json(settings: Settings) -> Json:
    return {
        "equal_voice": settings.equal_voice,
        "drop_all_equal": settings.drop_all_equal,
        "drop_flat": settings.drop_flat,
        "max_cr": settings.max_cr,
        "without_experts": settings.without_experts,
        "without_objects": settings.without_objects,
        "competence": dict(settings.competence),
        "scale_type": settings.scale_type or "linear",
        "samples": settings.effort.samples,
        "seed": settings.effort.seed,
    }


def _group(outcome: Outcome) -> Json:
    return {
        "ordinary": outcome.ordinary,
        "modified": outcome.modified,
        "exact": outcome.exact,
        "pooled": outcome.pooled,
        "standard_error": outcome.standard_error,
    }


def _scale_types(outcome: Outcome, progress: Progress) -> Json | None:
    found = by_scale_type(outcome, progress)
    if found is None:
        return None
    data: Json = {}
    for name in SCALE_TYPES:
        data[name] = {"weights": found.vectors.get(name), "standard_error": found.errors.get(name)}
    return data


def _experts(outcome: Outcome) -> list[Json]:
    if outcome.single:
        return [_expert(expert) for expert in outcome.single.experts]
    return [_expert_overall(outcome, name) for name in outcome.experts]


def _expert(expert: ExpertResult) -> Json:
    data = {key: getattr(expert, key) for key in _EXPERT_KEYS}
    if expert.trees < MOST_COUNTED_TREES:
        data["trees"] = int(expert.trees)
    return data


def _expert_overall(outcome: Outcome, name: str) -> Json:
    """Over a whole decision an expert has vectors, but no one share or consistency."""
    data: Json = dict.fromkeys(_EXPERT_KEYS)
    data["name"] = name
    data["ordinary"] = outcome.alone(name, "ordinary")
    data["modified"] = outcome.alone(name, "modified")
    data["eigenvector"] = outcome.alone(name, "eigenvector")
    data["flags"] = outcome.flags_of(name)
    return data


def _trust(outcome: Outcome) -> Json:
    data: Json = {
        "interval": None,
        "ties": outcome.ties,
        "votes": _votes(outcome),
        "unflagged": _unflagged(outcome),
        "leave_one_out": outcome.leave_one_out,
        "agreement": None,
        "beyond_chance": None,
        "consensus": None,
        "clusters": None,
        "disputes": None,
    }
    intervals = outcome.intervals
    if intervals:
        basis = _BASES[intervals.basis]
        data["interval"] = {"basis": basis, "low": intervals.low, "high": intervals.high}
    if outcome.single:
        agreement = outcome.agreement
        data["agreement"] = agreement.value
        data["beyond_chance"] = agreement.is_beyond_chance
        data["consensus"] = agreement.consensus
        data["clusters"] = agreement.groups
        data["disputes"] = [
            {"pair": [dispute.first, dispute.second], "answers": dispute.values}
            for dispute in agreement.disputes
        ]
    return data


def _votes(outcome: Outcome) -> list[Json]:
    """For each two neighbours in the ranking, how many experts put the upper one where."""
    views = Views(outcome)
    votes = []
    for upper, lower in pairwise(outcome.ranking):
        split = views.split(upper.index, lower.index)
        vote = {
            "pair": [upper.name, lower.name],
            "above": len(split.above),
            "level": len(split.level),
            "below": len(split.below),
        }
        votes.append(vote)
    return votes


def _unflagged(outcome: Outcome) -> Floats | None:
    found = unflagged(outcome)
    return found.vector if found else None


def _breakdown(outcome: Outcome, contents: Contents, progress: Progress) -> Json | None:
    if outcome.pooled:
        return None
    trees = []
    for found in chosen_trees(outcome, contents, progress):
        trees += [_tree(outcome, found, tree) for tree in found.trees]
    return {
        "factors": [outcome.breakdown.factors.get(name) for name in outcome.experts],
        "ratings": outcome.breakdown.flows(outcome.experts, outcome.experts),
        "trees": trees,
    }


def _tree(outcome: Outcome, found: TreeList, tree: RatedTree) -> Json:
    return {
        "expert": found.owner,
        "rank": tree.rank,
        "sampled": found.sampled,
        "edges": edge_names(outcome, tree),
        "vector": tree.vector,
        "ratings": dict(zip(found.raters, tree.rating.tolist(), strict=True)),
    }


def _node(outcome: Outcome, part: Outcome, contents: Contents, progress: Progress) -> Json:
    node = part.question.node
    data: Json = {
        "path": node,
        "compares": part.objects,
        "basis": part.basis,
        "local": {
            "ordinary": outcome.decision.local_weight(node, "ordinary"),
            "modified": outcome.decision.local_weight(node, "modified"),
        },
        "global": {
            "ordinary": outcome.decision.global_weight(node, "ordinary"),
            "modified": outcome.decision.global_weight(node, "modified"),
        },
        "group": _group(part),
        "experts": _experts(part),
        "contribution": None,
    }
    if outcome.modified is not None:
        data["contribution"] = outcome.decision.contribution(node)
    is_chosen = part.single is not None and part in chosen_questions(outcome, contents)
    if is_chosen and contents.trust:
        data["trust"] = _trust(part)
    if is_chosen and contents.methods:
        data["methods"] = part.methods
    if is_chosen and contents.wants_trees:
        data["breakdown"] = _breakdown(part, contents, progress)
    return data


def _tipping(tipping: Tipping) -> Json:
    return {
        "path": tipping.node,
        "weight": tipping.weight,
        "tips_at": tipping.tips_at,
        "winner": tipping.winner,
    }
