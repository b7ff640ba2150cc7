from dataclasses import replace

import studies

from pairscale.reports.document import COLOURS
from pairscale.reports.results.decision import sensitivity_plot
from pairscale.sessions import aggregate
from pairscale.sessions.model import Comparison, Criterion


def test_the_plot_has_the_line_of_a_light_leaf_that_comes_to_win():
    names = [f"F{number}" for number in range(len(COLOURS) + 2)]
    study = replace(studies.FACTORS, criteria=tuple(Criterion(name) for name in names))
    answers = [Comparison("F0", name, value=2 + place) for place, name in enumerate(names[1:])]
    outcome = aggregate(studies.with_answers(study, E1=answers))
    lightest = next(
        tipping for tipping in outcome.decision.tippings if tipping.node == (names[-1],)
    )
    plotted = [column.name for column in sensitivity_plot(outcome, lightest).columns[1:]]
    assert plotted == [*names[: len(COLOURS) - 1], names[-1]]
