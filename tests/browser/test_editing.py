"""Mouse, touch and keyboard can each do everything, and undo takes it all back."""

import re

import pytest
from playwright.sync_api import expect

from driving import (
    blank,
    button,
    drag,
    edge_box,
    expect_values,
    hold_python,
    make_document,
    pack,
    press,
    shared,
    spot,
    tab_to,
    unpack,
    visit,
    write,
)
from hosting import watched_page


def drawing(page):
    """Return the positions by label, and the edges as words."""
    document = unpack(shared(page))
    labels = document["labels"]
    return dict(zip(labels, document["positions"], strict=True)), [
        labels[u] + labels[v] for u, v in document["edges"]
    ]


def test_mouse_and_undo(quick_page, site):
    page = quick_page
    blank(page, site)
    a, b, c = spot(page, -120, 0), spot(page), spot(page, 0, 120)
    states = [drawing(page)]

    def changed():
        states.append(drawing(page))
        assert states[-1] != states[-2]
        return states[-1]

    page.mouse.click(*a)
    changed()
    drag(page, a, b)
    changed()
    drag(page, b, c)
    changed()
    drag(page, c, a)
    assert changed() == ({"a": [-120, 0], "b": [0, 0], "c": [0, 120]}, ["ab", "bc", "ca"])
    page.mouse.dblclick(*a)
    page.keyboard.type("x\n")
    assert changed()[1] == ["xb", "bc", "cx"]

    page.keyboard.down("Shift")
    drag(page, spot(page, -40, -40), spot(page, 40, 160))
    page.keyboard.up("Shift")
    drag(page, b, spot(page, 33, 0))
    assert changed()[0] == {"x": [-120, 0], "b": [33, 0], "c": [33, 120]}
    press(page, "Snap to grid")
    assert changed()[0]["c"] == [40, 120]
    button(page, "Delete").click()
    assert changed() == ({"x": [-120, 0]}, [])
    write(edge_box(page), "x - y - z")
    page.keyboard.press("Tab")
    assert changed()[1] == ["xy", "yz"]

    for state in reversed(states[:-1]):
        button(page, "Undo").click()
        assert drawing(page) == state
    for state in states[1:]:
        page.keyboard.press("Control+Shift+Z")
        assert drawing(page) == state


def test_a_faulty_edge_list_leaves_text_and_drawing_alone(quick_page, site):
    quick_page.goto(site + "#edges=a-b")
    write(edge_box(quick_page), "a - b\nb - ")
    expect(quick_page.locator("#edge-message")).to_contain_text("Line 2")
    expect(edge_box(quick_page)).to_have_value("a - b\nb - ")
    assert drawing(quick_page)[1] == ["ab"]
    quick_page.reload()
    expect(quick_page.locator("#edge-text")).to_be_visible()
    expect(edge_box(quick_page)).to_have_value("a - b\nb - ")
    expect(quick_page.locator("#edge-message")).to_contain_text("Line 2")
    quick_page.goto(site + "#edges=x-y")
    expect(edge_box(quick_page)).to_have_value(re.compile("x.*y"))


def test_text_typed_just_before_a_reload_is_kept(quick_page, site):
    blank(quick_page, site)
    with quick_page.expect_navigation():
        edge_box(quick_page).evaluate("""(box) => {
          box.value = "p - q - r";
          box.dispatchEvent(new Event("input"));
          location.reload();
        }""")
    assert drawing(quick_page)[1] == ["pq", "qr"]


def test_keyboard(quick_page, site):
    page = quick_page
    blank(page, site)
    tab_to(page.locator("#canvas"))
    for key in ["Enter", "Enter", "ArrowRight", "ArrowRight", "j", "ArrowDown", "ArrowDown", "j"]:
        page.keyboard.press(key)
    visit(page, "a")
    for key in ["j", "Escape", "Shift+ArrowLeft", "r"]:
        page.keyboard.press(key)
    page.keyboard.type("x\n")
    assert drawing(page) == ({"x": [-40, 0], "b": [80, 0], "c": [80, 80]}, ["xb", "bc", "cx"])
    visit(page, "b")
    page.keyboard.press("Delete")
    assert drawing(page)[1] == ["cx"]
    page.keyboard.press("l")
    while drawing(page)[0]["c"] == [80, 80]:
        page.wait_for_timeout(50)
    page.keyboard.press("Control+z")
    assert drawing(page)[0]["c"] == [80, 80]
    page.keyboard.press("?")
    expect(page.get_by_role("dialog")).to_contain_text("Lay out again")


