"""Using the page as a visitor does, and reading what it shows."""

import base64
import json
import math
import zlib

from playwright.sync_api import expect

NAMES = ("multipacking", "fractional", "broadcast")

COUNT_PIXELS = """(canvas, [r, g, b]) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += data[i] === r && data[i + 1] === g && data[i + 2] === b;
  return count;
}"""
HALO = (213, 230, 242)
PACKED = (255, 197, 61)
OBSTACLE = (201, 58, 0)


def output(page, name):
    return page.locator(f"output[name={name}]")


def expect_values(page, *values):
    for name, value in zip(NAMES, values, strict=True):
        expect(output(page, name)).to_have_attribute("data-value", str(value))


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def choose(page, name, value):
    page.get_by_role("combobox", name=name, exact=True).select_option(value)


def painted(page, color):
    """Return how many pixels of the canvas have exactly this colour, once the next frame is drawn."""
    canvas = page.locator("#canvas")
    canvas.evaluate("() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return canvas.evaluate(COUNT_PIXELS, color)


def spot(page, dx=0, dy=0):
    """Return a point of the screen, given from the middle of the canvas."""
    box = page.locator("#canvas").bounding_box()
    return box["x"] + box["width"] / 2 + dx, box["y"] + box["height"] / 2 + dy


def ring(page, count, radius=110):
    angles = (2 * math.pi * i / count for i in range(count))
    return [spot(page, radius * math.sin(angle), -radius * math.cos(angle)) for angle in angles]


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)
    page.mouse.up()


def blank(page, site):
    page.goto(site)
    button(page, "Clear").click()


def edge_box(page):
    """Return the edge list beside the canvas, opening it if need be."""
    if not page.locator("#edge-text").is_visible():
        button(page, "Edge list").click()
    return page.locator("#edge-text")


def edges_link(graph):
    return "#edges=" + ",".join([*map(str, graph), *(f"{u}-{v}" for u, v in graph.edges)])


def hold_python(page):
    """Keep Python from loading. Return a function that lets it."""
    gate = """await new Promise((release) => { window.releasePython = release; });
      export * from "./pyscript.js?released";"""
    page.context.route(
        "**/pyscript.js", lambda route: route.fulfill(body=gate, content_type="text/javascript")
    )
    return lambda: page.wait_for_function("() => window.releasePython && !releasePython()")


def shared(page, box="Link"):
    """Return the link, or the embed code, from the Share sheet."""
    button(page, "Share").click()
    field = page.get_by_role("textbox", name=box, exact=True)
    expect(field).not_to_have_value("")
    text = field.input_value()
    button(page, "Close").click()
    return text


def unpack(link):
    """Return a link's document, by the recipe in docs/links.md."""
    return json.loads(zlib.decompress(base64.urlsafe_b64decode(link.partition("#v1=")[2] + "==")))


def pack(document):
    return "#v1=" + base64.urlsafe_b64encode(zlib.compress(json.dumps(document).encode())).decode().rstrip(
        "="
    )


def make_document(labels, edges, **more):
    """Return a document with the vertices in a zigzag."""
    positions = [[110 * v, 90 * (v % 2)] for v in range(len(labels))]
    return {
        "format": "multipacking",
        "version": 1,
        "labels": labels,
        "edges": edges,
        "positions": positions,
        **more,
    }


def downloaded(page, name):
    with page.expect_download() as download:
        button(page, name).click()
    return download.value.path().read_bytes()


def visit(page, vertex):
    """Take the keyboard's cursor to the vertex with this label."""
    page.locator("#canvas").focus()
    for _ in range(50):
        page.keyboard.press("n")
        if page.locator("#bars [role=status]").text_content().startswith(f"Vertex {vertex},"):
            return
    raise AssertionError(f"the cursor never came to {vertex}")


def choose_file(page, file):
    """Give a file to the import sheet, opening that if need be."""
    if not button(page, "Choose a file").is_visible():
        button(page, "Open").click()
    with page.expect_file_chooser() as chooser:
        button(page, "Choose a file").click()
    chooser.value.set_files(file)
