"""Each expert as a dot: about the group's weights, and on the most disputed pairs."""

import math
from collections.abc import Sequence

from pairscale.core.scales import Kind
from pairscale.core.trust.disputes import Dispute
from pairscale.reports.document import COLOURS, Dot, DotChart, Strip, round_ticks
from pairscale.reports.results.captions import joined
from pairscale.reports.results.figures import value_text
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.views import Views
from pairscale.sessions.wording import size_of, statement

_MOST_DOTS = 400  # on one strip
_HOLLOW = "Flagged experts are hollow."


class _Marks:
    """How each expert is drawn, alike in every chart. A few get a colour each."""

    def __init__(self, outcome: Outcome) -> None:
        experts = outcome.experts
        self._step = max(1, math.ceil(len(experts) / _MOST_DOTS))
        self.drawn = experts[:: self._step]
        self._flagged = {name for name in self.drawn if outcome.flags_of(name)}
        self._colours = {}
        if len(experts) < len(COLOURS):
            self._colours = {name: index + 1 for index, name in enumerate(experts)}

    def dot(self, expert: str, value: float, text: str) -> Dot:
        return Dot(value, text, self._colours.get(expert, 1), expert in self._flagged)

    @property
    def legend(self) -> list[Dot]:
        return [self.dot(name, 0.0, name) for name in self._colours]

    @property
    def note(self) -> str:
        hollow = _HOLLOW if self._flagged else ""
        if self._step == 1:
            return hollow
        return joined(f"One expert in {self._step} is drawn.", hollow)


def weights_chart(outcome: Outcome, most: int) -> list[DotChart]:
    """The first `most` places; no chart unless two experts have weights of their own."""
    own = Views(outcome).own
    if len(own) < 2:
        return []
    marks = _Marks(outcome)
    drawn = [name for name in marks.drawn if name in own]
    strips = []
    values = [0.0]
    for place in outcome.ranking[:most]:
        dots = []
        for name in drawn:
            value = float(own[name][place.index])
            dots.append(marks.dot(name, value, f"{name}: {value_text(outcome, value)}"))
        values += [place.value, *(dot.value for dot in dots)]
        strips.append(Strip(place.name, "", place.value, dots))

    tick_format = ".0%" if outcome.study.kind == "multiplicative" else "zg"
    if max(values) < 0.05:
        tick_format = tick_format.replace(".0", ".1")
    ticks = [(tick, format(tick, tick_format)) for tick in round_ticks(min(values), max(values))]
    cut = f"The first {most} places." if len(outcome.ranking) > most else ""
    note = joined("A dot is one expert's own figure, and the bar is the group's.", marks.note, cut)
    legend = [dot for dot in marks.legend if dot.text in own]
    return [DotChart("What each expert thinks", strips, ticks, legend, note)]


def disputes_chart(outcome: Outcome, most: int) -> list[DotChart]:
    """The `most` widest disputes of all the questions; no chart if there is none."""
    found: list[tuple[Outcome, Dispute]] = []
    for part in outcome.judged:
        found += [(part, dispute) for dispute in part.agreement.disputes[:most]]
    widest = sorted(found, key=lambda pair: -pair[1].gap)[:most]
    if not widest:
        return []
    marks = _Marks(outcome)
    strips = []
    for part, dispute in widest:
        label = f"{part.question.label}: " if outcome.parts else ""
        strips.append(Strip(label + dispute.first, dispute.second, 0.0, _answers(marks, dispute)))
    disputes = [dispute for _, dispute in widest]
    answering = {name for dispute in disputes for name in dispute.answers}
    legend = [dot for dot in marks.legend if dot.text in answering]
    meaning = 'A dot is one answer, nearer to the side that it favours. The bar marks "equal".'
    note = joined(meaning, marks.note)
    ticks = _two_sided_ticks(disputes, outcome.study.kind)
    return [DotChart("Where they differ most", strips, ticks, legend, note)]


def _answers(marks: _Marks, dispute: Dispute) -> list[Dot]:
    """The first object is on the left, so an answer for it lies below 0."""
    dots = []
    for name in marks.drawn:
        if name in dispute.answers:
            y = dispute.answers[name]
            said = statement(dispute.first, dispute.second, y, dispute.kind)
            dots.append(marks.dot(name, -y, f"{name}: {said}"))
    return dots


def _two_sided_ticks(disputes: Sequence[Dispute], kind: Kind) -> list[tuple[float, str]]:
    """From the strongest answer on one side, through "equal", to as much on the other."""
    end = math.log(9) if kind == "multiplicative" else 0.0
    for dispute in disputes:
        end = max(end, *(abs(y) for y in dispute.answers.values()))
    unit = "×" if kind == "multiplicative" else ""
    ticks = []
    for y in (-end, -end / 2, 0.0, end / 2, end):
        text = f"{size_of(y, kind)}{unit}" if y else "equal"
        ticks.append((y, text))
    return ticks
