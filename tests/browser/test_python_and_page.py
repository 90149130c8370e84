"""Links that Python wrote, graphs that networkx builds in the page, and the methods that came with them."""

import json
import os
import subprocess

import networkx as nx
from playwright.sync_api import expect

from driving import button, choose, expect_values, hold_python, output, write
from hosting import hosted, watched_page
from multipacking import link
from multipacking.api.links import CHOICES
from multipacking.site.node import node
from multipacking.site.package import CHECKOUT
from multipacking.variants.table import page_table


def run_code(page, code):
    write(page.get_by_label("Python code"), code)
    button(page, "Run").click()


def open_code_box(page):
    button(page, "Open").click()
    button(page, "From networkx").click()


def test_python_and_the_page_know_the_same_settings():
    script = "import('./web/src/document/settings.js').then((m) => console.log(JSON.stringify(m.CHOICES)))"
    command = [node(), "--import=./tests/web/built-in.js", "-e", script]
    printed = subprocess.check_output(
        command, cwd=CHECKOUT, env={**os.environ, "MULTIPACKING_VARIANTS": page_table()}
    )
    assert json.loads(printed) == CHOICES


def test_a_link_from_python_shows_its_answer_before_python_loads(page, site):
    G = nx.relabel_nodes(nx.grid_2d_graph(4, 6), {(0, 0): "<i>é</i>"})
    hold_python(page)
    page.goto(link(G, site, caption="Exercise <b>7</b>"))
    for name, value in ("multipacking", "4"), ("fractional", "44/9"), ("broadcast", "5"):
        expect(output(page, name)).to_contain_text(value)
    expect(page.get_by_text("Exercise <b>7</b>")).to_be_visible()


def test_a_link_from_python_carries_its_settings(page, site):
    page.goto(link(nx.path_graph(7), site, view="what-if", include=[1], method="ball-path"))
    expect(output(page, "what-if")).to_have_attribute("data-value", "2")
    expect_values(page, 3, 3, 3)
    page.goto(link(nx.petersen_graph(), site, view="k-limited", k=1))
    for name, value in ("variant", "3"), ("dual", "1"), ("gap", "2"):
        expect(output(page, name)).to_have_attribute("data-value", value)
    page.goto(site + "#example=problem-4")
    choose(page, "Method", "ball-path")
    expect(page.locator("#view")).to_contain_text("the balls touch each other in a path or a cycle")


def test_code_builds_a_graph_and_cannot_spoil_the_solver(page, site):
    page.goto(site + "#edges=a-b")
    open_code_box(page)
    run_code(page, "x = 1\nG = nx.no_such_graph()")
    expect(page.get_by_role("alert")).to_contain_text("Line 2: AttributeError")
    run_code(page, "G = nx.path_graph(5001)")
    expect(page.get_by_role("alert")).to_contain_text("up to 5,000")
    run_code(page, "import numpy\nG = nx.from_numpy_array(numpy.ones((3, 3)) - numpy.eye(3))")
    expect(page.locator(".reading")).to_contain_text("3 vertices, 3 edges")
    run_code(page, "G = nx.random_geometric_graph(9, 2)")  # It would use SciPy if that seemed to be there.
    expect(page.locator(".reading")).to_contain_text("9 vertices, 36 edges")
    run_code(page, "while True: pass")
    page.wait_for_timeout(300)
    page.get_by_role("dialog").get_by_role("button", name="Stop").click()
    expect(page.get_by_role("dialog")).to_contain_text("Stopped.")
    run_code(page, "import multipacking.bridge as b\nb.solutions = None\nG = nx.grid_2d_graph(4, 6)")
    expect(page.locator(".reading")).to_contain_text("24 vertices, 38 edges")
    expect_values(page, 1, 1, 1)
    button(page, "Open this graph").click()
    expect_values(page, 4, "44/9", 5)


def test_every_sample_runs_offline(browser, built, tmp_path):
    with watched_page(browser, "http://127.0.0.1:", service_workers="allow") as page:
        with hosted(built, tmp_path) as url:
            page.goto(url)
            expect(page.get_by_text("Works offline")).to_be_visible()
        page.context.new_cdp_session(page).send("Network.clearBrowserCache")
        page.reload()
        open_code_box(page)
        for sample in page.get_by_role("group", name="Samples").get_by_role("button").all():
            sample.click()
            expect(button(page, "Open this graph")).to_be_disabled()
            button(page, "Run").click()
            expect(button(page, "Open this graph")).to_be_enabled()
