from dataclasses import replace

import literal
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from support import random_panel

from pairscale.core import PairscaleError, aggregate
from pairscale.core.panel import pairs, square, to_vector
from pairscale.core.solve import solve
from pairscale.core.trees import halves, rating_pass
from pairscale.core.trust.firmness import leave_one_out_counts, vectors_for
from pairscale.core.trust.rated_trees import best_and_worst
from pairscale.core.trust.shares import share_factors

KINDS = st.sampled_from(["multiplicative", "additive"])
SEEDS = st.integers(0, 10**6)
PANELS = st.builds(
    random_panel,
    st.integers(1, 4),
    st.integers(2, 5),
    SEEDS,
    st.sampled_from([1.0, 0.8, 0.6]),
    KINDS,
)


@given(PANELS, SEEDS, st.booleans())
def test_agreement_with_a_literal_enumeration(panel, seed, equal_voice):
    competence = np.random.default_rng(seed).uniform(0.2, 4, panel.m)
    wanted = literal.aggregate(panel, competence, equal_voice)
    assume(wanted)
    result = solve(panel, competence, equal_voice)
    assert result.ordinary == pytest.approx(wanted[0], abs=1e-12)
    assert result.modified == pytest.approx(wanted[1], abs=1e-12)
    for expert in result.experts:
        k = panel.experts.index(expert.name)
        alone = literal.aggregate(replace(panel, y=panel.y[[k]], scales=panel.scales[[k]]), [1])
        assert expert.share == pytest.approx(wanted[2][k], abs=1e-12)
        assert expert.modified == (pytest.approx(alone[1], abs=1e-12) if alone else None)


@given(
    st.builds(
        random_panel, st.just(1), st.integers(2, 6), SEEDS, st.sampled_from([1.0, 0.7]), KINDS
    )
)
def test_rating_by_halves_agrees_with_it_too(panel):
    wanted = literal.aggregate(panel, np.ones(1))
    assume(wanted)
    whole = solve(panel, np.ones(1)).sums
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(halves, "TREES_PER_CUT", 0)
        patch.setattr(halves, "_JOINED", 20)
        patch.setattr(rating_pass, "planned_trees", None)
        result = solve(panel, np.ones(1))
    assert result.modified == pytest.approx(wanted[1], abs=1e-12)
    found = result.sums
    assert (found.s[0, 0], found.detail[0]) == pytest.approx((whole.s[0, 0], whole.detail[0]))


def test_more_raters_than_trees_agree_with_it_too():
    panel = random_panel(30, 3, keep=0.8)
    assert solve(panel, np.ones(30)).modified == pytest.approx(
        literal.aggregate(panel, np.ones(30))[1], abs=1e-12
    )


@given(st.integers(2, 7), SEEDS, KINDS)
def test_ordinary_is_least_squares(n, seed, kind):
    panel = random_panel(1, n, seed, 0.8, kind)
    known, (u, v) = ~np.isnan(panel.y[0]), pairs(n)
    design = (np.eye(n)[u] - np.eye(n)[v])[known]
    assume(known.any() and np.linalg.matrix_rank(design) == n - 1)
    x = np.linalg.lstsq(design, panel.y[0, known])[0]
    assert solve(panel, np.ones(1)).ordinary == pytest.approx(to_vector(x, kind), abs=1e-12)


@given(st.lists(st.floats(0.001, 1000), min_size=2, max_size=6), st.integers(1, 3))
def test_consistent_input_comes_back(weights, experts):
    w = np.array(weights)
    ratios, differences = (
        aggregate([w[:, None] / w] * experts),
        aggregate([w[:, None] - w] * experts, kind="additive"),
    )
    for found in (ratios.ordinary, ratios.modified, ratios.experts[0].eigenvector):
        assert found == pytest.approx(w / w.sum(), rel=1e-10)
    assert differences.modified == pytest.approx(w - w.mean(), abs=1e-9)


@given(PANELS, SEEDS)
def test_reordering_objects_or_experts_changes_nothing(panel, seed):
    assume(not np.isnan(panel.y).all(axis=1).any() and literal.aggregate(panel, np.ones(panel.m)))
    rng = np.random.default_rng(seed)
    objects, experts, competence = (
        rng.permutation(panel.n),
        rng.permutation(panel.m),
        rng.uniform(1, 3, panel.m),
    )

    def moved(rows, mirror):
        return np.array(
            [
                square(row, panel.n, mirror)[np.ix_(objects, objects)][pairs(panel.n)]
                for row in rows[experts]
            ]
        )

    before = solve(panel, competence)
    after = solve(
        replace(panel, y=moved(panel.y, -1), scales=moved(panel.scales, 1).astype(int)),
        competence[experts],
    )
    assert after.modified == pytest.approx(before.modified[objects], abs=1e-12)
    assert after.ordinary == pytest.approx(before.ordinary[objects], abs=1e-12)
    assert [it.share for it in after.experts] == pytest.approx(
        [before.experts[k].share for k in experts]
    )


