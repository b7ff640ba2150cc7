"""The rules of docs/development.md about what may import what."""

import ast
import importlib
import inspect
import re
import subprocess
import sys
from collections import Counter
from functools import cache
from graphlib import CycleError, TopologicalSorter

import pytest
from support import ROOT

LAYERS = ["core", "sessions", "reports", "tui", "web", "cli"]
SESSION_ROOMS = ["yaml", "importers", "folder", "interview", "analysis"]
SESSION_ENTRANCES = {"sessions", "sessions.library"}  # these come after all rooms
# What a layer above sessions may call in core: wording, progress, and starting a simulation.
OPEN_CORE_MODULES = {"core.phrases", "core.progress"}
OPEN_CORE_FUNCTIONS = {"stability", "trials", "gci_threshold"}


@cache
def modules():
    """The parsed source of every module, by its name without `pairscale.`"""
    found = {}
    for layer in LAYERS:
        for path in (ROOT / layer).rglob("*.py"):
            name = ".".join(path.relative_to(ROOT).with_suffix("").parts)
            found[name.removesuffix(".__init__")] = ast.parse(path.read_text("utf-8"))
    return found


def modules_under(*packages):
    return [name for name in modules() if any(is_under(name, package) for package in packages)]


def is_under(name, package):
    return name == package or name.startswith(f"{package}.")


def nodes(module, kind):
    return [node for node in ast.walk(modules()[module]) if isinstance(node, kind)]


def imported_names(module):
    """In full, also those inside functions and those for type checking."""
    names = []
    for node in nodes(module, ast.Import):
        names += [alias.name for alias in node.names]
    for node in nodes(module, ast.ImportFrom):
        names += [f"{node.module}.{alias.name}" for alias in node.names]
    return names


def own_names(module):
    names = [name for name in imported_names(module) if name.startswith("pairscale.")]
    return [name.removeprefix("pairscale.") for name in names]


def imported_modules(module):
    found = set()
    for name in own_names(module):
        found.add(name if name in modules() else name.rpartition(".")[0])
    return found


def circle_in(graph):
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return None


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    used = set()
    for module in modules_under(layer):
        used.update(name.split(".")[0] for name in imported_modules(module))
    assert used
    assert used <= set(LAYERS[: LAYERS.index(layer) + 1])


def test_the_browser_needs_nothing_of_the_terminal():
    for module in modules_under("web"):
        assert not any(is_under(used, "tui") for used in imported_modules(module))


def room_number(module):
    if module in SESSION_ENTRANCES:
        return len(SESSION_ROOMS)
    for number, room in enumerate(SESSION_ROOMS):
        if is_under(module, f"sessions.{room}"):
            return number
    return -1


def test_each_room_of_sessions_uses_only_those_before_it():
    backwards = []
    for module in modules_under("sessions"):
        for used in imported_modules(module):
            if room_number(used) > room_number(module):
                backwards.append((module, used))
    assert backwards == []


def test_no_files_import_each_other_in_a_circle():
    graph = {module: imported_modules(module) for module in modules()}
    assert circle_in(graph) is None
    graph["core.errors"].add("cli.main")
    assert "core.errors" in circle_in(graph)


def test_core_needs_numpy_only():
    packages = set()
    for module in modules_under("core"):
        packages.update(name.split(".")[0] for name in imported_names(module))
    assert packages - set(sys.stdlib_module_names) == {"numpy", "pairscale"}


def test_core_names_no_flag():
    texts = []
    for module in modules_under("core"):
        texts += [str(node.value) for node in nodes(module, ast.Constant)]
    assert texts
    assert [text for text in texts if re.search(r"--[a-z]", text)] == []


def is_computation(name):
    home, _, attribute = name.rpartition(".")
    if not is_under(name, "core") or home in OPEN_CORE_MODULES:
        return False
    if name in modules():  # a whole module would open all of its functions
        return True
    value = getattr(importlib.import_module(f"pairscale.{home}"), attribute)
    return inspect.isroutine(value) and attribute not in OPEN_CORE_FUNCTIONS


@pytest.mark.parametrize("layer", ["reports", "tui", "web", "cli"])
def test_only_sessions_computes_with_core(layer):
    found = []
    for module in modules_under(layer):
        found += [(module, name) for name in own_names(module) if is_computation(name)]
        attributes = {node.attr for node in nodes(module, ast.Attribute)}
        found += [(module, name) for name in attributes & {"sums", "panel"}]
    assert found == []


def test_formats_know_nothing_of_what_they_show():
    for module in modules_under("reports.formats"):
        for used in imported_modules(module):
            assert not is_under(used, "sessions.analysis")
            assert used.split(".")[:2] not in (["reports", "results"], ["reports", "research"])


def test_a_class_name_means_one_thing():
    names = Counter()
    for module in set(modules()) - set(modules_under("sessions.importers")):
        classes = [node for node in modules()[module].body if isinstance(node, ast.ClassDef)]
        names.update(node.name for node in classes if not node.name.startswith("_"))
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize(
    "command", ["--help", "--version", "aggregate --help", "stability --help", "serve --help"]
)
def test_help_imports_nothing_heavy(command):
    line = [sys.executable, "-X", "importtime", "-m", "pairscale.cli", *command.split()]
    log = subprocess.run(line, capture_output=True, text=True, check=True).stderr
    assert "click" in log
    assert not re.search(r"\b(numpy|textual|flask|werkzeug|waitress|segno|pairscale\.web)\b", log)


def test_results_and_the_interview_do_without_the_web(paper):
    interview = (
        "import pairscale.cli.commands.ask, pairscale.tui.app, pairscale.tui.expert.interview"
    )
    for words in (["-m", "pairscale.cli", "aggregate", paper], ["-c", interview]):
        line = [sys.executable, "-X", "importtime", *words]
        log = subprocess.run(line, capture_output=True, text=True, check=True).stderr
        assert not re.search(r"\b(flask|werkzeug|waitress|segno|pairscale\.web)\b", log)
