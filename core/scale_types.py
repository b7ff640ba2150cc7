"""Other readings of the values 1 to 9: the ratio that each scale type takes them for.

Balanced, power, Ma-Zheng and Donegan are those of the authors' own program (Tsyganok 2011), and
balanced-n is that of AHP-OS.
"""

from dataclasses import replace
from typing import Literal

import numpy as np

from pairscale.core.panel import Floats, Panel

ScaleType = Literal["linear", "balanced", "power", "ma-zheng", "donegan", "balanced-n"]
SCALE_TYPES: tuple[ScaleType, ...] = (
    "linear",
    "balanced",
    "power",
    "ma-zheng",
    "donegan",
    "balanced-n",
)
TOP_VALUE = 9
_ROUNDING = 1e-9


def is_beyond_scale(value: float) -> bool:
    """Whether a ratio is above 9, either way round. Only the linear type can read such a one."""
    return max(value, 1 / value) > TOP_VALUE + _ROUNDING


def ratio_of(v: Floats, scale_type: ScaleType, n: int) -> Floats:
    """The ratios for values `v` from 1 to 9, in a question on n objects."""
    if scale_type == "balanced":
        return (9 + v) / (11 - v)
    if scale_type == "power":
        return np.asarray(9 ** ((v - 1) / 8))
    if scale_type == "ma-zheng":
        return 9 / (10 - v)
    if scale_type == "donegan":
        return np.asarray(np.exp(np.arctanh((v - 1) * np.sqrt(3) / 14)))
    if scale_type == "balanced-n":
        weight = 1 / n + (9 / (n + 8) - 1 / n) * (v - 1) / 8
        return (n - 1) * weight / (1 - weight)
    return v


def read_on(panel: Panel, scale_type: ScaleType | None) -> Panel:
    """A panel of ratios as that type reads it; as it is for None.

    The caller refuses values above 9 among those who take part. Any others count as 9.
    """
    if scale_type is None:
        return panel
    values = np.minimum(np.exp(np.abs(panel.y)), TOP_VALUE)
    ratios = ratio_of(values, scale_type, panel.n)
    return replace(panel, y=np.sign(panel.y) * np.log(ratios), given_y=panel.y)
