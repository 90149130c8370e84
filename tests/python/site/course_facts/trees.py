"""The numbers, answers and pictures of the lesson on trees."""

from itertools import combinations, pairwise
from math import ceil

import networkx as nx

import multipacking
from course_facts import Facts, Scene, only, word
from multipacking.algorithms import trees
from multipacking.graph import Graph
from multipacking.lessons import lesson
from multipacking.lessons.snapshots import snapshot

facts = Facts()


def graph_of(scene: Scene) -> Graph:
    return Graph(scene.labels, [[scene.labels.index(u) for u in scene.G[v]] for v in scene.labels])


def spine(scene: Scene) -> list[str]:
    """The longest path, whose labels are the letters before p."""
    path = sorted(v for v in scene.G if v < "p")
    assert nx.is_tree(scene.G)
    assert nx.is_path(scene.G, path)
    assert len(path) - 1 == nx.diameter(scene.G)
    return path


def covered_edges(scene: Scene, center: str, radius: int) -> set[str]:
    return {u + v for u, v in pairwise(spine(scene)) if {u, v} <= scene.ball(center, radius)}


def triangle(scene: Scene, tip: str) -> set[str]:
    """The edges of the path that every ball on the path must cover to reach this tip."""
    return set.intersection(*(covered_edges(scene, v, scene.distance[v][tip]) for v in spine(scene)))


