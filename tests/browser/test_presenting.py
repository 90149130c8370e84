"""The projector, the phone, and a lesson's exports."""

import re
from io import BytesIO
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from driving import HALO, button, choose, expect_values, painted, press, shared, tab_to, unpack
from hosting import watched_page
from latex import latex_log

FARBER = "#example=farber-example&view=steps&algorithm=farber-broadcast&step=9"
LABEL_PIXELS = """() => {
  const fill = CanvasRenderingContext2D.prototype.fillText;
  window.labels = {};
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const matrix = this.getTransform();
    const size = (parseFloat(this.font.match(/[\\d.]+px/)[0]) * matrix.a) / devicePixelRatio;
    const { x: left, y: top } = matrix.transformPoint({ x, y });
    labels[text] = { size, x: left / devicePixelRatio, y: top / devicePixelRatio };
    fill.call(this, text, x, y);
  };
}"""


def saved(page, name):
    with page.expect_download() as download:
        button(page, name).click()
    return download.value.suggested_filename, download.value.path().read_text(encoding="utf-8")


def test_a_lesson_on_the_projector(page, site):
    page.goto(f"{site}{FARBER}&present=1")
    lit, count = page.locator(".code [aria-current=step]"), page.locator(".player .count")
    expect(lit).to_contain_text("y(v) ← the least room h")
    graph, table = page.locator("#canvas").bounding_box(), page.locator(".matrix table").bounding_box()
    assert graph["x"] + graph["width"] <= table["x"] and table["x"] + table["width"] <= 1280
    assert min(graph["height"], table["height"]) > 720 / 2
    assert page.locator(".sentence").evaluate("(p) => parseFloat(getComputedStyle(p).fontSize)") > 20
    expect(page.locator(".tools, .hint, #actions").filter(visible=True)).to_have_count(0)
    for key, step in ("PageDown", 10), ("PageUp", 9), ("End", 19):
        page.keyboard.press(key)
        expect(count).to_have_text(f"{step} / 19")
    expect(lit).to_contain_text("return the chosen balls")
    button(page, "Full screen").click()
    page.wait_for_function("document.fullscreenElement")
    button(page, "End the presentation").click()
    page.wait_for_function("!document.fullscreenElement")

    tab_to(page.get_by_role("combobox", name="Algorithm"))
    # The list of steps lies under the legend. Once it is in sight, it follows the player.
    page.locator(".steps").hover()
    for step in range(18, 2, -1):
        page.keyboard.press("PageUp")
        expect(count).to_have_text(f"{step} / 19")
        expect(page.locator(".steps [aria-current]")).to_be_in_viewport(ratio=0.9)
    tab_to(page.locator("#canvas"))
    page.keyboard.press("Shift+P")
    expect(page.locator(".lesson")).to_be_visible()
    page.wait_for_url("**/*present=1")
    page.keyboard.press("Escape")
    expect(button(page, "Examples")).to_be_visible()


def test_steps_opens_on_an_algorithm_that_applies(page, site):
    menu = page.get_by_role("combobox", name="Algorithm")
    page.goto(site + "#edges=a-b-c-a-d&view=steps")
    expect(menu).to_have_value("farber-broadcast")
    assert unpack(shared(page))["settings"]["algorithm"] == "farber-broadcast"
    choose(page, "Algorithm", "tree")
    expect(page.get_by_role("alert")).to_contain_text("cycle")
    button(page, "Examples").click()
    page.get_by_role("button", name="Petersen").click()
    expect(menu).to_have_value("elimination")
    page.goto(site + "#example=petersen&view=steps&algorithm=tree")
    expect(page.get_by_role("alert")).to_contain_text("cycle")
    button(page, "Answer").click()
    button(page, "Steps").click()
    expect(page.locator(".code")).to_contain_text("simple")


