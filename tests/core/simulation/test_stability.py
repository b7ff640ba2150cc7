import numpy as np
import pytest

from pairscale.core import aggregate
from pairscale.core.simulation import batch
from pairscale.core.simulation.batch import Batch
from pairscale.core.simulation.model import FAMILIES, Model
from pairscale.core.simulation.stability import Search, stability


def largest_move(matrix, weights):
    """How far the furthest answer is from its true ratio, as a part of that."""
    truth = np.array(weights)
    moves = matrix / (truth[:, None] / truth) - 1
    return np.abs(np.triu(moves)).max()


def deviation_of(matrices, method, weights):
    """Δ by the ordinary way into the library."""
    truth = np.array(weights) / sum(weights)
    vector = getattr(aggregate(matrices), method)
    return 100 * np.abs(vector / truth - 1).max()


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
    found = stability(Model(weights), deltas)
    for method, corners in (("ordinary", ordinary), ("modified", modified)):
        for delta, corner, worst in zip(deltas, corners, found.worst[method], strict=True):
            assert worst.corner == pytest.approx(corner, abs=0.006)
            assert worst.deviation >= worst.corner - 1e-9
            assert largest_move(worst.matrices[0], weights) <= delta / 100 + 1e-12
            assert deviation_of(worst.matrices, method, weights) == pytest.approx(worst.deviation)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("kind", ["multiplicative", "additive"])
@pytest.mark.parametrize("n", [4, 5])
def test_the_genetic_algorithm_alone_reaches_the_corner_maximum(family, kind, n):
    model = Model(tuple(FAMILIES[family](n)), kind)
    for method in ("ordinary", "modified"):
        search = Search(model, Batch(n, kind), method, delta=50, tick=lambda: None)
        genes = search.evolve()
        reached = search.scores(genes[None]).max()
        assert reached >= search.worst().corner - 1e-9


def worst_modified(experts):
    found = stability(Model((1, 2, 3, 4), experts=experts), [40])
    return found.worst["modified"][0]


def test_a_group_is_no_safer_in_the_worst_case():
    alone = worst_modified(experts=1)
    group = worst_modified(experts=3)
    assert group.matrices.shape == (3, 4, 4)
    assert group.deviation >= alone.deviation - 1e-9


def test_the_search_is_seeded():
    first = worst_modified(experts=3)
    again = worst_modified(experts=3)
    assert first.matrices.tolist() == again.matrices.tolist()


def test_a_search_on_sampled_trees_reports_the_deviation_from_all_trees(monkeypatch):
    monkeypatch.setattr(batch, "MOST_ENUMERATED", 3)
    monkeypatch.setattr(batch, "SAMPLED_TREES", 10)
    worst = worst_modified(experts=2)
    exact = deviation_of(worst.matrices, "modified", weights=(1, 2, 3, 4))
    assert worst.deviation == pytest.approx(exact)
