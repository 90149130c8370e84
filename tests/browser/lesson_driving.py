"""Working through a lesson as a student does: finding vertices on the canvas, and completing tasks."""

import re

import networkx as nx
from playwright.sync_api import expect

from driving import button, painted, point_at, write

# A painting of the scene starts with a clip, and then writes the vertices' labels in their order.
RECORD_TEXTS = """
  const { clip, fillText } = CanvasRenderingContext2D.prototype;
  window.texts = [];
  CanvasRenderingContext2D.prototype.clip = function () {
    texts = [];
    clip.call(this);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const at = this.getTransform().transformPoint({ x, y: y - 5 });
    texts.push([text, at.x / devicePixelRatio, at.y / devicePixelRatio]);
    fillText.call(this, text, x, y);
  };"""


def tap_vertex(page, label, touch=False):
    """Click or tap the place where a label is painted. The page must have the script RECORD_TEXTS."""
    parts = re.fullmatch(r"(\w)_\{?(.+?)\}?", label)
    wanted = list(parts.groups()) if parts else [label]
    painted(page, (0, 0, 0))
    texts = page.evaluate("texts")
    words = [text for text, _, _ in texts]
    _, x, y = texts[next(at for at in range(len(words)) if words[at : at + len(wanted)] == wanted)]
    point_at(page.locator("#canvas"), touch, position={"x": x, "y": y})


def complete_task(page, scene, solution, earlier, touch=False):
    """Do a scene's task. `solution` is the solver's, and `earlier` collects the student's own two answers."""
    task, labels = scene["task"], scene["document"]["labels"]
    card = page.locator(".task")
    taps = []
    match task["kind"]:
        case "broadcast":
            earlier["balls"] = sorted(
                (labels.index(ball["center"]), ball["radius"]) for ball in solution["broadcast"]["balls"]
            )
            taps = [labels[center] for center, radius in earlier["balls"] for _ in range(radius)]
        case "multipacking":
            taps = earlier["packed"] = solution["multipacking"]["vertices"]
        case "ball":
            taps = [labels[task["center"]]] * task["radius"]
        case "vertices":
            taps = [labels[v] for v in task["answers"][0]]
        case "choice":
            right = [option["right"] for option in task["options"]].index(True)
            point_at(card.locator(".options button").nth(right), touch)
        case "number" | "weight":
            write(card.get_by_label("Your answer"), task["answer"], touch)
            point_at(button(card, "Check"), touch)
        case "count":
            graph = nx.Graph(map(tuple, scene["document"]["edges"]))
            for at, (center, radius) in enumerate(earlier["balls"]):
                ball = {labels[v] for v in nx.ego_graph(graph, center, radius)}
                held = len(ball.intersection(earlier["packed"]))
                point_at(button(card.locator(".counts").nth(at), str(held)), touch)
    for label in taps:
        tap_vertex(page, label, touch)
    expect(card.locator(".feedback"), scene["title"]).to_have_class(re.compile("good"))
