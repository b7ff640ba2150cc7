"""Studies and sessions. Only the names in `__all__` are public; see docs/library.md.

They load on first use, so that the interview starts without the aggregation.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pairscale.sessions.analysis.outcome import Outcome
    from pairscale.sessions.library import aggregate, load, load_example
    from pairscale.sessions.model import Study

__all__ = ["Outcome", "Study", "aggregate", "load", "load_example"]
_MODULES = {
    "Outcome": "analysis.outcome",
    "Study": "model",
    "aggregate": "library",
    "load": "library",
    "load_example": "library",
}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
