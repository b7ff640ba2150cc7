import subprocess
import sys
from pathlib import Path

import pytest
from study_files import STUDY
from support import write

from pairscale.sessions.problems import FileError
from pairscale.sessions.yaml.tree import parse

CAPPED_PAIRSCALE = """
import resource
resource.setrlimit(resource.RLIMIT_AS, (600 << 20, 600 << 20))
import pairscale.cli.__main__
"""


def nested_aliases():
    """Each line holds the one before it nine times."""
    text = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
    for level in range(1, 21):
        items = f"*a{level - 1}, " * 9
        text += f"a{level}: &a{level} [{items}]\n"
    return text


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is Linux's")
@pytest.mark.parametrize(
    "text, words",
    [
        (nested_aliases(), "aliases expand"),
        ("a: " + "[" * 200_000, "nested more than"),
        ("a: &a [*a]", "points at nothing"),
        ("#" * (6 << 20), "limit of 5 MB"),
        (STUDY.replace("Oak", ", ".join(map(str, range(99)))), "2 to 100 objects"),
        (STUDY + f"experts: {list(range(2001))}", "at most 2,000 experts"),
    ],
    ids=["aliases", "nesting", "loop", "size", "objects", "experts"],
)
def test_limits_hold_under_a_memory_cap(text, words):
    command = [sys.executable, "-c", CAPPED_PAIRSCALE, "check", write("study.yaml", text)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1
    assert words in done.stderr


@pytest.mark.parametrize(
    "text, words",
    [
        ("a: 1\nb: [x\nc: 2\n", "line 2: this is not valid YAML"),
        ('a: 1\nb: "x\nc: 2\n', "line 2: this is not valid YAML"),
        ("a: 1\nb: 2\n- c\n", "line 3: this is not valid YAML"),
        ("a: 1\n---\nb: 2\n", "line 3: a second document"),
    ],
)
def test_a_syntax_error_is_placed_where_it_can_be_mended(text, words):
    with pytest.raises(FileError, match=words):
        parse(Path("a.yaml"), text)
