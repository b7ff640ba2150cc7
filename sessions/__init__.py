"""Studies and sessions. Only the names in `__all__` are public; see docs/library.md."""

from typing import TYPE_CHECKING

from pairscale.core.lazy_names import load_name

if TYPE_CHECKING:
    from pairscale.sessions.analysis.outcome import Outcome
    from pairscale.sessions.library import aggregate, load, load_example
    from pairscale.sessions.model import Study

__all__ = ["Outcome", "Study", "aggregate", "load", "load_example"]
_HOMES = {
    "Outcome": "analysis.outcome",
    "Study": "model",
    "aggregate": "library",
    "load": "library",
    "load_example": "library",
}


def __getattr__(name: str) -> object:
    return load_name(__name__, _HOMES, name)
