"""Every control of every dialog and view responds, to a mouse on a laptop and to a finger on a phone.

The controls are found in the page, so a new one needs no change here. A new dialog needs a line in PLACES.
"""

import time
from typing import NamedTuple

import pytest
from playwright.sync_api import expect

from driving import button, enter, make_document, pack, pick, point_at, reveal, tab_to, write
from hosting import TIMEOUT_MS, watched_page
from multipacking.api.links import CHOICES
from multipacking.site.package import CHECKOUT

DEVICES = {
    "laptop": {"viewport": {"width": 1280, "height": 800}},
    "phone": {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True},
}
# These links hold positions, so that opening one needs no layout.
TREE = pack(make_document(list("abcdefghi"), [[v, v + 1] for v in range(8)]))
CYCLE = pack(make_document(list("abcde"), [[v, (v + 1) % 5] for v in range(5)]))
ELSEWHERE = pack(make_document(["a"], []))
LESSON = (CHECKOUT / "tests/web/frozen/lessons/v1-every-kind.link").read_text().strip()
DIALOG = "dialog[open]"
VIEW = "#view, #dock, #table"


class Place(NamedTuple):
    """A link, the part of the page to walk, and the way there: buttons by their names, or functions."""

    link: str
    part: str
    way: tuple = ()


def select_a_vertex(page):
    tab_to(page.locator("#canvas"))
    page.keyboard.press("n")
    page.keyboard.press("Enter")


def paste_three_graphs(page):
    write(page.get_by_label("The graph as text"), "Bg\nDhc\nIheA@GUAo")
    expect(page.locator(".reading")).to_be_visible()


def paste_a_table(page):
    write(page.get_by_label("The graph as text"), "from,to\na,b\nb,c")
    expect(page.locator(".reading")).to_be_visible()


def ask_why(page):
    button(page, "Why?").first.click()


PLACES = {
    "the page": Place(TREE, "body"),
    "the More menu": Place(TREE, "#more-menu", ("Edit", "Zoom in", "More")),
    "a zoomed canvas": Place(TREE, "#stage .zoom", ("Zoom in", "Zoom in")),
    "the menu of views": Place(TREE, "#views-menu", ("More views",)),
    "the editor": Place(TREE, "#stage", ("Edit",)),
    "a selected vertex": Place(TREE, "#stage", ("Edit", select_a_vertex)),
    "a cleared canvas": Place(TREE, "#stage", ("Edit", "Clear")),
    "an undone change": Place(TREE, "#stage", ("Edit", "Clear", "Undo")),
    "the edge list": Place(TREE, "#edge-pane", ("Edge list",)),
    "Examples": Place(TREE, DIALOG, ("Examples",)),
    "Families": Place(TREE, DIALOG, ("Examples", "Families")),
    "Open": Place(TREE, DIALOG, ("Open",)),
    "Open, with a preview": Place(TREE, DIALOG, ("Open", paste_three_graphs)),
    "Open, with a dialect": Place(TREE, ".dialect", ("Open", paste_a_table)),
    "From networkx": Place(TREE, DIALOG, ("Open", "From networkx")),
    "Export": Place(TREE, DIALOG, ("Export",)),
    "Export of a run": Place(TREE + "&view=steps", DIALOG, ("Export",)),
    "Export of a proof": Place(CYCLE, DIALOG, (ask_why, "Export")),
    "Share": Place(TREE, DIALOG, ("Share",)),
    "Help": Place(TREE, DIALOG, ("Help and shortcuts",)),
    "Copy the answer": Place(TREE, DIALOG, ("Copy the answer",)),
    "the middle of a run": Place(TREE + "&view=steps&algorithm=farber&step=3", VIEW),
    "an algorithm that does not apply": Place(CYCLE + "&view=steps&algorithm=tree", VIEW),
    "a proof with balls": Place(CYCLE + "&view=proof&step=2", VIEW),
    "an attempt": Place(TREE + "&view=try-broadcast", VIEW, (select_a_vertex,)),
    **{f"the view {view}": Place(f"{TREE}&view={view}", VIEW) for view in CHOICES["view"]},
    "forced vertices": Place(TREE + "&view=what-if&of=broadcast&in=a:2&out=d", VIEW),
    "a presentation": Place(TREE + "&view=steps&present=1", "body"),
    "Learn": Place(LESSON, DIALOG, ("Learn",)),
    "My lesson": Place(TREE + "&view=try-packing", DIALOG, ("Add to my lesson", "Add the view on screen")),
    "Share of a lesson": Place(LESSON, DIALOG, ("Share",)),
    "Export of a lesson": Place(LESSON, DIALOG, ("Export",)),
    "Hand in": Place(LESSON, DIALOG, ("Hand in",)),
    **{f"scene {scene}": Place(f"{LESSON}&scene={scene}", "#lesson") for scene in (2, 3, 5, 6, 7, 8, 11)},
}
# These buttons may have nothing to do until another one has been pressed.
PRESS_FIRST = {"First step": "Next", "Back": "Next", "Mycielski": "Honeycomb"}

