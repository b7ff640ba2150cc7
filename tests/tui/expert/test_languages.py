"""The expert's screens in each language and in a made-up one, and the organizer's beside them."""

import errno
import os
import re
from dataclasses import replace
from gettext import NullTranslations

import pytest
from catalogues import TRANSLATED
from interviews import saved_answers, study_of, with_equal_voice
from piloting import Person, answering, using
from rich.cells import cell_len
from support import stored
from textual.containers import VerticalScroll
from textual.events import Key
from textual.widgets import DataTable, Input, Static

from pairscale.sessions import language
from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.labels import tick_label
from pairscale.sessions.interview.roster import Roster
from pairscale.sessions.language import speaking
from pairscale.sessions.model import Comparison, Criterion, Expert, Revision, Round, Rules
from pairscale.tui.expert.scale import Scale, ScalePicker
from pairscale.tui.name_app import NameApp
from pairscale.tui.organizer.preview import PreviewScreen
from pairscale.tui.widgets.bars import KeyBar
from pairscale.tui.widgets.blocks import Blocks

# The study's own words are Greek, so that any Latin word on the screen is the program's.
A, B, C = "Ενοίκιο", "Διαδρομή", "Φως"
COST, VIEW = "Κόστος", "Θέα"
EXPERT = "Οικονομικά"
KEY_NAMES = {"enter", "esc"}


def busy_study(code):
    """It has criteria, an introduction, a circle, and a round that shares an answer."""
    given = [
        Comparison(A, B, 9, under=(COST,), reason="Γιατί"),
        Comparison(B, C, 9, under=(COST,)),
        Comparison(C, A, 2, under=(COST,)),
        Comparison(COST, VIEW, 3),
    ]
    study = replace(
        study_of((A, B, C), language=code, introduction="Καλώς ήρθατε"),
        title="Γραφείο",
        question="Ποιο γραφείο;",
        criteria=(Criterion(COST), Criterion(VIEW)),
        experts=(Expert(EXPERT),),
        revise=(Revision((A, B), under=(COST,)),),
        rounds=(Round(2, "", (Comparison(B, A, value=2.5, under=(COST,)),)),),
    )
    return replace(study, sessions=(study.new_session(EXPERT, tuple(given)),))


def full_disk(_file):
    raise OSError(errno.ENOSPC, "No space left on device")


async def walk(code, look, monkeypatch):
    """Calls `look` on each of the expert's screens."""
    folder = stored(busy_study(code), "μελέτη")
    with speaking(code):
        app = NameApp(Roster(load_definition(folder)), folder, "")
        async with app.run_test(size=(80, 24)) as pilot:
            person = Person(pilot)

            async def step(*keys):
                for key in keys:
                    app.post_message(Key(key, key if len(key) == 1 else None))
                await person.settle()
                look(person)

            await step()
            app.screen.query_one(Input).value = EXPERT[:-1]
            await step("enter")  # a near miss
            await step("enter")  # the pair that is due again
            for key in ("p", "question_mark", "v", "w", "c"):
                await step(key)
                app.screen.dismiss()
            await step("r")
            await step("m")
            app.screen.dismiss()
            await step("f")
            app.screen.dismiss()
            await step("enter", "g")
            await step("left", "up", "left", "left", "up")
            monkeypatch.setattr(os, "fsync", full_disk)
            await step("enter")
            assert person.app.screen.query(Input)
        app.sitting.store.close()


def squeezed(text):
    return "".join(text.split())


def texts_of(widget):
    if isinstance(widget, Scale):
        return [tick_label(widget.marker, at, "multiplicative") for at in widget.marker.positions()]
    if isinstance(widget, Static | KeyBar | ScalePicker) and not isinstance(widget, Blocks):
        return [widget.render().plain]
    if isinstance(widget, Input) and not widget.value:
        return [widget.placeholder]
    return []


def assert_fits(person):
    with speaking(person.app.screen.language):
        assert_nothing_is_cut(person)


