import pytest
from table_files import TREE_NAMES, answers, as_text, experts, read, square, stacked, workbook

from pairscale.core import PairscaleError
from pairscale.sessions import aggregate

CRITERIA = ("Cost", "Shade", "Time to grow")
# All consistent, so that the weights are plain fractions.
GOAL = [2, 4, 2]  # 4/7, 2/7, 1/7
UNDER = ([2, 2, 1], [1, 1 / 2, 1 / 2], [1 / 3, 1, 3])
WEIGHTS = [
    4 / 7 * 1 / 2 + 2 / 7 * 1 / 4 + 1 / 7 * 1 / 5,
    4 / 7 * 1 / 4 + 2 / 7 * 1 / 4 + 1 / 7 * 3 / 5,
    4 / 7 * 1 / 4 + 2 / 7 * 1 / 2 + 1 / 7 * 1 / 5,
]


def tables(titles=CRITERIA, objects=TREE_NAMES, criteria=CRITERIA, goal=GOAL):
    under = [square(objects, values, title) for title, values in zip(titles, UNDER, strict=True)]
    return [square(criteria, goal), *under]


def weights(study):
    return pytest.approx(aggregate(study).ordinary.tolist())


@pytest.mark.parametrize(
    "titles",
    [
        CRITERIA,
        ("With respect to cost", "With respect to shade", "With respect to time to grow"),
        ("1. COST", "2. shade (in summer)", "3. Time to grow"),
        ("Cost", "Shade", "Growing time"),
    ],
)
def test_a_criteria_matrix_and_one_for_each_criterion_are_a_decision(titles):
    study = read(as_text(stacked(*tables(titles))))
    assert tuple(criterion.name for criterion in study.criteria) == CRITERIA
    assert len(study.sessions) == 1
    assert weights(study) == WEIGHTS
    assert not study.warnings


def test_a_sheet_for_each_criterion_in_any_order():
    goal, *under = tables(titles=[None] * 3)
    sheets = {"Shade": under[1], "Goal": goal, "Time to": under[2], "Cost": under[0]}
    assert weights(read(workbook(sheets))) == WEIGHTS


def test_the_criterion_may_stand_in_the_corner():
    goal, *under = tables(titles=[None] * 3)
    for criterion, rows in zip(CRITERIA, under, strict=True):
        rows[0][0] = criterion
    assert weights(read(as_text(stacked(goal, *under)))) == WEIGHTS


def test_an_object_may_have_the_name_of_a_criterion():
    letters = ("C", "P", "F")
    study = read(as_text(stacked(*tables(letters, ("A", "B", "C"), letters))))
    assert weights(study) == WEIGHTS


def test_a_sheet_for_each_expert_even_where_they_answer_alike():
    south = tables()
    south[1] = square(TREE_NAMES, [9, 9, 1], "Cost")
    study = read(workbook({"North": stacked(*tables()), "South": stacked(*south)}))
    assert experts(study) == ["North", "South"]
    assert [len(session.comparisons) for session in study.sessions] == [12, 12]
    assert answers(study, 1, under=("Cost",))["Oak/Ash"] == 9


def test_titles_that_name_no_criterion_are_asked_about_and_then_matched_by_order():
    text = as_text(stacked(*tables(titles=("K1", "K2", "K3"))))
    with pytest.raises(PairscaleError, match=r"(?s)K1, K2 and K3.*--as criteria"):
        read(text)
    study = read(text, read_as="criteria")
    assert weights(study) == WEIGHTS
    assert "matched by their order: B8:D10 is Cost" in study.warnings[0]


def test_roles_say_which_matrix_is_which():
    goal, *under = tables(titles=[None] * 3)
    text = as_text(stacked(goal, *reversed(under)))
    roles = ("B7=criterion:time to grow", "B12:D14=criterion:Shade", "B17=criterion:Cost")
    study = read(text, roles=roles)
    assert weights(study) == WEIGHTS
    assert not study.warnings


def test_factors_and_sub_factors_need_no_objects():
    rows = stacked(
        square(["Soil", "Water", "Access"], GOAL),
        square(["Depth", "Acidity"], [3], "Soil"),
        square(["Rain", "Wells"], [1], "Water"),
    )
    study = read(as_text(rows))
    assert study.objects == ()
    assert weights(study) == [3 / 7, 1 / 7, 1 / 7, 1 / 7, 1 / 7]


