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
    values = [
        unified_value(grade, scale)
        for grade, scale in zip(TABLE_2[expert], TABLE_1[expert], strict=True)
    ]
    assert values == pytest.approx(TABLE_3[expert], abs=0.075)


def test_the_ends_of_the_scale_rule():
    assert [unified_value(grade, 9) for grade in range(1, 10)] == list(range(1, 10))
    assert unified_value(2, 2) == 5.5
    assert [grade_word(scale, scale) for scale in range(2, 10)] == [
        "more",
        "strongly",
        *["extremely"] * 6,
    ]


def test_both_published_vectors(result):
    assert result.ordinary == pytest.approx(ORDINARY, abs=1e-9)
    assert result.modified == pytest.approx(MODIFIED, abs=1e-9)


def test_48_trees_and_144_ratings(result):
    group = result.sums
    found = [tree for k in range(3) for tree in best_and_worst(group, k).trees]
    assert len(found) == sum(expert.trees for expert in result.experts) == 48
    assert (
        sum(len(tree.rating) for tree in found)
        == literal.aggregate(group.panel, [1, 1, 1])[3]
        == 144
    )
    x = np.average(
        [tree.x for tree in found], axis=0, weights=[tree.rating.sum() for tree in found]
    )
    assert np.exp(x) / np.exp(x).sum() == pytest.approx(MODIFIED, abs=1e-9)


def test_the_tree_of_table_4(result):
    found = best_and_worst(result.sums, owner=1, rater=0)
    by_edges = {tuple((edge.u, edge.v) for edge in tree.edges): tree for tree in found.trees}
    tree = by_edges[(0, 1), (0, 2), (1, 3)]
    assert (tree.detail, found.rater_detail[0], tree.rating[0]) == pytest.approx(
        (2.072282, 2.615974, 1.191333), abs=1e-6
    )
    assert np.exp(tree.x[0] - tree.x) == pytest.approx([1, 7.5, 8 + 1 / 6, 26.25])
