import numpy as np
import pytest

from pairscale.core.trust.consensus import consensus

# Three experts, each of whom puts another object nine times above the rest.
EXTREMES = (np.ones((3, 3)) + 8 * np.eye(3)) / 11


def test_consensus_runs_from_opposed_extremes_to_unanimity():
    assert consensus(EXTREMES) == pytest.approx(0)
    assert consensus(EXTREMES[[0, 0]]) == pytest.approx(1)
