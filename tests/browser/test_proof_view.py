"""Walking through a proof, taking it away, and opening one."""

import subprocess
import sys

from playwright.sync_api import expect

from driving import OBSTACLE, PACKED, button, choose_file, downloaded, expect_values, painted, spot
from latex import latex_log


def why(page, name):
    page.locator(f".result.{name}").get_by_role("button", name="Why?").click()


def point_at_a_vertex(page):
    """Move the mouse up from the middle of the canvas until it is over a vertex."""
    for height in range(0, 400, 10):
        page.mouse.move(*spot(page, 0, -height))
        if page.locator(".proof-vertex p").inner_text().startswith("Vertex"):
            return
    raise AssertionError("the mouse never came to a vertex")


def test_the_five_cycle_is_counted_ball_by_ball_and_exported(page, site, tmp_path):
    page.goto(site + "#family=cycle:5")
    why(page, "multipacking")
    sentence, readout = page.locator("#dock .sentence"), page.locator(".proof-vertex p")
    expect(sentence).to_contain_text("a multipacking with 1 diamond")
    button(page, "Next").click()
    button(page, "Next").click()
    expect(sentence).to_contain_text("Ball 1 of 5")
    assert painted(page, PACKED) > 30 and painted(page, OBSTACLE) == 0
    button(page, "Skip to the result").click()
    expect(sentence).to_contain_text("at most 5/3 diamonds, which means at most 1.")
    point_at_a_vertex(page)
    expect(readout).to_contain_text("is counted 3 times, by the balls centred at")
    expect(page.locator("#view")).not_to_contain_text("case")
    expect(button(page, "Download the proof")).to_be_hidden()

    button(page, "Export").click()
    slides, handout = downloaded(page, "Beamer slides").decode(), downloaded(page, "Handout").decode()
    assert slides.count(r"\begin{frame}") == handout.count("<section>") + 1 == 10
    assert all("within r edges" in text and "at most 5/3 diamonds" in text for text in (slides, handout))
    assert "Overfull" not in latex_log(slides, tmp_path)
    button(page, "Close").click()

    why(page, "broadcast")
    button(page, "Next").click()
    expect(sentence).to_contain_text("We put 1 token on every vertex.")
    point_at_a_vertex(page)
    expect(readout).to_contain_text("The balls of radius 1 and 2 around it hold 3 and 5.")


def test_equal_values_show_the_diamonds_in_each_ball(page, site):
    page.goto(site)
    for name in "multipacking", "broadcast":
        why(page, name)
        expect(page.locator("#dock .sentence")).to_contain_text(f"Here is a {name}")
        button(page, "Next").click()
        button(page, "Next").click()
        expect(page.locator("#dock .sentence")).to_contain_text("Ball 1 of")
        assert painted(page, PACKED) > 300


def test_why_leads_to_a_proof_that_can_be_checked_elsewhere_and_opened_again(page, site, tmp_path):
    page.goto(site + "#example=problem-4-torus")
    expect_values(page, 4, 5, 6)
    expect(page.locator("#view")).to_contain_text("computer search")
    why(page, "multipacking")
    sentence = page.locator("#dock .sentence")
    expect(sentence).to_contain_text("multipacking with 4 diamonds")
    button(page, "Case 1").click()
    expect(sentence).to_contain_text("we may suppose that it is vertex a1.")
    assert painted(page, PACKED) > 30
    button(page, "Case 2").click()
    expect(sentence).to_contain_text("Dashed rings mark these 40 vertices.")
    assert painted(page, OBSTACLE) > 1000
    expect(page.locator(".result small").filter(has_text="proof checked")).to_have_count(2)
    proof, checker = tmp_path / "proof.json", tmp_path / "check_proof.py"
    page.get_by_text("Check the proof yourself").click()
    proof.write_bytes(downloaded(page, "Download the proof"))
    checker.write_bytes(downloaded(page, "Download the checker"))
    assert b"mp = 4 and gamma_b = 6" in subprocess.check_output([sys.executable, "-I", checker, proof])
    button(page, "Answer").click()
    expect(page.locator("#view")).not_to_contain_text("computer search")

    page.goto(site + "#edges=a-b")
    expect(page.locator(".result small").filter(has_text="proof checked")).to_have_count(0)
    choose_file(page, proof)
    button(page, "Open this graph").click()
    expect(page.locator(".verdict")).to_contain_text("The file’s proof that mp = 4")
    button(page, "No cheaper broadcast").click()
    page.keyboard.press("End")
    expect(sentence).to_contain_text("So γb = 6.")
    proof.write_text(proof.read_text().replace('"at_least":6', '"at_least":7'))
    choose_file(page, proof)
    expect(page.get_by_role("alert")).to_contain_text("does not hold: broadcast, lemma 0")
