import random
from itertools import combinations

import pytest
from support import write

NAMES = ("Oak", "Ash", "Elm")
VALUES = [3, 1 / 7, 2]


def survey(*wordings, names=NAMES):
    """One respondent, with each pair under each wording, between two other columns."""
    headings = []
    for wording in wordings:
        headings += [wording.format(*pair) for pair in combinations(names, 2)]
    top = "\t".join(["Your name and surname", *headings, "Any remarks or wishes?"])
    return top + "\nP\t" + "\t".join(["2"] * len(headings)) + "\tfine\n"


def pairs_of(part):
    return [(spot.first, spot.second) for spot in part.answers[0].spots]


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
        (
            "Set Oak against Ash,Set Oak against Elm,Set Ash against Elm\n"
            "Clearly Oak,far less,A bit\n",
            {"answers": "words.csv"},
        ),
        ("No,Pair,P\n1,Oak vs Ash,3\n2,Oak vs Elm,0.14\n3,Ash vs Elm,2\n", {"answers": "ratio"}),
    ],
)
def test_surveys(read, values, text, options):
    write("words.csv", "word,value\nClearly {first},3\nFar less,1/7\na bit,2\nno idea,\n")
    study = read(text, **options)
    assert (study.names, len(study.sessions), values(study)) == (NAMES, 1, VALUES)


@pytest.mark.parametrize(
    "wording, names",
    [
        ("How much do you like {} next to {} in a garden?", NAMES),
        ("Is {} more important than {}?", NAMES),
        ("{} gegen {}", ("Preis", "Lange Lieferzeit", "Güte")),
        ("Порівняйте {} та {}, будь ласка", ("ціну", "якість", "ризик", "час")),
        ("{}と{}ではどちらが重要ですか", ("価格", "品質", "納期")),
        ("请比较{}和{}的重要性", ("价格", "质量", "服务")),
        ("{} की तुलना में {}", ("लागत", "जोखिम", "समय")),
        ("Weigh {} and {} please", ("Health and safety", "Cost", "Speed", "Look and feel")),
        ("Weigh {} and {} please", ("Red oak", "Red ash", "Elm")),
        ("Weigh {} and {} please", ("Plan A", "Plan B", "Plan C")),
        ("Weigh the {} and the {}", ("oak", "ash", "elm")),
        ("cmp_{}_{}", NAMES),
        ("grp/{}-to-{}", NAMES),
    ],
)
def test_names_are_told_from_the_shared_words(propose, wording, names):
    (part,) = propose(survey(wording, names=names))
    assert pairs_of(part) == list(combinations(names, 2))


@pytest.mark.parametrize(
    "wording",
    [
        "{} vs {} wrt #",
        "{} vs {} (with respect to #)",
        "{} or {} in terms of #?",
        "{}_{}_wrt_#",
        "In terms of #, which is better? [{} vs {}]",
        "With respect to #, weigh {} and {}",
    ],
)
def test_a_criterion_named_outright(propose, wording):
    parts = propose(survey(wording.replace("#", "Price"), wording.replace("#", "Shade")))
    assert [(part.under, part.objects) for part in parts] == [
        (("Price",), NAMES),
        (("Shade",), NAMES),
    ]


@pytest.mark.parametrize(
    "wording",
    [
        "#: {} vs {}",
        "# [{} vs {}]",
        "{} vs {} (#)",
        "{} vs {} - #",
        "# {} vs {}",
        "#_{}_{}",
        "Please weigh for # the trees {} and {}",
    ],
)
def test_the_same_pairs_under_two_wordings(propose, wording):
    price, shade = propose(survey(wording.replace("#", "Price"), wording.replace("#", "Shade")))
    assert price.objects == shade.objects == NAMES
    assert "Price" in str(price.titles)
    assert "Shade" in str(shade.titles)


def test_labels_above_the_headings_tell_questions_apart(propose):
    parts = propose(",Price,,,Shade\n" + survey("{} vs {}", "{} vs {}").replace("\t", ","))
    assert [list(part.titles.values()) for part in parts] == [["Price"], ["Shade"]]


def test_an_object_may_hold_the_words_of_a_criterion(propose):
    names = ("Risk", "Cost in terms of money", "Time")
    assert [part.objects for part in propose(survey("{} vs {}", names=names))] == [names]


