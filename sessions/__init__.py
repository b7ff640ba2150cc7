"""Studies and sessions. Only the names in `__all__` are public; see docs/library.md."""

from pairscale.sessions.library import aggregate, load, load_example
from pairscale.sessions.model import Study
from pairscale.sessions.outcome import Outcome

__all__ = ["Outcome", "Study", "aggregate", "load", "load_example"]
