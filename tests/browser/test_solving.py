"""The main job: a graph goes in, and proved values and balls come out."""

from urllib.parse import quote

import networkx as nx
from playwright.sync_api import expect

from driving import (
    HALO,
    PACKED,
    blank,
    button,
    drag,
    edge_box,
    edges_link,
    expect_values,
    hold_python,
    output,
    painted,
    press,
    ring,
    spot,
)
from hosting import watched_page
from known import KNOWN


def test_a_five_cycle_drawn_with_the_mouse(page, site):
    blank(page, site)
    expect_values(page, 0, 0, 0)
    assert painted(page, HALO) == 0
    corners = ring(page, 5)
    for corner in corners:
        page.mouse.click(*corner)
    for i, corner in enumerate(corners):
        drag(page, corners[i - 1], corner)
    expect_values(page, 1, "5/3", 2)
    expect(output(page, "fractional")).to_have_text("5/3")
    assert painted(page, HALO) > 5000
    assert painted(page, PACKED) > 200
    expect(page.locator(".reason")).to_have_count(3)

    press(page, "Fractional")
    expect(page.locator("#view")).to_contain_text("Every vertex has weight 1/3.")


def test_every_known_graph(page, site):
    for case in KNOWN:
        page.goto(site + edges_link(case.graph))
        expect(page.locator("#status")).to_contain_text(f"{len(case.graph)} vert")
        expect_values(page, *case.values)


def test_graph6_links_plain_and_encoded(page, site):
    page.goto(site + "#g6=IheA@GUAo")
    expect_values(page, 1, 2, 2)
    page.goto(site + "#g6=" + quote(nx.to_graph6_bytes(nx.cycle_graph(70), header=False).strip()))
    expect_values(page, 23, "70/3", 24)
    page.goto(site + "#g6=IheA@GU")
    expect(page.get_by_role("alert")).to_contain_text("too short for 10 vertices")


def test_an_edit_takes_the_old_answer_away_at_once(page, site):
    page.goto(site + "#edges=a-b,b-c,c-d,d-a")
    expect_values(page, 1, "4/3", 2)
    press(page, "Edit")
    page.evaluate("""() => addEventListener("pointerup", () => {
      window.shownAfterEdit = document.querySelectorAll("output[data-value]").length;
    })""")
    page.mouse.click(*spot(page, 300, 0))
    assert page.evaluate("shownAfterEdit") == 0
    expect_values(page, 2, "7/3", 3)


def test_the_editor_works_before_python_has_loaded(page, site):
    release = hold_python(page)
    blank(page, site)
    page.mouse.click(*spot(page))
    drag(page, spot(page), spot(page, 100, 0))
    expect(edge_box(page)).to_have_value("a - b")
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.locator("output[data-value]")).to_have_count(0)
    release()
    expect_values(page, 1, 1, 1)


def test_stop_leaves_a_range_and_the_next_graph_is_solved(page, site):
    hard = nx.random_regular_graph(3, 900, seed=1)
    page.goto(site + edges_link(hard))
    expect(output(page, "broadcast")).to_contain_text(" to ")
    button(page, "Stop").click()
    expect(page.locator("#status")).to_contain_text("You stopped the search")
    assert output(page, "multipacking").get_attribute("data-value") is None
    page.goto(site + "#edges=a-b-c-d")
    expect_values(page, 2, 2, 2)


def test_the_canvas_is_sharp_on_a_dense_screen(browser, site):
    with watched_page(browser, site, device_scale_factor=2) as page:
        page.goto(site)
        painted(page, HALO)
        assert page.locator("#canvas").evaluate("(canvas) => canvas.width / canvas.clientWidth") == 2
