"""Results as values that JSON can hold."""

import math
from typing import Any

import numpy as np


def plain(value: Any) -> Any:
    """The value with its arrays and tuples as lists, and with None for what is undefined."""
    if isinstance(value, np.ndarray | np.generic):
        return _plain_array(value)
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return value


def _plain_array(array: Any) -> Any:
    """A vector with an undefined entry is undefined as a whole."""
    if np.isfinite(array).all():
        return array.tolist()
    if array.ndim > 1:
        return plain(array.tolist())
    return None
