"""What a lesson's text becomes."""

import json
import re
import sys
from pathlib import Path

import networkx as nx
import pytest

import multipacking
from lesson_samples import EVERY_SETTING, lesson_with, scene_with
from multipacking.course import parse_lesson
from multipacking.course.document import unpacked
from processes import python

MANUAL = (Path(__file__).parents[3] / "docs/lessons.md").read_text("utf-8")
EXAMPLE = re.search(r"```markdown\n(.*?)```", MANUAL, re.S)[1]


@pytest.fixture(scope="module")
def scenes():
    return {scene["title"]: scene for scene in parse_lesson(EVERY_SETTING)["scenes"]}


def test_the_example_of_the_manual():
    lesson = multipacking.make_lesson(EXAMPLE)
    assert (lesson["title"], lesson["summary"]) == ("Cycles", "Why the two numbers can differ.")
    six, five = lesson["scenes"]
    assert six.keys() == {"title", "text", "document"} and six["text"].endswith(r"$\mlp = \gb = 2$.")
    assert five["task"] == {
        "kind": "multipacking",
        "prompt": "Place as many diamonds as you can.",
        "homework": True,
    }
    assert five["document"]["settings"] == {"view": "try-packing"} and "caption" not in five["document"]
    values = [[claim["value"] for claim in scene["document"]["answer"].values()] for scene in (six, five)]
    assert values == [["2", "2", "2"], ["1", "5/3", "2"]]

    page, code = multipacking.lesson_link(lesson, "https://example.org/#old").split("#lesson=v1.")
    assert (page, json.loads(unpacked(code))) == ("https://example.org/", lesson)
    with pytest.raises(multipacking.InputError) as caught:
        parse_lesson(EXAMPLE.replace("prompt", "promt"))
    assert f"multipacking: {caught.value}\n" in MANUAL


def test_a_picture(scenes):
    assert scenes["A picture"]["document"]["positions"] == [[0, 0], [80, 0], [160, 0], [240, 40], [80, -40]]
    assert scenes["A picture"]["picture"] == {
        "balls": [{"center": 1, "radius": 1}, {"center": 3, "radius": 2}],
        "packed": [0, 3],
        "faded": [1, 2],
        "marks": [
            {"vertices": [4], "tone": "focus"},
            {"edges": [[0, 1], [1, 2]], "tone": "focus"},
            {"edges": [[3, 2]], "tone": "bad"},
        ],
        "notes": [[0, "one more"], [1, "1, 2"]],
        "weights": [[0, "1/3"]],
    }


def test_tasks(scenes):
    tasks = {title: scene.get("task") for title, scene in scenes.items()}
    assert scenes["An exercise"]["program"] is True
    assert tasks["An exercise"] == {
        "kind": "broadcast",
        "prompt": "Cover it, at any cost.",
        "goal": "valid",
        "hint": "Start at b.",
        "success": "Done.",
        "homework": True,
    }
    assert tasks["A ball"] == {"kind": "ball", "prompt": "Grow it.", "center": 2, "radius": 2}
    assert tasks["A prediction"]["answers"] == [[0, 3], [4, 3]]
    assert tasks["A prediction"]["mistakes"] == [{"vertex": v, "feedback": "Too close."} for v in (1, 2)]
    assert tasks["A choice"]["options"] == [
        {"text": "1", "right": False},
        {"text": "2", "right": True, "feedback": "Since a => b."},
    ]
    assert tasks["A number"]["mistakes"] == [{"answer": "1.5", "feedback": "No."}]
    assert (tasks["A number"]["answer"], tasks["A weight"]["answer"]) == ("0", "1/3")


def test_a_scene_inherits_the_graph_and_nothing_of_the_figure(scenes):
    assert scenes["Count"]["document"] == scenes["A picture"]["document"]
    assert scenes["A prediction"]["document"]["settings"] == {"view": "steps", "algorithm": "tree", "step": 2}
    assert scenes["A prediction"]["last_step"] == 3
    assert scenes["What if"]["document"]["settings"] == {"view": "what-if", "of": "broadcast", "shade": "1"}
    assert scenes["What if"]["document"]["forced"] == [2, 0, -1, 0, 0]
    assert "forced" not in scenes["A variant"]["document"]
    assert "positions" not in scenes["A choice"]["document"]
    bare = [title for title, scene in scenes.items() if scene.get("picture") == {}]
    assert bare == ["Count", "A ball", "A choice", "A weight"]
    assert scene_with("g6: Dhc", "view: graph")["picture"] == {}


