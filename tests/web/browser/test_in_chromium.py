"""The pages in a real browser, through the real server."""

from dataclasses import replace
from itertools import combinations
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from interviews import unanswered_decision
from playwright.sync_api import expect
from revising import second_round
from support import (
    MODIFIED,
    ORDINARY,
    PAPER_OBJECTS,
    TABLE_1,
    TABLE_2,
    answered_study,
    open_token,
    run_json,
)

from pairscale.sessions import load, load_example
from pairscale.sessions.model import Object, Rules, Study

PHONE = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True}
WCAG_21_AA = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
    "resultTypes": ["violations"],
}
PAPER = Study("Paper", tuple(map(Object, PAPER_OBJECTS)))
OFFICE = Study(
    "New office",
    (
        Object("Rent", "Monthly cost with utilities"),
        Object("Commute", "Median door-to-door time"),
        Object("Light", "Daylight at the desks"),
        Object("Space", "Room to grow for three years"),
    ),
)
FIGURES = replace(load_example("simulated"), sessions=())
RECORD = "button[value=record]"
expect.set_options(timeout=30_000)


def pair_on(page):
    return page.locator(".card h2").all_text_contents()


def rung(page, position):
    return page.locator(f".rung:has(input[value='{position}'])")


def answers(served):
    comparisons = [
        answer for session in load(served.folder).sessions for answer in session.comparisons
    ]
    return [(answer.prefer, answer.over, answer.grade, answer.scale) for answer in comparisons]


def then_wait(page, action):
    """Do it, and wait for the page that it brings. Each has a form number of its own."""
    before = page.locator("[name=form]").get_attribute("value")
    action()
    page.locator(f"[name=form]:not([value='{before}'])").wait_for(state="attached")


def keys(page, *pressed):
    """The last of them sends the form."""
    for key in pressed[:-1]:
        page.keyboard.press(key)
    then_wait(page, lambda: page.keyboard.press(pressed[-1]))


def test_the_papers_tables_through_three_links_give_both_vectors(serve, visit):
    served = serve(PAPER)
    pairs = list(combinations(PAPER_OBJECTS, 2))
    for expert in TABLE_1:
        page = visit(served.link(expert))
        for _ in pairs:
            index = pairs.index(tuple(sorted(pair_on(page))))
            then_wait(page, page.locator(f"[value=scale-{TABLE_1[expert][index]}]").click)
            position = TABLE_2[expert][index] - 1
            if pair_on(page)[0] == pairs[index][0]:
                position = -position
            rung(page, position).click()
            then_wait(page, page.locator(RECORD).click)
        expect(page.locator("h1")).to_contain_text("Thank you")
    group = run_json("aggregate", served.folder)["group"]
    assert group["ordinary"] == pytest.approx(ORDINARY, abs=1e-9)
    assert group["modified"] == pytest.approx(MODIFIED, abs=1e-9)


def tap(page, control):
    """By its place on the screen, since Playwright's own tap would scroll to it."""
    expect(control).to_be_in_viewport(ratio=1)
    box = control.bounding_box()
    assert min(box["width"], box["height"]) >= 24
    page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


@pytest.mark.parametrize("study, locale", [(OFFICE, "uk"), (FIGURES, "en")])
def test_on_a_phone_an_answer_takes_two_taps_and_no_scrolling(serve, visit, study, locale):
    served = serve(study)
    page = visit(served.link(), locale=locale, **PHONE)
    expected = []
    for position in (-8, 3):
        left, right = pair_on(page)
        for control in page.locator(".rung, .card").all():
            expect(control).to_be_in_viewport(ratio=0.99)
        tap(page, rung(page, position))
        then_wait(page, lambda: tap(page, page.locator(RECORD)))
        assert page.evaluate("[scrollX, scrollY, document.documentElement.scrollWidth]") == [
            0,
            0,
            360,
        ]
        if position > 0:
            left, right = right, left
        expected.append((left, right, abs(position) + 1, 9))
    assert answers(served) == expected


def test_long_names_leave_room_for_the_rest_on_a_phone(serve, visit):
    names = [
        f"{letter} Grundstücksverkehrsgenehmigungszuständigkeitsübertragung" for letter in "AB"
    ]
    served = serve(Study("Long", tuple(map(Object, names))))
    page = visit(served.link(), **PHONE)
    tap(page, rung(page, 3))
    sentence = page.locator(":checked ~ .said")
    assert sentence.evaluate("said => said.scrollWidth - said.clientWidth") == 0
    then_wait(page, lambda: tap(page, page.locator(RECORD)))
    assert page.locator(".weights th").first.bounding_box()["width"] > 160
    page.goto(f"{served.link()}?page=matrix")
    expect(page.locator(".matrix th[scope=row] + td").first).to_be_in_viewport(ratio=0.99)


