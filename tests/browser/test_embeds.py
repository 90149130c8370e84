"""Embeds in lecture notes on another site."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from driving import HALO, expect_values, output, painted, shared
from hosting import hosted, watched_page


@pytest.fixture(scope="module")
def code(browser, site):
    with watched_page(browser, site) as page:
        page.goto(site + "#g6=Dhc")
        expect_values(page, 1, "5/3", 2)
        return shared(page, "Embed code")


@contextmanager
def notes(browser, site, folder, html):
    """Yield a page of notes at `localhost`, and the list of the Pythons that its embeds have started."""
    (folder / "notes").mkdir()
    (folder / "notes" / "index.html").write_text(f"<!doctype html><title>Notes</title>{html}")
    with hosted(folder / "notes", folder / "host") as url:
        url = url.replace("127.0.0.1", "localhost")
        with watched_page(browser, site, url) as page:
            started = []
            page.on(
                "request", lambda request: request.url.endswith("pyscript.js") and started.append(request)
            )
            page.goto(url)
            yield page, started


def test_ten_embeds_start_one_python_on_a_click(browser, site, tmp_path, code):
    with notes(browser, site, tmp_path, code * 10) as (page, started):
        for iframe in page.locator("iframe").all():
            iframe.scroll_into_view_if_needed()
            expect(output(iframe.content_frame, "fractional")).to_have_text("5/3")
        last = page.locator("iframe").last.content_frame
        assert painted(last, HALO) > 1000
        expect(last.locator("#status")).to_contain_text("Saved with the link")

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
        page.wait_for_timeout(500)
        assert started == []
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