def test_a_step_and_a_whole_run_are_exported(page, site, tmp_path):
    page.goto(site + FARBER)
    expect(page.locator(".player")).to_be_visible()
    button(page, "Export").click()
    name, svg = saved(page, "SVG")
    assert name == "farber-example-steps-farber-broadcast-9.svg"
    texts = ["".join(text.itertext()) for text in ElementTree.fromstring(svg).findall(".//{*}text")]
    assert {"centre", "room h", "v10"} <= set(texts) and "v₈ gets no diamond" in " ".join(texts)
    _, step = saved(page, "TikZ")
    _, slides = saved(page, "Beamer slides")
    _, handout = saved(page, "Handout")
    assert "tabular" in step and slides.count(r"\begin{frame}") - 1 == slides.count(r"\alert") == 19
    button(page, "Graph only").click()
    assert "tabular" not in saved(page, "TikZ")[1]

    page.goto("about:blank")
    page.set_content(handout)
    sheets = [sheet.extract_text() for sheet in PdfReader(BytesIO(page.pdf())).pages]
    # The first sheet has the introduction. After it, each step is printed whole, with its matrix.
    assert len(sheets) > 3
    assert all(len(re.findall(r"Step \d", sheet)) == sheet.count("centre") > 1 for sheet in sheets[1:-1])
    assert "Step 19" in sheets[-1]
    article = rf"\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}{step}\end{{document}}"
    for source in article, slides:
        assert "Overfull" not in latex_log(source, tmp_path)


@pytest.mark.parametrize("example", ["findtreemp-example", "hartnell-mynhardt-2", "problem-4"])
def test_tikz_labels_can_be_read(quick_page, site, example):
    # An exercise hides the answer, so the only text in the figure is the vertices' labels.
    quick_page.goto(f"{site}#example={example}&view=try-broadcast")
    expect(quick_page.locator("#canvas")).to_have_accessible_name(re.compile(r"\d\d vertices"))
    button(quick_page, "Export").click()
    _, code = saved(quick_page, "TikZ")
    assert min(10 * float(scale) for scale in re.findall(r"scale=([\d.]+)", code)) >= 7.5
    assert (".. controls" in code) == (example == "problem-4")


def test_a_phone_defines_the_terms_and_turns_a_wide_graph_where_that_helps(browser, site):
    with watched_page(browser, site, viewport={"width": 390, "height": 760}, has_touch=True) as page:
        page.add_init_script(f"({LABEL_PIXELS})()")
        page.goto(site + "#example=findtreemp-example")
        expect_values(page, 6, 6, 6)
        definition = page.locator("#view .definition").first
        for part in page.locator("#canvas"), page.locator("#results"), definition:
            expect(part).to_be_in_viewport(ratio=0.95)
        expect(definition).to_contain_text("A transmitter of power r costs r")
        button(page, "Edit").tap()
        painted(page, HALO)
        labels = page.evaluate("labels")
        assert labels["a"]["size"] > 10
        frame = page.locator("#canvas").bounding_box()
        page.touchscreen.tap(frame["x"] + labels["j"]["x"], frame["y"] + labels["j"]["y"])
        button(page, "Rename").click()
        expect(page.get_by_label("Name of the vertex")).to_have_value("j")
        page.goto(site + "#example=findtreemp-example&present=1")
        expect(page.locator(".key")).to_be_visible()
        painted(page, HALO)
        labels = page.evaluate("labels")
        assert labels["a"]["size"] > 11 and labels["m"]["y"] - labels["a"]["y"] > 350


def test_pointing_at_a_vertex_shows_whom_it_hears(page, site):
    page.add_init_script(f"({LABEL_PIXELS})()")
    page.goto(site + "#edges=a-b-c-d-e,c-f-g")
    expect_values(page, 2, 2, 2)
    page.wait_for_timeout(300)
    frame, at = page.locator("#canvas").bounding_box(), page.evaluate("labels.g")
    page.mouse.move(frame["x"] + at["x"], frame["y"] + at["y"])
    expect(page.locator(".hint")).to_have_text("g hears c, which is 2 edges away and has power 2.")
    press(page, "Help and shortcuts")
    expect(page.get_by_role("dialog")).to_contain_text("may hold at most r diamonds")


@pytest.mark.parametrize("start", ["", "#example=gap-two"])
def test_back_returns_to_the_previous_example(quick_page, site, start):
    page, status = quick_page, quick_page.locator("#canvas")
    page.goto(site + start)
    orders = [14 if start else 23, 10, 6]
    expect(status).to_have_attribute("aria-label", re.compile(f" {orders[0]} vertices"))
    for name in "Petersen", "3-trampoline":
        button(page, "Examples").click()
        page.get_by_role("button", name=name).click()
    for move, order in (page.go_back, orders[1]), (page.go_back, orders[0]), (page.go_forward, orders[1]):
        page.wait_for_timeout(400)
        move()
        expect(status).to_have_attribute("aria-label", re.compile(f" {order} vertices"))
