"""A lecturer's own lesson: writing, sharing, presenting, exporting, homework, and lessons from strangers."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from driving import (
    HALO,
    blank,
    button,
    choose,
    choose_file,
    downloaded,
    edge_box,
    make_document,
    pack,
    painted,
    press,
    shared,
    spot,
    write,
)
from hosting import notes, watched_page
from latex import latex_log
from lesson_driving import RECORD_TEXTS, tap_vertex

FROZEN = Path(__file__).parents[1] / "web" / "frozen" / "lessons"
SAMPLE = json.loads((FROZEN / "v1-every-kind.json").read_bytes())
LINK = (FROZEN / "v1-every-kind.link").read_text().strip()
HOSTILE = (
    '<img src="https://example.org/a.png" onerror="alert(1)"> <script>alert(2)</script>\n\n'
    "![picture](https://example.org/b.png) [run](javascript:alert(3)) [plain](https://example.org/)\n\n"
    r"$\href{javascript:alert(4)}{x}$ $\includegraphics{https://example.org/c.png}$ $\input{secret}$ "
    r"$^^5cinput$ \input{secret} $\frac{1}{2}$"
)


def lesson_link(lesson):
    return "#lesson=v1." + pack(lesson).removeprefix("#v1=")


def one_scene(**fields):
    scene = {"title": "One", "text": "", "document": make_document(["a", "b"], [[0, 1]]), **fields}
    return {**SAMPLE, "scenes": [scene]}


def expect_scene(page, title):
    expect(page.locator("#scene-title")).to_have_text(title)


def test_a_lecturer_writes_a_lesson_and_a_student_hands_it_in(page, browser, site):
    page.goto(site + "#example=star")
    for fragment, title in (
        ("", "A star"),
        ("#example=path&view=try-packing", "Pack"),
        ("#example=c5", "Spare"),
    ):
        if fragment:
            page.goto(site + fragment)
        expect(page.locator("#canvas")).not_to_have_accessible_name(re.compile(" 0 vertices"))
        press(page, "Add to my lesson")
        write(page.get_by_label("Title of the scene"), title)
        if title == "Pack":
            expect(page.get_by_role("textbox", name="Text", exact=True)).to_have_value("")
            write(page.get_by_role("textbox", name="Text", exact=True), r"Find *many*: $\mlp$")
            page.get_by_label("Homework").click()
        if title == "Spare":
            choose(page, "Task", "broadcast")
        button(page, "Close").click()
    page.reload()
    button(page, "Learn").click()
    button(page, "My lesson").click()
    for name in "Delete scene 2", "Undo", "Move scene 2 up":
        button(page, name).click()
    expect(page.locator(".scene-name")).to_have_text(["1. Pack", "2. A star", "3. Spare"])
    button(page, "View the lesson").click()
    expect_scene(page, "Pack")
    link = shared(page)

    with watched_page(browser, site) as student:
        student.add_init_script(RECORD_TEXTS)
        student.goto(link)
        expect(student.locator("#lesson em")).to_have_text("many")
        expect(student.locator("#lesson .katex")).to_have_count(1)
        expect(button(student, "Hint").or_(button(student, "Show the solution"))).to_have_count(0)
        tap_vertex(student, "c")
        expect(student.locator(".feedback")).to_contain_text("there is a larger one")
        button(student, "Skip this task").click()
        button(student, "Next scene").click()
        for _ in range(2):
            tap_vertex(student, "b")
        expect(student.locator(".feedback")).to_contain_text("Optimal!")
        button(student, "Hand in").click()
        write(student.get_by_label("Your name"), "<b>Ada</b>")
        expect(student.get_by_role("dialog")).to_contain_text("no protection against cheating")
        expect(student.locator(".results td").last).to_contain_text("optimal")
        work = student.get_by_role("textbox", name="Link to hand in").input_value()

    page.goto(work)
    expect(page.locator("#dialog-title")).to_have_text("Handed in by <b>Ada</b>")
    expect(page.locator(".results td")).to_have_text(
        ["Valid, but not optimal: 1 diamond", "Valid and optimal: cost 2"]
    )
    button(page, "3. Spare").click()
    expect(page.locator(".score")).to_have_text("Cost: 2")
    page.goto(link + "&scene=3")
    expect(page.locator(".score")).to_have_text("Cost: 0")


def test_the_frozen_file_link_draft_and_hand_in_open_whole(page, site):
    def expect_whole():
        expect_scene(page, "A picture")
        button(page, "Export").click()
        assert json.loads(downloaded(page, "Save as a file")) == SAMPLE
        button(page, "Close").click()

    page.goto(site + LINK)
    expect_whole()
    page.goto(site)
    choose_file(page, FROZEN / "v1-every-kind.json")
    button(page, "Open this lesson").click()
    expect_whole()
    page.evaluate("text => localStorage.setItem('multipacking.own-lesson', text)", json.dumps(SAMPLE))
    button(page, "Learn").click()
    button(page, "My lesson").click()
    button(page, "View the lesson").click()
    expect_whole()

    page.goto(site + LINK + (FROZEN / "v1-every-kind.work").read_text().strip())
    expect(page.locator(".results td")).to_have_text(
        [
            *("Right", "Valid, but not optimal: cost 3", "Not valid: a ball holds too many diamonds"),
            *("Not attempted", "Right", "Not right", "Right", "Not right"),
        ]
    )


def test_mistakes_get_feedback_on_the_attempt(page, site):
    page.add_init_script(RECORD_TEXTS)
    page.goto(site + LINK + "&scene=2")
    feedback = page.locator(".feedback")

    def answer(text, expected):
        write(page.get_by_label("Your answer"), text)
        page.keyboard.press("Enter")
        expect(feedback).to_contain_text(expected)

    expect_scene(page, "Grow")
    for expected in "reaches {b, c, d}. Keep going", "reaches {a, b, c, d, e}.", "more than you need":
        tap_vertex(page, "c")
        expect(feedback).to_contain_text(expected)
    page.keyboard.press("PageDown")
    tap_vertex(page, "b")
    expect(page.locator(".program .fails")).to_have_count(3)
    for _ in range(2):
        tap_vertex(page, "e")
    expect(feedback).to_contain_text("it costs 3")
    expect(page.locator(".program .fails")).to_have_count(0)
    for _ in range(2):
        page.keyboard.press("PageDown")
    expect(page.locator(".task .chip")).to_contain_text(["radius 1 at b", "radius 2 at e"])
    button(page.locator(".counts").first, "2").click()
    expect(feedback).to_contain_text("Look again at the ball around b")
    page.keyboard.press("PageDown")
    for label, expected in ("a", "Find 1 more vertex"), ("b", "two neighbours"):
        tap_vertex(page, label)
        expect(feedback).to_contain_text(expected)
    page.keyboard.press("PageDown")
    button(page, "Answer 1: No").click()
    expect(feedback).to_contain_text("It has no cycle")
    page.keyboard.press("PageDown")
    for text, expected in ("2", "That is"), ("1,5", "too small"), ("x", "whole number"), ("10 / 6", "Yes"):
        answer(text, expected)
    button(page, "Next scene").click()
    for text, expected in ("1/4", "still has room"), ("1/2", "3 × 1/2 is more than 1"):
        answer(text, expected)
    expect(page.locator(".task.done")).to_have_count(0)


def test_a_clicker_goes_through_scenes_and_their_steps(page, site):
    page.goto(site + LINK + "&scene=9&present=1")
    expect_scene(page, "Weight")
    page.keyboard.press("PageDown")
    expect(page.get_by_label("Your answer")).to_have_value("1/3")
    count = page.locator(".player .count")
    for step in 2, 3, 4:
        page.keyboard.press("PageDown")
        expect(count).to_have_text(f"{step} / 4")
    page.keyboard.press("PageDown")
    expect_scene(page, "The answer")
    expect(page.locator("#results")).to_be_visible()
    for step in 4, 3, 2:
        page.keyboard.press("PageUp")
        expect(count).to_have_text(f"{step} / 4")
    page.keyboard.press("PageUp")
    expect_scene(page, "Weight")


def test_a_built_in_lesson_is_copied_and_changed(quick_page, site):
    page = quick_page
    page.goto(site + "#lesson=basics")
    second = page.locator("#scene-title")
    button(page, "Next scene").click()
    expect(page.locator(".place")).to_contain_text("scene 2")
    title = second.inner_text()
    for name in "Learn", "Copy and change this lesson", "Delete scene 1", "View the lesson":
        button(page, name).click()
    expect(page.locator(".place")).to_contain_text("scene 1")
    expect_scene(page, title)
    assert "#lesson=v1." in page.url


def test_a_lesson_becomes_one_deck_and_one_handout(page, site, tmp_path):
    page.goto(site + LINK)
    expect_scene(page, "A picture")
    button(page, "Export").click()
    deck, handout = (downloaded(page, name).decode() for name in ("Beamer slides", "Handout"))
    # There is an opening slide, one for each scene, and one for each of the three steps.
    assert deck.count(r"\begin{frame}") == 1 + len(SAMPLE["scenes"]) + 3
    assert r"\(\mlp \le \gb\)" in deck and "It has no cycle" not in deck + handout
    assert "Overfull" not in latex_log(deck, tmp_path)
    page.goto("about:blank")
    page.set_content(handout)
    expect(page.locator("h2")).to_have_text([scene["title"] for scene in SAMPLE["scenes"]])
    expect(page.locator("section > svg")).to_have_count(len(SAMPLE["scenes"]) + 3)
    expect(page.locator("math").first).to_be_visible()


def test_a_strangers_text_stays_text_in_the_page_and_in_exports(page, site, tmp_path):
    page.goto(site + lesson_link(one_scene(title="<i>$x$</i>", text=HOSTILE)))
    expect_scene(page, "<i>$x$</i>")
    text = page.locator("#lesson .passage")
    expect(text).to_contain_text("<script>alert(2)</script>")
    button(page, "Export").click()
    deck, handout = (downloaded(page, name).decode() for name in ("Beamer slides", "Handout"))
    assert not re.search(r"\\(input|href|includegraphics)|\^\^", deck) and r"\(\frac{1}{2}\)" in deck
    assert "secret.tex" not in latex_log(deck, tmp_path)
    for place in text, page.locator("section"):
        expect(place.locator("img, script, mglyph, [onerror]")).to_have_count(0)
        assert place.locator("[href]").evaluate_all("all => all.map((a) => a.href)") == [
            "https://example.org/"
        ]
        page.goto("about:blank")
        page.set_content(handout)


@pytest.mark.parametrize(
    ("fragment", "message"),
    [
        (LINK[:-9], "cut off"),
        (LINK.replace("v1.", "v2."), "newer version"),
        ("#lesson=nonesuch", "Choose from basics"),
        (lesson_link(one_scene(picture={"packed": [7]})), "Scene 1 is damaged. Its “picture”"),
        (lesson_link(one_scene(text="x" * 3_000_000)), "up to 2 MB"),
        (LINK + "&work=v1." + pack({"student": "", "attempts": [1]})[4:], "do not fit its lesson"),
    ],
    ids=["cut", "newer", "unknown", "damaged", "oversized", "work"],
)
def test_a_bad_lesson_is_explained_and_the_drawing_is_untouched(quick_page, site, fragment, message):
    page = quick_page
    blank(page, site)
    page.mouse.click(*spot(page))
    page.goto(site + fragment)
    expect(page.get_by_role("alert")).to_contain_text(message)
    expect(edge_box(page)).to_have_value("a")


def test_an_embedded_scene_is_painted_without_python(browser, site, tmp_path):
    frame = f'<iframe src="{site}#lesson=basics&embed=1" width="700" height="620"></iframe>'
    with notes(browser, site, tmp_path, frame) as (page, started):
        embed = page.locator("iframe").content_frame
        expect(embed.locator(".place")).to_contain_text("scene 1")
        assert painted(embed, HALO) > 500 and started == []
        with page.context.expect_page() as opened:
            button(embed, "Open this graph in the editor").click()
        expect(button(opened.value, "Draw")).to_be_visible()
