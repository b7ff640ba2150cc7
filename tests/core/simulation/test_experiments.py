from dataclasses import replace
from itertools import combinations

import literal
import numpy as np
import pytest
from support import random_panel

from pairscale.core import aggregate
from pairscale.core.panel import to_vector
from pairscale.core.simulation.batch import Batch
from pairscale.core.simulation.figures import make_figures
from pairscale.core.simulation.model import FAMILIES, Model
from pairscale.core.simulation.replay import replay
from pairscale.core.simulation.stability import Search, stability
from pairscale.core.simulation.trials import trials
from pairscale.core.solve import solve


def test_every_group_of_a_replay_is_that_group_aggregated_literally():
    panel, truth, competence = (
        random_panel(5, 4),
        np.array([4.0, 1, 2, 3]),
        np.array([1.0, 2, 1, 3, 1]),
    )
    found = replay(solve(panel, competence).sums, truth, 3)
    assert not found.sampled and sum(found.wins().values()) == 10
    for row, members in enumerate(map(list, combinations(range(5), 3))):
        wanted = literal.aggregate(
            replace(panel, y=panel.y[members], scales=panel.scales[members]), competence[members]
        )
        for method, vector in zip(("ordinary", "modified"), wanted, strict=False):
            assert found.errors(method)[row] == pytest.approx(
                np.mean(np.abs(vector - truth / 10) / (truth / 10))
            )


def test_too_many_groups_are_sampled():
    found = replay(solve(random_panel(30, 3), np.ones(30)).sums, np.ones(3), 15, most=200)
    assert found.sampled and len(set(map(tuple, found.members.tolist()))) == 200


@pytest.mark.parametrize("kind", ["multiplicative", "additive"])
def test_a_batch_is_the_method(kind):
    panel = random_panel(3, 5, kind=kind)
    wanted, batch = (
        literal.aggregate(replace(panel, scales=panel.scales * 0 + 9), np.ones(3)),
        Batch(5, kind),
    )
    assert to_vector(batch.ordinary(panel.y[None]), kind)[0] == pytest.approx(wanted[0], abs=1e-12)
    assert to_vector(batch.modified(panel.y[None]), kind)[0] == pytest.approx(wanted[1], abs=1e-12)


@pytest.mark.parametrize(
    "weights, deltas, ordinary, modified",
    [
        ((1, 2, 3, 4), (10, 30, 50), (10.12, 31.06, 52.70), (10.12, 31.06, 52.92)),
        ((1, 2, 4, 8), (10, 30, 50), (11.36, 34.97, 62.32), (11.36, 34.66, 60.38)),
        ((1, 2, 3, 4, 5), (50, 90), (58.67, 170.24), (60.68, 186.54)),
    ],
)
def test_corners_match_an_independent_trial_and_the_matrix_gives_its_delta(
    weights, deltas, ordinary, modified
):
    found, w = stability(Model(weights), deltas), np.array(weights) / sum(weights)
    for method, corners in (("ordinary", ordinary), ("modified", modified)):
        assert [it.corner for it in found.worst[method]] == pytest.approx(corners, abs=0.006)
        for delta, worst in zip(deltas, found.worst[method], strict=True):
            assert worst.deviation >= worst.corner - 1e-9
            assert (
                np.abs(np.triu(worst.matrices[0] / (w[:, None] / w) - 1)).max()
                <= delta / 100 + 1e-12
            )
            assert 100 * np.abs(
                getattr(aggregate(worst.matrices), method) / w - 1
            ).max() == pytest.approx(worst.deviation)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("kind", ["multiplicative", "additive"])
@pytest.mark.parametrize("n", [4, 5])
def test_the_genetic_algorithm_alone_reaches_the_corner_maximum(family, kind, n):
    for method in ("ordinary", "modified"):
        search = Search(
            Model(tuple(FAMILIES[family](n)), kind), Batch(n, kind), method, 50, lambda: None
        )
        assert search.scores(search.evolve()[None]).max() >= search.worst().corner - 1e-9


def test_a_group_is_no_safer_in_the_worst_case_and_the_search_is_seeded():
    alone, group, again = (
        stability(Model((1, 2, 3, 4), experts=m), [40]).worst["modified"][0] for m in (1, 3, 3)
    )
    assert group.matrices.shape == (3, 4, 4) and group.deviation >= alone.deviation - 1e-9
    assert group.matrices.tolist() == again.matrices.tolist()


def test_the_modified_method_gains_on_blunders_and_not_on_noise():
    noise, reversed_answer, erratic = trials(Model((1, 2, 3, 4, 5, 6)), 100)
    assert abs(noise.difference.value) < 0.004
    assert reversed_answer.difference.value < -reversed_answer.difference.margin
    assert erratic.experts == 3 and erratic.modified.value < erratic.ordinary.value / 2


@pytest.mark.parametrize("count, seed", [(7, 0), (7, 1), (3, 2), (20, 3)])
def test_figures_differ_in_area_and_in_nothing_that_tells_it(count, seed):
    figures = make_figures(count, seed)
    areas = [int(figure.sum()) for figure in figures]
    assert len(set(areas)) == count and max(areas) / min(areas) <= 9
    assert areas not in (sorted(areas), sorted(areas, reverse=True))
    assert all(
        it[0].any() and it[-1].any() and it[:, 0].any() and it[:, -1].any() for it in figures
    )
