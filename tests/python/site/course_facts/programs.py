"""What the lesson on programs and fractions claims."""

from fractions import Fraction
from math import ceil

import networkx as nx

from course_facts import Facts, only, word

facts = Facts()


def balls_of_program(scene):
    return [(v, radius) for v in scene.G for radius in range(1, nx.radius(scene.G) + 1)]


def ball_sizes(scene):
    """By radius, on a graph in which the centre makes no difference."""
    radii = range(1, nx.diameter(scene.G) + 1)
    return {radius: only(len(scene.ball(v, radius)) for v in scene.G) for radius in radii}


def uniform_weight(scene):
    return min(Fraction(radius, size) for radius, size in ball_sizes(scene).items())


def signal(scene, centers, intensity):
    """The least that any vertex receives from the balls of radius 1 at these centres."""
    return min(intensity * len(scene.ball(v, 1) & set(centers)) for v in scene.G)


@facts.about("Diamonds in pieces")
def _(scene):
    assert scene.mp == 1 < sum(scene.weights.values()) and not scene.overfull(scene.weights)
    center, radius = only(scene.balls.items())
    assert sum(scene.weights.get(v, 0) for v in scene.ball(center, radius)) == radius
    assert only(scene.weights.values()) == Fraction(1, 2)
    yield "half a diamond"
    yield f"the {word(len(scene.weights))} halves"


@facts.about("A variable for each ball")
def _(scene):
    radius = 2
    scene.answer_is([scene.ball("d", radius)])
    yield from ("which is 1 if", "and 0 if", f"$x_{{d,{radius}}} = 1$ and all other variables are 0")
    yield f"radius {nx.radius(scene.G)} can already cover everything"
    yield f"from $d$ to $a$ is {scene.distance['d']['a']}"


@facts.about("A constraint for each vertex")
def _(scene):
    def variables(v):
        return [f"x_{{{u},{radius}}}" for u, radius in balls_of_program(scene) if v in scene.ball(u, radius)]

    scene.answer_is([{v} for v in scene.G if variables(v) == variables("a")])
    yield "$$" + " + ".join(variables("a")) + r" \ge 1$$"
    yield f"These {word(len(variables('a')))} balls"
    assert "x_{c,1}" in variables("b") and "x_{a,1}" not in variables("c") + variables("d")
    yield from ("add up to at least 1", "include $x_{c,1}$", "$x_{a,1}$ is not in")


@facts.about("The broadcast program")
def _(scene):
    assert not any(scene.dominates({v: 1}) for v in scene.G)
    yield f"No variable of cost 1 appears in all {word(scene.n)} constraints"
    yield rf"\gb = {scene.gb}"


@facts.about("The multipacking program")
def _(scene):
    yield from ("$y_v$ is 1 if", "and 0 if", rf"\mlp = {scene.mp}")


@facts.about("One table for both")
def _(scene):
    center, radius = only(
        ball for ball in balls_of_program(scene) if (scene.ball(*ball), ball[1]) == ({*"abc"}, 1)
    )
    scene.answer_is(f"radius {radius} and centre ${center}$")
    yield rf"y_a + y_b + y_c \le {radius}"
    larger = only(r for v, r in balls_of_program(scene) if v == "a" and scene.ball(v, r) == {*"abc"})
    yield from (f"radius {larger} and centre $a$", f"room for {larger} diamonds", "and a 1 where")
    columns = sorted(balls_of_program(scene), key=lambda ball: ball[1])
    yield " & ".join([r"\text{ball's radius}", *(str(r) for _, r in columns)])
    yield " & ".join([r"\text{ball's centre}", *(v for v, _ in columns)])
    for v in scene.G:
        yield " & ".join([v, *(str(int(v in scene.ball(*ball))) for ball in columns)])


@facts.about("Allow fractions")
def _(scene):
    weight, sizes = uniform_weight(scene), ball_sizes(scene)
    scene.answer_is(weight)
    assert weight * sizes[1] == 1 and weight * scene.n < 2
    yield f"has {sizes[1]} vertices, so ${weight}$ fills it"
    yield f"radius {nx.diameter(scene.G)} holds all the weight, ${weight * scene.n}$"


@facts.about("Weights are a proof too")
def _(scene):
    assert not scene.overfull(scene.weights)
    total = sum(scene.weights.values())
    scene.answer_is(only([ceil(total), scene.gb]))
    yield from (f"${total}$", f"it is at least {ceil(total)}")


@facts.about("Balls in pieces")
def _(scene):
    assert only(scene.balls.values()) == 1
    count = signal(scene, scene.G, 1)
    cost = Fraction(scene.n, count)
    scene.answer_is(only([cost, scene.mp_f]))
    yield "add up to at least 1"
    yield f"lies in {count} balls, so the intensity $1/{count}$ is enough, and the cost is ${cost}$"


@facts.about("Fractions always meet")
def _(scene):
    assert not scene.overfull(scene.weights)
    scene.answer_is(only([sum(scene.weights.values()), scene.mp_f]))
    intensity = scene.mp_f / len("bdf")
    assert signal(scene, "bdf", intensity) == 1
    yield from (f"of cost ${scene.mp_f}$", f"intensity ${intensity}$")
    yield rf"$\mlp = {scene.mp}$ and $\gb = {scene.gb}$"


@facts.about("The uniform weight")
def _(scene):
    weight, sizes = uniform_weight(scene), ball_sizes(scene)
    scene.answer_is(weight)
    assert nx.is_isomorphic(scene.G, nx.petersen_graph()) and weight < Fraction(1, sizes[1])
    yield f"within distance {max(sizes)}"
    yield f"$w(1) = 1/{sizes[1]}$, but $w(2) = 2/{sizes[2]}$ is smaller"
    yield f"The {scene.n} vertices carry a total of {scene.n * weight}"
    yield f"power {only([nx.radius(scene.G), scene.gb])} is optimal"
    yield rf"\mlp = {scene.mp}"


@facts.about("Symmetry makes it optimal")
def _(scene):
    images = {symmetry[scene.labels[0]] for symmetry in nx.vf2pp_all_isomorphisms(scene.G, scene.G)}
    assert images == set(scene.G)
    weight, sizes = uniform_weight(scene), ball_sizes(scene)
    scene.answer_is(only([scene.n * weight, scene.mp_f]))
    assert sizes[2] < len(nx.petersen_graph())
    yield from ("at intensity $1/s$", "The balls of radius 2 are smaller")
    yield "The balls have {}, {} and {} vertices".format(*sizes.values())
    yield rf"$w^* = {weight}$ and $\mlp_f = {scene.mp_f}$"
    yield rf"\gb \ge {ceil(scene.mp_f)}"
