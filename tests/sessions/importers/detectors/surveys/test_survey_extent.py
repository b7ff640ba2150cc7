from pathlib import Path

import pytest
from openpyxl import load_workbook

from pairscale.core import PairscaleError

TOP = "Name,Age,Oak vs Ash,Oak vs Elm,Ash vs Elm\n"
ROWS = TOP + "P,30,2,3,4\nQ,41,5,2,9\n"
SCORES = "Scores\nOption,Price,Area,Rooms\nOak,2,3,2\nAsh,6,0,1\nElm,8,7,3\n"
SCALE = "Scale,Meaning\n1,Equal\n3,Moderate\n5,Strong\n7,Very strong\n9,Extreme\n"
WEIGHTS = "Option,Weight,Rank\nOak,0.5,1\nAsh,0.3,2\nElm,0.2,3\n"
RANDOM_INDEX = "n,1,2,3,4,5\nRI,0,0,0.58,0.9,1.12\n"
OTHER_TABLES = [SCORES, SCALE, WEIGHTS, RANDOM_INDEX, "Oak,1,2,3\nAsh,3,2,1\n"]
MATRIX = ",Oak,Ash,Elm\nOak,1,2,3\nAsh,1/2,1,4\nElm,1/3,1/4,1\n"
PAIRS = "Pair\nOak vs Ash\nOak vs Elm\nAsh vs Elm\n"
PAIRS_WITH_VALUES = "Pair,Value\nOak vs Ash,2\nOak vs Elm,3\nAsh vs Elm,4\n"


def experts(study):
    return [session.expert for session in study.sessions]


def side_by_side(left, right):
    lefts = [line.split(",") for line in left.splitlines()]
    rights = right.splitlines()
    width = max(map(len, lefts)) + 1
    lines = []
    for index in range(max(len(lefts), len(rights))):
        cells = lefts[index] if index < len(lefts) else []
        cells += [""] * (width - len(cells))
        lines.append(",".join([*cells, *rights[index : index + 1]]))
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("other", OTHER_TABLES)
def test_a_table_below_is_no_part_of_the_survey(read, values, other):
    study = read(f"{ROWS}\n{other}", answers="ratio")
    assert (experts(study), study.warnings) == (["P", "Q"], ())
    assert values(study, 1) == [5, 2, 9]


@pytest.mark.parametrize("other", OTHER_TABLES)
def test_a_table_beside_gives_no_names_and_no_respondents(read, other):
    for text in (side_by_side(ROWS, other), side_by_side(other, ROWS)):
        study = read(text, answers="ratio")
        assert (experts(study), study.warnings) == (["P", "Q"], ())


def test_names_in_a_table_beside_are_not_the_respondents(read):
    survey = "Oak vs Ash,Oak vs Elm,Ash vs Elm\n2,3,4\n5,2,9\n"
    study = read(side_by_side(survey, "Name,Seats\nHall,4\nLoft,2\nYard,9"), answers="ratio")
    assert (experts(study), study.warnings) == (["E1", "E2"], ())


def test_names_before_an_empty_column_stay(read):
    text = "Name,,Oak vs Ash,Oak vs Elm,Ash vs Elm\nP,,2,3,4\nQ,,5,2,9\nSilent\n"
    assert experts(read(text, answers="ratio")) == ["P", "Q"]


def test_answers_after_an_empty_column_are_named(read):
    study = read(side_by_side(ROWS, "Oak-Yew\n3\n5"), answers="ratio")
    assert 'column G ("Oak-Yew")' in study.warnings[0]


def test_a_survey_under_other_tables(read, values):
    text = f"{SCORES}\n{SCALE}\n{WEIGHTS}\nAnswers\n{ROWS}"
    study = read(text, answers="ratio")
    assert (experts(study), values(study)) == (["P", "Q"], [2, 3, 4])
    with pytest.raises(PairscaleError, match="--answers"):
        read(text)


def test_numbered_objects_keep_their_names_under_a_table_of_them(read):
    text = f"{SCORES}\n{SCORES}\n{SCORES}\n{ROWS}"
    for number, name in enumerate(("Oak", "Ash", "Elm"), 1):
        text = text.replace(name, f"Site {number}")
    assert read(text, answers="ratio").names == ("Site 1", "Site 2", "Site 3")


