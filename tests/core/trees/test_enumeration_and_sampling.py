"""Both ways of getting trees, against the literal list of them."""

from collections import Counter

import literal
import numpy as np
import pytest
from support import random_panel

from pairscale.core.trees import enumeration
from pairscale.core.trees.enumeration import all_trees
from pairscale.core.trees.sampling import sampled_trees

DRAWS_PER_TREE = 200


def edges_of(parents):
    edges = set()
    for child, parent in enumerate(parents):
        if child != parent:
            edges.add((min(child, parent), max(child, parent)))
    return frozenset(edges)


def counted_trees(blocks):
    counts = Counter()
    for block in blocks:
        for parents in block.parents.T.tolist():
            counts[edges_of(parents)] += 1
    return counts


def every_tree(panel):
    answers = literal.answers_of(panel)[0]
    return [frozenset(edges) for edges, _ in literal.trees(panel.n, answers)]


def chi_square_limit(freedom):
    """Wilson and Hilferty's approximation to the 99.9% point."""
    variance = 2 / (9 * freedom)
    return freedom * (1 - variance + 3.09 * variance**0.5) ** 3


@pytest.mark.parametrize("n, keep, parts", [(2, 1, 3), (5, 1, 1), (6, 1, 3), (7, 0.6, 4)])
def test_each_tree_comes_once_whatever_the_blocks_and_parts(monkeypatch, n, keep, parts):
    monkeypatch.setattr(enumeration, "BLOCK", 50)
    panel = random_panel(1, n, seed=1, keep=keep)
    blocks = []
    for part in range(parts):
        blocks += all_trees(panel.matrix(0), panel.log_bits(0), part, parts, with_parents=True)
    assert counted_trees(blocks) == Counter(every_tree(panel))


@pytest.mark.parametrize("n, keep", [(4, 1), (5, 1), (5, 0.75), (7, 0.65)])
def test_the_samplers_are_uniform(n, keep):
    panel = random_panel(1, n, seed=1, keep=keep)
    wanted = every_tree(panel)
    assert len(wanted) > 10
    draws = DRAWS_PER_TREE * len(wanted)
    rng = np.random.default_rng(0)
    drawn = counted_trees(sampled_trees(panel.matrix(0), panel.log_bits(0), draws, rng))
    assert set(drawn) == set(wanted)
    squares = [(count - DRAWS_PER_TREE) ** 2 for count in drawn.values()]
    chi_square = sum(squares) / DRAWS_PER_TREE
    assert chi_square < chi_square_limit(freedom=len(wanted) - 1)
