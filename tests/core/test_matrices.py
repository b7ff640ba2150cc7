import numpy as np
import pytest
from support import random_panel

from pairscale.core import PairscaleError, aggregate

GOOD = [[1, 2], [0.5, 1]]


@pytest.mark.parametrize(
    "matrices, options, words",
    [
        ([[1, 3], [3, 1]], {}, "mirror"),
        ([[1, -3], [None, 1]], {}, "above 0"),
        ([[1, 1e16], [None, 1]], {}, "15 orders"),
        ([[0, -1e16], [None, 0]], {"kind": "additive"}, "15 orders"),
        ([[1, None], [None, 1]], {}, "Nobody has answered"),
        ([[1, 2, 3], [1, 2, 3]], {}, "square"),
        ([[GOOD]], {}, "all of one size"),
        ([[1, "x"], [1, 1]], {}, "numbers"),
        (GOOD, {"scales": 12}, "2 to 9"),
        (GOOD, {"competence": 0}, "competence"),
        (GOOD, {"competence": [1, 2]}, "one for each expert"),
        (GOOD, {"kind": "ratios"}, "multiplicative or additive"),
        (GOOD, {"objects": ["A", "A"]}, "different names"),
    ],
)
def test_bad_matrices(matrices, options, words):
    with pytest.raises(PairscaleError, match=words):
        aggregate(matrices, **options)


def test_a_list_of_scales_is_one_for_each_expert():
    matrices = np.exp([random_panel(1, 3, seed).matrix(0) for seed in range(3)])
    scales = [2, 9, 2]
    listed = aggregate(matrices, scales=scales)
    spelled_out = aggregate(matrices, scales=[np.full((3, 3), scale) for scale in scales])
    assert listed.modified.tolist() == spelled_out.modified.tolist()