@pytest.mark.parametrize("between", ["\n", "\n\nSecond day\n", f"\n{TOP}"])
def test_an_empty_row_does_not_end_the_survey(read, between):
    study = read(f"{ROWS}{between}R,1,2,3,4\nS,25,,7,1\n", answers="ratio")
    assert experts(study) == ["P", "Q", "R", "S"]


def test_respondents_may_have_the_names_of_the_objects(read):
    study = read("Name,A vs B,A vs C,B vs C\nA,2,3,4\n\nB,5,2,9\nC,1,7,1\n", answers="ratio")
    assert experts(study) == ["A", "B", "C"]


def test_a_slip_after_an_empty_row_is_an_error(read):
    with pytest.raises(PairscaleError, match='cell D5: "x3" is no number'):
        read(f"{ROWS}\nR,50,2,x3,4\nS,25,3,7,1\n", answers="ratio")


def test_possible_respondents_under_another_table_are_named(read):
    study = read(f"{ROWS}\n{WEIGHTS}\nR,50,2,7,4\n", answers="ratio")
    assert experts(study) == ["P", "Q"]
    assert 'another table starts in row 5: row 10 ("R").' in study.warnings[0]


def test_a_survey_of_winners_goes_on_after_an_empty_row(read):
    top = "Name,Oak vs Ash,How much,Oak vs Elm,How much,Ash vs Elm,How much\n"
    rows = "P,Oak,2,Oak,3,Ash,4\n\nQ,Ash,5,Oak,2,Elm,9\nR,Oak,3,Elm,3,Ash,2\n"
    assert experts(read(f"{top}{rows}\n{SCORES}")) == ["P", "Q", "R"]


@pytest.mark.parametrize("helper", [PAIRS, PAIRS_WITH_VALUES])
def test_pairs_written_out_beside_a_matrix_leave_it_alone(read, values, helper):
    texts = [side_by_side(MATRIX, helper), side_by_side(helper, MATRIX), f"{MATRIX}\n{helper}"]
    for text in texts:
        assert values(read(text)) == [2, 3, 4]


def test_values_beside_such_pairs_are_named(read):
    study = read(side_by_side(MATRIX, PAIRS_WITH_VALUES))
    assert "G2:G4, pairs written out beside a matrix" in study.warnings[0]


def test_a_hidden_row_of_a_workbook_is_left_out_and_named(read, workbook):
    path = workbook(line.split(",") for line in f"{ROWS}R,50,2,7,4".splitlines())
    book = load_workbook(path)
    book.active.row_dimensions[3].hidden = True
    book.save(path)
    study = read(path, answers="ratio")
    assert experts(study) == ["P", "R"]
    assert 'Left out as hidden: sheet "Sheet", row 3 ("Q")' in study.warnings[0]


def words_after_a_hidden_sheet(workbook, rows):
    book = load_workbook(workbook([["more", 9], ["less", "1/9"]]))
    book.active.sheet_state = "hidden"
    book.active = book.create_sheet("Words")
    for row in rows:
        book.active.append(row)
    book.save(Path("words.xlsx"))
    return "words.xlsx"


def test_answer_words_come_from_a_visible_sheet(read, values, workbook):
    words = words_after_a_hidden_sheet(workbook, [["more", 3], ["less", "1/3"]])
    assert values(read(f"{TOP}P,30,more,less,more\n", answers=words)) == [3, 1 / 3, 3]


def test_answer_words_only_on_a_hidden_sheet_are_refused(read, workbook):
    words = words_after_a_hidden_sheet(workbook, [])
    with pytest.raises(PairscaleError, match="only words are on this hidden sheet"):
        read(f"{TOP}P,30,more,less,more\n", answers=words)


def test_a_second_survey_further_down_is_a_block(read, values):
    text = f"{ROWS}\nSoils\nName,Age,Clay vs Sand,Clay vs Loam,Sand vs Loam\nR,50,7,3,1/2\n"
    with pytest.raises(PairscaleError, match="--block 2"):
        read(text, answers="ratio")
    first = read(text, answers="ratio", block="1")
    second = read(text, answers="ratio", block="2")
    assert (experts(first), values(first)) == (["P", "Q"], [2, 3, 4])
    assert (experts(second), values(second)) == (["R"], [7, 3, 1 / 2])
    assert "Left out" not in " ".join(first.warnings)
