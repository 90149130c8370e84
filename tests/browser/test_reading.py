"""What a reader meets first: an answer without a wait, a graph that stays as it is, and a page that fits."""

import pytest
from playwright.sync_api import expect

from driving import (
    HALO,
    PACKED,
    button,
    drag,
    expect_values,
    hold_python,
    make_document,
    output,
    pack,
    painted,
    spot,
    unpack,
)
from hosting import notes, watched_page

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
RECORD_LABELS = """
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.labels = {};
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const at = this.getTransform().transformPoint({ x, y });
    labels[text] = [at.x / devicePixelRatio, at.y / devicePixelRatio];
    fillText.call(this, text, x, y);
  };"""
CONTROLS_IN_SIGHT = """() => [...document.querySelectorAll("button, select, input, summary, a")]
  .filter((control) => control.checkVisibility() && control.getBoundingClientRect().top < innerHeight)
  .map((control) => control.innerText)"""


def swipe(page, start, distance):
    session = page.context.new_cdp_session(page)
    x, y = start
    session.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [{"x": x, "y": y}]})
    for step in range(1, 11):
        point = {"x": x, "y": y + distance * step / 10}
        session.send("Input.dispatchTouchEvent", {"type": "touchMove", "touchPoints": [point]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


@pytest.mark.parametrize(
    ("fragment", "values"), [("", (5, 5, 5)), ("#example=c5", (1, "5/3", 2))], ids=["bare", "example"]
)
def test_a_known_answer_is_painted_before_python_and_then_recomputed(page, site, fragment, values):
    release = hold_python(page)
    page.goto(site + fragment)
    expect(page.locator("#results output")).to_have_text(list(map(str, values)))
    expect(page.locator("output[data-value]")).to_have_count(0)
    picture = painted(page, HALO), painted(page, PACKED)
    assert min(picture) > 100

    # A change of view saves the drawing without its answer, which must be found again after a reload.
    button(page, "Try it").click()
    button(page, "Answer").click()
    page.wait_for_timeout(400)
    page.reload()
    expect(output(page, "broadcast")).to_have_text(str(values[2]))
    release()
    expect_values(page, *values)
    expect(page.get_by_role("alert")).to_have_count(0)


def test_another_graph_under_an_examples_name_does_not_get_its_answer(quick_page, site):
    quick_page.goto(site + pack(make_document(list("abcde"), [[0, 1]], name="c5")))
    expect(quick_page.locator("#canvas")).to_have_accessible_name(
        "Graph editor: 5 vertices, 1 edge. Press ? for the keys."
    )
    expect(output(quick_page, "broadcast")).to_have_text("…")


def test_a_linked_graph_changes_only_after_edit(quick_page, site):
    page = quick_page
    page.add_init_script(RECORD_LABELS)
    page.goto(site + "#example=c5")
    expect(output(page, "fractional")).to_have_text("5/3")
    assert painted(page, HALO)
    frame, (x, y) = page.locator("#canvas").bounding_box(), page.evaluate("labels.b")
    page.mouse.click(*spot(page))
    page.mouse.dblclick(frame["x"] + x, frame["y"] + y)
    for key in "n", "Shift+ArrowLeft", "Enter", "Delete", "Shift+C", "l":
        page.keyboard.press(key)
    drag(page, (frame["x"] + x, frame["y"] + y), spot(page))
    page.wait_for_timeout(400)
    expect(page.locator("#caption")).to_be_visible()
    expect(page).to_have_url(site + "#example=c5")

    button(page, "Edit").click()
    page.mouse.click(*spot(page, -350, 200))
    expect(page.locator("#canvas")).to_have_accessible_name(
        "Graph editor: 6 vertices, 5 edges. Press ? for the keys."
    )
    expect(page.locator("#caption")).to_be_hidden()


def test_an_exercise_hides_only_the_gallerys_revealing_captions(quick_page, site):
    page, caption = quick_page, quick_page.locator("#caption")
    former = "Chordal but not strongly chordal, and the values part: mp = 1, mp_f = 3/2 and γb = 2."
    for text, shown in ("Show that mp = 1.", True), (former, False):
        exercise = make_document(["a", "b"], [[0, 1]], caption=text, settings={"view": "try-packing"})
        page.goto(site + pack(exercise))
        expect(button(page, "Hint")).to_be_visible()
        expect(caption).to_have_text(text if shown else "")
    page.goto(site + "#example=shadow-tree&view=try-packing")
    expect(caption).to_contain_text("triangle")
    page.goto(site + "#example=petersen&view=try-packing")
    expect(caption).to_be_hidden()
    button(page, "Reveal a solution").click()
    expect(caption).to_contain_text("mp = 1")


def test_copy_link_has_the_caption_that_is_still_being_typed(browser, site):
    with watched_page(browser, site, permissions=["clipboard-read"]) as page:
        hold_python(page)
        page.goto(site + "#example=star")
        button(page, "Share").click()
        page.get_by_label("Caption").click(click_count=3)
        page.keyboard.type("Look at a")
        button(page, "Copy link").click()
        expect(page.get_by_text("Copied.")).to_be_visible()
        assert unpack(page.evaluate("navigator.clipboard.readText()"))["caption"] == "Look at a"
        page.keyboard.press("Escape")
        expect(page.locator("#caption")).to_have_text("Look at a")


@pytest.mark.parametrize("screen", [{}, PHONE], ids=["laptop", "phone"])
def test_the_first_screen_has_few_controls_and_names_them_all(browser, site, screen):
    with watched_page(browser, site, **screen) as page:
        hold_python(page)
        page.goto(site)
        expect(output(page, "broadcast")).to_have_text("5")
        names = page.evaluate(CONTROLS_IN_SIGHT)
        assert {"Share", "Open", "Export"} <= set(names) and all(names) and len(names) <= 21


def test_a_phone_shows_the_graph_with_its_text(browser, site):
    with watched_page(browser, site, **PHONE) as page:
        hold_python(page)
        page.add_init_script(RECORD_LABELS)
        page.goto(site + "#example=petersen")
        canvas = page.locator("#canvas")
        for part in canvas, page.locator("#results"), page.locator("#view .definition").first:
            expect(part).to_be_in_viewport(ratio=0.9)
        assert painted(page, HALO)
        before = page.evaluate("labels")
        swipe(page, spot(page, 0, 120), -250)
        page.wait_for_function("scrollY > 150")
        swipe(page, (195, 820), -700)
        expect(page.locator("#view .card").last).to_be_in_viewport(ratio=0.9)
        expect(canvas).to_be_in_viewport(ratio=0.99)
        assert painted(page, HALO) and page.evaluate("labels") == before

        button(page, "Try it").tap()
        expect(canvas).to_be_in_viewport(ratio=0.99)
        tabs, dock = page.locator("#tabs").bounding_box(), page.locator("#dock").bounding_box()
        assert tabs["y"] + tabs["height"] - 1 <= dock["y"] < 700


def test_the_zoom_bar_of_a_narrow_embed_covers_no_vertex(page, site):
    page.set_viewport_size({"width": 390, "height": 300})
    page.add_init_script(RECORD_LABELS)
    page.goto(site + "#family=grid:4,6&embed=1")
    expect_values(page, 4, "44/9", 5)
    assert painted(page, HALO)
    frame, bar = page.locator("#canvas").bounding_box(), page.locator(".zoom").bounding_box()
    labels = page.evaluate("labels")
    assert len(labels) >= 24
    for x, y in labels.values():
        assert frame["x"] + x < bar["x"] - 12 or frame["y"] + y > bar["y"] + bar["height"] + 12


def test_a_missing_wheel_is_named(page, site):
    page.context.route("**/scipy-*.whl", lambda route: route.fulfill(status=404))
    page.goto(site + "#family=grid:4,6")
    expect(page.get_by_role("alert").first).to_contain_text("The library scipy could not be loaded")


def test_a_page_pasted_into_srcdoc_says_how_to_embed(browser, site, built, tmp_path):
    pasted = (built / "index.html").read_text("utf-8").replace("&", "&amp;").replace('"', "&quot;")
    with notes(browser, site, tmp_path, f'<meta charset="utf-8"><iframe srcdoc="{pasted}"></iframe>') as (
        page,
        _,
    ):
        expect(page.locator("iframe").content_frame.get_by_role("alert")).to_contain_text(
            "copy the embed code"
        )
