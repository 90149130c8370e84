"""The task of a scene."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from multipacking.course.document import Json, is_weight
from multipacking.course.figures import balls
from multipacking.course.settings import TASK, Setting, Settings
from multipacking.course.vertices import VertexReader
from multipacking.formats.draft import shown

_COMMON = ("task", "prompt", "hint", "success", "homework")
# The limit of web/src/document/lesson.js on the options of a choice, and on the right sets of vertices.
_MOST_OPTIONS = 50


def task(settings: Settings, labels: list[str]) -> Json:
    """The scene's `task` and `program`, or nothing if it has no task. Raises InputError."""
    given, named = settings.among(*TASK), settings.get("task")
    if not named:
        if given:
            raise given[0].fault(f"“{given[0].name}” belongs to a task, but this scene has no setting “task”")
        return {}
    kind = named.one_of(_KINDS)
    read, own, needed = _KINDS[kind]
    for setting in given:
        if setting.name not in (*_COMMON, *own):
            raise setting.fault(f"the setting “{setting.name}” does not belong to the task “{kind}”")
    for name in ("prompt", *needed):
        if not settings.get(name):
            raise named.fault(f"the task “{kind}” needs the setting “{name}”")
    texts = {setting.name: setting.passage() for setting in settings.among("prompt", "hint", "success")}
    homework, program = (
        {setting.name: True for setting in settings.among(name) if setting.flag()}
        for name in ("homework", "program")
    )
    return {**program, "task": {"kind": kind, **texts, **homework, **read(settings, labels)}}


def _exercise(settings: Settings, labels: list[str]) -> Json:
    return {"goal": goal.one_of(("optimal", "valid"))} if (goal := settings.get("goal")) else {}


def _ball(settings: Settings, labels: list[str]) -> Json:
    answer = _only_answer(settings)
    found = balls(answer, labels, 1, len(labels))
    if len(found) != 1:
        raise answer.fault("the answer must be one centre and its radius, as in “c 2”")
    return found[0]


def _vertices(settings: Settings, labels: list[str]) -> Json:
    answers = [VertexReader(setting, labels).vertices() for setting in _few(settings.among("answer"))]
    mistakes = [
        {"vertex": v, "feedback": feedback}
        for wrong, feedback in map(_mistake, settings.among("wrong"))
        for v in VertexReader(wrong, labels).vertices()
    ]
    return {"answers": answers, **({"mistakes": mistakes} if mistakes else {})}


def _choice(settings: Settings, labels: list[str]) -> Json:
    options = []
    for option, feedback in map(_split, _few(settings.among("right", "wrong"))):
        explained = {"feedback": feedback} if feedback else {}
        options.append({"text": option.passage(), "right": option.name == "right", **explained})
    return {"options": options}


def _numeric(settings: Settings, labels: list[str]) -> Json:
    answer, mistakes = _number(_only_answer(settings)), []
    for wrong, feedback in map(_mistake, settings.among("wrong")):
        if Fraction(number := _number(wrong)) == Fraction(answer):
            raise wrong.fault(f"{number} is listed as wrong, but it equals the answer")
        mistakes.append({"answer": number, "feedback": feedback})
    return {"answer": answer, **({"mistakes": mistakes} if mistakes else {})}


def _number(setting: Setting) -> str:
    text = "/".join(map(str.strip, setting.text.split("/")))
    if text != "0" and not is_weight(text):
        raise setting.fault(f"{shown(text)} must be a number from 0, such as 2, 0.5 or 5/3")
    return text


def _only_answer(settings: Settings) -> Setting:
    first, *others = settings.among("answer")
    if others:
        raise others[0].fault(f"this task has only one answer, and line {first.line} already gives it")
    return first


def _few(settings: list[Setting]) -> list[Setting]:
    if len(settings) > _MOST_OPTIONS:
        raise settings[_MOST_OPTIONS].fault(f"a task may have up to {_MOST_OPTIONS} options or answers")
    return settings


def _split(setting: Setting) -> tuple[Setting, str]:
    """What stands before the first arrow, and the feedback after it."""
    before, _, after = f" {setting.text} ".partition(" => ")
    if not before.strip():
        raise setting.fault(f"the setting “{setting.name}” has nothing before its arrow")
    return replace(setting, value=before), replace(setting, value=after).passage()


def _mistake(setting: Setting) -> tuple[Setting, str]:
    wrong, feedback = _split(setting)
    if not feedback:
        raise setting.fault("a wrong answer needs its feedback after an arrow, as in “2 => why not”")
    return wrong, feedback


# For each kind: the reader of its own fields, the further settings that it takes, and those that it needs.
_KINDS: dict[str, tuple[Callable[[Settings, list[str]], Json], tuple[str, ...], tuple[str, ...]]] = {
    "broadcast": (_exercise, ("goal", "program"), ()),
    "multipacking": (_exercise, ("goal", "program"), ()),
    "ball": (_ball, ("answer",), ("answer",)),
    "count": (lambda settings, labels: {}, (), ()),
    "vertices": (_vertices, ("answer", "wrong"), ("answer",)),
    "choice": (_choice, ("right", "wrong"), ("right",)),
    "number": (_numeric, ("answer", "wrong"), ("answer",)),
    "weight": (_numeric, ("answer", "wrong"), ("answer",)),
}