def split_sets(scene: Scene) -> list[set[str]]:
    """By the survey's definition: each piece has a positive even diameter, which its path attains."""
    path = spine(scene)

    def splits(cuts):
        rest = nx.restricted_view(scene.G, [], cuts)
        return all(
            (length := len(piece.intersection(path)) - 1) > 0
            and length % 2 == 0
            and length == nx.diameter(scene.G.subgraph(piece))
            for piece in nx.connected_components(rest)
        )

    sizes = range(1, len(path) // 3)
    return [
        {u + v for u, v in cuts} for m in sizes for cuts in combinations(pairwise(path), m) if splits(cuts)
    ]


def run_of(scene: Scene) -> dict[int, tuple]:
    """The kind, the vertices and the resulting state of each step, by its number in the player."""
    run = trees.FindTreeMP(trees.shadow_tree(graph_of(scene).adjacency))
    return {
        number: (kind, scene.named(vertices), snapshot(run))
        for number, (kind, vertices) in enumerate(run.steps(), 2)
    }


def step(scene: Scene, ahead: int = 0) -> tuple:
    return run_of(scene)[scene.data["document"]["settings"]["step"] + ahead]


def trailing_free_edges(state) -> int:
    return len(state.path) - 1 - max((triangle.last for triangle in state.triangles), default=0)


def least_gap(scene: Scene) -> int:
    """The least distance at which two diamonds can lie."""
    return min(scene.distance[u][v] for u, v in combinations(scene.G, 2) if not scene.overfull([u, v]))


@facts.about("A tree has no gap")
def _(scene):
    balls = {"b": 1, "f": scene.distance["f"]["q"], "j": 1}
    assert scene.dominates(balls)
    assert sum(balls.values()) == scene.gb == scene.mp
    yield f"needs radius {nx.eccentricity(scene.G, 'f')}"
    yield "the two ends"
    yield f"{word(len(balls))} balls cost {scene.gb}, while a single ball costs {nx.radius(scene.G)}"


@facts.about("The shadow tree")
def _(scene):
    path = set(spine(scene))
    leaves = [v for v in "qrs" if scene.G.degree(v) == 1]
    depth = max(scene.distance["f"][v] for v in leaves)
    kept = [
        path | {"t", *nx.shortest_path(scene.G, "f", v)} for v in leaves if scene.distance["f"][v] == depth
    ]
    scene.answer_is([set(scene.G) - vertices for vertices in kept])
    assert only(multipacking.broadcast_domination_number(scene.G.subgraph(v)) for v in kept) == scene.gb
    yield f"{word(len(leaves))} branches start at $f$"
    yield f"has length {depth}"


@facts.about("Each branch casts a triangle")
def _(scene):
    state = step(scene)[2]
    assert scene.named(state.path) == spine(scene)
    assert step(scene, 1)[0] == "unnest"
    assert triangle(scene, "t") < triangle(scene, "q")
    assert all(scene.distance[v]["t"] <= scene.distance[v]["q"] for v in spine(scene))
    scene.answer_is([scene.named(t.branch[-1] for t in state.triangles if t.nested)])


@facts.about("Skipping edges saves cost")
def _(scene):
    edges = {u + v for u, v in pairwise(spine(scene))}
    paid = set().union(*(covered_edges(scene, *ball) for ball in scene.balls.items()))
    assert scene.dominates(scene.balls)
    assert edges - paid == {"cd", "hi"}
    assert len(paid) == 2 * sum(scene.balls.values()) == 2 * scene.gb
    assert "ef" in triangle(scene, "q")
    scene.answer_is("covers it")
    yield "skip only two edges"
    yield f"power {scene.distance['g']['q']} at $g$"
    yield f"at least {scene.distance['f']['q']} steps"
    rate = only(len(covered_edges(scene, "f", r)) // r for r in range(1, 6))
    yield f"at most ${rate}r$ edges of the path, so every {word(rate)} edges cost 1"
    yield f"all {len(edges)} edges, which costs {nx.radius(scene.G)}"
    yield f"{word(len(scene.balls))} balls skip the {word(len(edges - paid))} marked edges"
    yield f"pay for {len(paid)} edges and cost {scene.gb}"


@facts.about("Split-sets")
def _(scene):
    ((cut,),) = split_sets(scene)
    scene.answer_is([cut])
    assert (triangle(scene, "p"), triangle(scene, "q")) == ({"cd", "de"}, {"gh", "hi"})
    assert scene.dominates({"c": 2, "h": 2})
    first = scene.distance["a"]
    yield from ("length 2, 4, 6 and so on", "length $2r$", "length 0, and a ball of radius 0")
    yield f"first piece of length {first['a']} or {first['b']}"
    yield f"before $c$ leaves a piece of length {first['b']}"
    yield f"before $g$ leaves a piece of length {first['f']}"
    yield f"after $i$ leaves a piece of length {scene.distance['j']['j']}"
    yield f"both pieces have length {only([first['e'], scene.distance['f']['j']])}"
    yield f"radius 2 at $c$ and $h$ cover them, at a total cost of {scene.gb}"


@facts.about("A formula for the cost")
def _(scene):
    diameter = nx.diameter(scene.G)
    assert split_sets(scene) == []
    assert triangle(scene, "q") == {"cd", "de", "ef", "fg"}
    assert scene.gb == ceil(diameter / 2) == nx.radius(scene.G)
    scene.answer_is(scene.gb)
    yield from ("half of the rest", r"\frac{{\diam} - m}{2}", "$m = 0$", "covers two edges", "two pieces")
    yield f"${diameter}/2$ rounds up to {scene.gb}"


@facts.about("FindTreeMP starts at the end")
def _(scene):
    before, (kind, _, after) = step(scene)[2], step(scene, 1)
    assert scene.named(before.path) == spine(scene)
    assert (kind, scene.named(after.packing)) == ("pack", ["i"])
    scene.answer_is([scene.named(set(before.path) - set(after.path))])
    assert trailing_free_edges(before) >= 2
    yield from ("at least two", "two diamonds cannot share")
    yield from (f"${v}$ is {scene.distance[v]['i']} edges from $i$" for v in "ef")
    yield f"at least {least_gap(scene)} edges apart"


@facts.about("One free edge: shift the branch")
def _(scene):
    kind, (source, target), after = step(scene, 1)
    assert kind == "shift"
    scene.answer_is([target])
    yield f"$({source}, {target})$"
    yield f"only {word(trailing_free_edges(step(scene)[2]))} free edge"
    yield f"ends in {word(trailing_free_edges(after))} free edges"
    yield f"deleting {word(len(after.path) - len(step(scene, 3)[2].path) + 1)} vertices"


@facts.about("Keep the path a longest one")
def _(scene):
    kind, _, after = step(scene, 1)
    assert kind == "swap-start"
    assert scene.named(step(scene, 2)[2].packing)[-1] == "f"
    scene.answer_is([scene.named([after.path[0], after.path[-1]])])
    yield f"only {scene.distance['a']['b']} edge from $b$"


@facts.about("No free edge: shorten the branch")
def _(scene):
    now, last = step(scene)[2], step(scene, 3)[2]
    assert step(scene, 1)[:2] == ("shorten", ["b", "a"])
    assert step(scene, 3)[0] == "pack-last"
    scene.answer_is([scene.named(set(last.packing) - set(now.packing))])
    path = scene.named(now.path)
    yield f"the {word(len(last.packing) - len(now.packing))} vertices"
    yield f"only {len(path) - 1 - path.index('p')} edges from the end"
    yield "on ${}$, ${}$, ${}$ and ${}$".format(*scene.named(last.packing))
    yield f"at most {word(least_gap(scene))} vertices"


@facts.about("Undo the shifts")
def _(scene):
    run = run_of(scene)
    assert scene.diamonds == set(scene.named(run[9][2].packing))
    assert run[10][:2] == ("undo", ["c", "b"])
    assert scene.overfull(scene.diamonds) == [("p", 1)]
    others = scene.diamonds - {"c"}
    scene.answer_is([v] for v in scene.G["c"] if not scene.overfull({*others, v}))
    assert not scene.overfull({*others, "a"})
    shifted = scene.named(run[5][2].path)
    yield f"the {word(len(scene.diamonds))} diamonds on the real tree"
    yield f"were {shifted.index('c') - shifted.index('q')} edges apart"
    yield f"only {scene.distance['c']['q']} apart"
    yield f"holds {word(len(scene.ball('p', 1) & scene.diamonds))} diamonds"
    yield f"only {scene.distance['d']['f']} edges from the diamond on $f$"
    yield f"keep it {least_gap(scene)} edges"


@facts.about("The two answers meet")
def _(scene):
    frames = lesson(graph_of(scene), "tree")["frames"]
    assert len(frames) == scene.data["document"]["settings"]["step"]
    assert split_sets(scene) == []
    (ball,) = frames[-1]["picture"]["balls"]
    yield "the two answers"
    yield f"diameter {nx.diameter(scene.G)} and no split-set, so one ball of radius {ball['radius']}"
    yield f"placed {only([len(frames[-1]['picture']['packed']), scene.mp, scene.gb])} diamonds"
    yield f"only {len(spine(scene)[::3])}"


@facts.about("Find the diamonds yourself")
def _(scene):
    leaves = [v for v in scene.G if scene.G.degree(v) == 1]
    (extra,) = (v for v in scene.G if all(scene.distance[v][leaf] >= least_gap(scene) for leaf in leaves))
    assert not scene.overfull([*leaves, extra])
    yield f"{only([scene.mp, len(leaves) + 1])} diamonds"
    yield f"the {word(len(leaves))} leaves"
    yield f"at least {least_gap(scene)} edges"
    yield f"less than {scene.gb}"
    yield rf"$\gb = {scene.gb}$"
    yield f"room for only {multipacking.multipacking_number(scene.G.subgraph(spine(scene)))}"
