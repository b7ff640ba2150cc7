"""The method word for word, a tree and a rating at a time. It shares no code with the product.

An expert's `answers` map each answered pair (u, v), with u < v, to its `Answer`.
"""

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np


class Answer(NamedTuple):
    y: float
    scale: int


class LiteralResult(NamedTuple):
    ordinary: np.ndarray
    modified: np.ndarray
    shares: np.ndarray
    ratings: int  # how many there were


def answers_of(panel):
    """The `answers` of each expert."""
    experts = []
    for k in range(panel.m):
        answers = {}
        for index, pair in enumerate(combinations(range(panel.n), 2)):
            y = float(panel.y[k, index])
            if not math.isnan(y):
                answers[pair] = Answer(y, int(panel.scales[k, index]))
        experts.append(answers)
    return experts


def trees(n, answers):
    """Each subset of n − 1 answers that reaches every object, as its edges and its x."""
    for edges in combinations(answers, n - 1):
        x = {0: 0.0}
        for _ in range(n):
            for u, v in edges:
                if u in x and v not in x:
                    x[v] = x[u] - answers[u, v].y
                elif v in x and u not in x:
                    x[u] = x[v] + answers[u, v].y
        if len(x) == n:
            yield edges, np.array([x[i] for i in range(n)])


def tree_detail(n, edges, answers):
    """[5]"""
    bits = [math.log2(answers[edge].scale) for edge in edges]
    return math.prod(bits) ** (1 / (n - 1))


def expert_detail(n, answers):
    """[6]"""
    bits = [math.log2(answer.scale) for answer in answers.values()]
    return math.prod(bits) ** (2 / (n * (n - 1)))


def divisor(x, answers, kind):
    """The denominator of [3] or [4]."""
    distance = 0
    for (u, v), answer in answers.items():
        distance += abs(x[u] - x[v] - answer.y)
    if kind == "additive":
        return math.log(distance + math.e)
    return math.log(math.exp(distance) + math.e - 1)


def mean_vector(xs, weights, kind):
    x = np.average(xs, axis=0, weights=weights)
    if kind == "additive":
        return x - x.mean()
    return np.exp(x) / np.exp(x).sum()


def aggregate(panel, competence, equal_voice=False):
    """Both methods' result, or None when nobody has a tree."""
    n = panel.n
    experts = answers_of(panel)
    raters = [(answers, c) for answers, c in zip(experts, competence, strict=True) if answers]
    xs = []
    voices = []
    ratings = []  # for each tree, one from each rater
    shares = np.zeros(panel.m)
    for k, own in enumerate(experts):
        own_trees = list(trees(n, own))
        for edges, x in own_trees:
            voice = competence[k]
            if equal_voice:
                voice = voice / len(own_trees)
            of_tree = []
            for answers, c in raters:
                details = tree_detail(n, edges, own) * expert_detail(n, answers)
                of_tree.append(voice * c * details / divisor(x, answers, panel.kind))
            xs.append(x)
            voices.append(voice)
            ratings.append(of_tree)
            shares[k] += sum(of_tree)
    if not xs:
        return None
    return LiteralResult(
        ordinary=mean_vector(xs, voices, panel.kind),
        modified=mean_vector(xs, np.sum(ratings, axis=1), panel.kind),
        shares=shares / shares.sum(),
        ratings=np.size(ratings),
    )
