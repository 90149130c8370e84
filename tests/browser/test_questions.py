"""What if, other optima, hints, and taking the answer away."""

import json

from playwright.sync_api import expect

from driving import OBSTACLE, button, expect_values, output, painted, press, shared, unpack, visit

PATH = "#edges=a-b-c-d-e-f-g"


def test_what_if_a_vertex_is_forced(page, site):
    value, sentence = output(page, "what-if"), page.locator(".sentence")
    page.goto(f"{site}{PATH}&view=what-if&in=b&out=g")
    expect(value).to_have_attribute("data-value", "2")
    expect(sentence).to_contain_text("has 2 vertices instead of 3.")
    visit(page, "d")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text(
        "b, d: those are 2 vertices in the ball of radius 1 at c"
    )
    assert painted(page, OBSTACLE) > 200
    page.keyboard.press("Enter")
    expect(page.locator(".forced")).to_have_text(["b is in", "d is out", "g is out"])
    link = shared(page)
    button(page, "Release all").click()
    expect(value).to_have_attribute("data-value", "3")
    page.goto("about:blank")
    page.goto(link)
    expect(value).to_have_attribute("data-value", "2")

    page.goto(f"{site}{PATH}&view=what-if&of=broadcast&in=a:2&out=d")
    expect(value).to_have_attribute("data-value", "4")
    button(page, "Lower a").click()
    expect(value).to_have_attribute("data-value", "3")
    page.goto(f"{site}{PATH}&view=what-if&in=z")
    expect(page.get_by_role("alert")).to_contain_text("“z”, which is no vertex")


def test_the_other_optima_are_counted_walked_and_shaded(page, site):
    page.goto(site + "#edges=a-b-c-d-e")
    press(page, "Is there another?")
    seen = set()
    for number in 1, 2, 3:
        expect(page.locator(".player .count")).to_have_text(f"Optimum {number} of 3")
        seen.add(frozenset(page.locator(".witness").inner_text().strip("{}").split(", ")))
        page.keyboard.press("PageDown")
    assert seen == set(map(frozenset, ["ad", "ae", "be"]))
    page.get_by_role("checkbox").click()
    expect(page.locator(".witness:has(.shade)")).to_have_text(
        ["In all: {}", "In some: {a, b, d, e}", "In none: {c}"]
    )


def test_hints_come_one_at_a_time_and_there_is_always_a_way_on(page, site):
    page.goto(f"{site}{PATH}&view=try-packing")
    tip = page.locator(".tip")
    visit(page, "b")
    page.keyboard.press("Enter")
    for hint in "has size 3", "No largest multipacking contains b", "Put a diamond on a":
        button(page, "Hint").click()
        expect(tip).to_contain_text(hint)
    expect(output(page, "multipacking")).to_have_text("?")
    before = unpack(shared(page))["edges"]
    button(page, "Another like this").click()
    expect(page.locator(".score")).to_have_text("Diamonds: 0")
    after = unpack(shared(page))
    assert (
        after["edges"] != before and len(after["edges"]) == 6 and after["settings"]["view"] == "try-packing"
    )
    press(page, "Edit")
    button(page, "Clear").click()
    page.locator("#canvas").click()
    expect_values(page, 1, 1, 1)


def test_the_answer_is_copied_with_the_users_labels(page, site):
    page.goto(site + '#edges=v_1 - "a%26b",v_1 - c,"a%26b" - d,c - d')
    expect_values(page, 1, "4/3", 2)
    press(page, "Copy the answer")
    box = page.get_by_role("textbox", name="The answer")
    assert "mp_f = 4/3. Weights: 1/3 at v_1, 1/3 at a&b" in box.input_value()
    button(page, "LaTeX").click()
    assert r"$\frac{1}{3}$ at v\textsubscript{1}, $\frac{1}{3}$ at a\&b" in box.input_value()
    button(page, "JSON").click()
    assert json.loads(box.input_value())["fractional"]["weights"]["a&b"] == "1/3"
    button(page, "Close").click()
    press(page, "Fractional")
    expect(page.locator("#view")).to_contain_text("Every vertex has weight 1/3.")
    expect(page.locator(".chip.weight")).to_have_count(0)
    page.goto(site + "#family=grid:4,6")
    expect(page.locator(".result.fractional")).to_contain_text("≈ 4.889")


def test_a_stopped_search_shows_its_time_and_keeps_its_range(page, site):
    page.goto(site + "#family=hypercube:8&method=ip")
    expect(page.get_by_role("timer")).to_have_text("3 s")
    button(page, "Stop").click()
    shown, link = output(page, "multipacking").inner_text(), shared(page)
    kept = unpack(link)["answer"]["multipacking"]
    assert shown == f"{kept['lower']} to {kept['upper']}" and len(kept["vertices"]) == int(kept["lower"])
    page.goto("about:blank")
    page.goto(link + "&embed=1")
    expect(output(page, "multipacking")).to_have_text(shown)
    expect(page.locator("output[data-value]")).to_have_count(0)