# Returns a key for each usable control in a part of the page, and keeps the controls in `window.found`.
# Of a long run of alike controls without icons, such as the gallery's cards, it takes the first and the last.
FIND_CONTROLS = """(part) => {
  const kinds = "button, a[href], input, select, textarea, summary, [role=button], [role^=menuitem]";
  const pathOf = (node) =>
    node.id ? `#${node.id}` : `${node.parentElement ? pathOf(node.parentElement) : ""} ${node.localName}`
      + (node.classList.length && !node.matches(".current, [aria-current]") ? `.${node.classList[0]}` : "");
  const nameOf = (node) =>
    (node.ariaLabel ?? (node.labels?.[0] ?? node).textContent).trim().replace(/\\s+/g, " ");
  const inFront = document.querySelector("dialog[open], .dropdown > [aria-expanded=true] + *") ?? document;
  const usable = [...inFront.querySelectorAll(`:is(${part}) :is(${kinds})`)].filter(
    (node) => node.checkVisibility({ visibilityProperty: true }) && !node.disabled,
  );
  const title = document.querySelector("dialog[open] h2")?.textContent ?? "";
  window.found = {};
  for (const [path, run] of Map.groupBy(usable, pathOf)) {
    const long = run.length > 6 && !run[0].querySelector(".icon") && !run[0].closest("[id$=-menu]");
    for (const node of long ? [run[0], run.at(-1)] : run) {
      let key = `${title} ${path}: ${nameOf(node)}`.trim();
      while (key in found) key += " (again)";
      found[key] = node;
    }
  }
  return Object.keys(found);
}"""

# Returns what a visitor can see, as a list of facts. A control has had an effect if there is a new fact.
# The status line changes by itself and a menu closes after any choice, so neither of them counts.
FACTS = """async () => {
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  window.numbers ??= new Map();
  const canvas = document.querySelector("#canvas");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width || 1, canvas.height || 1);
  const facts = [
    `picture ${new Uint32Array(data.buffer).reduce((hash, pixel) => (hash * 31 + pixel) | 0, 0)}`,
    `full screen ${Boolean(document.fullscreenElement)}`,
    `dialog ${Boolean(document.querySelector("dialog[open]"))}`,
    `notices ${document.querySelector("#notices").childElementCount}`,
  ];
  for (const node of document.querySelectorAll("body :not(svg *, #status, #status *)")) {
    if (!numbers.has(node)) numbers.set(node, numbers.size);
    const state = [node.ariaPressed, node.ariaChecked, node.ariaCurrent, node.open, node.value, node.src];
    if (state.some(Boolean) || node.open === false) facts.push(`${numbers.get(node)} ${state}`);
    const text = [...node.childNodes].filter((child) => child instanceof Text).map(({ data }) => data);
    if (text.join("").trim() && node.checkVisibility()) facts.push(`${numbers.get(node)} ${text}`);
  }
  return facts;
}"""
IDLE = """() => !document.querySelector(".waiting, dialog[open] [aria-busy=true]")?.checkVisibility()"""


