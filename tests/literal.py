"""The method word for word, one tree and one rating at a time. It shares no code with the product."""

import math
from itertools import combinations

import numpy as np


def trees(n, answers):
    """Each subset of n − 1 answers that reaches every object, with its x. `answers` maps (u, v) to (y, N)."""
    for edges in combinations(answers, n - 1):
        x = {0: 0.0}
        for _ in range(n):
            for u, v in edges:
                if u in x and v not in x:
                    x[v] = x[u] - answers[u, v][0]
                elif v in x and u not in x:
                    x[u] = x[v] + answers[u, v][0]
        if len(x) == n:
            yield edges, np.array([x[i] for i in range(n)])


def answers_of(panel):
    ends = list(combinations(range(panel.n), 2))
    return [
        {
            pair: (y, scale)
            for pair, y, scale in zip(ends, row, scales, strict=True)
            if not math.isnan(y)
        }
        for row, scales in zip(panel.y.tolist(), panel.scales.tolist(), strict=True)
    ]


def aggregate(panel, competence, equal_voice=False):
    """The ordinary vector, the modified vector, the shares and the number of ratings."""
    n, experts = panel.n, answers_of(panel)
    plain, rated, shares, count = np.zeros(n + 1), np.zeros(n + 1), np.zeros(len(experts)), 0
    for k, own in enumerate(experts):
        found = list(trees(n, own))
        for edges, x in found:
            voice = competence[k] / (len(found) if equal_voice else 1)
            plain += voice * np.append(x, 1)
            s_tree = math.prod(math.log2(own[edge][1]) for edge in edges) ** (1 / (n - 1))
            for other, c in zip(experts, competence, strict=True):
                if not other:
                    continue
                s_other = math.prod(math.log2(scale) for _, scale in other.values()) ** (
                    2 / (n * (n - 1))
                )
                d = sum(abs(x[u] - x[v] - y) for (u, v), (y, _) in other.items())
                divisor = (
                    math.log(d + math.e)
                    if panel.kind == "additive"
                    else math.log(math.exp(d) + math.e - 1)
                )
                rating = voice * c * s_tree * s_other / divisor
                rated += rating * np.append(x, 1)
                shares[k] += rating
                count += 1
    if not count:
        return None

    def vector(total):
        x = total[:-1] / total[-1]
        return x - x.mean() if panel.kind == "additive" else np.exp(x) / np.exp(x).sum()

    return vector(plain), vector(rated), shares / shares.sum(), count