@pytest.fixture
def phone(browser, site):
    with watched_page(
        browser, site, viewport={"width": 360, "height": 740}, has_touch=True, is_mobile=True
    ) as page:
        hold_python(page)
        yield page


def test_touch(phone, site):
    page = phone
    blank(page, site)
    screen = page.context.new_cdp_session(page)

    def swipe(*fingers, hold=0):
        for i in range(6):
            points = [
                {"id": n, "x": x + (u - x) * i / 5, "y": y + (v - y) * i / 5}
                for n, ((x, y), (u, v)) in enumerate(fingers)
            ]
            screen.send(
                "Input.dispatchTouchEvent",
                {"type": "touchMove" if i else "touchStart", "touchPoints": points},
            )
            if hold and not i:
                expect(page.get_by_role("group", name="Selection")).to_be_visible()
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    a, b = spot(page, -80, 0), spot(page, 40, 0)
    page.touchscreen.tap(*a)
    swipe((a, b))
    swipe((b, spot(page, 40, 80)), hold=True)
    button(page, "Rename").tap()
    page.keyboard.type("x\n")
    button(page, "Deselect").tap()
    before, edges = drawing(page)
    assert (before, edges) == ({"a": [-80, 0], "x": [40, 80]}, ["ax"])

    swipe((spot(page, 0, -30), spot(page, 0, -60)), (spot(page, 0, 30), spot(page, 0, 60)))
    assert drawing(page)[0] == before
    page.touchscreen.tap(*spot(page, 100, -60))
    assert drawing(page)[0]["b"] == pytest.approx([50, -30], abs=6)  # The view is twice as large.
    button(page, "Erase").tap()
    page.touchscreen.tap(*spot(page, 100, -60))
    assert drawing(page)[0] == before
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_moving_a_vertex_does_not_solve_again(page, site):
    blank(page, site)
    page.mouse.click(*spot(page))
    expect_values(page, 1, 1, 1)
    expect(page.locator("#status")).to_contain_text("all proved")
    page.evaluate("""() => {
      window.changes = 0;
      const watcher = new MutationObserver((records) => { window.changes += records.length; });
      watcher.observe(document.querySelector("#summary"), { subtree: true, attributes: true });
    }""")
    button(page, "Move").click()
    drag(page, spot(page), spot(page, 90, 0))
    assert (drawing(page)[0], page.evaluate("changes")) == ({"a": [90, 0]}, 0)
    button(page, "Clear").click()
    expect_values(page, 0, 0, 0)
    assert page.evaluate("changes") > 0


def test_painting_only_around_a_dragged_vertex_leaves_no_trace(quick_page, site):
    page = quick_page
    edges = [[v, v + 15] for v in range(210)] + [[v, v + 1] for v in range(225) if v % 15 < 14]
    positions = [[80 * (v % 15), 80 * (v // 15)] for v in range(225)]
    page.clock.install()
    page.goto(site + pack(make_document([f"vertex {v}" for v in range(225)], edges, positions=positions)))
    expect(page.locator("#status")).to_contain_text("Python")
    press(page, "Edit")
    button(page, "Move").click()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 60)
    differing = """(canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const count = data.filter((value, i) => Math.abs(value - window.pixels?.[i]) > 100).length;
      window.pixels = data;
      return count;
    }"""
    page.locator("#canvas").evaluate(differing)
    page.mouse.move(*spot(page))
    page.mouse.down()
    for dx in 20, 90, -150:
        page.mouse.move(*spot(page, dx, 25))
        page.clock.run_for(20)
    assert page.locator("#canvas").evaluate(differing) > 500
    page.clock.run_for(1000)
    assert page.locator("#canvas").evaluate(differing) == 0


def test_a_crowded_view_is_painted_whole_over_several_frames(quick_page, site):
    page = quick_page
    edges = [[v, v + 40] for v in range(1560)] + [[v, v + 1] for v in range(1600) if v % 40 < 39]
    positions = [[80 * (v % 40), 80 * (v // 40)] for v in range(1600)]
    page.clock.install()
    page.goto(site + pack(make_document(list(map(str, range(1600))), edges, positions=positions)))
    expect(page.locator("#status")).to_contain_text("Python")
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 60)
    page.clock.run_for(1000)
    light_rows = """(canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, 1, canvas.height);
      return data.filter((value, i) => i % 4 === 0 && value > 128).length / canvas.height;
    }"""
    canvas = page.locator("#canvas")
    assert canvas.evaluate(light_rows) == 1
    page.emulate_media(color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    page.clock.run_for(17)
    assert 0 < canvas.evaluate(light_rows) < 1
    page.clock.run_for(200)
    assert canvas.evaluate(light_rows) == 0
