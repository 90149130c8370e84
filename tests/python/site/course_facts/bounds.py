"""What the lesson on bounds and gaps claims."""

from fractions import Fraction
from functools import cache
from itertools import combinations
from math import ceil

import networkx as nx

from course_facts import Facts, Scene, only, word
from multipacking import broadcast_domination_number, multipacking_number
from multipacking.families import family

facts = Facts()


@cache
def member(spec: str) -> Scene:
    figure = family(spec)
    edges = nx.convert_node_labels_to_integers(figure.graph.to_networkx()).edges
    return Scene({"document": {"labels": figure.labels, "edges": edges}})


@cache
def small_graphs() -> list[tuple[nx.Graph, int, int]]:
    """With mp and γb. A theorem that is quoted is tried on these, which catches a misprint."""
    connected = (G for G in nx.graph_atlas_g() if 2 <= len(G) <= 5 and nx.is_connected(G))
    named = ("path:6", "path:7", "cycle:8", "hm:1", "example:gap-two", "example:problem-2-small")
    graphs = [*connected, *(member(spec).G for spec in named)]
    return [(G, multipacking_number(G), broadcast_domination_number(G)) for G in graphs]


def sharpened_bound() -> str:
    assert max(gb - 3 * mp for _, mp, gb in small_graphs() if mp >= 2) == -2
    return r"\gb \le 3\,\mlp - 2"


