"""The expert's screens word nothing and compute nothing: `sessions.interview` does both."""

import ast
import importlib
import inspect
import re

import pytest
from support import ROOT

FILES = sorted((ROOT / "tui" / "expert").glob("*.py"))
FILES.append(ROOT / "reports" / "answers" / "own_answers.py")

# The places where a string is a name in the program. Any other string with a letter is prose.
LEADING_ARGUMENTS = {
    "Binding": 2,
    "Request": 1,
    "TypeVar": 1,
    "_on_click": 1,
    "_show_line": 1,
    "get_component_rich_style": 1,
    "from_meta": 1,
    "query": 1,
    "query_one": 1,
    "set_class": 2,
}
KEYWORDS = {"classes", "format", "id", "justify", "key", "tone"}
VARIABLES = {"AUTO_FOCUS", "COMPONENT_CLASSES", "Action"}


def technical_parts(node):
    """The children of a node that hold docstrings, ids, selectors, keys or actions."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return [node.value]
    if isinstance(node, ast.Call):
        function = ast.unparse(node.func).rpartition(".")[2]
        return node.args[: LEADING_ARGUMENTS.get(function, 0)]
    if isinstance(node, ast.keyword) and node.arg in KEYWORDS:
        return [node.value]
    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in VARIABLES:
        return [node.value]
    if isinstance(node, ast.Compare) and ast.unparse(node.left).endswith("action"):
        return node.comparators
    return []


def prose_in(node):
    if isinstance(node, ast.Constant):
        has_letter = isinstance(node.value, str) and re.search(r"[^\W\d_]", node.value)
        return [node.value] if has_letter else []
    technical = technical_parts(node)
    found = []
    for child in ast.iter_child_nodes(node):
        if child not in technical:
            found += prose_in(child)
    return found


def imported_from_core(tree):
    imported = []
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("pairscale.core"):
            module = importlib.import_module(node.module)
            imported += [getattr(module, alias.name) for alias in node.names]
    return imported


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_no_prose(path):
    assert prose_in(ast.parse(path.read_text("utf-8"))) == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_no_function_of_the_core(path):
    for imported in imported_from_core(ast.parse(path.read_text("utf-8"))):
        assert not inspect.isfunction(imported)
        assert not inspect.ismodule(imported)


@pytest.mark.parametrize(
    ("source", "prose"),
    [
        ('Binding("u", "undo", "back")', ["back"]),
        ('Static("Hello there", id="greeting")', ["Hello there"]),
        ('status = f"pair {number}"', ["pair "]),
        ('self.query_one("#title").update("saved")', ["saved"]),
    ],
)
def test_prose_is_noticed(source, prose):
    assert prose_in(ast.parse(source)) == prose
