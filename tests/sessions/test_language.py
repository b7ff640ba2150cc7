"""Choosing a language, and its plurals, numbers and lists."""

import io
import math
import plistlib
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from threading import Barrier

import pytest
from catalogues import TRANSLATED
from interviews import answer, sitting_on, study_of, unanswered_decision
from openpyxl import load_workbook
from support import run, stored

from pairscale.core.errors import PairscaleError
from pairscale.reports.answers.form import blank_form
from pairscale.sessions import load
from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.invitation import invitation
from pairscale.sessions.language import pick_language, speaking, speaking_to_expert, spoken_language
from pairscale.sessions.local_formats import local_list, local_percent, typed_value
from pairscale.sessions.model import Comparison, Rules
from pairscale.sessions.questions import questions
from pairscale.sessions.system_language import system_wishes
from pairscale.sessions.wording import amount, rounded, sentence


@pytest.fixture
def no_locale(monkeypatch):
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(variable, raising=False)


@pytest.mark.parametrize(
    ("wishes", "code"),
    [
        (["pt-BR", "de"], "pt"),
        ([None, "", "pl", "DE_at.UTF-8@euro"], "de"),
        (["zh-Hans-CN;q=0.9"], "zh"),
        (["en_GB", "uk"], "en"),
        (["C.UTF-8"], "en"),
        ([], "en"),
    ],
)
def test_the_first_wish_that_can_be_met_wins(wishes, code):
    assert pick_language(wishes) == code


@pytest.mark.parametrize(
    ("chosen", "of_study", "variables", "code"),
    [
        ("en", "de", {"LANG": "fr_FR"}, "en"),
        ("", "de", {"LANGUAGE": "fr"}, "de"),
        ("", "", {"LANGUAGE": "pl:uk", "LC_ALL": "fr_FR"}, "uk"),
        ("", "", {"LC_ALL": "C", "LANG": "fr_FR"}, "en"),
        ("", "", {"LC_ALL": "", "LC_MESSAGES": "es_MX", "LANG": "fr_FR"}, "es"),
        ("", "", {"LANG": "id_ID.UTF-8"}, "id"),
    ],
)
@pytest.mark.usefixtures("no_locale")
def test_a_choice_then_the_study_then_the_locale(chosen, of_study, variables, code, monkeypatch):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    with speaking(chosen), speaking_to_expert(study_of(language=of_study)):
        assert spoken_language() == code
    assert spoken_language() == "en"


