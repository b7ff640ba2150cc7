"""What is said of other methods and scale types, against fresh aggregations."""

import re
from dataclasses import replace
from functools import cache
from itertools import permutations

import numpy as np
import pytest
import studies
from studies import ratios, with_answers

from pairscale.core.scale_types import SCALE_TYPES
from pairscale.reports.results.cross_checks import methods_check, scale_types_check
from pairscale.reports.results.summary import summary
from pairscale.sessions import aggregate, load_example
from pairscale.sessions.analysis.cross_checks import by_scale_type
from pairscale.sessions.analysis.rankings import Rankings
from pairscale.sessions.model import Object, Study

HABITS = (1, 1, 1, 0, -1)  # careful, all equal, backwards


def graded_study(seed):
    """Whole values from 1 to 9, so that methods tie and every scale type can read them."""
    rng = np.random.default_rng(seed)
    names = "ABCDE"[: rng.integers(3, 6)]
    truth = rng.normal(0, 1.5, len(names))
    u, v = np.triu_indices(len(names), 1)
    answers = {}
    for number in range(rng.integers(1, 6)):
        seen = rng.choice(HABITS) * (truth[u] - truth[v] + rng.normal(0, 2, len(u)))
        steps = np.clip(seen.round(), -8, 8)
        values = ((np.abs(steps) + 1) ** np.sign(steps)).tolist()
        if number and rng.random() < 0.3:
            values = values[: rng.integers(1, len(values))]
        answers[f"E{number}"] = ratios(names, values)
    return with_answers(Study("Random", tuple(map(Object, names))), **answers)


@cache
def case(seed, way):
    study = graded_study(seed)
    outcome = aggregate(study)
    if way == "method":
        vectors = {"modified": outcome.modified, "ordinary": outcome.ordinary, **outcome.methods}
        check = methods_check(outcome)
    else:
        vectors = {name: aggregate(study, scale_type=name).modified for name in SCALE_TYPES}
        check = scale_types_check(outcome)
    weights = {name: dict(zip(outcome.objects, v, strict=True)) for name, v in vectors.items()}
    return weights, check


def wins(weights):
    return {(a, b) for a, b in permutations(weights, 2) if weights[a] > weights[b] + 1e-12}


def first(weights):
    return [name for name in weights if weights[name] + 1e-12 >= max(weights.values())]


SEEDS = range(60)
every_way = pytest.mark.parametrize("way", ["method", "scale type"])


@every_way
def test_the_cases_hold_every_kind_of_sentence(way):
    everything = " ".join(case(seed, way)[1].finding.text for seed in SEEDS)
    for words in ("the same order", "First place depends", "the order below does"):
        assert words in everything
    assert way == "scale type" or ("which objects tie" in everything and "a tie of" in everything)


@every_way
@pytest.mark.parametrize("seed", SEEDS)
def test_the_finding_is_true(seed, way):
    weights, check = case(seed, way)
    text = check.finding.text
    own = next(iter(weights.values()))
    is_alike = all(wins(other) == wins(own) for other in weights.values())
    assert ("ranking does not depend" in text) == is_alike
    keeps_first = all(first(other) == first(own) for other in weights.values())
    assert ("First place depends" in text) != keeps_first

    swaps = {
        (a, b) for a, b in wins(own) if any((b, a) in wins(other) for other in weights.values())
    }
    assert ("which objects tie" in text) == (keeps_first and not is_alike and not swaps)
    passing = re.search(r"(\w) passes (\w) by (.*?)(?:, and (\d+) more|\.)", text)
    assert bool(passing) == (keeps_first and bool(swaps))
    if passing:
        lower, upper, ways, more = passing.groups()
        assert (upper, lower) in swaps and int(more or 0) == len(swaps) - 1
        wanted = [name for name, other in weights.items() if (lower, upper) in wins(other)]
        assert re.split(", | and ", ways) == wanted
    if not keeps_first:
        for part in text.split(": ")[1].split(".")[0].split("; "):
            who, ways = part.split(" by ")
            for name in re.split(", | and ", ways):
                assert re.findall("[A-E]", who)[:2] == first(weights[name])[:2]


@every_way
@pytest.mark.parametrize("seed", SEEDS[:15])
def test_the_figures_are_true(seed, way):
    weights, check = case(seed, way)
    spans = {}
    for _rank, name, *values in check.table.rows:
        assert values == pytest.approx([other[name] for other in weights.values()])
        spans[name] = (min(values), max(values))
    said = re.search(r"most on (\w), which gets ([\d.]+)% to ([\d.]+)%", check.finding.text)
    widest = max(high - low for low, high in spans.values())
    if said is None:
        assert widest < 0.001
        return
    low, high = spans[said[1]]
    assert high - low == pytest.approx(widest)
    assert [float(said[2]), float(said[3])] == pytest.approx([100 * low, 100 * high], abs=0.051)