def assert_nothing_is_cut(person):
    screen = person.app.screen
    strips = screen._compositor.render_strips()
    assert [cell_len(line) for line in person.lines] == [80] * 24
    if any("2…9" in str(texts_of(widget)) for widget in screen.query(Static)):
        return  # only the help is meant to scroll
    for widget in screen.query("*"):
        if not all(node.display for node in widget.ancestors_with_self):
            continue
        if isinstance(widget, DataTable):
            assert widget.max_scroll_x == 0, person.text
        if isinstance(widget, VerticalScroll) and not widget.query(Blocks):
            assert widget.max_scroll_y == 0, person.text
        left, top, right, bottom = widget.region.corners
        shown = "".join(strip.crop(left, right).text for strip in strips[top:bottom])
        for text in texts_of(widget):
            assert squeezed(text) in squeezed(shown), person.text


@pytest.mark.parametrize("code", TRANSLATED)
async def test_each_screen_fits(code, monkeypatch):
    await walk(code, assert_fits, monkeypatch)


@pytest.mark.parametrize("code", TRANSLATED)
async def test_the_figures_fit(code):
    """With a reason, and the long bottom line that comes once there is enough for a result."""
    study = with_equal_voice(figure_study(3, rules=Rules(language=code, reveal_truth=True)))
    given = (Comparison("Figure A", "Figure B", 2), Comparison("Figure B", "Figure C", 2))
    study = replace(study, sessions=(study.new_session("E1", given),))
    async with answering(stored(study)) as person:
        person.app.screen._reason_typed("Γιατί")
        await person.settle()
        assert_fits(person)
        await person.pilot.press("left", "enter")
        await person.settle()
        assert_fits(person)


class MadeUp(NullTranslations):
    """Every Latin letter outside a placeholder becomes ж."""

    def gettext(self, message):
        return re.sub(r"(\{\w+\})|[A-Za-z]", lambda match: match[1] or "ж", message)

    def ngettext(self, singular, plural, count):
        return self.gettext(plural)

    def pgettext(self, context, message):
        return self.gettext(message)

    def npgettext(self, context, singular, plural, count):
        return self.gettext(plural)


async def test_no_text_escapes_translation(monkeypatch):
    real = language.catalogue
    seen = set()

    def look(person):
        without_paths = re.sub(r"\S*[/.]\w\S*", "", person.text)
        seen.update(re.findall("[A-Za-z]{2,}", without_paths))

    monkeypatch.setattr(
        language, "catalogue", lambda code: MadeUp() if code == "uk" else real(code)
    )
    await walk("uk", look, monkeypatch)
    assert seen == KEY_NAMES


async def test_the_organizer_stays_english_around_an_interview(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "de")
    async with using(stored(study_of())) as person:
        home = person.words
        await person.press("a")
        assert "Wer antwortet?" in person.words
        await person.type("E1\n")
        await person.press("left", "5")
        assert "stark (etwa 5-mal)" in person.words
        await person.press("enter", "left", "enter", "left", "enter")
        assert re.search(r"Ihre Gewichtung.* \d\d,\d %", person.words)
        await person.press("q")
        assert person.words[-60:] == home[-60:]
        await person.press("r")
        assert "esc back" in person.words
        assert re.search(r"0\.\d{4}|\d\.\d%", person.words)


async def test_the_preview_speaks_the_studys_language():
    async with using() as person:
        await person.app.push_screen(PreviewScreen(study_of(language="fr")))
        await person.settle()
        assert "T · Aperçu" in person.words
        await person.press("question_mark", "end")
        assert "faite par un modèle d’IA" in person.words


async def test_letter_keys_work_on_a_cyrillic_layout():
    folder = stored(study_of(language="uk"))
    async with answering(folder) as person:
        await person.press("ц")
        await person.type("ціни\n")
        await person.press("і")
    (answer,) = saved_answers(folder)
    assert (answer.skipped, answer.reason) == (True, "ціни")
