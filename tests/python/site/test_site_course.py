"""The course as the builder solves it, and whether the page reads the lessons that Python writes."""

import json
import os
import subprocess

import pytest

from lesson_samples import EVERY_SETTING
from multipacking import lesson_link, make_lesson
from multipacking.bridge import respond
from multipacking.site.course import read_course, view_request
from multipacking.site.in_advance import solved_in_advance
from multipacking.site.node import node
from multipacking.site.package import CHECKOUT
from multipacking.site.process import BuildError
from multipacking.variants.table import page_table

PAGE_READER = """
import { readFileSync } from "node:fs";
import { readLesson, writeLesson } from "./web/src/document/lesson.js";
import { unpackVersioned } from "./web/src/document/link.js";
for (const code of readFileSync(0, "utf-8").split("\\n"))
  console.log(writeLesson(readLesson(await unpackVersioned(code))));
"""


def last_reply(request):
    return json.loads([*respond(json.dumps(request))][-1])


def test_the_page_reads_what_python_writes():
    lessons = [make_lesson(EVERY_SETTING), *(each.content for each in read_course(CHECKOUT / "web/course"))]
    printed = subprocess.check_output(
        [node(), "--import=./tests/web/built-in.js", "--input-type=module", "--eval", PAGE_READER],
        input="\n".join(lesson_link(lesson, "").removeprefix("#lesson=") for lesson in lessons).encode(),
        env={**os.environ, "MULTIPACKING_VARIANTS": page_table()},
        cwd=CHECKOUT,
    )
    for written, line in zip(lessons, printed.splitlines(), strict=True):
        for ours, theirs in zip(written["scenes"], json.loads(line)["scenes"], strict=True):
            mine, read = ours.pop("document"), theirs.pop("document")
            assert ours == theirs
            # The page leaves out the settings that have their default value.
            assert read.pop("settings").items() <= mine.pop("settings").items()
            assert mine == read


def test_each_distinct_request_is_answered_once_in_one_run(tmp_path):
    (tmp_path / "10-late.md").write_text("# Late\n## One\nexample: c5")
    (tmp_path / "2-every.md").write_text(EVERY_SETTING, "utf-8")
    (tmp_path / "README.md").write_text("This is no lesson.")
    runs = []

    def echo(requests):
        runs.append(list(map(json.dumps, requests)))
        return requests

    files, gallery = solved_in_advance(echo, read_course(tmp_path))
    assert len(runs) == 1 and len(set(runs[0])) == len(runs[0])
    assert gallery["course"] == [
        {"name": "every", "title": "Every setting", "summary": "A summary on two lines.", "scenes": 11},
        {"name": "late", "title": "Late", "summary": "", "scenes": 1},
    ]
    every = files["lesson-every.json"]
    assert [reply["task"] for reply in every["solved"]] == ["solve"] * 11
    asked = {at: reply["task"] for at, reply in enumerate(every["replies"]) if reply is not None}
    assert asked == {5: "steps", 9: "what-if", 10: "variant"}
    assert read_course(tmp_path / "missing") == []


@pytest.mark.parametrize(
    ("settings", "asked"),
    [
        (
            "algorithm: farber",
            {"task": "steps", "algorithm": "farber", "fallback": False, "weights": ["1"] * 3},
        ),
        ("view: proof", {"task": "proof"}),
        ("bound: radius", {"task": "bounds"}),
        ("view: matrix", {"task": "matrix", "kind": "extended"}),
        ("view: k-limited", {"task": "variant", "kind": "k-limited", "k": 2}),
        ("view: domination", {"task": "variant", "kind": "domination", "weights": ["1"] * 3}),
        (
            "in: a:2\nout: c",
            {"task": "what-if", "of": "multipacking", "include": [[0, 1]], "exclude": [2], "shade": False},
        ),
    ],
)
def test_the_requests_of_the_views(settings, asked):
    request = view_request(make_lesson(f"# Title\n## Scene\nedges: a-b-c\n{settings}")["scenes"][0])
    assert request == {**asked, "labels": ["a", "b", "c"], "edges": [[0, 1], [1, 2]]}
    assert "error" not in last_reply(request)


def test_a_fault_names_the_lesson_and_the_place(tmp_path):
    (tmp_path / "1-odd.md").write_text("# Odd\n## Fine\nexample: c5\n## No tree\nalgorithm: tree")
    with pytest.raises(BuildError, match=r"Scene 2 of web/course/1-odd\.md, “No tree”.*cycle"):
        read_course(tmp_path)[0].solved(last_reply)
    (tmp_path / "1-odd.md").write_text("# Odd\n## Fine\nexample: c55")
    with pytest.raises(BuildError, match=r"1-odd\.md, line 3: unknown example"):
        read_course(tmp_path)