def test_an_unrelated_matrix_beside_a_decision_is_warned_of():
    study = read(as_text(stacked(*tables(), square(["Tea", "Milk"], [3]))))
    assert weights(study) == WEIGHTS
    assert "Not used: B25:C26 (it compares Tea and Milk)" in study.warnings[0]


def test_two_sets_of_objects_under_the_same_criteria_are_two_decisions():
    shrubs = tables(objects=("Box", "Holly", "Rose"))[1:]
    path = workbook({"Trees": stacked(*tables()), "Shrubs": stacked(*shrubs)})
    with pytest.raises(PairscaleError, match=r"(?s)--block 8: a whole.*--block 9: a whole"):
        read(path)
    assert read(path, block="9").names == ("Box", "Holly", "Rose")


def test_numbered_titles_are_matched_by_their_numbers():
    goal, *under = tables(titles=("K1", "K2", "K3"))
    assert weights(read(as_text(stacked(goal, *reversed(under))), read_as="criteria")) == WEIGHTS


def test_a_key_on_the_sheet_spells_out_the_codes_of_criteria():
    codes = ("K1", "K2", "K3")
    goal, *under = tables(criteria=codes)
    key = list(zip(codes, CRITERIA, strict=True))
    assert weights(read(as_text(stacked(key, goal, *reversed(under))))) == WEIGHTS


@pytest.mark.parametrize("between", [[], [[]]])
def test_captions_may_stand_under_their_matrices(between):
    captioned = []
    for name, rows in zip(("Criteria", *CRITERIA), tables(titles=[None] * 3), strict=True):
        captioned.append([*rows, *between, [f"Table: {name}"]])
    study = read(as_text(stacked(*captioned)))
    assert weights(study) == WEIGHTS
    assert not study.warnings


def test_a_closing_remark_makes_no_captions_of_titles():
    spaced = [[rows[0], [], *rows[1:]] for rows in tables()[1:]]
    assert weights(read(as_text(stacked(tables()[0], *spaced, [["Checked in May"]])))) == WEIGHTS


def test_one_heading_may_stand_over_experts_side_by_side():
    bands = []
    for heading, rows in zip(("Criteria", *CRITERIA), tables(titles=[None] * 3), strict=True):
        names = ["Expert 1", None, None, None, None, "Expert 2"]
        bands.append([[heading], names, *([*row, None, *row] for row in rows)])
    study = read(as_text(stacked(*bands)))
    assert experts(study) == ["Expert 1", "Expert 2"]
    assert [len(session.comparisons) for session in study.sessions] == [12, 12]


def test_a_respondents_line_heads_all_their_matrices():
    north = [[["Respondent: North"]], *tables()]
    south = [[["Respondent: South"]], *tables(goal=[3, 3, 1])]
    for section in (north, south):
        section[1] = [["Criteria"], *section[1]]
    assert experts(read(as_text(stacked(*north, *south)))) == ["North", "South"]


def sub_factors(strength, titles=("Soil", "Water")):
    return stacked(
        square(["Soil", "Water"], [strength]),
        square(["Depth", "Acidity"], [3], titles[0]),
        square(["Rain", "Wells"], [strength], titles[1]),
    )


@pytest.mark.parametrize("read_as", [None, "experts"])
def test_as_many_experts_as_factors_need_no_question(read_as):
    study = read(workbook({"North": sub_factors(2), "South": sub_factors(4)}), read_as=read_as)
    assert experts(study) == ["North", "South"]
    assert len(study.criteria) == 2


def test_as_experts_overrules_titles_that_leave_one_matrix_for_each_criterion():
    study = read(as_text(stacked(*tables())), read_as="experts", block="2")
    assert experts(study) == list(CRITERIA)


def test_untitled_sub_factors_are_matched_by_order_on_request():
    study = read(as_text(sub_factors(4, titles=(None, None))), read_as="criteria")
    assert weights(study) == [0.6, 0.2, 0.16, 0.04]
    assert "matched by their order" in study.warnings[0]


def test_names_under_one_criterion_on_a_sheet_of_their_own_may_be_objects():
    rows = sub_factors(2)
    study = read(workbook({"Factors": rows[:9], "Sources": rows[9:]}))
    assert "Rain and Wells are compared only under Water" in study.warnings[0]
