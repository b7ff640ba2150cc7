"""Intervals, against the rules written out slowly and against a known truth."""

import importlib.util
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import studies
from support import ROOT

from pairscale.core.trust.student import student_t
from pairscale.sessions import aggregate, load_example
from pairscale.sessions.model import Comparison, Criterion, Expert

_spec = importlib.util.spec_from_file_location("ranges", ROOT / "benchmarks" / "ranges.py")
simulation = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(simulation)


def logit(weights):
    return np.log(weights / (1 - weights))


def expit(z):
    return 1 / (1 + np.exp(-z))


def jackknife_margin(values, shares):
    t = student_t(max(1, 1 / np.sum(np.square(shares)) - 1))
    return t * np.sqrt((len(values) - 1) * np.var(values, axis=0))


@pytest.mark.parametrize("make", [studies.messy, studies.many_experts, studies.additive])
def test_several_experts_word_for_word(make):
    study = make()
    outcome = aggregate(study)
    shares = [expert.share for expert in outcome.single.experts]
    fresh = np.array([aggregate(study, without_experts=name).modified for name in outcome.experts])
    same = np.asarray
    to_z, from_z, to_log = (same,) * 3 if study.kind == "additive" else (logit, expit, np.log)

    margin = jackknife_margin(to_z(fresh), shares)
    assert outcome.intervals.low == pytest.approx(from_z(to_z(outcome.modified) - margin))
    assert outcome.intervals.high == pytest.approx(from_z(to_z(outcome.modified) + margin))
    for u, v in combinations(range(len(outcome.objects)), 2):
        gap = to_log(outcome.modified[u]) - to_log(outcome.modified[v])
        margin = jackknife_margin(to_log(fresh[:, u]) - to_log(fresh[:, v]), shares)
        assert outcome.intervals.tell_apart(u, v) == (abs(gap) > margin)


def test_one_expert_word_for_word():
    values = [2.5, 3.1, 7.2, 1.9, 2.2]
    outcome = aggregate(
        studies.with_answers(studies.OFFICE, E1=studies.ratios(studies.OFFICE.names, values))
    )
    design = np.array([np.eye(4)[u] - np.eye(4)[v] for u, v in combinations(range(4), 2)][:5])
    x = np.linalg.pinv(design) @ np.log(values)
    variance = np.sum((design @ x - np.log(values)) ** 2) / 2
    covariance = variance * np.linalg.pinv(design.T @ design)
    for u, weight in enumerate(outcome.modified):
        slope = (np.eye(4)[u] - outcome.modified) / (1 - weight)
        margin = student_t(2) * np.sqrt(slope @ covariance @ slope)
        assert outcome.intervals.high[u] == pytest.approx(expit(logit(weight) + margin), rel=1e-5)


def test_a_single_tree_has_no_interval():
    assert aggregate(studies.two_objects()).intervals is None


def test_a_decision_leaves_each_expert_out_of_all_questions_at_once():
    study = load_example("decision")
    outcome = aggregate(study)
    fresh = np.array([aggregate(study, without_experts=name).modified for name in outcome.experts])
    squares = [[expert.share**2 for expert in part.single.experts] for part in outcome.judged]
    margin = jackknife_margin(logit(fresh), np.sqrt(np.mean(squares, axis=0)))
    assert outcome.intervals.low == pytest.approx(expit(logit(outcome.modified) - margin))


def with_a_chief(goal_answers, criteria):
    """Only the chief weighs the criteria, and two others judge the objects."""
    names = studies.OFFICE.names
    staff = (Expert("E1"), Expert("E2"))
    study = replace(
        studies.OFFICE,
        criteria=tuple(Criterion(name, experts=staff) for name in criteria),
        goal_experts=(Expert("Chief"),),
    )
    answers = {}
    for number in (1, 2):
        answers[f"E{number}"] = [
            replace(answer, under=(criterion,))
            for place, criterion in enumerate(criteria)
            for answer in studies.noisy_answers(names, 10 * place + number)
        ]
    return aggregate(studies.with_answers(study, Chief=goal_answers, **answers))


def test_a_lone_judge_of_the_criteria_adds_their_own_noise():
    tidy = with_a_chief(studies.ratios("XYZ", [2, 4, 2]), "XYZ").intervals
    muddled = with_a_chief(studies.ratios("XYZ", [8, 1, 8]), "XYZ").intervals
    assert (muddled.high - muddled.low).sum() > 1.1 * (tidy.high - tidy.low).sum()


def test_answers_that_nothing_can_check_are_named():
    outcome = with_a_chief([Comparison("X", "Y", value=3)], "XY")
    assert outcome.intervals is not None
    assert outcome.unchecked == [()]


@pytest.mark.parametrize("size", simulation.SIZES)
def test_the_truth_is_held_92_to_99_times_in_100_with_gaps_and_competence(size):
    case = simulation.Case("both", has_gaps=True, has_competence=True)
    held, told_apart = simulation.measure(case, size, panels=60 if size > 5 else 150)
    assert 0.92 <= held <= 0.99
    assert told_apart <= 0.1


@pytest.mark.parametrize("size", [1, 3])
def test_and_so_it_is_in_a_hierarchy(size):
    case = simulation.Case("criteria", has_gaps=True, has_competence=True, has_criteria=True)
    held, _ = simulation.measure(case, size, panels=100)
    assert 0.92 <= held <= 0.99
