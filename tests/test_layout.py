import ast
import doctest
import importlib
import re
import subprocess
import sys

import pytest
from support import ROOT

LAYERS = ["core", "sessions", "reports", "tui", "cli"]


def imports(layer):
    for path in (ROOT / layer).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    used = {name.split(".")[1] for name in imports(layer) if name.startswith("pairscale.")}
    assert used and used <= set(LAYERS[: LAYERS.index(layer) + 1])


def test_core_needs_numpy_only():
    assert {name.split(".")[0] for name in imports("core")} - set(sys.stdlib_module_names) == {
        "numpy",
        "pairscale",
    }


@pytest.mark.parametrize(
    "arguments", [["--help"], ["--version"], ["aggregate", "--help"], ["stability", "--help"]]
)
def test_help_imports_nothing_heavy(arguments):
    command = [sys.executable, "-X", "importtime", "-m", "pairscale.cli", *arguments]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "click" in log
    assert not re.search(r"\b(numpy|textual)\b", log)


def test_the_public_names():
    assert importlib.import_module("pairscale.core").__all__ == [
        *("ExpertResult", "PairscaleError", "Result", "aggregate", "unified_value")
    ]
    assert importlib.import_module("pairscale.sessions").__all__ == [
        "Outcome",
        "Study",
        "aggregate",
        "load",
        "load_example",
    ]


@pytest.mark.parametrize("module", ["core.scales", "core.matrices", "sessions.library"])
def test_examples_in_docstrings(module):
    found = doctest.testmod(importlib.import_module(f"pairscale.{module}"))
    assert found.attempted and not found.failed


def test_examples_in_the_library_page():
    found = doctest.testfile(
        str(ROOT / "docs" / "library.md"), module_relative=False, encoding="utf-8"
    )
    assert found.attempted and not found.failed
