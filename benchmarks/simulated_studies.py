"""Seeded answers for the benchmarks, as matrices and as studies on disk."""

from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np

from pairscale.sessions.folder.create import create
from pairscale.sessions.model import Comparison, Object, Study


def matrices(m, n):
    """m matrices on the 1–9 scale: a common truth, each expert's own view of it, and noise."""
    rng = np.random.default_rng(n)
    truth = rng.normal(0, 0.6, n)
    views = truth + rng.normal(0, 0.4, (m, n))
    noise = rng.normal(0, 0.4, (m, n, n))
    seen = np.triu(views[:, :, None] - views[:, None] + noise, 1)
    grades = np.clip(np.rint(np.exp(np.abs(seen))), 1, 9)
    y = np.sign(seen) * np.log(grades)
    return np.exp(y - y.transpose(0, 2, 1))


def write_study(folder, m, n, pairs=None):
    """Write a study of m experts and n objects inside `folder`, and return its path.

    Each expert answers all pairs, or only as many as `pairs` says.
    """
    names = [f"O{i}" for i in range(n)]
    study = Study("Benchmark", tuple(map(Object, names)), simulated=True)
    rng = np.random.default_rng(0)
    sessions = []
    for k, matrix in enumerate(matrices(m, n)):
        asked = order_of_pairs(n, rng)[:pairs]
        answers = tuple(answer(matrix, names, u, v) for u, v in asked)
        sessions.append(study.new_session(f"E{k + 1}", answers))
    path = folder / f"{m}-{n}-{pairs}"
    create(replace(study, sessions=tuple(sessions)), path)
    return path


def order_of_pairs(n, rng):
    """Every pair once: a chain through all objects, and then the others at random."""
    chain = rng.permutation(n).tolist()
    links = [tuple(sorted(link)) for link in pairwise(chain)]
    every_pair = list(combinations(range(n), 2))
    shuffled = [tuple(pair) for pair in rng.permutation(every_pair).tolist()]
    return list(dict.fromkeys(links + shuffled))


def answer(matrix, names, u, v):
    if matrix[u, v] >= 1:
        return Comparison(names[u], names[v], round(matrix[u, v]))
    return Comparison(names[v], names[u], round(matrix[v, u]))
