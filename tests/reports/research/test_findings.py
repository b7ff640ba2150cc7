"""What is said of a replay or a simulation, against the figures worked out another way."""

import re
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from studies import ratios, with_answers
from support import run, run_json, stored

from pairscale.core.errors import PairscaleError
from pairscale.core.simulation.model import Model
from pairscale.core.simulation.stability import stability
from pairscale.core.simulation.trials import trials
from pairscale.core.trees.effort import Effort
from pairscale.reports.research.replay_findings import findings
from pairscale.reports.research.stability import worst_case_finding
from pairscale.reports.research.trials import trial_blocks
from pairscale.sessions import aggregate, load
from pairscale.sessions.analysis.replay import replay_study
from pairscale.sessions.figure_study import simulated_study
from pairscale.sessions.model import Comparison, Expert, Object, Study
from pairscale.sessions.settings import Settings


def uneven_panel(seed):
    """With competences, and one expert who stopped early."""
    study = simulated_study(5, 4, seed)
    first, *others = study.sessions
    early = replace(first, comparisons=first.comparisons[: 2 + seed % 4])
    return replace(study, sessions=(early, *others), experts=(Expert(others[0].expert, 2.5),))


def errors_of_groups(study, size):
    truth = np.array([item.truth for item in study.objects])
    truth /= truth.sum()
    errors = {}
    for group in combinations(study.sessions, size):
        outcome = aggregate(replace(study, sessions=group))
        vectors = {"ordinary": outcome.ordinary, "modified": outcome.modified, **outcome.methods}
        for method, vector in vectors.items():
            errors.setdefault(method, []).append(np.mean(abs(vector - truth) / truth))
    return {method: np.array(found) for method, found in errors.items()}


@pytest.mark.parametrize("seed", range(8))
def test_a_replay_ranks_what_each_group_would_get_alone(seed):
    study = uneven_panel(seed)
    replayed = replay_study(study, 3)
    wanted = errors_of_groups(study, 3)
    for method, errors in wanted.items():
        assert replayed.groups.errors(method) == pytest.approx(errors)

    best, two, _scale = (note.text for note in findings(replayed))
    winner = min(wanted, key=lambda method: wanted[method].mean())
    assert best.startswith(f"The {winner} method") and f"{wanted[winner].mean():.1%}" in best
    nearer = (wanted["modified"] < wanted["ordinary"]).sum()
    assert f"nearer in {nearer} of 10 groups, and the ordinary one in {10 - nearer}." in two


def known(*truths, **answers):
    objects = [Object(name, truth=truth) for name, truth in zip("ABC", truths, strict=False)]
    return with_answers(Study("Known", tuple(objects)), **answers)


def test_methods_that_tie_are_said_to():
    notes = findings(replay_study(known(1, 3, E1=ratios("AB", [0.5]))))
    assert [note.text[:28] for note in notes] == [
        "All methods come equally nea",
        "The paper's two methods have",
    ]


@pytest.mark.parametrize(
    ("truth", "scale", "nearest"), [(1.3, 9, 1), (1.5, 9, 2), (3, 9, 3), (3, 2, 5.5), (2, 2, 1)]
)
def test_the_scales_own_error_is_that_of_the_nearest_grade(truth, scale, nearest):
    study = known(truth, 1, E1=[Comparison("B", "A", 2, scale)])
    estimate = np.array([nearest, 1]) / (nearest + 1)
    wanted = np.mean(abs(estimate / (np.array([truth, 1]) / (truth + 1)) - 1))
    replayed = replay_study(study)
    assert replayed.scale_error == pytest.approx(wanted)
    assert f"alone makes {wanted:.1%}" in findings(replayed)[2].text


def test_faultless_answers_have_only_the_scales_error():
    answers = [Comparison("B", "A", 1), Comparison("C", "A", 2), Comparison("C", "B", 1)]
    replayed = replay_study(known(1, 1.3, 1.7, E1=answers))
    assert replayed.scale_error == pytest.approx(replayed.groups.error_range("ordinary").mean)


def test_typed_values_force_no_error():
    assert replay_study(known(1, 2, 5, E1=ratios("ABC", [1, 1, 2]))).scale_error is None


def test_json_and_csv_have_the_classics_only_on_request():
    folder = stored(simulated_study(4, 4))
    assert "methods" not in run_json("replay", folder)
    methods = run_json("replay", folder, "--methods")["methods"]
    wanted = errors_of_groups(load(folder), 3)["median"]
    assert [methods["median"][key] for key in ("max", "min", "mean")] == pytest.approx(
        [wanted.max(), wanted.min(), wanted.mean()]
    )
    assert "median" not in run("replay", folder, "--format", "csv").stdout
    assert "median" in run("replay", folder).stdout


def test_a_revealed_truth_brings_new_figures_and_a_seed_the_same():
    def figures(folder, *more):
        run("new", folder, "--figures", *more)
        return [item.figure for item in load(folder).objects]

    assert figures("a", "--reveal-truth") != figures("b", "--reveal-truth")
    assert figures("c", "--reveal-truth", "--seed", "1") == figures("d")


def test_the_worst_case_in_words():
    found = stability(Model((1, 2, 4, 8)), [90, 10, 30])
    assert worst_case_finding(found).text == (
        "If every answer may be 30% off, a weight can be 34.7% off by the modified method, and "
        "35.0% by the ordinary one. Of the 3 sizes of error tried, the modified method is safer "
        "at 1, and the ordinary one at 1."
    )


@pytest.mark.parametrize("noise", [0, 0.1, 0.4])
@pytest.mark.parametrize("experts", [1, 4])
def test_the_average_case_in_words(experts, noise):
    found = trials(Model((1, 2, 3, 4), experts=experts), runs=40, noise=noise)
    finding, ranking, _errors = trial_blocks(found)
    always_first = set.intersection(*(set(trial.ranking[0]) for trial in found))
    assert ("No method is best" in finding.text) == (not always_first)
    praised = dict(re.findall(r"(modified|ordinary) does better with ([^;.]*)", finding.text))
    for trial, (fault, _order) in zip(found, ranking.rows, strict=True):
        gain = trial.ordinary.value - trial.modified.value
        margin = trial.difference.margin + 1e-12
        assert (fault in praised.get("modified", "")) == (gain > margin)
        assert (fault in praised.get("ordinary", "")) == (gain < -margin)


def test_under_a_scale_type_the_nearest_grade_is_by_what_it_then_stands_for():
    study = known(3, 1, E1=[Comparison("A", "B", 2)])
    assert replay_study(study, settings=Settings(scale_type="power")).scale_error == pytest.approx(
        0
    )


def test_a_sample_of_groups_names_no_winner_that_it_cannot_show():
    study = simulated_study(12, 4)
    whole = replay_study(study, 5)
    for seed in range(6):
        sample = replay_study(study, 5, Settings(effort=Effort(seed=seed)), most=12)
        assert whole.groups.ranking[0][0] in sample.groups.ranking[0]
        is_open = len(sample.groups.ranking[0]) > 1
        assert ("too close to tell" in findings(sample)[0].text) == is_open


def test_a_truth_of_0_is_not_called_missing():
    with pytest.raises(PairscaleError, match="The truth of B is 0"):
        replay_study(replace(known(-1, 0, 2, E1=ratios("ABC", [1, 1, 2])), kind="additive"))
