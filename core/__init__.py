"""The mathematics. Only the names in `__all__` are public; see docs/library.md."""

from typing import TYPE_CHECKING

from pairscale.core.lazy_names import load_name

if TYPE_CHECKING:
    from pairscale.core.errors import PairscaleError
    from pairscale.core.expert_result import ExpertResult
    from pairscale.core.matrices import aggregate
    from pairscale.core.result import Result
    from pairscale.core.scales import unified_value

__all__ = ["ExpertResult", "PairscaleError", "Result", "aggregate", "unified_value"]
_HOMES = {
    "ExpertResult": "expert_result",
    "PairscaleError": "errors",
    "Result": "result",
    "aggregate": "matrices",
    "unified_value": "scales",
}


def __getattr__(name: str) -> object:
    return load_name(__name__, _HOMES, name)
