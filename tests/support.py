"""Published values, and builders that several test folders use."""

import json
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np
from click.testing import CliRunner

from pairscale.cli.main import pairscale
from pairscale.core.panel import Panel, pairs
from pairscale.sessions.folder.create import create
from pairscale.sessions.folder.links.book import ANYONE
from pairscale.sessions.model import Comparison, Object, Study

ROOT = Path(__file__).parent.parent
PAPER_OBJECTS = ("A1", "A2", "A3", "A4")
TABLE_1 = {"E1": (9, 8, 7, 6, 5, 4), "E2": (3, 4, 5, 6, 7, 8), "E3": (9, 9, 8, 3, 9, 7)}
TABLE_2 = {"E1": (2, 4, 7, 2, 4, 2), "E2": (3, 4, 5, 2, 3, 2), "E3": (2, 4, 8, 2, 5, 3)}
ORDINARY = [0.590174795, 0.243658012, 0.114086692, 0.052080501]
MODIFIED = [0.563734299, 0.263382041, 0.120820159, 0.052063501]
LONG_NAME = "-".join(f"name{i:02}" for i in range(12))[:80]
NO_BROWSER = "Chromium is missing or does not start"
ODD_NAMES = ("Cost [usd]", "[/]", "東京", LONG_NAME)


def random_panel(m, n, seed=0, keep=1.0, kind="multiplicative", noise=0.5):
    rng = np.random.default_rng(seed)
    u, v = pairs(n)
    x = rng.normal(size=n)
    y = x[u] - x[v] + rng.normal(0, noise, (m, len(u)))
    y[rng.random(y.shape) > keep] = np.nan
    return Panel(
        objects=tuple(f"O{i}" for i in range(n)),
        experts=tuple(f"E{k + 1}" for k in range(m)),
        kind=kind,
        y=y,
        scales=rng.integers(2, 10, y.shape),
    )


def answered_study(names, experts=("E1", "E2", "E3"), seed=0, **settings):
    """Everyone gives every pair a random grade of 5, always in favour of its first object."""
    study = Study("Trial", tuple(map(Object, names)), **settings)
    rng = np.random.default_rng(seed)
    sessions = []
    for expert in experts:
        answers = []
        for first, second in combinations(names, 2):
            answers.append(Comparison(first, second, grade=int(rng.integers(1, 6)), scale=5))
        sessions.append(study.new_session(expert, tuple(answers)))
    return replace(study, sessions=tuple(sessions))


def stored(study, folder="study"):
    create(study, Path(folder))
    return Path(folder)


def open_token(book):
    return book.personal([ANYONE])[ANYONE]


def write(name, text, encoding="utf-8"):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def session_yaml(*comparisons, expert="E1", objects="[Oak, Ash, Elm]", study="Trees", more=""):
    head = (
        "format: pairscale-session/1\n"
        f"study: {study}\n"
        f"expert: {expert}\n"
        f"objects: {objects}\n"
        f"{more}comparisons:\n"
    )
    return head + "".join(f"  - {line}\n" for line in comparisons)


def run(*arguments):
    words = [str(argument) for argument in arguments]
    return CliRunner().invoke(pairscale, words, catch_exceptions=False)


def run_json(*arguments):
    result = run(*arguments, "--format", "json")
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)
