"""Each fault in a lesson's text is named with its line."""

import json

import pytest

from lesson_samples import lesson_with
from multipacking import InputError, lesson_link, make_lesson
from multipacking.course import parse_lesson
from multipacking.course.document import packed


def share_link(**fields):
    document = {"format": "multipacking", "version": 1, "labels": ["a", "b"], "edges": [[0, 1]], **fields}
    return f"link: SITE#v1={packed(json.dumps(document))}"


def assert_fault(text, line, cause):
    with pytest.raises(InputError) as caught:
        parse_lesson(text)
    assert (caught.value.line, cause in caught.value.cause) == (line, True), caught.value


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "is empty"),
        ("\n## Scene\nedges: a-b", 2, "must start with its title"),
        ("# Title\n\nOnly a summary.", 1, "has no scenes"),
        ("# Title\nedges: a-b\n## Scene", 2, "belongs to a scene"),
        ("# Title\n## Scene\n\nText.", 2, "needs a graph"),
        ("# Title\n##\nedges: a-b", 2, "has no title"),
        ("# " + "😀" * 101, 1, "200 characters"),
        (lesson_with("edges: a-b", *["## More"] * 200), 203, "up to 200 scenes"),
        (lesson_with("family: path:5000", *["## More"] * 20), 16, "2 MB"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_the_outline(text, line, cause):
    assert_fault(text, line, cause)


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("exmaple: c5", "did you mean “example”?"),
        ("example c5", "not of the form “name: value”"),
        ("example: c55", "unknown example"),
        ("example:", "has no value"),
        ("family: path:5001", "limit is 5,000"),
        ("edges: a-b-", "a vertex on each side"),
        ("g6: Dh", "graph6"),
        ("file: no-such-graph.txt", "cannot read"),
        ("link: https://example.org/", "holds no graph"),
        ("link: SITE#v2=abc", "newer version"),
        (share_link()[:-3], "cut off or mistyped"),
        (share_link(format="other"), "does not hold a document"),
        (share_link(labels=["a", "a"]), "same label"),
        (share_link(edges=[[0, 2]]), "“edges”"),
        (share_link(positions=[[0, 0], [1, float("nan")]]), "“positions”"),
        (share_link(weights=["1", "0"]), "“weights”"),
        (share_link(settings={"view": "all"}), "view must be one of"),
    ],
    ids=lambda value: value[:30],
)
def test_the_graph(setting, cause):
    assert_fault(lesson_with(setting), 3, cause)


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("colour: red", "there is no setting “colour”"),
        ("embed: 1", "the link of the lesson"),
        ("Text without a blank line.", "leave a blank line"),
        ("\nText.\n\nview: proof", "before the text"),
        ("\n```", "never closed"),
        ("\n" + "x" * 5001, "5,000 characters"),
        ("# Another", "only one title"),
        ("g6: Dhc", "line 3 already names it"),
        ("rings: a\nrings: b", "already has the setting “rings” on line 4"),
        ("diamonds: a z", "no vertex “z”; its vertices are a, b, c"),
        ("balls: a", "followed by a radius"),
        ("balls: a 1, a 2, a 3, a 4", "up to 3 balls"),
        ("cut: a-c", "no edge between “a” and “c”"),
        ("highlight: a b", "“a” stands alone"),
        ("highlight: a-", "lacks a vertex at its end"),
        ("notes: a 1, a 2", "exactly one text"),
        ("positions: a 0 0, b 1 0", "none is given for c"),
        ("positions: a 0,5 0", "two numbers"),
        ("positions: a 0 0, a 1 1", "two positions"),
        ("positions: a 9999 0", "edge lengths away"),
        ("view: step", "did you mean “steps”?"),
        ("step: 2", "needs the view"),
        ("view: proof\nstep: 3\nlast-step: 2", "from 3"),
        ("view: proof\nrings: a", "in place of the view that line 4"),
        ("in: a\nout: a", "both in and out"),
        ("hint: Look.", "no setting “task”"),
        ("task: choise", "did you mean “choice”?"),
        ("task: count", "needs the setting “prompt”"),
        ("prompt: Go.\ntask: ball", "needs the setting “answer”"),
        ("prompt: Go.\nwrong: 1\ntask: choice", "needs the setting “right”"),
        ("prompt: Go.\ntask: count\nprogram: yes", "does not belong to the task “count”"),
        ("prompt: Go.\ntask: count\nhomework: perhaps", "yes or no"),
        ("prompt: Go.\ntask: broadcast\nview: proof", "shows the student's attempt"),
        ("prompt: Go.\ntask: ball\nanswer: a 4", "radius from 1 to 3"),
        ("prompt: Go.\ntask: number\nanswer: -1", "a number from 0"),
        ("prompt: Go.\ntask: number\nanswer: 1/0", "a number from 0"),
        ("prompt: Go.\ntask: number\nanswer: 1\nanswer: 2", "only one answer"),
        ("prompt: Go.\ntask: number\nanswer: 1\nwrong: 2", "needs its feedback"),
        ("prompt: Go.\ntask: weight\nanswer: 1/2\nwrong: .5 => No.", "equals the answer"),
        ("prompt: Go.\ntask: choice" + "\nright: Yes" * 51, "up to 50"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_the_last_of_these_lines(lines, cause):
    assert_fault(lesson_with("edges: a-b-c", lines), 4 + lines.count("\n"), cause)


def test_arguments_of_the_wrong_kind():
    with pytest.raises(InputError, match="path or the text"):
        make_lesson(3)
    with pytest.raises(InputError, match="cannot read"):
        make_lesson("no-such-lesson.md")
    with pytest.raises(InputError, match="as make_lesson returns it"):
        lesson_link("cycles.md", "SITE")
