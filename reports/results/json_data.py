"""An outcome for programs: JSON, and one flat table for CSV. Every key here is a promise."""

import math
from typing import Any

import numpy as np

from pairscale.core.panel import to_vector
from pairscale.core.progress import Progress, silent
from pairscale.core.result import ExpertResult, Result, group_of
from pairscale.core.trust.breakdown import FACTORS, share_factors
from pairscale.reports.document import Column, Json, Table, Value
from pairscale.reports.results import decision, experts
from pairscale.reports.results.contents import Contents
from pairscale.reports.results.ratings import edge_names
from pairscale.reports.results.report import chosen_questions, computed, settings_text, tree_lists
from pairscale.reports.results.weights import (
    Weights,
    overall_weights,
    question_weights,
    without_each,
)
from pairscale.sessions.analysis.outcome import NodeOutcome, Outcome
from pairscale.sessions.analysis.settings import Settings

_OWN = (
    "name",
    "ordinary",
    "modified",
    "standard_error",
    "share",
    "competence",
    "answered",
    "trees",
    "all_equal",
)
_CONSISTENCY = ("eigenvector", "lambda_max", "cr", "gci")


def plain(value: Any) -> Any:
    """Arrays as lists, and what is undefined as null."""
    if isinstance(value, np.ndarray | np.generic):
        return (
            value.tolist()
            if np.isfinite(value).all()
            else plain(value.tolist())
            if value.ndim > 1
            else None
        )
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def settings_json(settings: Settings) -> Json:
    keys = ("equal_voice", "drop_all_equal", "without_experts", "without_objects")
    found = {key: getattr(settings, key) for key in keys}
    return found | {
        "competence": dict(settings.competence),
        "samples": settings.effort.samples,
        "seed": settings.effort.seed,
    }


def _group(source: Result | Outcome) -> Json:
    return {
        key: getattr(source, key)
        for key in ("ordinary", "modified", "exact", "pooled", "standard_error")
    }


def _expert(expert: ExpertResult) -> Json:
    found = {key: getattr(expert, key) for key in _OWN + _CONSISTENCY}
    return found | {"trees": int(expert.trees) if expert.trees < 1e12 else expert.trees}


def _trust(weights: Weights | None, source: Result | Outcome) -> Json:
    firm = weights.firmness if weights else None
    found: Json = {"interval": None, "ties": [], "leave_one_out": without_each(source)}
    if weights and firm:
        found["interval"] = {"basis": firm.basis, "low": firm.low, "high": firm.high}
        found["ties"] = [
            [weights.objects[u], weights.objects[v]] for u, v in firm.ties(weights.main)
        ]
    is_question = isinstance(source, Result)
    found |= {"consensus": None, "clusters": None, "disputes": None}
    if is_question:
        assert isinstance(source, Result)
        names = group_of(source).sums.panel.experts
        found |= {
            "consensus": experts.group_consensus(source),
            "clusters": experts.cluster_names(source),
        }
        found["disputes"] = [
            {
                "pair": [source.objects[dispute.u], source.objects[dispute.v]],
                "answers": {
                    names[k]: math.exp(y) if source.kind == "multiplicative" else y
                    for k, y in dispute.answers.items()
                },
            }
            for dispute in experts.disputed(source)
        ]
    return found


def _breakdown(result: Result, detail: Contents, progress: Progress) -> Json | None:
    if result.pooled:
        return None
    group = group_of(result)
    names, members = group.sums.panel.experts, np.ix_(group.members, group.members)
    factors = dict(zip(group.owners, share_factors(group).tolist(), strict=True))
    return {
        "factors": [
            dict(zip(FACTORS, factors[k], strict=True)) if k in factors else None
            for k in group.members
        ],
        "ratings": group.sums.flows(group.competence, group.equal_voice)[members],
        "trees": [
            {
                "expert": names[found.owner],
                "rank": tree.rank,
                "sampled": found.sampled,
                "edges": edge_names(result, tree),
                "vector": to_vector(tree.x, result.kind),
                "ratings": {
                    names[k]: rating for k, rating in zip(tree.raters, tree.rating, strict=True)
                },
            }
            for found in tree_lists(result, detail, progress)
            for tree in found.trees
        ],
    }


