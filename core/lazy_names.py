"""Public names that load on first use, so that the interview starts without the aggregation."""

from collections.abc import Mapping
from importlib import import_module


def load_name(package: str, homes: Mapping[str, str], name: str) -> object:
    """A package's attribute. `homes` gives the module inside the package that has each name."""
    if name not in homes:
        raise AttributeError(f"module {package!r} has no attribute {name!r}")
    module = import_module(f"{package}.{homes[name]}")
    return getattr(module, name)
