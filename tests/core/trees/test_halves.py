import literal
import numpy as np
import pytest
from hypothesis import assume, given
from panels import LONE_EXPERTS

from pairscale.core.solve import solve
from pairscale.core.trees import halves, rating_pass


def solved_by_halves(panel):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(halves, "TREES_PER_CUT", 0)
        patch.setattr(halves, "_JOINED", 20)
        patch.setattr(rating_pass, "planned_trees", None)  # so that the other way would fail
        return solve(panel, np.ones(1))


@given(LONE_EXPERTS)
def test_rating_by_halves_agrees_with_a_literal_enumeration(panel):
    wanted = literal.aggregate(panel, np.ones(1))
    assume(wanted)
    whole = solve(panel, np.ones(1))
    halved = solved_by_halves(panel)
    assert halved.modified == pytest.approx(wanted.modified, abs=1e-12)
    assert halved.sums.s[0, 0] == pytest.approx(whole.sums.s[0, 0])
    assert halved.sums.detail[0] == pytest.approx(whole.sums.detail[0])