def blocks(scene) -> list[list[str]]:
    return [[f"{letter}_{i}" for letter in "cuarsb"] for i in range(1, scene.n // 6 + 1)]


def chain_weights(scene) -> dict[str, Fraction]:
    return {v: Fraction(1, 3) for v in scene.G if v[0] in "curs"}


def assert_optimal_picture(scene):
    assert scene.dominates(scene.balls) and sum(scene.balls.values()) == scene.gb
    assert not scene.overfull(scene.diamonds) and len(scene.diamonds) == scene.mp


@facts.about("How wide can the gap be?")
def _(scene):
    assert_optimal_picture(scene)
    yield f"cost {scene.gb}, and yet only {scene.mp} diamonds"


@facts.about("One ball from the centre")
def _(scene):
    eccentricity, radius = nx.eccentricity(scene.G), nx.radius(scene.G)
    scene.answer_is([{v} for v in nx.center(scene.G)])
    assert scene.notes == {v: str(distance) for v, distance in scene.distance["h"].items()}
    yield f"its eccentricity is {eccentricity['h']}"
    for far, v in ("gc", "ae", "ai", "aj"):
        yield f"${far}$ is {scene.distance[v][far]} edges away from ${v}$"
    yield rf"within distance {radius} of $d$, so $\rad = {radius}$, and a cost of {radius}"


@facts.about("Many small balls")
def _(scene):
    sets = combinations(scene.G, scene.gamma)
    scene.answer_is([vertices for vertices in sets if nx.is_dominating_set(scene.G, vertices)])
    leaves = [v for v, degree in scene.G.degree if degree == 1]
    assert len(leaves) == scene.gamma < nx.radius(scene.G) and not scene.overfull(leaves)
    yield from (rf"\gamma = {scene.gamma}", rf"\rad = {nx.radius(scene.G)}")


@facts.about("The longest distance")
def _(scene):
    diameter = nx.diameter(scene.G)
    scene.answer_is([(u, v) for u, v in combinations(scene.G, 2) if scene.distance[u][v] == diameter])
    assert scene.distance["a"]["h"] + scene.distance["h"]["g"] > diameter
    for v in "kl":
        yield f"more than {nx.eccentricity(scene.G, v)} edges away from ${v}$"
    yield rf"is {diameter}, so $\diam = {diameter}$"


@facts.about("Every third vertex")
def _(scene):
    diameter = nx.diameter(scene.G)
    for path in nx.all_shortest_paths(scene.G, scene.labels[0], scene.labels[-1]):
        assert len(path) == diameter + 1 and not scene.overfull(path[::3])
    assert all(mp >= ceil((nx.diameter(G) + 1) / 3) for G, mp, _ in small_graphs())
    yield from ("at most $2r$ apart", r"$2r + 1 \le 3r$", r"$\diam + 1$", r"\lceil (\diam + 1)/3 \rceil")
    yield rf"$\diam = {diameter}$, so the recipe gives {len(path[::3])} diamonds"
    yield from (rf"\rad = {nx.radius(scene.G)}", rf"\mlp = \gb = {only([scene.mp, scene.gb])}")


@facts.about("The ratio stays below three")
def _(scene):
    assert_optimal_picture(scene)
    assert all(gb <= nx.radius(G) <= nx.diameter(G) < 3 * mp for G, mp, gb in small_graphs())
    yield from ("below three", r"\diam < 3\,\mlp", "less than 3")
    mp = 2
    diameters = [n - 1 for n in range(2, 10) if member(f"path:{n}").mp == mp]
    longest, longer = max(diameters), member(f"path:{max(diameters) + 2}")
    scene.answer_is(longest)
    yield from (rf"$\mlp = {mp}$", rf"\gb \le {longest}", f"at which {mp} diamonds fit")
    yield f"{longer.n - 1} edges has {longer.n} vertices, which is enough for {longer.mp} diamonds"
    yield rf"${sharpened_bound()}$ whenever $\mlp \ge 2$"


@facts.about("Cycles")
def _(scene):
    for n in range(3, 14):
        cycle = member(f"cycle:{n}")
        assert (cycle.mp, cycle.gb) == (n // 3, ceil(n / 3))
        assert all(len(cycle.ball(cycle.labels[0], r)) == min(n, 2 * r + 1) for r in range(1, n))
    yield from ("at most $2r + 1$", "at most 3 vertices", r"\gb = \lceil n/3 \rceil", "needs 3 edges")
    yield from (rf"\gb = {scene.gb}", f"$n/3$ rounded *down*, which is {scene.mp} here")
    yield f"no gap when 3 divides $n$, and a gap of {scene.gb - scene.mp} otherwise"


@facts.about("A chain of blocks")
def _(scene):
    for block in blocks(scene):
        assert nx.is_isomorphic(scene.G.subgraph(block), nx.complete_bipartite_graph(2, 4))
    yield f"of {word(only(map(len, blocks(scene))))} vertices"
    yield from (f"${len(blocks(scene))}k$ blocks", rf"\mlp = {scene.mp}")


@facts.about("Weights find the cost")
def _(scene):
    assert scene.weights == chain_weights(scene) and not scene.overfull(scene.weights)
    center, radius = only(scene.balls.items())
    scene.answer_is(only([sum(scene.weights.get(v, 0) for v in scene.ball(center, radius)), radius]))
    power = nx.eccentricity(scene.G, "c_2")
    each = only(sum(scene.weights.get(v, 0) for v in block) for block in blocks(scene))
    yield from (f"power {power}", f"but {scene.mp} diamonds", f"${each}$ in each block")
    yield from (f"only ${only(scene.weights.values())}$", f"$N_{radius}[{center}]$")
    yield from (f"add up to {sum(scene.weights.values())}", rf"\gb = {scene.gb}")

    chain = member("hm:3")
    weights = chain_weights(chain)
    by_hand, steps = 4, 3
    gain = max(
        sum(weights.get(u, 0) for u in chain.ball(v, r) - chain.ball(v, r - steps))
        for v in chain.G
        for r in range(by_hand + 1, nx.diameter(chain.G))
    )
    assert gain == 2 * each < steps
    yield from (f"up to radius {by_hand}", f"{steps} more steps", f"${gain}$ in all")


@facts.about("The gap grows without limit")
def _(scene):
    assert_optimal_picture(scene)
    assert not scene.overfull(chain_weights(scene)) and sum(chain_weights(scene).values()) == scene.gb
    k, first = 5, member("hm:1")
    chain = member(f"hm:{k}")
    assert (chain.mp, chain.gb) == (k * first.mp, k * first.gb)
    scene.answer_is(chain.gb - chain.mp)
    yield f"group of {word(len(blocks(first)))} blocks"
    yield from (f"radius {only(scene.balls.values())}", f"of $G_{k}$", f"for {k} groups")
    yield rf"$\gb = {first.gb}k$ and $\mlp = {first.mp}k$"
    yield f"only ${Fraction(chain.gb, chain.mp)}$"


@facts.about("A ratio of two")
def _(scene):
    ratio, cycle = Fraction(scene.gb, scene.mp), member("cycle:5")
    assert scene.gb == 3 * scene.mp - 2 == min(nx.radius(scene.G), scene.gamma)
    yield from (f"ratio of {word(int(ratio))}", f"has the ratio {Fraction(cycle.gb, cycle.mp)}")
    yield from (f"a gap of more than {scene.gb - scene.mp - 1}", f"only {scene.mp} diamonds")
    yield rf"$\gb = {scene.gb}$ and $\mlp = {scene.mp}$, so the ratio is {ratio}"
    yield sharpened_bound()


@facts.about("What is known today")
def _(scene):
    ratio = max(Fraction(gb, mp) for _, mp, gb in small_graphs())
    yield from (f"a ratio above {ratio}", rf"\gb \le {ratio}\,\mlp + 3", rf"$$\gb \le {ratio}\,\mlp$$")
    yield rf"$\mlp = {scene.mp}$ and $\gb = {scene.gb}$"
