"""The numbers, answers and pictures of the lesson on strongly chordal graphs."""

from itertools import combinations

import networkx as nx

import multipacking
from course_facts import Facts, Scene, only, word
from course_facts.trees import graph_of, least_gap
from multipacking.algorithms.chordal.farber import Farber
from multipacking.lessons import lesson, matrix_view

facts = Facts()


def simple_vertices(scene: Scene) -> set[str]:
    def nested(u, w):
        return scene.ball(u, 1) <= scene.ball(w, 1) or scene.ball(w, 1) <= scene.ball(u, 1)

    return {v for v in scene.G if all(nested(u, w) for u, w in combinations(scene.ball(v, 1), 2))}


def gamma_rows(order: list[str], left: set[str], right: set[str]) -> list[tuple[str, str]]:
    """The pairs of rows that form a Γ with these two columns."""
    return [(u, v) for u, v in combinations(order, 2) if u in left & right and v in left - right]


class Run:
    """The run of Farber's algorithm that a scene shows, at the scene's step and at its end."""

    def __init__(self, scene: Scene):
        settings = scene.data["document"]["settings"]
        told = lesson(graph_of(scene), settings["algorithm"])
        self.scene = scene
        self.columns = [(scene.labels[ball["center"]], ball["radius"]) for ball in told["matrix"]["columns"]]
        self.now, self.end = told["frames"][settings["step"] - 1], told["frames"][-1]

    def diamonds(self, frame) -> list[str]:
        return self.scene.named(frame["picture"]["packed"])

    def chosen(self, frame) -> list[tuple[str, int]]:
        balls = (ball for ball in frame["picture"]["balls"] if "tone" not in ball)
        return [(self.scene.labels[ball["center"]], ball["radius"]) for ball in balls]

    def held(self, center: str, radius: int) -> set[str]:
        return self.scene.ball(center, radius).intersection(self.diamonds(self.now))

    def full(self) -> list[tuple[str, int]]:
        return [
            (center, radius) for center, radius in self.columns if len(self.held(center, radius)) == radius
        ]


@facts.about("Chords")
def _(scene):
    (hole,) = (cycle for cycle in nx.chordless_cycles(scene.G) if len(cycle) > 3)
    scene.answer_is([hole])
    assert nx.is_chordal(nx.Graph([*scene.G.edges, ("b", "g")]))
    for cycle in map(nx.cycle_graph, (4, 5)):
        assert multipacking.multipacking_number(cycle) < multipacking.broadcast_domination_number(cycle)
    yield from ("four or more vertices", "between two of its vertices")
    yield f"the {word(only(scene.G.degree(v) for v in 'eh'))} neighbours"
    yield f"look for {word(len(hole))} vertices"


@facts.about("Chordal is not enough")
def _(scene):
    assert nx.is_chordal(scene.G)
    assert not multipacking.is_strongly_chordal(scene.G)
    assert not simple_vertices(scene)
    assert all({"w_1", "w_2", "w_3"} - scene.ball(v, 1) for v in scene.G)
    yield "three or more vertices"
    yield rf"any two vertices here are within {nx.diameter(scene.G)} edges, so $\mlp = {scene.mp}$"
    yield f"the cost is {scene.gb}"


@facts.about("Simple vertices")
def _(scene):
    ball = {v: scene.ball(v, 1) for v in scene.G}
    assert "e" in simple_vertices(scene)
    scene.answer_is([simple_vertices(scene) - {"e"}])
    assert ball["a"] == ball["b"] <= ball["d"]
    assert all(ball[u] - ball[w] and ball[w] - ball[u] for u, w in ("df", "ac", "ce"))
    yield from (rf"$N[{v}] = \{{{', '.join(sorted(ball[v]))}\}}$" for v in "ef")


@facts.about("Take the graph apart")
def _(scene):
    assert multipacking.strong_elimination_ordering(scene.G) == sorted(scene.G)


@facts.about("The order in a matrix")
def _(scene):
    shown = matrix_view(graph_of(scene), "neighbourhood")
    assert scene.named(shown["matrix"]["rows"]) == sorted(scene.G)
    assert shown["gamma"] is None
    shared = scene.ball("d", 1) & scene.ball("f", 1)
    scene.answer_is([shared])
    yield from ("a 1", "an entry is 1", "and 0 if not")
    yield f"first meet in the row of ${min(shared)}$"
    for v in set(scene.G) - shared:
        missing = only(u for u in "df" if v not in scene.ball(u, 1))
        yield f"the row of ${v}$ has a 0 in the column $N[{missing}]$"


@facts.about("The forbidden pattern Γ")
def _(scene):
    left, right = (scene.ball(*ball) for ball in scene.balls.items())
    scene.answer_is(gamma_rows(sorted(scene.G), left, right))
    yield from ("two rows", "two columns", "two balls", r"1 & 1 \\ 1 & 0", "the row 1 0 must")
    yield from (f"the row of ${v}$ reads {int(v in left)} {int(v in right)}" for v in "ace")