class Walk:
    """A visitor who tries each control once. Links differ only after the #, so Python starts only once."""

    def __init__(self, page, site, touch):
        self.page, self.site, self.touch = page, site, touch
        self.tried, self.dialogs_opened, self.dialogs_walked = set(), set(), set()
        self.handed_over = []
        for event in "download", "filechooser", "popup":
            page.on(event, lambda thing: self.handed_over.append(thing))

    def press(self, name):
        point_at(reveal(self.page, name, button(self.page, name), self.touch), self.touch)

    def settled(self):
        """Return the facts once they have stopped changing."""
        self.page.wait_for_function(IDLE)
        deadline, before = time.monotonic() + TIMEOUT_MS / 1000, None
        while (facts := set(self.page.evaluate(FACTS))) != before:
            assert time.monotonic() < deadline, f"the page keeps changing: {facts - before}"
            before = facts
        return facts

    def go_to(self, place):
        page = self.page
        if self.dialog_titles():
            self.press("Close")
        page.keyboard.press("Escape")
        if page.locator("#edge-text").is_visible():
            self.press("Edge list")
        page.goto(self.site + ELSEWHERE)
        expect(page.locator("#status")).to_contain_text("1 vertex")
        page.evaluate("localStorage.clear()")
        page.goto(self.site + place.link)
        expect(page.locator("#status")).not_to_contain_text("1 vertex")
        expect(page.locator("#status")).to_contain_text("all proved")
        for step in place.way:
            page.wait_for_function(IDLE)
            step(page) if callable(step) else self.press(step)
        part = page.locator(place.part).filter(visible=True)
        expect(part.first).to_be_visible()
        page.wait_for_function(IDLE)
        folded = part.locator("details:not([open]) > summary").filter(visible=True)
        while folded.count():
            summary = folded.first.element_handle()
            point_at(summary, self.touch)
            assert summary.evaluate("(summary) => summary.parentElement.open"), "a section stays folded"

    def controls(self, place):
        return self.page.evaluate(FIND_CONTROLS, place.part)

    def dialog_titles(self):
        return self.page.locator(f"{DIALOG} h2").all_text_contents()

    def walk(self, place):
        self.go_to(place)
        self.dialogs_walked.update(self.dialog_titles())
        keys = self.controls(place)
        assert keys, "there is no control here"
        for key in keys:
            if key not in self.tried:
                self.tried.add(key)
                try:
                    self.try_control(place, key)
                except Exception as error:
                    error.add_note(f"The control was {key}")
                    raise

    def try_control(self, place, key):
        # The last control may have led elsewhere, or opened a dialog or a menu that is now in the way.
        self.page.wait_for_function(IDLE)
        if key not in self.controls(place):
            self.go_to(place)
            assert key in self.controls(place), "the control is gone on a second visit"
        control = self.locate(key)
        if first := PRESS_FIRST.get(key.rpartition(": ")[2]):
            self.press(first)
        self.operate(control)
        self.dialogs_opened.update(self.dialog_titles())
        # While a run plays, every control would seem to have an effect.
        if button(self.page, "Pause").is_visible():
            self.go_to(place)

    def locate(self, key):
        """Return a locator that stays with a control, even if its name changes."""
        mark = str(len(self.tried))
        self.page.evaluate("([key, mark]) => { found[key].dataset.tried = mark; }", [key, mark])
        return self.page.locator(f"[data-tried='{mark}']")

    def operate(self, control):
        kind = control.evaluate("(node) => (node.readOnly ? 'readonly' : node.type)")
        if kind == "select-one":
            others = control.locator("option:not(:checked, :disabled)")
            pick(control, others.first.get_attribute("value"), self.touch)
        elif kind == "range":
            self.operate_slider(control)
        elif kind in ("checkbox", "radio"):
            was_checked = control.is_checked()
            point_at(control, self.touch)
            expect(control).to_be_checked(checked=kind == "radio" or not was_checked)
        elif kind == "readonly":
            enter(control, self.touch)
        elif kind in ("text", "textarea", "number", "search"):
            text = "3" if control.input_value() == "2" else "2"
            write(control, text, self.touch)
            expect(control).to_have_value(text)
            self.page.keyboard.press("Tab")
        else:
            self.operate_button(control)

    def operate_slider(self, slider):
        box, value = slider.bounding_box(), slider.input_value()
        near_the_start = 2 * float(value) < float(slider.get_attribute("max"))
        position = {"x": box["width"] * (0.9 if near_the_start else 0.1), "y": box["height"] / 2}
        point_at(slider, self.touch, position=position)
        expect(slider).not_to_have_value(value)

    def operate_button(self, control):
        # The chosen one of a row of alternatives does nothing, so another is chosen first.
        if control.get_attribute("aria-pressed") == "true" or control.get_attribute("aria-current"):
            unchosen = "button[@aria-pressed='false']"
            if control.get_attribute("aria-current"):
                unchosen = "button[not(@aria-current)]"
            others = control.locator(f"xpath=ancestor::*[.//{unchosen}][1]//{unchosen}")
            if others.count():
                point_at(others.first, self.touch)
        before = self.settled()
        self.handed_over.clear()
        point_at(control, self.touch)
        deadline = time.monotonic() + TIMEOUT_MS / 1000
        while not (set(self.page.evaluate(FACTS)) - before or self.handed_over):
            assert time.monotonic() < deadline, "the control had no visible effect"
        for other in self.page.context.pages[1:]:
            other.close()


@pytest.mark.parametrize("device", DEVICES)
def test_every_control_responds(browser, site, device):
    with watched_page(browser, site, reduced_motion="reduce", **DEVICES[device]) as page:
        visitor = Walk(page, site, touch=device == "phone")
        for name, place in PLACES.items():
            try:
                visitor.walk(place)
            except Exception as error:
                error.add_note(f"The place was {name}")
                raise
    assert visitor.dialogs_opened <= visitor.dialogs_walked, "a dialog is missing from PLACES"


def test_escape_closes_a_dialog_that_another_one_opened(quick_page, site):
    quick_page.goto(site)
    for name in "Open", "From networkx":
        button(quick_page, name).click()
    expect(quick_page.get_by_label("Python code")).to_be_visible()
    quick_page.keyboard.press("Escape")
    expect(quick_page.locator(DIALOG)).to_have_count(0)
