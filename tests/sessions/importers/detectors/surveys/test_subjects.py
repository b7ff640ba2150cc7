from itertools import combinations

import pytest

NAMES = ("Oak", "Ash", "Elm")


def survey(wording):
    headings = [wording.format(a=a, b=b) for a, b in combinations(NAMES, 2)]
    return "\t".join(["Name", *headings]) + "\nP\t3\t5\t2\n"


def winners(study):
    return [(one.prefer, one.over) for one in study.sessions[0].comparisons]


@pytest.mark.parametrize("objects", [(), NAMES])
@pytest.mark.parametrize(
    "wording",
    [
        "Compared with {b}, how tall is {a}?",
        "Relative to {b}, how tall is... [{a}]",
        "How tall are these compared to {b}? [{a}]",
        "How much taller than {b} is {a}?",
        "Im Vergleich zu {b}, wie hoch ist {a}?",
    ],
)
def test_the_subject_may_be_named_second(read, wording, objects):
    study = read(survey(wording), answers="ratio", objects=objects)
    assert winners(study) == list(combinations(NAMES, 2))
    assert f'"{wording.format(a="Oak", b="Ash")}" was read as "Oak vs Ash"' in study.warnings[0]


@pytest.mark.parametrize(
    "wording", ["How much less useful is {a} than {b}?", "Which is worse? [{a} vs {b}]"]
)
def test_a_doubtful_wording_is_quoted(read, wording):
    study = read(survey(wording), answers="ratio")
    assert winners(study) == list(combinations(NAMES, 2))
    assert "Oak wins. If that is the wrong way round, add --transpose" in study.warnings[0]
    turned = read(survey(wording), answers="ratio", transpose=True)
    assert "Ash wins. If that is the wrong way round, leave out" in turned.warnings[0]


@pytest.mark.parametrize("wording", ["How tall is {a} compared with {b}?", "Is {a} more than {b}?"])
def test_a_plain_wording_gives_no_warning(read, wording):
    study = read(survey(wording), answers="ratio")
    assert (winners(study), study.warnings) == (list(combinations(NAMES, 2)), ())
