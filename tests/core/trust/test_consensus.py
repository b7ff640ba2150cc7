import numpy as np
import pytest

from pairscale.core.trust.consensus import clusters, consensus

# Three experts, each of whom puts another object nine times above the rest.
EXTREMES = (np.ones((3, 3)) + 8 * np.eye(3)) / 11


def test_consensus_runs_from_opposed_extremes_to_unanimity():
    assert consensus(EXTREMES) == pytest.approx(0)
    assert consensus(EXTREMES[[0, 0]]) == pytest.approx(1)


def test_experts_who_agree_form_a_cluster():
    assert clusters(EXTREMES[[0, 1, 0, 1, 0]]) == [[0, 2, 4], [1, 3]]


def test_a_neutral_expert_does_not_join_opposed_camps():
    vectors = np.array([[0.7, 0.3], [0.7, 0.3], [0.5, 0.5], [0.3, 0.7]])
    assert clusters(vectors) == [[0, 1, 2], [3]]
