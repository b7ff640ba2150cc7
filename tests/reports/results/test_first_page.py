import re

import pytest
import studies
from support import LONG_NAME, answered_study, run, stored

from pairscale.reports.results.first_page import opening_sections
from pairscale.sessions import aggregate


def test_the_dots_are_the_experts_own_weights_and_answers():
    outcome = aggregate(studies.troubled())
    (first,) = opening_sections(outcome)
    weights, disputes = first.charts
    price = weights.strips[0]
    own = [expert.modified[0] for expert in outcome.single.experts if expert.trees]
    assert price.mark == outcome.modified[0]
    assert [dot.value for dot in price.dots] == pytest.approx(own)
    assert [dot.text for dot in weights.legend if dot.is_hollow] == ["Random", "Equal"]

    widest = disputes.strips[0]
    assert (widest.left, widest.right) == ("Screen", "Weight")
    places = {dot.text: disputes.place(dot.value) for dot in widest.dots}
    assert places["Random: Weight over Screen: 9 times"] == pytest.approx(1)
    assert places["Careful: Screen over Weight: 2 times"] < 0.5


def test_a_chart_that_does_not_fit_the_first_page_comes_right_after_it():
    names = [f"{letter} {LONG_NAME}" for letter in "ABCDEFGHI"]
    first, second = opening_sections(aggregate(answered_study(names), samples=20))
    assert len(first.charts) + len(second.charts) == 2
    assert second.charts


def test_the_page_opens_with_the_answer_and_ends_with_the_method():
    page = run("aggregate", stored(studies.troubled()), "--format", "html").stdout
    body = page.partition("<body>")[2]
    parts = ["comes first", "<u style", "4 warnings", "What each expert thinks", "<h2>Warnings"]
    parts += ["Appendix", "Completeness", "Method and settings"]
    places = [body.index(part) for part in parts]
    assert places == sorted(places)
    assert not re.search(r"--[a-z]", body)