def headed(pairs):
    headings = [f"{first} vs {second}" for first, second in pairs.split()]
    return ",".join(headings) + "\n" + ",".join(["2"] * len(headings))


@pytest.mark.parametrize(
    "pairs, questions",
    [
        ("AB AC BC CD CE DE", ["ABC", "CDE"]),
        ("AB AC BC AB AD BD", ["ABC", "ABD"]),
        ("AB AC BC AB AC BC", ["ABC", "ABC"]),
        ("AB AC BC XY", ["ABC", "XY"]),
        ("AB BC CD DE", ["ABCDE"]),
        ("AB AC AD AE", ["ABCDE"]),
        ("AB AC BC CD", ["ABCD"]),
        ("AB AC BC AD BD CD", ["ABCD"]),
        ("AB AC BC BD CD CE DE", ["ABCDE"]),
        ("AB CD AC CE BC DE", ["ABCDE"]),
        ("AB AC BC CD CE DE EF EA FA", ["ABCDEF"]),
    ],
)
def test_questions_are_split_only_where_each_is_whole(propose, pairs, questions):
    assert ["".join(part.objects) for part in propose(headed(pairs))] == questions


def test_objects_keep_two_triangles_together(propose):
    assert len(propose(headed("AB AC BC CD CE DE"), objects=tuple("ABCDE"))) == 1


def test_pairs_under_several_wordings_are_joined_with_a_warning(propose):
    (part,) = propose("Price: A vs B,Shade: B vs C\n2,3\n")
    assert '"Price" and "Shade" were read as one question' in part.warnings[0]


def test_a_hierarchy_from_the_headings(read):
    text = (
        "Price vs Shade wrt Goal,Oak vs Elm wrt Price,Oak vs Elm wrt Shade\n"  # the goal first
        "3,2,5\n"
    )
    study = read(text, answers="ratio")
    assert study.names == ("Oak", "Elm")
    assert {one.under: one.value for one in study.sessions[0].comparisons} == {
        (): 3,
        ("Price",): 2,
        ("Shade",): 5,
    }


@pytest.mark.parametrize(
    "text",
    [
        ",A,B,C\nA,1,2,3\nB,1/2,1,4\nC,1/3,1/4,1\n",
        "Name,Price per kg,Price per box,Weight per box\nOak,1,2,3\nElm,2,3,4\n",
        "Pair,first,second,value\nOak vs Ash,Oak,Ash,2\nOak vs Elm,Oak,Elm,3\n",
        "Oak vs Ash,the two old ones\nOak vs Elm,the two tall ones\n",
        "Day,Rain\n2026-01-02,3\n2026-01-03,4\n2026-02-03,5\n",
        "Cats vs Dogs\n1,2\n",
    ],
)
def test_other_tables_are_no_surveys(propose, text):
    assert propose(text) == []


@pytest.mark.parametrize("wording", ["{} vs {}", "{}_{}", "Weigh {} and {} now"])
@pytest.mark.parametrize("is_sideways", [False, True])
def test_many_pairs_in_any_order_and_direction(propose, wording, is_sideways):
    rng = random.Random(3)
    names = [f"tree{number}" for number in range(30)]
    pairs = [tuple(rng.sample(pair, 2)) for pair in combinations(names, 2)]
    rng.shuffle(pairs)
    rows = [[wording.format(*pair) for pair in pairs], ["2"] * len(pairs)]
    if is_sideways:
        rows = zip(*rows, strict=True)
    (part,) = propose("\n".join(",".join(row) for row in rows))
    assert pairs_of(part) == pairs


@pytest.mark.parametrize("criteria", [("Price", "Shade"), ("Price", "Shade", "Growth")])
@pytest.mark.parametrize("wording", ["{}_{}_{}", "As for {}, how much better is {} than {}?"])
def test_each_level_may_have_its_own_style(read, criteria, wording):
    headings = [f"{first} vs {second}" for first, second in combinations(criteria, 2)]
    for criterion in criteria:
        headings += [wording.format(criterion, *pair) for pair in combinations(NAMES, 2)]
    study = read("\t".join(headings) + "\n" + "\t".join("2" * len(headings)), answers="ratio")
    nodes = {one.under for one in study.sessions[0].comparisons}
    assert study.names == NAMES
    assert nodes == {(), *((criterion,) for criterion in criteria)}
