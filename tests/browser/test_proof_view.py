"""Walking through a proof, taking it away, and opening one."""

import subprocess
import sys

from playwright.sync_api import expect

from driving import OBSTACLE, PACKED, button, choose_file, downloaded, expect_values, painted


def test_why_leads_to_a_proof_that_can_be_checked_elsewhere_and_opened_again(page, site, tmp_path):
    page.goto(site + "#example=problem-4-torus")
    expect_values(page, 4, 5, 6)
    expect(page.locator("#view")).to_contain_text("computer search")
    page.locator(".result.multipacking").get_by_role("button", name="Why?").click()
    sentence = page.locator("#dock .sentence")
    expect(sentence).to_contain_text("multipacking of size 4")
    page.keyboard.press("PageDown")
    expect(sentence).to_have_text(
        "By symmetry, suppose a1 is packed. Then these balls leave room for fewer than 5."
    )
    expect(page.locator(".sum")).to_contain_text("< 5")
    assert painted(page, PACKED) > 30
    page.keyboard.press("PageDown")
    expect(sentence).to_contain_text("the same goes for 39 other vertices")
    assert painted(page, OBSTACLE) > 1000
    expect(page.locator(".result small").filter(has_text="proof checked")).to_have_count(2)
    proof, checker = tmp_path / "proof.json", tmp_path / "check_proof.py"
    proof.write_bytes(downloaded(page, "Download the proof"))
    checker.write_bytes(downloaded(page, "The checker"))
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
    expect(sentence).to_have_text("Every case is closed, so γb = 6.")
    proof.write_text(proof.read_text().replace('"at_least":6', '"at_least":7'))
    choose_file(page, proof)
    expect(page.get_by_role("alert")).to_contain_text("does not hold: broadcast, lemma 0")
