import numpy as np
from support import random_panel

from pairscale.core.solve import solve


def troubled_panel():
    panel = random_panel(5, 4)
    panel.y[1] = 0  # "equal" throughout
    panel.y[2, :1] = np.nan  # one pair missing
    panel.y[3, 1:] = np.nan  # one pair answered
    panel.y[4] = np.nan
    return panel


def test_warnings_name_the_equal_the_faint_the_unlinked_and_the_absent():
    result = solve(troubled_panel(), np.ones(5))
    absent, unlinked, faint, equal, *_ = result.warnings
    assert "E5" in absent
    assert "E4" in unlinked
    assert "E3" in faint
    assert "Equal voice makes up for that" in faint
    assert (
        f'E2 answered "equal" to every pair, with a share of {result.experts[1].share:.1%}' in equal
    )


def test_equal_voice_leaves_one_warning_fewer():
    result = solve(troubled_panel(), np.ones(5), equal_voice=True)
    assert len(result.warnings) == len(solve(troubled_panel(), np.ones(5)).warnings) - 1
