"""The built-in course, from its first scene to its last."""

import json
import re

import pytest
from playwright.sync_api import expect

from driving import HALO, PACKED, button, expect_values, hold_python, painted, point_at, tab_to, visit
from hosting import watched_page
from lesson_driving import RECORD_TEXTS, complete_task
from test_accessibility import AXE, RUN

NAMES = ["basics", "programs", "bounds", "trees", "chordal", "problems"]
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}


def built_lesson(built, name):
    (path,) = built.glob(f"app-*/lesson-{name}.json")
    content = json.loads(path.read_bytes())
    return content["lesson"]["scenes"], [reply["solution"] for reply in content["solved"]]


@pytest.mark.parametrize("touch", [False, True], ids=["mouse", "touch"])
def test_every_task_can_be_completed_with_one_python(browser, site, built, touch):
    with watched_page(browser, site, reduced_motion="reduce", **(PHONE if touch else {})) as page:
        started = []
        page.on("request", lambda request: request.url.endswith("pyscript.js") and started.append(request))
        page.add_init_script(RECORD_TEXTS)
        page.goto(site)
        point_at(page.get_by_role("link", name="Take the course"), touch)
        for name in NAMES:
            (scenes, solutions), earlier = built_lesson(built, name), {}
            for scene, solution in zip(scenes, solutions, strict=True):
                expect(page.locator(".place")).to_contain_text(
                    f"scene {scenes.index(scene) + 1} of {len(scenes)}"
                )
                if "task" in scene:
                    expect(page.locator(".task.done")).to_have_count(0)
                    complete_task(page, scene, solution, earlier, touch)
                expect(page.locator(".faulty-formula, [role=alert]")).to_have_count(0)
                assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), scene["title"]
                point_at(page.locator("#lesson nav .primary"), touch)
        expect(page.get_by_role("dialog").get_by_text("✓ Finished")).to_have_count(len(NAMES))
        assert len(started) == 1


def test_the_whole_course_can_be_read_without_python_and_by_keyboard(quick_page, site, built):
    page = quick_page
    for name in NAMES:
        scenes, _ = built_lesson(built, name)
        page.goto(f"{site}#lesson={name}")
        expect(page.locator(".place")).to_contain_text(f"scene 1 of {len(scenes)}")
        if name == "basics":
            assert painted(page, HALO) + painted(page, PACKED) > 1000
        for at, scene in enumerate(scenes[:-1], 1):
            expect(page.locator(".place")).to_contain_text(f"scene {at} of")
            expect(page.locator(".waiting, [role=alert]")).to_have_count(0)
            if (
                scene["document"].get("settings", {}).get("view") in ("steps", "proof")
                and "task" not in scene
            ):
                expect(page.locator(".player")).to_be_visible()
                page.keyboard.press("End")
            page.keyboard.press("PageDown")
        expect(page).to_have_url(f"{site}#lesson={name}&scene={len(scenes)}")


def test_progress_is_remembered_and_the_own_drawing_is_kept(page, site, built):
    scenes, solutions = built_lesson(built, "basics")
    at = [scene.get("task", {}).get("kind") for scene in scenes].index("broadcast")
    page.goto(site)
    button(page, "Clear").click()
    page.goto(f"{site}#lesson=basics&scene={at + 1}")
    for ball in solutions[at]["broadcast"]["balls"]:
        visit(page, ball["center"])
        for _ in range(ball["radius"]):
            page.keyboard.press("Enter")
    expect(page.locator(".task.done")).to_be_visible()

    page.goto("about:blank")
    page.goto(site)
    expect(page.locator("#canvas")).to_have_accessible_name(re.compile("0 vertices"))
    tab_to(button(page, "Learn"))
    page.keyboard.press("Enter")
    page.get_by_role("link", name=f"Continue at scene {at + 1}").click()
    expect(page.locator(".task.done")).to_be_visible()

    button(page, "Open this graph in the editor").click()
    button(page, "Answer").click()
    expect(button(page, "Draw")).to_be_visible()
    expect_values(
        page, *(solutions[at][name]["value"] for name in ("multipacking", "fractional", "broadcast"))
    )
    page.go_back()
    expect(page.locator(".place")).to_contain_text(f"scene {at + 1} of")


@pytest.mark.parametrize("options", [{}, {**PHONE, "color_scheme": "dark"}], ids=["laptop", "phone"])
def test_each_kind_of_scene_passes_axe(browser, site, built, options):
    with watched_page(browser, site, reduced_motion="reduce", **options) as page:
        hold_python(page)
        page.add_init_script(path=AXE)
        seen, found = set(), {}
        for name in NAMES:
            for at, scene in enumerate(built_lesson(built, name)[0], 1):
                view = scene["document"].get("settings", {}).get("view")
                kind = scene.get("task", {}).get("kind") or view, scene.get("program")
                if kind in seen:
                    continue
                seen.add(kind)
                page.goto(f"{site}#lesson={name}&scene={at}")
                expect(page.locator(".place")).to_contain_text(f"scene {at} of")
                if "task" in scene:
                    button(page, "Show the solution").click()
                found[name, at] = page.evaluate(RUN)
        for opener in "Learn", "Copy and change this lesson":
            button(page, opener).click()
            expect(page.get_by_role("dialog")).to_contain_text("My lesson")
            found[opener] = page.evaluate(RUN)
        assert len(seen) >= 8 and {place: faults for place, faults in found.items() if faults} == {}


def test_the_course_works_offline(browser, site):
    with watched_page(browser, site, service_workers="allow") as page:
        page.goto(site)
        expect(page.get_by_text("Works offline")).to_be_visible()
        page.context.set_offline(True)
        page.goto("about:blank")
        page.goto(site + "#lesson=programs&scene=3")
        expect(page.locator(".katex").first).to_be_visible()
        page.wait_for_function("[...document.fonts].some((font) => font.status === 'loaded')")


def test_the_bare_page_loads_nothing_of_the_course(quick_page, site):
    asked = []
    quick_page.on("request", lambda request: asked.append(request.url))
    quick_page.goto(site)
    expect(quick_page.locator(".result.saved")).to_have_count(3)
    assert asked and not [url for url in asked if re.search(r"lesson-|typeset|formulas|woff", url)]


def test_a_step_is_shown_only_after_its_prediction_or_on_request(quick_page, site, built):
    page = quick_page
    scenes, _ = built_lesson(built, "trees")
    at = next(
        at for at, scene in enumerate(scenes) if "task" in scene and "step" in scene["document"]["settings"]
    )
    page.goto(f"{site}#lesson=trees&scene={at + 1}")
    expect(page.locator(".task")).to_be_visible()
    expect(page.locator(".player")).to_have_count(0)
    button(page, "Show the solution").click()
    step = scenes[at]["document"]["settings"]["step"]
    expect(page.locator(".player .count")).to_contain_text(f"{step + 1} / ")
    expect(button(page, "Show the solution")).to_have_attribute("aria-pressed", "true")