def test_differences_have_the_median_and_no_scale_types():
    outcome = aggregate(studies.additive())
    headings = [column.name for column in methods_check(outcome).table.columns]
    assert headings[2:] == ["Modified", "Ordinary", "Median"]
    assert "these answers are differences" in scale_types_check(outcome).finding.text


def test_pooled_answers_have_no_modified_result_and_no_average():
    table = methods_check(aggregate(studies.pooled())).table
    assert [column.name for column in table.columns][2:] == ["Ordinary", "Eigenvector", "Median"]
    assert "There is no average" in table.note


def test_a_level_median_is_explained():
    answers = {"E1": ratios("AB", [4]), "E2": ratios("AB", [1]), "E3": ratios("AB", [1 / 2])}
    study = with_answers(Study("S", tuple(map(Object, "AB"))), **answers)
    assert "median is level throughout" in methods_check(aggregate(study)).table.note
    assert "level" not in methods_check(aggregate(study, without_experts=["E2"])).table.note


def test_a_value_above_9_is_named():
    study = with_answers(Study("S", tuple(map(Object, "ABC"))), E1=ratios("ABC", [2, 12, 3]))
    check = scale_types_check(aggregate(study))
    assert "E1 has 12 between A and C" in check.finding.text and check.table is None


def test_a_type_under_which_everyone_is_dropped_is_named():
    study = with_answers(Study("S", tuple(map(Object, "ABC"))), E1=ratios("ABC", [2, 2, 1]))
    check = scale_types_check(aggregate(study, drop_flat=True))
    assert "all 6" not in check.finding.text
    assert "leave no result on balanced, power, ma-zheng, donegan or balanced-n" in check.table.note


def test_the_type_in_force_is_compared_with_linear_too():
    study = load_example("paper")
    found = by_scale_type(aggregate(study, scale_type="power"))
    assert found.in_force == "power"
    assert found.vectors["linear"] == pytest.approx(aggregate(study).modified)


def test_estimates_of_other_types_hold_their_errors():
    study = load_example("simulated")
    found = by_scale_type(aggregate(study))
    exact = aggregate(study, scale_type="balanced", exact=True).modified
    assert (abs(found.vectors["balanced"] - exact) < 4 * found.errors["balanced"]).all()


def test_exact_holds_for_the_other_types_too():
    outcome = aggregate(load_example("simulated"), exact=True)
    assert by_scale_type(outcome).errors == {}


def test_a_swap_within_the_sampling_error_is_not_counted():
    vectors = {"one": np.array([0.41, 0.40, 0.19]), "other": np.array([0.40, 0.41, 0.19])}
    exact = Rankings("ABC", vectors, "one")
    assert len(exact.reversals) == 1 and not exact.has_close_calls
    for way in vectors:
        rough = replace(exact, errors={way: np.full(3, 0.004)})
        assert rough.are_alike and rough.has_close_calls
        assert not replace(exact, errors={way: np.full(3, 0.001)}).are_alike


@pytest.mark.parametrize("seed", range(4))
def test_twins_in_a_sampled_result_are_not_said_to_differ(seed):
    values = [1, 2, 4, 9, 2, 4, 9, 3, 2, 3]
    study = with_answers(Study("Twins", tuple(map(Object, "ABCDE"))), E1=ratios("ABCDE", values))
    outcome = aggregate(study, samples=60, seed=seed)
    for check in (methods_check(outcome), scale_types_check(outcome)):
        assert "First place depends" not in check.finding.text
        assert "sampling error are not counted" in check.finding.text
    found = summary(outcome)
    text = " ".join(note.text for note in (*found.head, *found.foot))
    assert "within the sampling error of" in text and "not firm" in text
    assert "methods differ" not in text and "ask the disputed pairs" not in text


@pytest.mark.parametrize("method", ["eigenvector", "average", "median"])
def test_a_decision_sums_each_method_down_its_tree(method):
    outcome = aggregate(load_example("decision"))
    local = {part.question.node: part for part in outcome.parts}

    def overall(node):
        part = local[node]
        vector = part.methods[method] if part.single else part.given
        if not part.question.about_criteria:
            return vector
        children = [overall((*node, name)) for name in part.objects]
        return vector @ np.array(children)

    assert outcome.methods[method] == pytest.approx(overall(()))
