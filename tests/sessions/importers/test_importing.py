import csv
import datetime
import io
import math
import zipfile
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook
from support import write

from pairscale.core import PairscaleError
from pairscale.sessions.folder.load import load_paths
from pairscale.sessions.importers.options import ImportOptions

MATRIX = ",Oak,Ash,Elm\nOak,1,3,1/7\nAsh,1/3,1,2\nElm,7,1/2,1\n"
VALUES = [3, 1 / 7, 2]
NAMES = ("Oak", "Ash", "Elm")


def read(source, **options):
    return load_paths(
        [source if isinstance(source, Path) else write("in.csv", source)], ImportOptions(**options)
    )


def values(study, expert=0):
    """Above the diagonal, row by row."""
    given = {frozenset(it.key[1:]): it for it in study.sessions[expert].comparisons}
    found = [(given.get(frozenset(pair)), pair[0]) for pair in combinations(study.names, 2)]
    undo = math.exp if study.kind == "multiplicative" else float
    return [
        answer and pytest.approx(undo(answer.y(study.kind, first)), rel=1e-12)
        for answer, first in found
    ]


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("in.xlsx")
    return Path("in.xlsx")


@pytest.mark.parametrize(
    "text",
    [
        MATRIX,
        MATRIX + "Sum,8.33,4.5,3.14\n,16.66,9,6.28\n",
        ",Oak,Ash,Elm\nOak,1,3,1/7\nAsh,,1,2\n",
        ",Oak,Ash\nOak,1\nAsh,1/3,1\nElm,7,1/2\n",
        ",Oak,Ash,Elm,Rank\nOak,1,3,1/7,2\nAsh,,1,2,1\nElm,,,1,3\n",
        "My trees\n      Oak  Ash  Elm  Sum\nOak   1    3    1/7  4.14\nAsh "
        "       1    2    3\nElm             1    1\n",
        "Oak Ash Elm\nOak 1 3 1/7\nAsh 1 2\nElm 1\n",
        '"Oak","Ash","Elm"\n"Oak",1,3,0.143\n"Ash",0.333,1,2\n"Elm",7,0.5,1\n',
        "A,B,A or B,Intensity\nOak,Ash,A,3\nOak,Elm,B,7\nAsh,Elm,A,2\n",
        "Elm,Ash,Oak,\n1/7,3,1,Oak\n2,1,1/3,Ash\n1,1/2,7,Elm\n",
        "sep=|\n" + MATRIX.replace(",", "|"),
        ";Oak;Ash;Elm\nOak;1;3;0,14\nAsh;0,33;1;2\nElm;7;0,5;1\n",
        "\tOak\tAsh\tElm\r\nOak\t1\t3:1\t1:7\r\nAsh\t\t1\t2\r\nElm\t\t\t1\r\n",
        ",Oak,Ash,Elm\nOak,-,-,-\nAsh,0.33,-,-\nElm,7,0.5,-\n",
        ",Oak,Ash,Elm\nOak,,3,0.143\nAsh,,,2\nElm,,,\n",
        "Oak,Ash,Elm\n0,3,0.14\n0,0,2\n0,0,0\n",
        ",Ash,Elm\nOak,3,1/7\nAsh,,2\n",
        ",Elm,Oak,Ash\nOak,1/7,1,3\nAsh,2,1/3,1\nElm,1,7,1/2\n",
        ",Oak,Ash,Elm\nOak,1,3,07-Jan\nAsh,1 March,1,2\nElm,7,2024-01-02,1\n",
        ",Oak, ASH ,Elm\n\nOak,1,3,1/7\n\nAsh,1/3,1,2\n\nElm,7,1/2,1\n",
        "Oak Ash Elm\n1 3 1/7\n1/3 1 2\n7 1/2 1\n",
        "Title\n\n,,Oak,Ash,Elm,Weight\n,Oak,1,3,1/7,0.2\n,Ash,1/3,1,2,0.3\n,Elm,7,1/2,1,0.5\n,Sum,8.33,4.5,3.14,1\n",
        MATRIX + "\nNormalised\n,Oak,Ash,Elm\nOak,.12,.67,.05\nAsh,.04,.22,.64\nElm,.84,.11,.32\n"
        "Sum,1,1,1\n",
        "first,second,value\nOak,Ash,3\nOak,Elm,0.14\nAsh,Elm,2\n",
        "Oak,Ash,3\nAsh,Oak,0.33\nOak,Oak,1\nElm,Oak,7\nash,Elm,2\n",
        "Baum,Gegen,Wert\nOak,Ash,3\nElm,Oak,7\nAsh,Elm,2\n",
        "A,B,Better one,Intensity\nOak,Ash,Oak,3\nOak,Elm,Elm,7\nAsh,Elm,Ash,2\n",
        "prefer,over,grade,scale\nOak,Ash,3,9\nElm,Oak,7,9\nAsh,Elm,2,9\n",
        "sep=,\nAHP "
        'priorities,"2026.01.01"\n3\n"Oak","Ash","Elm"\n1.000,3.000,0.143\n0.333,1.000,2.000\n7.000,0.500,1.000\n0.2,0.3,0.5\n4.7,1.5\n',
    ],
)
def test_one_matrix_in_many_layouts(text):
    study = read(text)
    assert (study.names, len(study.sessions), values(study)) == (NAMES, 1, VALUES)


