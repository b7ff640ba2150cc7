"""The numbers that the paper prints."""

import literal
import numpy as np
import pytest
from support import MODIFIED, ORDINARY, TABLE_1, TABLE_2

from pairscale.core import unified_value
from pairscale.core.trust.rated_trees import best_and_worst
from pairscale.sessions import aggregate, load_example
from pairscale.sessions.wording import grade_word

TABLE_3 = {
    "E1": (2, 4 + 1 / 3, 8 + 5 / 6, 2 + 2 / 7, 6.5, 2 + 5 / 6),
    "E2": (7.5, 8 + 1 / 6, 8.5, 2 + 2 / 7, 3.5, 2),
    "E3": (2, 4, 9, 3.5, 5, 3.5),
}


@pytest.fixture
def result():
    return aggregate(load_example("paper")).single


@pytest.mark.parametrize("expert", TABLE_3)
def test_table_3_to_the_papers_rounding(expert):
    answers = zip(TABLE_2[expert], TABLE_1[expert], strict=True)
    values = [unified_value(grade, scale) for grade, scale in answers]
    assert values == pytest.approx(TABLE_3[expert], abs=0.075)


def test_the_ends_of_the_scale_rule():
    for grade in range(1, 10):
        assert unified_value(grade, 9) == grade
    assert unified_value(2, 2) == 5.5


def test_the_word_for_the_top_of_each_scale():
    assert grade_word(2, 2) == "more"
    assert grade_word(3, 3) == "strongly"
    for scale in range(4, 10):
        assert grade_word(scale, scale) == "extremely"


def test_both_published_vectors(result):
    assert result.ordinary == pytest.approx(ORDINARY, abs=1e-9)
    assert result.modified == pytest.approx(MODIFIED, abs=1e-9)


def every_tree(result):
    trees = []
    for owner in range(3):
        trees += best_and_worst(result.sums, owner).trees
    return trees


def test_48_trees_and_144_ratings(result):
    trees = every_tree(result)
    assert len(trees) == 48
    assert sum(expert.trees for expert in result.experts) == 48
    assert sum(len(tree.rating) for tree in trees) == 144
    assert literal.aggregate(result.sums.panel, [1, 1, 1]).ratings == 144


def test_the_listed_trees_and_ratings_give_the_published_vector(result):
    trees = every_tree(result)
    xs = [tree.x for tree in trees]
    ratings = [tree.rating.sum() for tree in trees]
    weights = np.exp(np.average(xs, axis=0, weights=ratings))
    assert weights / weights.sum() == pytest.approx(MODIFIED, abs=1e-9)


def test_the_tree_of_table_4(result):
    found = best_and_worst(result.sums, owner=1, rater=0)
    by_edges = {}
    for tree in found.trees:
        edges = tuple((edge.u, edge.v) for edge in tree.edges)
        by_edges[edges] = tree
    tree = by_edges[(0, 1), (0, 2), (1, 3)]
    assert tree.detail == pytest.approx(2.072282, abs=1e-6)
    assert found.rater_detail[0] == pytest.approx(2.615974, abs=1e-6)
    assert tree.rating[0] == pytest.approx(1.191333, abs=1e-6)
    assert np.exp(tree.x[0] - tree.x) == pytest.approx([1, 7.5, 8 + 1 / 6, 26.25])