@facts.about("Farber's algorithm places diamonds")
def _(scene):
    run = Run(scene)
    placed = run.diamonds(run.now)
    scene.answer_is([[run.diamonds(run.end)[len(placed)]]])
    assert (run.held("v_4", 1), run.held("v_6", 1)) == ({"v_1"}, {"v_3"})
    assert all(scene.distance["v_10"][v] >= least_gap(scene) for v in placed)
    yield f"{word(len(placed))} diamonds are placed"
    yield f"at least {least_gap(scene)} edges"
    yield "$h = 0$"


@facts.about("Then it chooses balls")
def _(scene):
    run = Run(scene)
    assert run.chosen(run.now) == [("v_10", 1)]
    centers = [center for center, _ in run.chosen(run.end)]
    assert centers[2:] == ["v_5", "v_4"]
    scene.answer_is([[centers[1]]])
    assert only(frozenset(run.held(v, 1)) for v in ("v_7", "v_9", "v_10")) == {"v_9"}
    assert not run.held("v_8", 1)
    assert len(centers) == scene.gamma
    yield f"{word(len(centers))} balls cover the tree, and {word(len(run.diamonds(run.end)))} diamonds"
    yield f"{word(scene.gamma - 1)} could not"


@facts.about("Why no vertex is missed")
def _(scene):
    end = lesson(graph_of(scene), "farber")["frames"][-1]["picture"]
    assert scene.diamonds == set(scene.named(end["packed"]))
    ((center, radius),) = scene.balls.items()
    assert center not in scene.named(ball["center"] for ball in end["balls"])
    assert "v_10" in scene.ball(center, radius)
    assert scene.ball(center, radius) & scene.diamonds == {"v_9"}
    scene.answer_is("Γ")
    yield from ("reads 1 1", "read 1 0")


@facts.about("Larger balls join in")
def _(scene):
    run = Run(scene)
    ((center, radius),) = (ball for ball in run.full() if "v_9" in scene.ball(*ball))
    scene.answer_is([[center]])
    assert run.held(center, radius) == {"v_1", "v_2"}
    assert not run.held("v_9", 2)
    assert all((v, 1) in run.full() for v in ("v_4", "v_5", "v_6"))
    yield f"a ball of radius {radius} that holds {word(radius)} diamonds"
    yield "radius 2 around $v_9$ holds no diamond"
    yield f"that of radius 3 holds only {word(len(run.held('v_9', 3)))}"
    yield f"radius 4 around $v_{{10}}$ holds {word(len(run.held('v_10', 4)))} diamonds"


@facts.about("A full ball pays for its diamonds")
def _(scene):
    run = Run(scene)
    chosen = run.chosen(run.end)
    assert (run.chosen(run.now), chosen) == ([], [("v_7", 2), ("v_6", 1)])
    scene.answer_is([[center for center, _ in chosen]])
    assert {center for center, _ in run.full()} == {"v_4", "v_5", "v_6", "v_7"}
    assert ("v_3", 1) not in run.columns
    yield "used twice"
    yield f"cost {only([scene.gb, sum(radius for _, radius in chosen)])}, and there are {scene.mp} diamonds"


@facts.about("The order matters")
def _(scene):
    order = list("483621570")
    assert multipacking.is_strong_elimination_ordering(scene.G, order)
    columns = [(v, r) for v in order for r in range(1, nx.eccentricity(scene.G, v) + 1)]
    run = Farber(
        len(order),
        [radius for _, radius in columns],
        lambda j: [c for c, ball in enumerate(columns) if order[j] in scene.ball(*ball)],
        lambda c: [j for j, v in enumerate(order) if v in scene.ball(*columns[c])],
    )
    list(run.steps())
    assert scene.diamonds == {v for v, y in zip(order, run.y, strict=True) if y}
    assert scene.balls == dict(columns[c] for c in run.chosen)
    (missed,) = set(scene.G) - scene.ball("0", 2)
    ((center, radius),) = scene.overfull({*scene.diamonds, missed})
    scene.answer_is([[center]])
    assert ("4", missed) in gamma_rows(order, scene.ball(center, radius), scene.ball("0", 2))
    assert [len(scene.ball(v, 2) & scene.diamonds) for v in "23"] == [1, 0]
    assert missed not in scene.ball("4", 2)
    yield from (", ".join(order), f"the vertex {missed}", "around the vertex 2", "around the vertex 4")
    yield f"ball of radius {radius}"
    yield f"places {word(len(scene.diamonds))} diamonds"
    yield f"the rows 4 and {missed} form a Γ with the columns $N_2[{center}]$ and $N_2[0]$"


@facts.about("The right order")
def _(scene):
    assert matrix_view(graph_of(scene), "ordered")["gamma"] is None
    assert "0" in nx.center(scene.G)
    yield "the centre 0"
    yield f"{word(scene.mp)} diamonds fit, and a ball of radius {only([scene.gb, nx.radius(scene.G)])}"
