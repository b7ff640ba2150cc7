"""A known study, laid out at random among tables of other things."""

import csv
import math
import random
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from statistics import geometric_mean

from openpyxl import Workbook

GOAL = ""
OBJECT_POOLS = (
    ("Oak", "Ash", "Elm", "Yew", "Fir"),
    ("A", "B", "C", "D", "E"),
    ("Shell", "Total", "Aral", "Esso", "Avia"),
    ("Site 1", "Site 2", "Site 3", "Site 4", "Site 5"),
    ("東京", "大阪", "京都", "札幌", "福岡"),
)
CRITERION_POOLS = (("Cost", "Light", "Noise", "Weight"), ("Harga", "Mutu", "Jarak", "Rasa"))
EXPERT_POOLS = (("Expert 1", "Expert 2", "Expert 3"), ("North", "South", "Suma"))
STRENGTHS = (1, 2, 3, 4, 5, 6, 7, 8, 9)


@dataclass
class Known:
    """`ratios[expert][question][first, second]`, where a question is GOAL or a criterion."""

    names: dict
    ratios: dict

    def ratio(self, expert, question, first, second):
        given = self.ratios[expert][question]
        if first == second:
            return 1
        return given.get((first, second)) or 1 / given[second, first]


def known_study(rng):
    objects = rng.choice(OBJECT_POOLS)[: rng.randint(3, 5)]
    names = {GOAL: objects}
    if rng.random() < 0.5:
        criteria = rng.choice(CRITERION_POOLS)[: rng.randint(2, 4)]
        names = {GOAL: criteria, **dict.fromkeys(criteria, objects)}
    ratios = {}
    for expert in rng.choice(EXPERT_POOLS)[: rng.randint(1, 3)]:
        ratios[expert] = {question: _answers(rng, own) for question, own in names.items()}
    return Known(names, ratios)


def _answers(rng, names):
    return {pair: rng.choice(STRENGTHS) ** rng.choice((1, -1)) for pair in combinations(names, 2)}


def _typed(value, style):
    if value >= 1:
        return round(value)
    if style == "fraction":
        return f"1/{round(1 / value)}"
    return round(value, style)


def _square(names, value_of, title=None):
    rows = [[title]] if title else []
    rows.append([None, *names])
    for first in names:
        rows.append([first, *(value_of(first, second) for second in names)])
    return rows


def _matrix(known, expert, question, title, habits):
    names = known.names[question]

    def value_of(first, second):
        if habits["upper"] and names.index(first) > names.index(second):
            return None
        return _typed(known.ratio(expert, question, first, second), habits["style"])

    rows = _square(names, value_of, title)
    if habits["sums"]:
        sums = [sum(known.ratio(expert, question, u, v) for u in names) for v in names]
        rows.append(["Sum", *(round(total, 2) for total in sums)])
    return rows


def _normalised(known, expert, question):
    names = known.names[question]

    def share(first, second):
        total = sum(known.ratio(expert, question, name, second) for name in names)
        return round(known.ratio(expert, question, first, second) / total, 3)

    return _square(names, share, "Normalised")


def _group_mean(known, question):
    def mean(first, second):
        ratios = [known.ratio(expert, question, first, second) for expert in known.ratios]
        return geometric_mean(ratios)

    return _square(known.names[question], mean, f"Group {question}".strip())


def as_matrices(rng, known):
    """Tables by sheet: a sheet for each expert, or all on one."""
    habits = {
        "upper": rng.random() < 0.3,
        "style": rng.choice(("fraction", 2, 3, 15)),
        "sums": rng.random() < 0.4,
    }
    by_expert = rng.random() < 0.5
    sheets = {}
    for expert in known.ratios:
        for question in known.names:
            title = question or "Comparisons"
            if len(known.ratios) > 1 and not by_expert:
                title = f"{expert}: {title}"
            tables = sheets.setdefault(expert if by_expert else "Sheet1", [])
            tables.append(_matrix(known, expert, question, title, habits))
            if rng.random() < 0.3:
                tables.append(_normalised(known, expert, question))
    if len(known.ratios) > 1 and rng.random() < 0.4:
        tables = sheets.setdefault("Result" if by_expert else "Sheet1", [])
        tables += [_group_mean(known, question) for question in known.names]
    return sheets


def as_list(rng, known):
    has_winner = rng.random() < 0.4
    headings = ["No", "expert", "criterion", "first", "second", "winner", "value", "weight"]
    kept = [heading for heading in headings if heading != "winner" or has_winner]
    if len(known.names) == 1:
        kept.remove("criterion")
    if len(known.ratios) == 1:
        kept.remove("expert")
    rows = [kept]
    for expert, questions in known.ratios.items():
        for question, given in questions.items():
            for (first, second), ratio in given.items():
                winner = first if ratio >= 1 else second
                value = _typed(max(ratio, 1 / ratio) if has_winner else ratio, "fraction")
                cells = [len(rows), expert, question, first, second, winner, value, rng.random()]
                by_heading = dict(zip(headings, cells, strict=True))
                rows.append([by_heading[heading] for heading in kept])
    return {"Sheet1": [rows]}


