"""How often the 95% ranges hold the truth, on simulated panels. `python benchmarks/ranges.py`"""

import argparse
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from pairscale.sessions import aggregate
from pairscale.sessions.model import Comparison, Criterion, Expert, Object, Study

SIZES = (1, 2, 3, 5, 10, 30)
OBJECTS = ("A", "B", "C", "D", "E")
CRITERIA = ("X", "Y", "Z")
# B and C are equal throughout, so telling them apart is always a mistake.
TRUTH = (0.35, 0.2, 0.2, 0.15, 0.1)
TRUE_CRITERIA = (0.5, 0.3, 0.2)
TRUTH_UNDER = {
    "X": TRUTH,
    "Y": (0.1, 0.25, 0.25, 0.1, 0.3),
    "Z": (0.2, 0.1, 0.1, 0.5, 0.1),
}
ANSWER_NOISE = 0.3
PERSONAL_NOISE = 0.2  # how far one expert's own logarithms lie from the truth
MISSING = 0.2


@dataclass(frozen=True)
class Case:
    name: str
    has_gaps: bool = False
    has_competence: bool = False
    has_criteria: bool = False


CASES = (
    Case("complete"),
    Case("gaps", has_gaps=True),
    Case("competence", has_competence=True),
    Case("both", has_gaps=True, has_competence=True),
    Case("criteria", has_criteria=True),
    Case("criteria, both", has_gaps=True, has_competence=True, has_criteria=True),
)


def answers(names, logs, under, case, rng):
    """With gaps, the pairs of neighbours are always answered, which links the objects."""
    given = []
    for u, v in combinations(range(len(names)), 2):
        if case.has_gaps and v > u + 1 and rng.random() < MISSING:
            continue
        ratio = np.exp(logs[u] - logs[v] + rng.normal(0, ANSWER_NOISE))
        given.append(Comparison(names[u], names[v], value=float(ratio), under=under))
    return given


def expert_answers(case, personal_noise, rng):
    """An expert who likes an object likes it under every criterion."""
    liking = rng.normal(0, personal_noise, len(OBJECTS))
    if not case.has_criteria:
        return answers(OBJECTS, np.log(TRUTH) + liking, (), case, rng)
    own_criteria = np.log(TRUE_CRITERIA) + rng.normal(0, personal_noise, len(CRITERIA))
    given = answers(CRITERIA, own_criteria, (), case, rng)
    for criterion, truth in TRUTH_UNDER.items():
        given += answers(OBJECTS, np.log(truth) + liking, (criterion,), case, rng)
    return given


def simulated_panel(case, size, rng):
    """A lone expert has no bias of their own, since their range speaks only of their slips."""
    study = Study("Simulated", tuple(map(Object, OBJECTS)), simulated=True)
    names = [f"E{number}" for number in range(size)]
    if case.has_criteria:
        study = replace(study, criteria=tuple(map(Criterion, CRITERIA)))
    if case.has_competence:
        experts = [Expert(name, float(rng.integers(1, 4))) for name in names]
        study = replace(study, experts=tuple(experts))
    personal_noise = PERSONAL_NOISE if size > 1 else 0.0
    sessions = []
    for name in names:
        sessions.append(study.new_session(name, tuple(expert_answers(case, personal_noise, rng))))
    return replace(study, sessions=tuple(sessions))


def measure(case, size, panels, seed=0):
    """The part of all ranges that hold the truth, and of panels that tell B from C."""
    truth = np.array(TRUTH)
    if case.has_criteria:
        truth = np.array(TRUE_CRITERIA) @ np.array(list(TRUTH_UNDER.values()))
    rng = np.random.default_rng([seed, size])
    held = []
    told_apart = []
    for _ in range(panels):
        intervals = aggregate(simulated_panel(case, size, rng)).intervals
        if intervals:
            held.append((intervals.low <= truth) & (truth <= intervals.high))
            told_apart.append(intervals.tell_apart(1, 2))
    return float(np.mean(held)), float(np.mean(told_apart))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--panels", type=int, default=500)
    panels = parser.parse_args().panels
    print(f"SIMULATED, {panels} panels a cell: truth held (two equal objects told apart), in %")
    print(f"| experts | {' | '.join(case.name for case in CASES)} |")
    print(f"|---|{'---|' * len(CASES)}")
    for size in SIZES:
        cells = []
        for case in CASES:
            held, told_apart = measure(case, size, panels)
            cells.append(f"{100 * held:.1f} ({100 * told_apart:.1f})")
        print(f"| {size} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