def _node(outcome: Outcome, node: NodeOutcome, detail: Contents, progress: Progress) -> Json:
    path, result, methods = node.question.node, node.result, ("ordinary", "modified")
    trees = {method: outcome.hierarchy(method) for method in methods}
    found = {
        "path": path,
        "compares": node.question.names,
        "basis": "unanswered"
        if node.fault
        else "judged"
        if result
        else "measured"
        if node.question.is_measured
        else "only child",
        "local": {method: trees[method].weight(path) for method in methods},
        "global": {method: trees[method].global_weight(path) for method in methods},
        "group": _group(result)
        if result
        else {
            "ordinary": node.fixed,
            "modified": node.fixed,
            "exact": True,
            "pooled": False,
            "standard_error": None,
        },
        "experts": [_expert(expert) for expert in result.experts] if result else [],
        "contribution": None if outcome.modified is None else trees["modified"].contribution(path),
    }
    if result and any(result is chosen for _, chosen in chosen_questions(outcome, detail)):
        found |= {"trust": _trust(question_weights(result), result)} if detail.trust else {}
        found |= {"breakdown": _breakdown(result, detail, progress)} if detail.wants_trees else {}
    return found


def _overall_expert(outcome: Outcome, name: str) -> Json:
    vectors = {key: outcome.alone(name, key) for key in ("ordinary", "modified", "eigenvector")}
    return dict.fromkeys(_OWN + _CONSISTENCY) | vectors | {"name": name}


def aggregate_json(outcome: Outcome, detail: Contents, progress: Progress = silent) -> Json:
    study, single = outcome.study, outcome.single
    found: Json = {
        "title": study.title,
        "objects": outcome.objects,
        "kind": study.kind,
        "simulated": study.simulated,
        "warnings": outcome.warnings,
        "settings": settings_json(outcome.settings),
        "group": _group(outcome),
        "experts": [_expert(it) for it in single.experts]
        if single
        else [_overall_expert(outcome, it) for it in outcome.experts],
    }
    if detail.trust:
        found["trust"] = _trust(overall_weights(outcome), single or outcome)
    if single and detail.wants_trees:
        found["breakdown"] = _breakdown(single, detail, progress)
    if not single:
        found["synthesis"] = "ideal" if outcome.ideal else "distributive"
        found["nodes"] = [_node(outcome, node, detail, progress) for node in outcome.nodes]
        found["sensitivity"] = [
            {"path": it.node, "weight": it.weight, "tips_at": it.tips_at, "winner": it.winner}
            for it in (decision.tippings(outcome) if outcome.ordinary is not None else [])
        ]
    return dict(plain(found))


def aggregate_table(outcome: Outcome) -> Table:
    """A row for each object in each vector. The group's rows have no expert."""
    rows: list[list[Value]] = []
    origin = ["simulated" if outcome.study.simulated else "given", settings_text(outcome)]

    def add(label: str, names: tuple[str, ...], values: Json, how: str) -> None:
        vectors = [
            values.get(key) for key in ("ordinary", "modified", "standard_error", "eigenvector")
        ]
        figures = [values.get(key) for key in ("share", "lambda_max", "cr", "gci")]
        for i, name in enumerate(names):
            rows.append(
                [
                    name,
                    *(None if it is None else float(it[i]) for it in vectors),
                    values.get("name"),
                    *figures,
                    label,
                    how,
                    *origin,
                ]
            )

    if not outcome.single:
        add(
            "Overall",
            outcome.objects,
            _group(outcome),
            "unanswered" if outcome.unanswered else computed(outcome),
        )
    for node in outcome.nodes:
        label, names, result = (
            node.question.label if outcome.study.criteria else "",
            node.question.names,
            node.result,
        )
        if result is None:
            add(
                label,
                names,
                {"ordinary": node.fixed, "modified": node.fixed},
                "unanswered" if node.fault else "measured",
            )
            continue
        add(
            label,
            names,
            _group(result),
            "pooled" if result.pooled else "exact" if result.exact else "sampled",
        )
        for expert in result.experts:
            add(
                label,
                names,
                _expert(expert),
                "exact" if expert.standard_error is None else "sampled",
            )
    headings = (
        "object ordinary modified standard_error eigenvector expert share "
        "lambda_max cr gci question computed data settings"
    )
    return Table("", [Column(heading) for heading in headings.split()], rows)