def test_the_terminals_keys(serve, visit):
    served = serve(OFFICE)
    page = visit(served.link())
    left, right = pair_on(page)
    keys(page, "ArrowDown")
    keys(page, "ArrowRight", "4", "Enter")
    first = (right, left, 4, 8)
    assert answers(served) == [first]

    keys(page, "=", "Enter")
    assert answers(served)[1][2] == 1
    keys(page, "u")
    assert answers(served) == [first]
    keys(page, "y")
    keys(page, "s")
    keys(page, "w", *"near", "Enter", "ArrowLeft", "Enter")
    keys(page, "v", *"2.5", "Enter")
    _, _, skipped, reasoned, typed = load(served.folder).sessions[0].comparisons
    assert (skipped.skipped, reasoned.reason, typed.value) == (True, "near", 2.5)

    keys(page, "g")
    expect(page.locator(".rung")).to_have_count(3)
    page.keyboard.press("r")
    expect(page.locator(".rows li")).to_have_count(6)


@pytest.mark.parametrize("has_script", [False, True])
def test_joining_and_answering_in_a_room_under_a_sub_path(serve, visit, has_script):
    """Over plain HTTP on a network there is no Sec-Fetch-Site, so the Origin must do."""
    served = serve(OFFICE, public_url="http://room.test/study")
    page = visit("about:blank", java_script_enabled=has_script, **PHONE)
    requests = []
    page.on("request", lambda request: requests.append(request))
    page.goto(f"http://room.test:{served.server.port}/study/{open_token(served.book)}")
    page.locator("#name").fill("Finance")
    page.locator(".primary").click()
    expect(page.locator(".own-link")).to_be_visible()
    page.locator(".primary").click()
    then_wait(page, page.locator("[value=scale-5]").click)
    left, right = pair_on(page)
    rung(page, -2).click()
    then_wait(page, page.locator(RECORD).click)
    page.reload()
    assert answers(served) == [(left, right, 3, 5)]
    referrers = {urlsplit(request.headers.get("referer", "")).path for request in requests}
    assert referrers <= {"", "/"}
    assert all(urlsplit(request.url).path.startswith("/study/") for request in requests)


def test_a_dropped_connection_says_so_and_keeps_the_choice(serve, visit):
    served = serve(OFFICE)
    page = visit(served.link())
    left, right = pair_on(page)
    rung(page, -4).click()
    page.context.set_offline(True)
    page.locator(RECORD).click()
    expect(page.locator("#notice")).to_contain_text("no connection")
    expect(rung(page, -4).locator("input")).to_be_checked()
    assert answers(served) == []

    page.context.set_offline(False)
    then_wait(page, page.locator(RECORD).click)
    assert answers(served) == [(left, right, 5, 9)]


def test_a_page_is_small_and_loads_nothing_from_elsewhere(serve, visit):
    served = serve(FIGURES)
    page = visit("about:blank")
    requests = []
    complaints = []
    page.on("request", lambda request: requests.append(request))
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(error))
    page.goto(served.link())
    assert complaints == []  # the content security policy would speak up here
    assert all(request.url.startswith(f"{served.server.url}/") for request in requests)
    assert 10_000 < sum(len(request.response().body()) for request in requests) < 100_000


def every_kind_of_page(serve, page):
    """Brings up each in turn, and yields its name."""
    office = serve(replace(OFFICE, rules=Rules(introduction="We are choosing an office.")))
    page.goto(office.open_link())
    yield "joining"
    page.goto(office.link())
    yield "introduction"
    page.locator(".primary").click()
    then_wait(page, page.locator(RECORD).click)
    for key in ("w", "Escape", "v", "Escape", "ArrowLeft"):
        page.keyboard.press(key)
    yield "a pair with a notice, a choice and open fields"
    keys(page, "Enter")
    keys(page, "g")
    yield "guided"

    done = serve(answered_study("ABCD"))
    decision = serve(unanswered_decision())
    again = serve(second_round())
    addresses = {
        "figures": serve(FIGURES).link(),
        "criteria": decision.link(),
        "questions": f"{decision.link()}?page=questions",
        "a pair asked again": again.link("Design"),
        "round": f"{again.link('Design')}?page=round",
        "result": done.link(),
        "unknown link": f"{done.server.url}/unknown",
    }
    for name in ("welcome", "help", "review", "matrix", "goodbye"):
        addresses[name] = f"{done.link()}?page={name}"
    for name, address in addresses.items():
        page.goto(address)
        if "round" in name or "again" in name:
            assert "Round 2" in page.content()
        yield name


def test_every_kind_of_page_passes_axe_light_and_dark(serve, visit):
    page = visit("about:blank", reduced_motion="reduce", **PHONE)
    script = Axe().axe_script
    faults = []
    for name in every_kind_of_page(serve, page):
        page.evaluate(script)
        for scheme in ("light", "dark"):
            page.emulate_media(color_scheme=scheme)
            found = page.evaluate("options => axe.run(options)", WCAG_21_AA)
            assert found["passes"]
            for violation in found["violations"]:
                faults.append((name, scheme, violation["id"], violation["nodes"][0]["html"]))
    assert faults == []
