import literal
import numpy as np
import pytest
from support import random_panel

from pairscale.core.panel import to_vector
from pairscale.core.simulation.batch import Batch


@pytest.mark.parametrize("kind", ["multiplicative", "additive"])
def test_a_batch_is_the_method(kind):
    panel = random_panel(3, 5, kind=kind)
    panel.scales[:] = 9
    wanted = literal.aggregate(panel, np.ones(3))
    batch = Batch(5, kind)
    one_group = panel.y[None]
    (ordinary,) = to_vector(batch.ordinary(one_group), kind)
    (modified,) = to_vector(batch.modified(one_group), kind)
    assert ordinary == pytest.approx(wanted.ordinary, abs=1e-12)
    assert modified == pytest.approx(wanted.modified, abs=1e-12)
