import ast
import re

import pytest
from support import ROOT

from pairscale.tui.organizer.opening.key_names import with_keys


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("If so, give --role RANGE=expert.", 'If so, give the role "expert" (key r).'),
        ("Give --role RANGE=criterion:NAME; or not.", 'Give the role "criterion" (key r); or not.'),
        ("--role says so", "you said so"),
        ("If not, use --transpose.", "If not, use key t."),
        ("So. --range says where.", "So. A range (key a) says where."),
        ("Give --columns expert=D.", "Give the columns expert=D (key c)."),
        ('"--range" and a--range and --ranger stay.', '"--range" and a--range and --ranger stay.'),
    ],
)
def test_a_flag_becomes_a_key(message, expected):
    assert with_keys(message) == expected


def test_every_flag_that_an_importer_names_has_a_key():
    texts = []
    for path in (ROOT / "sessions/importers").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Constant):
                texts.append(str(node.value))
    flags = set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", " ".join(texts)))
    assert "--range" in flags
    assert [flag for flag in flags if "--" in with_keys(f"Give {flag}.")] == []
