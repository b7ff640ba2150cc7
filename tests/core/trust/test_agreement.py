from itertools import combinations, permutations

import numpy as np
import pytest

from pairscale.core.trust.agreement import CLOSE_AGREEMENT, agreement, clusters, is_beyond_chance

RISING = np.array([-1.5, -0.5, 0.5, 1.5])


def centred(x):
    return x - x.mean(axis=1, keepdims=True)


def test_agreement_word_for_word():
    x = centred(np.random.default_rng(0).normal(size=(5, 4)) + RISING)
    products = [one @ other for one, other in permutations(x, 2)]
    squares = [one @ one for one in x]
    assert agreement(x) == pytest.approx(np.mean(products) / np.mean(squares))


def test_the_ends_of_the_scale():
    assert agreement(np.array([RISING, RISING])) == pytest.approx(1)
    assert agreement(np.array([RISING, -RISING])) == pytest.approx(-1)
    assert agreement(np.zeros((3, 4))) is None
    assert agreement(RISING[None]) is None


def test_random_panels_are_beyond_chance_about_once_in_twenty():
    rng = np.random.default_rng(0)
    verdicts = [is_beyond_chance(centred(rng.normal(size=(8, 5)))) for _ in range(300)]
    assert 0.02 < np.mean(verdicts) < 0.08


def test_two_experts_on_three_objects_can_prove_nothing_and_four_can():
    same = np.array([-1.0, 0.0, 1.0])
    assert not is_beyond_chance(np.array([same] * 2))
    assert is_beyond_chance(np.array([same] * 4))


def test_camps_and_flat_experts_form_clusters_of_their_own():
    x = np.array([RISING, -RISING, 0 * RISING, 1.1 * RISING, -RISING, RISING, 0 * RISING])
    assert clusters(x) == [[0, 3, 5], [1, 4], [2, 6]]


@pytest.mark.parametrize("seed", range(10))
def test_a_cluster_agrees_closely_as_a_whole_and_in_every_pair(seed):
    x = centred(np.random.default_rng(seed).normal(0, 0.5, (20, 4)) + RISING)
    found = clusters(x)
    assert sorted(member for cluster in found for member in cluster) == list(range(20))
    assert len(found[0]) > 2
    for cluster in found:
        for members in [*combinations(cluster, 2), cluster]:
            assert len(members) == 1 or agreement(x[list(members)]) >= CLOSE_AGREEMENT