@pytest.mark.parametrize(
    "names, encoding",
    [
        (("Größe", "Qualité", "Año"), "cp1252"),
        (("Вартість", "Якість", "Ризик"), "cp1251"),
        (("Jakość", "Łatwość", "Bezpieczeństwo"), "cp1250"),
        (("Κόστος", "Ποιότητα", "Άνεση"), "cp1253"),
        (("東京", "大阪", "名古屋"), "utf-16"),
    ],
)
def test_code_pages(names, encoding):
    text = MATRIX
    for old, new in zip(NAMES, names, strict=True):
        text = text.replace(old, new)
    study = read(write("in.csv", text, encoding))
    assert study.names == names == read(Path("in.csv"), encoding=encoding).names
    assert any(encoding in note for note in study.notes) == encoding.startswith("cp")


def test_what_was_read_is_said_and_can_be_transposed():
    study = read(MATRIX.replace("1/7", "0.14").replace("Elm,7", "Elm,"))
    assert (
        "cells B2:D4; 1 expert, 3 objects" in study.notes[0]
        and "Elm over Oak: 7 times" in study.notes[0]
    )
    assert "read as 1/3 and 1/7" in study.notes[1]
    assert "Oak over Elm: 7 times" in read(MATRIX, transpose=True).notes[0]


def test_rounded_values_stand_when_the_matrix_is_not_on_the_scale():
    assert values(read("1,2.5,0.33\n,1,2\n,,1\n")) == [2.5, 0.33, 2]
    assert values(read("1,0.333\n3.003,1\n")) == [1 / 3.003]


def test_mirror_cells_that_disagree():
    text = MATRIX.replace("Ash,1/3", "Ash,1/5")
    with pytest.raises(
        PairscaleError, match=r"cells C2 and B3: Oak over Ash is 3, but Ash over Oak is 1/5"
    ):
        read(text)
    assert [values(read(text, mirror=it))[0] for it in ("upper", "lower", "mean")] == [
        3,
        5,
        15**0.5,
    ]


