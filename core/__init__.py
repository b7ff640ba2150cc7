"""The mathematics. Only the names in `__all__` are public; see docs/library.md.

They load on first use, so that the interview starts without the aggregation.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pairscale.core.errors import PairscaleError
    from pairscale.core.matrices import aggregate
    from pairscale.core.result import ExpertResult, Result
    from pairscale.core.scales import unified_value

__all__ = ["ExpertResult", "PairscaleError", "Result", "aggregate", "unified_value"]
_MODULES = {
    "ExpertResult": "result",
    "PairscaleError": "errors",
    "Result": "result",
    "aggregate": "matrices",
    "unified_value": "scales",
}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