@pytest.mark.parametrize(
    ("edges", "algorithm"),
    [("a-b, c", "tree"), ("a-b-c-a", "farber-broadcast"), ("a-b-c-d-a", "elimination")],
)
def test_steps_get_an_algorithm_that_applies(edges, algorithm):
    assert scene_with(f"edges: {edges}", "view: steps")["document"]["settings"]["algorithm"] == algorithm


def test_labels_with_commas_and_hyphens_need_no_quotes():
    scene = scene_with('edges: "u_{c,1}"-"x-y"-x-y', "diamonds: u_{c,1},x-y", "cut: u_{c,1}-x-y, y-x")
    assert scene["picture"] == {"packed": [0, 1], "marks": [{"edges": [[0, 1], [3, 2]], "tone": "bad"}]}


def test_links_give_their_graph_and_view():
    address = multipacking.link(nx.path_graph("abc"), "SITE", view="what-if", exclude=["b"], caption="Gone")
    assert scene_with(f"link: {address[:40]}", f"  {address[40:]}&of=broadcast&embed=1")["document"] == {
        **scene_with("edges: a-b-c")["document"],
        "forced": [0, -1, 0],
        "settings": {"view": "what-if", "of": "broadcast"},
    }
    typed = scene_with("link: <SITE#family=grid%3A2,3&view=proof>", "step: 2")
    assert typed == scene_with("family: grid:2,3", "view: proof", "step: 2")


def test_a_graph_file_is_found_beside_the_text(tmp_path):
    (tmp_path / "my graph.dot").write_text('graph { a [pos="0,0"]; b [pos="0,7"]; a -- b }')
    (tmp_path / "lesson.md").write_text(lesson_with("file: my graph.dot"))
    for path in tmp_path / "lesson.md", str(tmp_path / "lesson.md"):
        assert multipacking.make_lesson(path)["scenes"][0]["document"]["positions"] == [[0, 80], [0, 0]]


def test_a_time_limit_leaves_a_range():
    (scene,) = multipacking.make_lesson(lesson_with("family: grid:9,10"), time_limit=0)["scenes"]
    assert scene["document"]["answer"]["fractional"].keys() >= {"lower", "upper"}


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: "\ufeff" + text,
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.replace("\n", " \t\n"),
        lambda text: "\n\n" + re.sub(r"(?m)^(##.*)", r"\1 ##\n", text),
        lambda text: re.sub(r"(?m)^([a-z][\w-]*):", lambda name: f"{name[1].title()} :", text),
        lambda text: re.sub(r"(?m)^(?=[a-z][\w-]*:)", "\n", text),
    ],
)
def test_the_same_lesson_saved_or_typed_in_another_way(saved):
    assert parse_lesson(saved(EVERY_SETTING)) == parse_lesson(EVERY_SETTING)


@pytest.mark.parametrize(
    "text",
    [
        "Plain text.",
        "Note: this has a colon.",
        "Example: the same graph again.",
        "Hint: look.",
        "mp: the size of a largest multipacking",
        "https://example.org/ has more.",
        "We ask for the\nanswer: is it 2?",
        "```\n## No scene\n\ntask: none\n```\n\n### Nor this",
        "~~~~md\n~~~\n# No title\n~~~~",
    ],
)
def test_text_right_under_the_heading(text):
    scene = scene_with("edges: a-b", "## Next", text)
    assert (scene["title"], scene["text"], "task" in scene) == ("Next", text, False)


@pytest.mark.skipif(sys.platform == "emscripten", reason="It starts a process.")
def test_reading_needs_only_the_standard_library():
    script = (
        "import sys; sys.modules.update(numpy=None, scipy=None, networkx=None)\n"
        "from multipacking.course import parse_lesson; parse_lesson(sys.stdin.buffer.read())"
    )
    python("-c", script, content=(EVERY_SETTING + "## Steps\nview: steps").encode())
