from collections import Counter

import literal
import numpy as np
import pytest
from support import random_panel

from pairscale.core import PairscaleError
from pairscale.core.panel import pair_index
from pairscale.core.solve import solve
from pairscale.core.trees import enumeration as trees
from pairscale.core.trees.effort import Effort
from pairscale.core.trees.sampling import sampled_trees


def edge_sets(blocks):
    return Counter(
        frozenset((min(edge), max(edge)) for edge in enumerate(parents) if edge[0] != edge[1])
        for block in blocks
        for parents in block.parents.T.tolist()
    )


def every_tree(panel):
    return [frozenset(edges) for edges, _ in literal.trees(panel.n, literal.answers_of(panel)[0])]


@pytest.mark.parametrize("n, keep, parts", [(2, 1, 3), (5, 1, 1), (6, 1, 3), (7, 0.6, 4)])
def test_each_tree_comes_once_whatever_the_blocks_and_parts(monkeypatch, n, keep, parts):
    monkeypatch.setattr(trees, "BLOCK", 50)
    panel = random_panel(1, n, 1, keep)
    blocks = [
        it
        for part in range(parts)
        for it in trees.all_trees(panel.matrix(0), panel.log_bits(0), part, parts, True)
    ]
    assert edge_sets(blocks) == Counter(every_tree(panel))


@pytest.mark.parametrize("n, keep", [(4, 1), (5, 1), (5, 0.75), (7, 0.65)])
def test_the_samplers_are_uniform(n, keep):
    panel = random_panel(1, n, 1, keep)
    wanted = every_tree(panel)
    drawn = edge_sets(
        sampled_trees(
            panel.matrix(0), panel.log_bits(0), 200 * len(wanted), np.random.default_rng(0)
        )
    )
    assert set(drawn) == set(wanted) and len(wanted) > 10
    chi_square, freedom = sum((count - 200) ** 2 / 200 for count in drawn.values()), len(wanted) - 1
    # Wilson and Hilferty's approximation to the 99.9% point.
    assert chi_square < freedom * (1 - 2 / (9 * freedom) + 3.09 * (2 / (9 * freedom)) ** 0.5) ** 3


@pytest.mark.parametrize(
    "m, keep, kind, competence",
    [
        (1, 1, "multiplicative", [1]),
        (3, 0.85, "multiplicative", [1, 3, 0]),
        (4, 1, "additive", [1, 2, 1, 1]),
    ],
)
def test_about_95_percent_of_exact_values_lie_within_two_standard_errors(m, keep, kind, competence):
    panel, competence = random_panel(m, 6, 2, keep, kind), np.array(competence, dtype=float)
    exact, group, own = solve(panel, competence), [], []
    for seed in range(150):
        sampled = solve(panel, competence, effort=Effort(samples=120, seed=seed))
        group.append(np.abs(sampled.modified - exact.modified) <= 2 * sampled.standard_error)
        one, same = sampled.experts[0], exact.experts[0]
        own.append(np.abs(one.modified - same.modified) <= 2 * one.standard_error)
    assert 0.91 < np.mean(group) < 0.98
    assert 0.90 < np.mean(own) < 0.98


def test_a_sampled_result_says_so_and_follows_its_seed():
    panel = random_panel(3, 9)
    first, again, other = (
        solve(panel, np.ones(3), effort=Effort(samples=60_000, seed=seed)) for seed in (1, 1, 2)
    )
    assert not first.exact
    assert first.modified.tolist() == again.modified.tolist() != other.modified.tolist()
    assert first.ordinary.tolist() == other.ordinary.tolist()


def test_the_actual_trees_decide_between_exact_and_sampled():
    ring = random_panel(1, 100)
    ring.y[
        0, np.setdiff1d(np.arange(4950), [*(pair_index(i, i + 1, 100) for i in range(99)), 98])
    ] = np.nan
    result = solve(ring, np.ones(1))
    assert result.exact and result.experts[0].trees == 100
    assert solve(random_panel(1, 9), np.ones(1)).exact
    assert solve(random_panel(18, 7), np.ones(18)).exact
    assert not solve(random_panel(1, 11), np.ones(1)).exact


def test_hopeless_work_is_refused_with_the_estimate():
    with pytest.raises(PairscaleError, match=r"1\.95e\+15 trees.*years.*Sample them instead"):
        solve(random_panel(1, 15), np.ones(1), effort=Effort(exact=True))


def test_progress_cancels_by_raising():
    def stop(_fraction):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve(random_panel(1, 11), np.ones(1), effort=Effort(exact=True), progress=stop)
