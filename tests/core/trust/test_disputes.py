from support import random_panel

from pairscale.core.panel import pair_index
from pairscale.core.trust.disputes import disputes


def test_the_most_disputed_pair_comes_first():
    panel = random_panel(4, 4, noise=0.05)
    panel.y[0, pair_index(1, 3, 4)] += 2
    dispute = disputes(panel, range(4), 3)[0]
    assert (dispute.first, dispute.second) == ("O1", "O3")
    assert len(dispute.answers) == 4
