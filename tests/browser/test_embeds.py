"""Embeds in lecture notes on another site."""

import re
from io import BytesIO

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from driving import HALO, button, expect_values, output, painted, shared, write
from hosting import notes, watched_page


@pytest.fixture(scope="module")
def code(browser, site):
    with watched_page(browser, site) as page:
        page.goto(site + "#g6=Dhc")
        expect_values(page, 1, "5/3", 2)
        return shared(page, "Embed code")


def test_ten_embeds_start_one_python_on_a_click(browser, site, tmp_path, code):
    with notes(browser, site, tmp_path, code * 10) as (page, started):
        for iframe in page.locator("iframe").all():
            iframe.scroll_into_view_if_needed()
            expect(output(iframe.content_frame, "fractional")).to_have_text("5/3")
        last = page.locator("iframe").last.content_frame
        assert painted(last, HALO) > 1000
        expect(last.locator("#status")).to_have_text("5 vertices, 5 edges")

        bottom = page.evaluate("scrollY")
        last.locator("#canvas").hover()
        page.mouse.wheel(0, -100)
        page.wait_for_function(f"scrollY < {bottom}")
        assert started == []

        last.locator("#canvas").click()
        expect_values(last, 1, "5/3", 2)
        assert len(started) == 1
        link = last.get_by_role("link", name="Open in the editor").get_attribute("href")
        assert link.startswith(site + "#v1=")
        assert "embed" not in link


def test_an_embed_without_an_answer_starts_in_view_with_storage_denied(browser, site, tmp_path):
    source = site + "#family=grid:4,6&embed=1&theme=dark"
    html = f'<div style="height: 4000px"></div><iframe src="{source}" height="400"></iframe>'
    with notes(browser, site, tmp_path, html) as (page, started):
        embed = page.locator("iframe").content_frame
        root = embed.locator("html")
        expect(root).to_have_attribute("data-theme", "dark")
        assert (
            root.evaluate("() => { try { localStorage.length } catch (error) { return error.name } }")
            == "SecurityError"
        )
        # Out of view, Python only builds the graph, and then gives back its memory.
        expect(embed.locator("#status")).to_have_text("24 vertices, 38 edges")
        assert len(started) == 1
        expect(output(embed, "broadcast")).to_have_text("–")
        page.locator("iframe").scroll_into_view_if_needed()
        expect_values(embed, 4, "44/9", 5)


@pytest.mark.parametrize(("width", "height"), [(300, 250), (700, 400)])
def test_a_small_embed_keeps_its_graph_in_every_view(page, site, width, height):
    page.set_viewport_size({"width": width, "height": height})
    for view in "answer", "steps&algorithm=farber", "bounds", "matrix", "domination", "try-packing":
        page.goto(f"{site}#example=farber-example&embed=1&view={view}")
        expect(page.locator("#status")).to_contain_text("all proved")
        expect(page.locator(".waiting")).to_have_count(0)
        assert page.locator("#canvas").bounding_box()["height"] > 0.3 * height, view
        expect(page.get_by_role("link", name="Open in the editor")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("sandbox", ["", "sandbox='allow-scripts'"])
def test_ten_embeds_are_printed_with_all_ten_graphs(browser, site, tmp_path, code, sandbox):
    typed = ["example=petersen", "edges=a-b-c", "g6=Dhc", "family=grid:2,3"]
    frames = [f'<iframe src="{site}#{graph}&embed=1" height="400"></iframe>' for graph in typed] + [code] * 6
    html = "".join(f'<p style="height: 900px">{at}</p>{frame}' for at, frame in enumerate(frames))
    with notes(browser, site, tmp_path, html.replace("<iframe", f"<iframe {sandbox}")) as (page, _):
        for iframe in page.locator("iframe").all():
            expect(iframe.content_frame.locator("#status")).to_contain_text("edges")
        page.wait_for_timeout(1000)
        assert page.evaluate("scrollY") == 0
        pictures = [image.image for sheet in PdfReader(BytesIO(page.pdf())).pages for image in sheet.images]
    # A canvas that was never painted has one colour, or is left out.
    assert sum(image.width > 200 and len(image.getcolors(1 << 24)) > 20 for image in pictures) >= 10


def test_a_sandboxed_frame_solves_and_offers_the_editors_address(browser, site, tmp_path):
    ladder = ",".join(f"a{i}-b{i},a{i}-a{i + 1},b{i}-b{i + 1}" for i in range(6)) + ",a6-b6"
    html = f'<iframe sandbox="allow-scripts" src="{site}#edges={ladder}&embed=1" width="700" height="400">'
    with notes(browser, site, tmp_path, html + "</iframe>") as (page, _):
        embed = page.locator("iframe").content_frame
        expect_values(embed, 3, 4, 4)
        expect(embed.get_by_role("alert")).to_have_count(0)
        embed.get_by_role("link", name="Open in the editor").click()
        expect(embed.get_by_role("textbox", name="Link")).to_have_value(re.compile(re.escape(site + "#v1=")))
        button(embed, "Copy link").click()
        expect(embed.get_by_text("Copied.")).to_be_visible()


def test_where_windows_may_open_the_editor_does(browser, site, tmp_path, code):
    with notes(browser, site, tmp_path, code) as (page, _):
        with page.context.expect_page() as opened:
            page.locator("iframe").content_frame.get_by_role("link", name="Open in the editor").click()
        expect(button(opened.value, "Examples")).to_be_visible()
        assert opened.value.evaluate("opener") is None


def test_the_whole_editor_works_in_a_sandbox(browser, site, tmp_path):
    html = f'<iframe sandbox="allow-scripts" src="{site}" width="1100" height="680"></iframe>'
    with notes(browser, site, tmp_path, html) as (page, _):
        editor = page.locator("iframe").content_frame
        button(editor, "Examples").click()
        button(editor, "Families").click()
        button(editor, "Grid").click()
        write(editor.get_by_label("Parameters"), "4,6")
        page.keyboard.press("Enter")
        expect_values(editor, 4, "44/9", 5)
