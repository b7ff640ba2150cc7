from dataclasses import replace

import literal
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from panels import KINDS, PANELS, SEEDS
from support import random_panel

from pairscale.core import PairscaleError, aggregate
from pairscale.core.panel import pairs, square, to_vector
from pairscale.core.solve import solve


@given(PANELS, SEEDS, st.booleans())
def test_agreement_with_a_literal_enumeration(panel, seed, equal_voice):
    competence = np.random.default_rng(seed).uniform(0.2, 4, panel.m)
    wanted = literal.aggregate(panel, competence, equal_voice)
    assume(wanted)
    result = solve(panel, competence, equal_voice)
    assert result.ordinary == pytest.approx(wanted.ordinary, abs=1e-12)
    assert result.modified == pytest.approx(wanted.modified, abs=1e-12)
    for expert in result.experts:
        k = panel.experts.index(expert.name)
        assert expert.share == pytest.approx(wanted.shares[k], abs=1e-12)
        alone = literal.aggregate(panel.only_experts([k]), [1])
        if alone is None:
            assert expert.modified is None
        else:
            assert expert.modified == pytest.approx(alone.modified, abs=1e-12)


def test_more_raters_than_trees_agree_with_it_too():
    panel = random_panel(30, 3, keep=0.8)
    competence = np.ones(30)
    wanted = literal.aggregate(panel, competence)
    assert solve(panel, competence).modified == pytest.approx(wanted.modified, abs=1e-12)


@given(st.integers(2, 7), SEEDS, KINDS)
def test_ordinary_is_least_squares(n, seed, kind):
    panel = random_panel(1, n, seed, keep=0.8, kind=kind)
    known = ~np.isnan(panel.y[0])
    assume(known.any())
    u, v = pairs(n)
    design = np.eye(n)[u[known]] - np.eye(n)[v[known]]
    assume(np.linalg.matrix_rank(design) == n - 1)
    x = np.linalg.lstsq(design, panel.y[0, known])[0]
    assert solve(panel, np.ones(1)).ordinary == pytest.approx(to_vector(x, kind), abs=1e-12)


@given(st.lists(st.floats(0.001, 1000), min_size=2, max_size=6), st.integers(1, 3))
def test_consistent_input_comes_back(weights, experts):
    truth = np.array(weights)
    ratios = aggregate([truth[:, None] / truth] * experts)
    wanted = pytest.approx(truth / truth.sum(), rel=1e-10)
    assert ratios.ordinary == wanted
    assert ratios.modified == wanted
    assert ratios.experts[0].eigenvector == wanted
    differences = aggregate([truth[:, None] - truth] * experts, kind="additive")
    assert differences.modified == pytest.approx(truth - truth.mean(), abs=1e-9)


def with_objects_reordered(rows, order, mirror):
    n = len(order)
    reordered = []
    for row in rows:
        matrix = square(row, n, mirror)[np.ix_(order, order)]
        reordered.append(matrix[pairs(n)])
    return np.array(reordered)


@given(PANELS, SEEDS)
def test_reordering_objects_or_experts_changes_nothing(panel, seed):
    is_absent = np.isnan(panel.y).all(axis=1)
    assume(not is_absent.any())
    assume(literal.aggregate(panel, np.ones(panel.m)))
    rng = np.random.default_rng(seed)
    objects = rng.permutation(panel.n)
    experts = rng.permutation(panel.m)
    competence = rng.uniform(1, 3, panel.m)
    y = with_objects_reordered(panel.y[experts], objects, mirror=-1)
    scales = with_objects_reordered(panel.scales[experts], objects, mirror=1)
    reordered = replace(panel, y=y, scales=scales.astype(int))

    before = solve(panel, competence)
    after = solve(reordered, competence[experts])
    assert after.modified == pytest.approx(before.modified[objects], abs=1e-12)
    assert after.ordinary == pytest.approx(before.ordinary[objects], abs=1e-12)
    for expert, k in zip(after.experts, experts, strict=True):
        assert expert.share == pytest.approx(before.experts[k].share)


def test_huge_contradictory_ratios_do_not_overflow():
    wins = np.random.default_rng(0).random((7, 7)) < 0.5
    matrix = np.where(wins, 1e15, 1e-15)
    matrix[np.tril_indices(7)] = np.nan
    result = aggregate(matrix)
    assert result.modified.sum() == pytest.approx(1)
    assert result.experts[0].eigenvector.sum() == pytest.approx(1)


def twice_as_much_on(*answered):
    matrix = np.full((4, 4), np.nan)
    for pair in answered:
        matrix[pair] = 2
    return matrix


def test_answers_that_link_the_objects_only_together_are_pooled():
    result = aggregate([twice_as_much_on((0, 1), (2, 3)), twice_as_much_on((1, 2))])
    assert result.pooled
    assert result.modified is None
    assert result.experts[0].share is None
    assert result.ordinary == pytest.approx(np.array([8, 4, 2, 1]) / 15)


def test_unlinked_answers_are_refused_with_a_pair_that_would_help():
    message = r"\(A1 and A2\) and \(A3 and A4\).*compare A1 with A3"
    with pytest.raises(PairscaleError, match=message):
        aggregate(twice_as_much_on((0, 1), (2, 3)))
