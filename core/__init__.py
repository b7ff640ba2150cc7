"""The mathematics. Only the names in `__all__` are public; see docs/library.md."""

from pairscale.core.errors import PairscaleError
from pairscale.core.matrices import aggregate
from pairscale.core.result import ExpertResult, Result
from pairscale.core.scales import unified_value

__all__ = ["ExpertResult", "PairscaleError", "Result", "aggregate", "unified_value"]
