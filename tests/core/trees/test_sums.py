import literal
import numpy as np
import pytest
from support import random_panel

from pairscale.core.panel import to_vector
from pairscale.core.solve import solve
from pairscale.core.trees import rating_pass


def test_stored_sums_give_what_a_fresh_pass_gives():
    panel = random_panel(5, 5, keep=0.85)
    sums = solve(panel, np.ones(5)).sums
    for left_out, vector in enumerate(to_vector(sums.modified(1 - np.eye(5)), panel.kind)):
        others = [k for k in range(5) if k != left_out]
        wanted = literal.aggregate(panel.only_experts(others), np.ones(4))
        assert vector == pytest.approx(wanted.modified, abs=1e-12)


def test_keeping_less_gives_the_same_result_and_is_not_reused_wrongly(monkeypatch):
    panel = random_panel(4, 5)
    competence = np.array([1.0, 2, 3, 4])
    other_competence = np.array([4.0, 0, 1, 1])
    wanted = solve(panel, competence)
    other_wanted = solve(panel, other_competence)

    monkeypatch.setattr(rating_pass, "MOST_KEPT", 1)
    reduced = solve(panel, competence)
    assert reduced.sums.v.shape == (4, 5)
    assert reduced.modified == pytest.approx(wanted.modified, abs=1e-12)
    other = solve(panel, other_competence, sums=reduced.sums)
    assert other.modified == pytest.approx(other_wanted.modified, abs=1e-12)