def test_stored_sums_give_what_a_fresh_pass_gives():
    panel = random_panel(5, 5, keep=0.85)
    group = solve(panel, np.ones(5)).sums
    for k, vector in enumerate(vectors_for(group, leave_one_out_counts(5))):
        rest = replace(panel, y=np.delete(panel.y, k, 0), scales=np.delete(panel.scales, k, 0))
        assert vector == pytest.approx(literal.aggregate(rest, np.ones(4))[1], abs=1e-12)


def test_keeping_less_gives_the_same_result_and_is_not_reused_wrongly(monkeypatch):
    panel, one, other = random_panel(4, 5), np.array([1.0, 2, 3, 4]), np.array([4.0, 0, 1, 1])
    wanted = [solve(panel, it).modified for it in (one, other)]
    monkeypatch.setattr(rating_pass, "MOST_KEPT", 1)
    first = solve(panel, one)
    assert first.sums.v.shape == (4, 5)
    assert first.modified == pytest.approx(wanted[0], abs=1e-12)
    assert solve(panel, other, sums=first.sums).modified == pytest.approx(wanted[1], abs=1e-12)


@pytest.mark.parametrize("equal_voice", [False, True])
def test_the_factors_multiply_to_the_share(equal_voice):
    result = solve(random_panel(4, 5, 3, 0.85), np.array([1.0, 2, 0.5, 1]), equal_voice)
    assert share_factors(result.sums).prod(axis=1) / 4 == pytest.approx(
        [it.share for it in result.experts]
    )


def test_best_and_worst_trees_survive_the_streaming():
    group = solve(random_panel(2, 7), np.ones(2)).sums
    few, everything = best_and_worst(group, 0, each=3), best_and_worst(group, 0, each=9000).trees
    assert [tree.rank for tree in few.trees] == [1, 2, 3, 16805, 16806, 16807]
    assert [it.rating.sum() for it in few.trees] == pytest.approx(
        [it.rating.sum() for it in everything[:3] + everything[-3:]]
    )


def test_huge_contradictory_ratios_do_not_overflow():
    matrix = np.where(np.random.default_rng(0).random((7, 7)) < 0.5, 1e15, 1e-15)
    result = aggregate(np.where(np.triu(matrix, 1) > 0, matrix, np.nan))
    assert result.modified.sum() == pytest.approx(1) == result.experts[0].eigenvector.sum()


def test_pooling_and_refusing():
    one, other = np.full((2, 4, 4), np.nan)
    one[0, 1], one[2, 3], other[1, 2] = 2, 2, 2
    pooled = aggregate([one, other])
    assert pooled.pooled and pooled.modified is None and pooled.experts[0].share is None
    assert pooled.ordinary == pytest.approx(np.array([8, 4, 2, 1]) / 15)
    with pytest.raises(
        PairscaleError, match=r"\(A1 and A2\) and \(A3 and A4\).*compare A1 with A3"
    ):
        aggregate(one)


def test_warnings_name_the_equal_the_faint_the_unlinked_and_the_absent():
    panel = random_panel(5, 4)
    panel.y[1], panel.y[2, :1], panel.y[3, 1:], panel.y[4] = 0, np.nan, np.nan, np.nan
    result = solve(panel, np.ones(5))
    absent, unlinked, faint, equal = result.warnings
    assert (
        "E5" in absent
        and "E4" in unlinked
        and "E3" in faint
        and "Equal voice makes up for that" in faint
    )
    assert f"(E2), with a joint share of {result.experts[1].share:.1%}" in equal
    assert len(solve(panel, np.ones(5), equal_voice=True).warnings) == 3


@pytest.mark.parametrize(
    "matrices, options, words",
    [
        ([[1, 3], [3, 1]], {}, "mirror"),
        ([[1, -3], [None, 1]], {}, "above 0"),
        ([[1, 2, 3], [1, 2, 3]], {}, "square"),
        ([[1, "x"], [1, 1]], {}, "numbers"),
        ([[1, 2], [0.5, 1]], {"scales": 12}, "2 to 9"),
        ([[1, 2], [0.5, 1]], {"competence": 0}, "competence"),
        ([[1, 2], [0.5, 1]], {"objects": ["A", "A"]}, "different names"),
    ],
)
def test_bad_matrices(matrices, options, words):
    with pytest.raises(PairscaleError, match=words):
        aggregate(matrices, **options)


def test_a_list_of_scales_is_one_for_each_expert():
    matrices = np.exp([random_panel(1, 3, seed).matrix(0) for seed in range(3)])
    spelled_out = aggregate(matrices, scales=[np.full((3, 3), scale) for scale in (2, 9, 2)])
    assert aggregate(matrices, scales=[2, 9, 2]).modified.tolist() == spelled_out.modified.tolist()
