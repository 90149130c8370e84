"""Every number that the course states is one that `course_facts` computes."""

import re
from functools import cache
from importlib import import_module
from pathlib import Path

import pytest
from course_facts import WORDS, Facts, Scene

from multipacking.course import parse_lesson

COURSE = Path(__file__).parents[3] / "web" / "course"
LESSONS = {path.stem.partition("-")[2]: path for path in sorted(COURSE.glob("[0-9]*.md"))}
STORED_ANSWERS = {"number", "weight", "vertices", "ball", "choice"}

NUMBER_WORDS = "|".join([*WORDS[2:], "thirty", "forty", "fifty", "hundred", "thousand", "twice", "half"])
NUMBER = re.compile(rf"\d|\b(?:{NUMBER_WORDS})\b")

# Names and references, in lower case. They contain a number and claim nothing.
NO_CLAIM = re.compile(
    r"""
    \]\(https://[^)]*\)
    | \b(?:problem|lesson|algorithm|example|step|stage)s?\ \d(?:(?:,|\ and|\ to)\ \d)*\b
    | \b(?:19|20)\d\d\b
    | \b(?:radius|power)\ 1\b
    | \b[a-z]_(?:\d|\{\d+(?:,\d+)?\})
    | \b2-packing
    """,
    re.VERBOSE,
)


@cache
def scenes_of(lesson: str) -> dict[str, dict]:
    scenes = parse_lesson(LESSONS[lesson].read_text(encoding="utf-8"))["scenes"]
    by_title = {scene["title"]: scene for scene in scenes}
    assert len(by_title) == len(scenes), "two scenes have the same title"
    return by_title


def titles_in(lesson: str) -> list[str]:
    return re.findall(r"^## +(.*\S)", LESSONS[lesson].read_text(encoding="utf-8"), re.MULTILINE)


def facts_of(lesson: str) -> Facts:
    return import_module(f"course_facts.{lesson}").facts


def plain(text: str) -> str:
    return " ".join(text.lower().split())


def wording(scene: Scene) -> str:
    """All that a student can read in a scene, apart from its figure."""
    task = scene.task
    replies = [*task.get("options", []), *task.get("mistakes", [])]
    passages = [
        *(scene.data.get(field) for field in ("title", "text")),
        *(task.get(field) for field in ("prompt", "hint", "success")),
        *(reply.get(field) for reply in replies for field in ("text", "feedback")),
    ]
    return plain(" ¶ ".join(filter(None, passages)))


def occurrences(phrase: str, text: str) -> list[re.Match]:
    """Where the phrase stands, other than as part of a longer number: "costs 1" is not in "costs 1/2"."""
    before = r"(?<![\d/])" if phrase[0].isdigit() else r"(?<![a-z])" if phrase[0].isalpha() else ""
    after = r"(?!\d|[/.]\d)" if phrase[-1].isdigit() else r"(?![a-z])" if phrase[-1].isalpha() else ""
    return list(re.finditer(before + re.escape(plain(phrase)) + after, text))


def unchecked_numbers(text: str, phrases: list[str]) -> list[str]:
    """Each number outside the phrases and the patterns that claim nothing, with its surroundings."""
    matches = [
        *NO_CLAIM.finditer(text),
        *(match for phrase in phrases for match in occurrences(phrase, text)),
    ]
    covered = {at for match in matches for at in range(*match.span())}
    return [
        text[max(0, number.start() - 25) : number.end() + 25]
        for number in NUMBER.finditer(text)
        if number.start() not in covered
    ]


@pytest.mark.parametrize(
    ("lesson", "title"), [(name, title) for name in LESSONS for title in titles_in(name)]
)
def test_a_scene_states_only_what_is_computed(lesson, title):
    scene = Scene(scenes_of(lesson)[title])
    check = facts_of(lesson).get(title)
    phrases = list(check(scene) or ()) if check else []
    text = wording(scene)

    assert [phrase for phrase in phrases if not occurrences(phrase, text)] == []
    labels = [f"${label}$" for label in scene.labels] + [label for label in scene.labels if "_" in label]
    assert unchecked_numbers(text, phrases + labels) == []
    assert scene.answer_checked or scene.task.get("kind") not in STORED_ANSWERS, "the answer has no check"
    assert check or not (scene.balls or scene.diamonds or scene.picture.get("weights")), (
        "the picture has none"
    )


@pytest.mark.parametrize("lesson", LESSONS)
def test_every_check_belongs_to_a_scene(lesson):
    assert list(scenes_of(lesson)) == titles_in(lesson)
    assert set(facts_of(lesson)) <= set(scenes_of(lesson))


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("in problem 2, a ball of radius 1 on $c_5$ costs 1.", 0),
        ("it costs 12", 2),
        ("it costs 1/2", 2),
        ("it costs 1 and holds three", 1),
        ("a ball of radius 2", 1),
    ],
)
def test_a_number_without_a_fact_is_noticed(text, left):
    assert len(unchecked_numbers(text, ["costs 1"])) == left