def as_survey(rng, known):
    headings = ["Name", "Age"]
    rows = {expert: [expert, rng.randint(20, 60)] for expert in known.ratios}
    for question, names in known.names.items():
        for first, second in combinations(names, 2):
            about = f" wrt {question}" if question else ""
            headings.append(f"{first} vs {second}{about}")
            for expert, row in rows.items():
                row.append(_typed(known.ratio(expert, question, first, second), "fraction"))
    return {"Sheet1": [[headings, *rows.values()]]}


def _scores(rng, names):
    headings = ["Price", "Area", "Rooms", "Floor", "Age"][: rng.randint(2, 5)]
    most = rng.choice((1, 3, 9, 500))
    rows = [[name, *(rng.randint(0, most) for _ in headings)] for name in names]
    return [["Scores"], ["Option", *headings], *rows]


def _correlations(rng, names):
    values = {frozenset(pair): round(rng.uniform(0.05, 0.95), 3) for pair in combinations(names, 2)}
    return _square(names, lambda u, v: values.get(frozenset((u, v)), 1), "Correlations")


def _weights(rng, names):
    return [["Option", "Weight", "Rank"], *([n, rng.random(), i] for i, n in enumerate(names, 1))]


def _scale(rng, names):
    words = ["Equal", "Moderate", "Strong", "Very strong", "Extreme"]
    return [["Scale", "Meaning"], *([2 * i + 1, word] for i, word in enumerate(words))]


def _random_index(rng, names):
    return [["n", 1, 2, 3, 4, 5, 6], ["RI", 0, 0, 0.58, 0.9, 1.12, 1.24]]


DISTRACTIONS = (_scores, _scores, _correlations, _weights, _scale, _random_index)


def _placed(rng, tables):
    """The cells of tables that stand under each other, or side by side."""
    sideways = rng.random() < 0.3
    top = rng.randint(0, 3)
    left = rng.randint(0, 2)
    cells = {}
    for table in tables:
        for row, values in enumerate(table):
            cells.update({(top + row, left + column): v for column, v in enumerate(values)})
        if sideways:
            left += max(map(len, table)) + rng.randint(1, 2)
        else:
            top += len(table) + rng.randint(1, 3)
    height = max(row for row, _ in cells) + 1
    width = max(column for _, column in cells) + 1
    return [[cells.get((row, column)) for column in range(width)] for row in range(height)]


def scattered(seed):
    """The study, its file, and the reading options that such a file always needs."""
    rng = random.Random(seed)
    known = known_study(rng)
    lay_out = rng.choice((as_matrices, as_matrices, as_list, as_survey))
    objects = list(known.names.values())[-1]
    sheets = {}
    for name, tables in lay_out(rng, known).items():
        for _ in range(rng.randint(0, 2)):
            distraction = rng.choice(DISTRACTIONS)(rng, objects)
            tables.insert(rng.randint(0, len(tables)), distraction)
        sheets[name] = _placed(rng, tables)
    options = {"answers": "ratio"} if lay_out is as_survey else {}
    if len(sheets) == 1 and rng.random() < 0.6:
        return known, _csv(*sheets.values()), options
    return known, _workbook(rng, sheets, objects), options


def _csv(rows):
    with open("in.csv", "w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows(rows)
    return Path("in.csv")


def _workbook(rng, sheets, objects):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if rng.random() < 0.3:
        draft = book.create_sheet("Draft")
        draft.sheet_state = "hidden"
        for row in _square(objects, lambda u, v: 2.0 ** (objects.index(u) - objects.index(v))):
            draft.append(row)
    book.save("in.xlsx")
    return Path("in.xlsx")


def known_answers(known):
    """For each question, every expert's answers, in no order and without the experts' names."""
    answers = {}
    for question in known.names:
        panel = []
        for questions in known.ratios.values():
            ys = {pair: math.log(ratio) for pair, ratio in questions[question].items()}
            panel.append(_comparable(ys))
        answers[question] = sorted(panel)
    return answers


def read_answers(study):
    """The same for a study that was read."""
    answers = {}
    for session in study.sessions:
        own = {}
        for answer in session.comparisons:
            question = answer.under[-1] if answer.under else GOAL
            own.setdefault(question, {})[answer.prefer, answer.over] = answer.y(study.kind)
        for question, ys in own.items():
            answers.setdefault(question, []).append(_comparable(ys))
    return {question: sorted(panel) for question, panel in answers.items()}


def _comparable(ys):
    answers = []
    for (first, second), y in ys.items():
        turned = y if first < second else -y
        answers.append((*sorted((first, second)), round(turned, 6) + 0.0))
    return sorted(answers)