@pytest.mark.usefixtures("no_locale")
def test_the_setting_of_macos(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setenv("HOME", str(tmp_path))
    assert system_wishes() == []
    file = tmp_path / "Library" / "Preferences" / ".GlobalPreferences.plist"
    file.parent.mkdir(parents=True)
    file.write_bytes(plistlib.dumps({"AppleLanguages": ["uk-UA", "en-GB"]}))
    assert system_wishes() == ["uk-UA", "en-GB"]


def test_each_thread_has_its_own_language():
    (question,) = questions(study_of())
    together = Barrier(3)

    def wording_in(code):
        with speaking(code):
            together.wait()
            wording = question.wording
            together.wait()
        return wording

    with ThreadPoolExecutor(3) as pool:
        found = list(pool.map(wording_in, ["uk", "de", "en"]))
    assert found == ["Що важливіше?", "Was ist wichtiger?", "Which matters more?"]


@pytest.mark.parametrize(
    ("code", "size", "times", "points"),
    [
        ("uk", 2, "у 2 рази", "на 2 бали"),
        ("uk", 5, "у 5 разів", "на 5 балів"),
        ("uk", 21, "у 21 раз", "на 21 бал"),
        ("uk", 5.5, "у 5,5 раза", "на 5,5 бала"),
        ("ru", 4.9999, "в 5 раз", "на 5 баллов"),
        ("fr", 1.5, "1,5 fois", "de 1,5 point"),
        ("es", 1.5, "1,5 veces", "por 1,5 puntos"),
        ("en", 1.5, "1.5 times", "by 1.5 points"),
    ],
)
def test_plurals_and_fractions(code, size, times, points):
    with speaking(code):
        assert amount(math.log(size), "multiplicative") == times
        assert amount(size, "additive") == points


@pytest.mark.parametrize(
    ("code", "texts"),
    [
        ("de", ["12.500", "-0,25", "2,5e+09", "12,3\xa0%", "A, B, C, D, E und 2 weitere"]),
        ("uk", ["12\xa0500", "-0,25", "2,5e+09", "12,3%", "A, B, C, D, E і ще 2"]),
        ("zh", ["12,500", "-0.25", "2.5e+09", "12.3%", "A、B、C、D、E和另外 2 个"]),
    ],
)
def test_numbers_and_lists(code, texts):
    with speaking(code):
        numbers = [rounded(value) for value in (12500, -0.25, 2.5e9)]
        assert [*numbers, local_percent(0.1234, 1), local_list("ABCDEFG")] == texts


@pytest.mark.parametrize(
    ("code", "typed", "value"),
    [
        ("de", "1,500", 1.5),
        ("de", "1.000,5", 1000.5),
        ("de", "2.5", 2.5),
        ("uk", "1 000", 1000),
        ("fr", "1\u202f000,5", 1000.5),
        ("zh", "２。５", 2.5),
        ("zh", "１／４", 0.25),
        ("en", "1.500", 1.5),
    ],
)
def test_a_number_in_the_experts_own_format(code, typed, value):
    with speaking(code):
        assert typed_value(typed) == value


@pytest.mark.parametrize(
    ("code", "typed"),
    [("de", "1.000"), ("es", "1/1.000"), ("id", "-1.000"), ("zh", "１，０００"), ("en", "1/1,000")],
)
def test_a_number_with_two_readings_is_refused(code, typed):
    with speaking(code), pytest.raises(PairscaleError, match="1000"):
        typed_value(typed)


def test_the_studys_own_grade_words_win():
    strong = Comparison("A", "B", 5)
    with speaking("de"):
        assert sentence(strong, "multiplicative") == "A vor B: stark (etwa 5-mal)"
        own_words = (("strongly", "klar"),)
        assert sentence(strong, "multiplicative", own_words) == "A vor B: klar (etwa 5-mal)"


def test_stored_files_are_the_same_in_any_language():
    study = figure_study(3, rules=Rules(language="uk"))
    with speaking("uk"), sitting_on(study) as sitting:
        answer(sitting.interview)
        sitting.save()
        assert sitting.interview.question.wording == "У якої фігури більша зафарбована площа?"
    assert sitting.farewell().startswith("Збережено 1 відповідь із 3")
    assert all(path.read_text("utf-8").isascii() for path in Path("study").glob("*.yaml"))


def test_refusals_come_in_the_studys_language():
    with sitting_on(study_of(language="es")) as sitting:
        study = sitting.interview.study
        with pytest.raises(PairscaleError, match="E1 ya está respondiendo"):
            type(sitting)(study, "E1")
    with pytest.raises(PairscaleError, match="Este estudio está cerrado"):
        type(sitting)(replace(study, rules=Rules(language="es", closed=True)), "E1")


def test_the_option_beats_the_study_and_commands_stay_english(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "fr")
    monkeypatch.setattr("pairscale.cli.commands.ask.has_terminal", lambda: True)
    folder = stored(study_of(given=[Comparison("A", "B", 5)], language="de", closed=True))
    assert "Diese Studie ist geschlossen" in run("ask", folder).stderr
    assert "Помилка: Це дослідження закрито" in run("ask", folder, "--language", "uk").stderr
    assert "ce fichier ou dossier" in run("ask", "nothing").stderr
    assert "no such file or folder" in run("aggregate", "nothing").stderr


def test_the_invitation_follows_the_study_and_not_the_organizers_computer(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "fr")
    study = load_definition(stored(study_of(language="pt")))
    assert invitation(study).startswith("Pedimos sua opinião")
    assert invitation(replace(study, rules=Rules())).startswith("Please give")


@pytest.mark.parametrize("code", TRANSLATED)
def test_a_translated_form_reads_back(code):
    study = replace(unanswered_decision(), rules=Rules(language=code))
    book = load_workbook(io.BytesIO(blank_form(study, "")))
    sheet = book["Form"]
    assert not sheet["A5"].value.startswith("Type your name")
    sheet["B4"] = "E7"
    sheet["C9"] = sheet["B9"].value
    sheet["D9"] = 4
    book.save("form.xlsx")
    found = load("form.xlsx")
    (session,) = found.sessions
    assert (found.title, found.names, session.expert) == (study.title, study.names, "E7")
    assert session.comparisons == (Comparison(sheet["B9"].value, sheet["A9"].value, value=4),)


def test_english_does_without_babel():
    script = (
        "import sys, pairscale.tui.expert.interview, pairscale.sessions.wording as words;"
        "print(words.statement('A', 'B', 2.5, 'additive'), 'babel' in sys.modules)"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert result.stdout == "A over B: by 2.5 points False\n"
