"""`multipacking solve --steps`: the lessons' sentences and variables, without their pictures."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from multipacking.algorithms import trees
from multipacking.algorithms.chordal.matrices import broadcast_matrix
from multipacking.algorithms.chordal.recognition import strong_ordering
from multipacking.algorithms.trees.cycles import require_forest
from multipacking.errors import InputError
from multipacking.graph import Graph
from multipacking.lessons import snapshots
from multipacking.lessons.elimination import EliminationStory
from multipacking.lessons.farber import FarberStory
from multipacking.lessons.introductions import INTRODUCTIONS
from multipacking.lessons.limits import collect
from multipacking.results import exact_text, vertex_names

__all__ = ["steps_report"]

# Nobody reads a longer trace, and it is held in memory.
_MEGABYTES = 100

_TITLES = {
    "elimination": "Algorithm 1, a strong elimination ordering",
    "farber-broadcast": "Algorithm 3, Farber's algorithm for broadcasts",
    "tree": "Algorithm 4, FindTreeMP",
}

# A "sentence", and the variables that the step has changed, each as a list of texts.
_Step = dict[str, Any]


def steps_report(graph: Graph, method: str) -> tuple[list[str], Any]:
    """The lines to print, and the JSON: for each algorithm that runs, its name, introduction and steps."""
    names = vertex_names(graph.labels)
    named = Graph([names[label] for label in graph.labels], graph.adjacency)
    runs = [
        {"algorithm": name, "introduction": INTRODUCTIONS[name].text, "steps": collect(steps, _MEGABYTES)}
        for name, steps in _runs(named, method)
    ]
    return [line for run in runs for line in _lines(**run)][1:], runs


def _runs(graph: Graph, method: str) -> Iterator[tuple[str, Iterator[_Step]]]:
    """Each run must be drained before the next is asked for."""
    if method not in ("auto", "farber", "tree"):
        raise InputError(f"the method {method} has no steps to show; choose auto, farber or tree")
    if method == "tree" or (method == "auto" and graph.size == graph.order - len(graph.components())):
        require_forest(graph)
        yield "tree", _tree_steps(graph)
        return
    if method == "farber":
        strong_ordering(graph)  # Raises NotApplicable, as the method itself does.
    story = EliminationStory(graph)
    yield "elimination", _elimination_steps(story)
    if not story.run.left:
        yield (
            "farber-broadcast",
            _farber_steps(FarberStory(graph, broadcast_matrix(graph, story.run.ordering))),
        )


def _lines(algorithm: Any, introduction: Any, steps: Any) -> Iterator[str]:
    yield ""
    yield _TITLES[algorithm]
    yield f"  {introduction}"
    yield from (f"    {term:<12} {meaning}" for term, meaning in INTRODUCTIONS[algorithm].legend)
    for number, step in enumerate(steps, 1):
        yield f"{number:4}. {step['sentence']}"
        for name, texts in step.items():
            if name != "sentence":
                yield f"      {name}: {', '.join(texts) or 'empty'}"


def _elimination_steps(story: EliminationStory) -> Iterator[_Step]:
    for _, sentence, _ in story.steps():
        step: _Step = {"sentence": sentence}
        if not story.run.left:
            step["ordering"] = [story.names[v] for v in story.run.ordering]
        yield step


def _farber_steps(story: FarberStory) -> Iterator[_Step]:
    run = story.run
    rows, columns = range(len(run.y)), range(len(run.h))
    for told in story.steps():
        step: _Step = {"sentence": told.sentence}
        if told.kind == "start":
            step["rows"] = list(map(story.row_name, rows))
            step["columns"] = list(map(story.column_name, columns))
        if told.kind in ("start", "raise"):
            step["h"] = list(map(exact_text, run.h))
            step["y"] = list(map(exact_text, run.y))
        if told.kind == "choose":
            chosen = set(run.chosen)
            step["x"] = ["1" if c in chosen else "0" for c in columns]
            step["T"] = [story.row_name(j) for j in rows if j not in run.served]
        if told.kind == "done":
            step["packed"] = [story.row_name(j) for j in rows if run.y[j]]
            step["balls"] = list(map(story.column_name, run.chosen))
        yield step


def _tree_steps(graph: Graph) -> Iterator[_Step]:
    if not graph.order:
        yield {"sentence": "The graph has no vertex, so M is empty.", "M": []}
    for tree in graph.components():
        name = tree.labels
        run = trees.FindTreeMP(trees.shadow_tree(tree.adjacency))
        for kind, vertices in run.steps():
            step: _Step = {"sentence": snapshots.describe((kind, vertices), name)}
            if kind == "shadow":
                step["P"] = [name[v] for v in run.shadow.path]
            if kind == "done":
                step["M"] = [name[v] for v in run.packing]
                step["S"] = [f"({name[u]}, {name[v]})" for u, v in run.shifts]
            yield step
