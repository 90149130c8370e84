"""What the lesson on balls and diamonds claims."""

from itertools import combinations, product

import networkx as nx

from course_facts import Facts, only, word

facts = Facts()


def cheapest_broadcasts(scene):
    """All of them, found by handing out γb units of power in every way."""
    handouts = ({v: units.count(v) for v in units} for units in product(scene.G, repeat=scene.gb))
    return [balls for balls in handouts if scene.dominates(balls)]


@facts.about("A cover and its proof")
def _(scene):
    assert scene.dominates(scene.balls) and not scene.overfull(scene.diamonds)
    assert sum(scene.balls.values()) == len(scene.diamonds) == scene.gb
    yield f"{word(len(scene.balls))} transmitters"
    yield f"the {word(len(scene.diamonds))} diamonds"


@facts.about("A transmitter and its ball")
def _(scene):
    distance = scene.distance["b"]["e"]
    scene.answer_is(("b", distance))
    yield f"from $b$ to $e$ is {distance}, so you need the ball $N_{distance}[b]$"


@facts.about("Place diamonds")
def _(scene):
    asked = 2
    assert asked <= scene.mp
    yield f"at least {word(asked)} diamonds"
    yield r"every radius $r \ge 1$"


@facts.about("One bounds the other")
def _(scene):
    assert scene.dominates(scene.balls) and not scene.overfull(scene.diamonds)
    size, cost = len(scene.diamonds), sum(scene.balls.values())
    scene.answer_is([scene.gb == cost, scene.mp == size, size <= scene.mp <= scene.gb <= cost])
    yield from (f"{size} diamonds", f"costs {cost}", f"between {size} and {cost}")
    yield from (rf"$\gb = {cost}$", rf"$\mlp = {size}$")


@facts.about("Equal totals settle both questions")
def _(scene):
    balls = scene.balls
    assert scene.dominates(balls)
    yield f"power {balls['d']} at $d$"
    yield f"Your {scene.mp} diamonds"
    yield f"cost of {sum(balls.values())}"
    yield rf"\mlp = \gb = {only([scene.mp, scene.gb])}"


@facts.about("Large balls have a limit too")
def _(scene):
    center, radius = only(scene.overfull(scene.diamonds))
    scene.answer_is([{center}])
    held = len(scene.diamonds & scene.ball(center, radius))
    assert held == len(scene.diamonds)
    needed = only(max(scene.distance[v][diamond] for diamond in scene.diamonds) for v in "dfh")
    assert needed >= held
    yield f"it takes radius {needed}"
    yield f"are {only(scene.distance[u][v] for u, v in combinations(scene.diamonds, 2))} edges away"
    yield f"every diamond within distance {radius}"
    yield f"$N_{radius}[{center}]$ holds {held} diamonds and has room for {radius}"
    yield f"at a cost of {radius}, so they cannot prove that a cost of {held} is needed"


@facts.about("Cover a tree")
def _(scene):
    assert nx.is_tree(scene.G) and scene.gb < scene.gamma
    for balls in cheapest_broadcasts(scene):
        assert sum(len(scene.ball(*ball)) for ball in balls.items()) == scene.n
    yield f"The cost is {scene.gb}, and the {scene.mp} diamonds"


@facts.about("Prove it yourself")
def _(scene):
    power = 2
    assert nx.is_tree(scene.G) and scene.balls == {"c": power, "h": power}
    assert scene.dominates(scene.balls)
    yield f"power {power} at both $c$ and $h$ reach every vertex, at a cost of {2 * power}"
    yield f"You placed {scene.mp} diamonds, and a dominating broadcast costs {only([scene.gb, 2 * power])}"


@facts.about("Cover a cycle")
def _(scene):
    yield f"$C_{scene.n}$, the cycle with {word(scene.n)} vertices"
    yield "A cost of 1 buys a single ball of radius 1"
    yield f"only {only(len(scene.ball(v, 1)) for v in scene.G)} of the {scene.n} vertices"
    yield rf"\gb = {scene.gb}"


@facts.about("The gap")
def _(scene):
    assert scene.diamonds == {"a"}
    scene.answer_is(sum(not scene.overfull({"a", v}) for v in scene.G if v != "a"))
    assert {"a", "c"} <= scene.ball("b", 1) and {"a", "d"} <= scene.ball("e", 1)
    yield f"a cost of {scene.gb}, we would have to place {word(scene.gb)}"
    yield rf"$\mlp = {scene.mp}$ although $\gb = {scene.gb}$"