@pytest.mark.parametrize(
    "text, words",
    [
        (MATRIX + MATRIX.replace("Oak,1,3", "Oak,about 1,3"), 'cell B6: "about 1"'),
        ("G\xc3\xb6\xc3\x9f\xc3\xa4\n\xeb" + MATRIX, "line 2: this is not readable text"),
        (MATRIX.replace("1/7", "much"), 'cell D2: "much" is not a comparison'),
        ("1,3,much\n1/3,1,2\n7,1/2,1\n", 'cell C1: "much"'),
        (MATRIX.replace("Ash,1/3,1", "Ash,1/3,4"), "Ash over itself"),
        ("1,3,1/7\n1/3,1,2\n7,1/2,5\n", "A3 over itself"),
        (MATRIX.replace("1/7", "03-Feb"), "became a date"),
        (",A,B\nA,0,-2\nB,2,0\n", "--kind additive"),
        ("first,second,value\nOak,Ash,3\nAsh,Oak,3\n", "different answer in row 2"),
        ("first,second,grade,scale\nOak,Ash,6,4\n", "cell C2: the grade cannot be 6"),
        ("Q1,Q2,Q3\n1,1,1\n1,1,1\n1,1,1\n3,5,2\n4,1,2\n", "no comparisons were found"),
        ("", "no comparisons were found"),
        ("\xd0\xcf\x11\xe0 old", "Save As"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(PairscaleError, match=words):
        read(write("in.csv", text, "latin-1"))


def test_a_misspelt_label_does_not_cut_an_object_off():
    study = read(MATRIX.replace("\nElm", "\nEln"))
    assert values(study) == VALUES and "matched by position" in study.notes[1]


def test_what_is_passed_over_and_likely_slips_are_said():
    rows = [line.split(",") for line in MATRIX.splitlines()]
    study = read(workbook(P=rows, Q=[rows[0], *([row[0], "$1", "$2", "$3"] for row in rows[1:])]))
    assert 'sheet "Q", cells B2:D4' in study.notes[1]
    slip = read("first,second,value\nOak,Ash,2\nOak,Elm,2\nOak,Yew,2\nOak.,Fir,2\n")
    assert '"Oak." is in only 1 answer' in slip.warnings[0]


def test_real_answers_that_equal_the_sums_stay():
    assert values(read("1,1,0.5\n1,1,0.5\n2,2,1\n")) == [1, 0.5, 0.5]


def test_a_loser_column_before_the_winner():
    assert (
        read("loser,winner,value\nAsh,Oak,3\nAsh,Elm,2\n").sessions[0].comparisons[0].prefer
        == "Oak"
    )


def test_computed_matrices_and_codes_for_no_answer_are_warned_of():
    sheets = {
        name: [[None, "X", "Y"], ["X", 1, value], ["Y", None, 1]]
        for name, value in {"P": 2, "Q": 7, "Average": 4.5, "R": 3.3}.items()
    }
    study = read(workbook(**sheets))
    assert [it.expert for it in study.sessions] == ["P", "Q", "R"]
    assert (
        'sheet "Average"' in study.warnings[0]
        and "values of R are not on the 1–9 scale" in study.warnings[1]
    )
    assert (
        "99 times" in read("A vs B,A vs C,B vs C\n-99,2,3\n", answers="negative-first").warnings[0]
    )


def test_a_survey_with_two_columns_for_each_pair_is_refused():
    with pytest.raises(PairscaleError, match="one column for the winner"):
        read("Which,A1 vs A2,Which,A1 vs A3,Which,A2 vs A3\nA2,3,A1,2,A3,4\n", answers="ratio")


def test_max_is_a_name_unless_there_is_a_min():
    assert read(MATRIX.replace("Elm", "Max")).names == ("Oak", "Ash", "Max")
    survey = "Name,A vs B,A vs C,B vs C\nP,2,2,2\nMax,3,3,3\n"
    assert [
        len(read(text, answers="ratio").sessions) for text in (survey, survey + "Min,2,2,2\n")
    ] == [2, 1]


def test_differences():
    assert values(read(",A,B,C\nA,0,-2,0\nB,2,0,1.5\nC,0,-1.5,0\n", kind="additive")) == [
        -2,
        0,
        1.5,
    ]


def test_blocks_over_other_objects_are_listed():
    text = MATRIX + "\n,X,Y\nX,1,4\nY,1/4,1\n"
    with pytest.raises(
        PairscaleError, match=r"(?s)--block 1: Oak, Ash and Elm.*--block 2: X and Y"
    ):
        read(text)
    assert values(read(text, block="2")) == [4]


def test_the_groups_mean_is_no_expert():
    study = read("P\n,X,Y\nX,1,2\nY,,1\nQ\n,X,Y\nX,1,3\nY,,1\nAll\n,X,Y\nX,1,2.449\nY,,1\n")
    assert [it.expert for it in study.sessions] == ["P", "Q"]


def test_a_workbook_with_a_sheet_for_each_expert_dates_times_and_formulas():
    first = [
        [None, *NAMES],
        ["Oak", 1, 3, datetime.datetime(2026, 7, 1)],
        ["Ash", "=1/C2", 1, 2],
        ["Elm", None, None, 1],
    ]
    second = [
        [None, "Elm", "Oak", "Ash"],
        ["Elm", 1, 7, datetime.time(1, 2)],
        ["Oak", None, 1, 3],
        ["Ash", None, None, 1],
    ]
    study = read(workbook(North=first, South=second))
    assert [it.expert for it in study.sessions] == ["North", "South"] and values(
        study, 0
    ) == VALUES == values(study, 1)
    first[1][2] = "=1+2"
    with pytest.raises(PairscaleError, match="cell C2: this formula has no stored value"):
        read(workbook(North=first))


def test_a_workbook_that_unpacks_too_large():
    with zipfile.ZipFile("in.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * (51 << 20))
    with pytest.raises(PairscaleError, match="unpacked"):
        read(Path("in.xlsx"))


@pytest.mark.parametrize(
    "text, options",
    [
        (
            "id,Oak_Ash,Oak_Elm,Ash_Elm,first_name,Oak_note\n7,-3,7,-2,P,fine\n",
            {"answers": "negative-first"},
        ),
        (
            "Compare Oak (A) vs Ash (B),Compare Oak (A) vs Elm (B),Compare Ash (A) vs Elm (B)\n"
            "3,1/7,2\n",
            {"answers": "ratio"},
        ),
        ("Oak vs Ash,Oak vs. Elm,Elm versus Ash\n3,-7,-2\n", {"answers": "negative-second"}),
        (
            "Time,Compare [Oak vs Ash],Compare [Oak vs Elm],Compare [Ash vs Elm]\n10:00,3,0.14,2\n",
            {"answers": "ratio"},
        ),
        (
            '"1. Which is best, Oak or Ash?","2. Which is best, Oak or Elm?",'
            '"3. Which is best, Ash or Elm?"\n7,15,8\n',
            {"answers": "position"},
        ),
        (
            "Q1,Q2,Q3\nRate - Oak vs Ash,Rate - Oak vs Elm,Rate - Ash vs "
            "Elm\n{ImportId:1},{ImportId:2},{ImportId:3}\n7,15,8\n",
            {"answers": "position"},
        ),
        (
            "ID,Q1,Q2,Q3,Remark\n1,-3,7,-2,none given\n",
            {"answers": "negative-first", "objects": NAMES},
        ),
        (
            "Oak vs Ash,Oak vs Elm,Ash vs Elm\nClearly Oak,far less,A bit\n",
            {"answers": "words.csv"},
        ),
    ],
)
def test_surveys(text, options):
    write("words.csv", "word,value\nClearly {first},3\nFar less,1/7\na bit,2\nno idea,\n")
    study = read(text, **options)
    assert (study.names, len(study.sessions), values(study)) == (NAMES, 1, VALUES)


def test_a_survey_needs_its_coding_and_blanks_are_missing():
    text = "Name,a_b_c,a_b_d,c_d\nP,2,,3\nP,1,1,1\n"
    with pytest.raises(PairscaleError, match="--answers negative-first"):
        read(text)
    study = read(text, answers="ratio")
    assert (study.names, [it.expert for it in study.sessions], values(study)) == (
        ("a_b", "c", "d"),
        ["P", "P (2)"],
        [2, None, 3],
    )
    with pytest.raises(PairscaleError, match="--first-column B"):
        read("W,X,Y,Z\n1,2,3,4\n", answers="ratio", objects=NAMES)


def ahp_os(key, *criteria):
    lines = ["sep=;", '"Project Name";"Site"']
    for name in ("P", "Q"):
        lines += [
            f'"Participant";"{name}"',
            '"Alternatives";"N";"S";' if key == "Criterion" else '""',
        ]
        for criterion in criteria:
            lines += [
                f'"{key}";"{criterion}";"2x2 decision matrix"',
                ';;"1,000";"0,333";',
                ';;"3,000";"1,000";',
            ]
    return "\n".join(lines)


def test_ahp_os_participants():
    study = read(ahp_os("Criterion", "Cost"))
    assert (study.title, study.names, [it.expert for it in study.sessions], values(study)) == (
        "Site",
        ("N", "S"),
        ["P", "Q"],
        [1 / 3],
    )
    several = read(ahp_os("Criterion", "Cost", "Light"))
    assert [it.under for it in several.sessions[1].comparisons] == [("Cost",), ("Light",)]
    assert "does not export the weights" in several.warnings[0]
    assert read(ahp_os("Node", "Goal", "Cost"), block="cost", objects=("Rent", "Tax")).names == (
        "Rent",
        "Tax",
    )


@settings(max_examples=300)
@given(
    n=st.integers(3, 7),
    experts=st.integers(1, 3),
    seed=st.integers(0, 10**6),
    labels=st.sampled_from(["both", "top", "left", "none"]),
    shape=st.sampled_from(["full", "upper", "lower"]),
    filler=st.sampled_from(["", "-", "0"]),
    style=st.sampled_from(["fraction", "two", "comma", "long"]),
    separator=st.sampled_from(",;\t"),
    offset=st.tuples(st.integers(0, 3), st.integers(0, 3)),
    sums=st.booleans(),
    sideways=st.booleans(),
)
def test_generated_layouts_give_the_right_matrices(
    n, experts, seed, labels, shape, filler, style, separator, offset, sums, sideways
):
    rng, cells, wanted = np.random.default_rng(seed), {}, []
    for k in range(experts):
        top, left = (
            offset[0] + 2 + (0 if sideways else k * (n + 4)),
            offset[1] + 1 + (k * (n + 3) if sideways else 0),
        )
        upper = np.triu(np.log(rng.integers(1, 10, (n, n))) * rng.choice([-1, 1], (n, n)), 1)
        matrix = np.exp(upper - upper.T)
        wanted.append(matrix[np.triu_indices(n, 1)].tolist())
        cells[top - 1 - (labels in ("both", "top")), left - (labels in ("both", "left"))] = (
            f"Expert {k}"
        )
        for (u, v), value in np.ndenumerate(matrix):
            text = (
                {"fraction": f"1/{1 / value:.0f}", "long": f"{value:.15g}"}.get(
                    style, f"{value:.2f}"
                )
                if value < 1
                else f"{value:.0f}"
            )
            is_hidden = (shape == "upper" and u > v) or (shape == "lower" and u < v)
            cells[top + u, left + v] = (
                filler if is_hidden else text.replace(".", "," if style == "comma" else ".")
            )
        for i, name in enumerate([f"Thing {i}" for i in range(n)] + ["Sum"] * sums):
            cells |= {(top - 1, left + i): name} if labels in ("both", "top") else {}
            cells |= {(top + i, left - 1): name} if labels in ("both", "left") else {}
            if sums and i < n:
                cells[top + n, left + i], cells[top + i, left + n] = (
                    f"{matrix[:, i].sum():.2f}",
                    f"{matrix[i].sum():.2f}",
                )
    height, width = np.max(list(cells), axis=0) + 1
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(
        [cells.get((r, c), "") for c in range(width)] for r in range(height)
    )
    study = read(stream.getvalue())
    assert [values(study, k) for k in range(len(study.sessions))] == wanted
    assert experts == 1 or [it.expert for it in study.sessions] == [
        f"Expert {k}" for k in range(experts)
    ]


@settings(max_examples=300)
@given(
    st.one_of(
        st.binary(max_size=200), st.text('01/3,;\n"-.AB vs_:[]{}', max_size=80).map(str.encode)
    ),
    st.sampled_from(
        [
            b"",
            b"PK\x03\x04",
            MATRIX.encode(),
            b"first,second,value\n",
            b"format: pairscale-session/1\n",
        ]
    ),
    st.sampled_from(["in.csv", "in.yaml", "in.ahp"]),
)
def test_random_bytes_give_a_study_or_a_clear_error(noise, start, name):
    Path(name).write_bytes(start + noise)
    try:
        found = read(Path(name)).notes[0]
    except PairscaleError as error:
        found = str(error)
    assert name in found
