"""Every number that the walk through a proof states is right, and its arithmetic implies the claim.

The tests read the numbers out of the sentences, and recompute them with networkx from what the page shows.
"""

import json
import math
import random
import re
from collections import Counter
from fractions import Fraction
from itertools import groupby
from pathlib import Path

import networkx as nx
import pytest

from multipacking import ProofError, check_proof, prove
from multipacking.families import family
from multipacking.lessons.proof import proof_walk

FROZEN = (Path(__file__).parents[1] / "data" / "proof-v1.json").read_text()
BOUNDS = {"multipacking": "at_most", "broadcast": "at_least"}


def walked(proof):
    return json.loads(json.dumps(proof_walk(proof, check_proof(proof))))


def proof_for(spec):
    return prove(family(spec, drawn=False).graph.to_networkx())


def text_of(frames):
    text = " ".join(frame["sentence"] for frame in frames)
    return re.sub(r"\btwice\b", "2 times", re.sub(r"\bonce\b", "1 times", text))


def stated(pattern, text):
    """Return the numbers that stand for each # in the pattern, or None if the text does not match."""
    match = re.search(pattern.replace("#", r"(\d+)"), text)
    return match and [int(number) for number in match.groups() if number is not None]


def ball(G, center, radius):
    return set(nx.single_source_shortest_path_length(G, center, radius))


def all_balls(G):
    for v in G:
        reach = max(1, *nx.single_source_shortest_path_length(G, v).values())
        yield from ((v, radius) for radius in range(1, reach + 1))


def leaves(tree):
    return leaves(tree["in"]) + leaves(tree["out"]) if "split" in tree else 1


def check_diamonds(G, scene, frames, claims, members, bound, seen):
    text, rows = text_of(frames), scene.get("rows", [])
    taken = set(scene.get("picture", {}).get("packed", ())) if scene["supposes"] else set()
    free = members - taken - {v for v, _ in scene.get("barred", ())}
    if not rows:
        seen["no count"] += 1
        [places] = stated("Only # vert", text) or stated("so there are # diamonds", text)
        assert places == len(free | (taken & members)) <= bound
        return
    sets = [
        (ball(G, **row["ball"]), row["ball"]["radius"]) if "ball" in row else claims[row["lemma"]]
        for row in rows
    ]
    shares = [room * row["times"] for (_, room), row in zip(sets, rows, strict=True)]
    count = {v: sum(row["times"] for (S, _), row in zip(sets, rows, strict=True) if v in S) for v in G}
    for frame in filter(lambda frame: frame.get("skippable"), frames):
        at, sentence = frame["counted"] - 1, text_of([frame])
        assert stated("holds at most # diamond", sentence) == [sets[at][1]]
        assert (stated("count it # times", sentence) or [1]) == [rows[at]["times"]]
        assert stated("so far is at most #", sentence) == [sum(shares[: at + 1])]
    [left] = stated("together they count at most #", text) or stated("total from the .*? is at most #", text)
    assert left == sum(shares)
    if taken:
        [used] = stated("diamonds? on vert[^.]*? counted # times", text)
        assert used == sum(count[v] for v in taken)
        left -= used
        assert stated("leaves at most # − # = #", text) == ([sum(shares), used, left] if left >= 0 else None)
    if "cannot occur" in text:
        seen["impossible"] += 1
        assert left < 0
        return
    if found := stated("should be counted at least # times, but .*? short by #", text):
        seen["shortfall"] += 1
        each, missing = found
        assert missing == sum(max(0, each - count[v]) for v in free) > 0
        assert stated(r"total is at most # \+ # = #", text) == [left, missing, left + missing]
        left += missing
    else:
        match = re.search(r"Every [^.]*?(?:lies in|is counted) (at least )?(\d+)", text)
        each = int(match[2])
        assert each == min(count[v] for v in free)
        assert bool(match[1]) == any(count[v] > each for v in free)
    assert stated("There can be at most #(?:/#)?", text) == [left, each][: 1 + (each > 1)]
    assert stated("which means at most #", text) == ([left // each] if left % each else None)
    supposed = len(taken & members)
    assert not supposed or stated("With the # .*? at most #", text) == [supposed, supposed + left // each]
    assert supposed + left // each <= bound


def check_tokens(G, scene, frames, claims, members, bound, seen):
    text, tokens = text_of(frames), dict(scene.get("tokens", ()))
    drawn = scene.get("picture", {}).get("balls", ())
    taken = {(each["center"], each["radius"]) for each in drawn}
    paid = sum(radius for v, radius in taken if ball(G, v, radius) & members)
    if "tokens" not in scene:
        seen["already paid"] += 1
        assert (stated("already spends #", text) or [0]) == [paid] and paid >= bound
        return
    needed, extra = sum(tokens.values()), []
    assert stated("together hold at least # token", text) == ([needed] if tokens else None)
    for frame in filter(lambda frame: "ringed" in frame, frames):
        seen["extra tokens"] += 1
        index, cost, rate, now = stated(
            "By Lemma #.*? at least #.*? # extra.*? holds at least #", frame["sentence"]
        )
        assert index - 1 == frame["ringed"] and cost == claims[index - 1][1] and now == needed + rate * cost
        needed = now
        extra.append((claims[index - 1][0], rate))

    def held(center, radius):
        inside = ball(G, center, radius)
        return sum(tokens.get(v, 0) for v in inside) + radius * sum(rate for S, rate in extra if S & inside)

    if taken:
        used = sum(held(*each) for each in taken)
        assert stated("must hold at least # − # = #", text) == [needed, used, needed - used]
        needed -= used
    free = set(all_balls(G)) - taken - set(map(tuple, scene.get("barred", ())))
    [rate] = stated("holds more than # tokens? for each unit", text)
    for frame in filter(lambda frame: frame.get("skippable"), frames):
        [lit] = frame["picture"]["balls"]
        most = max(held(v, radius) for v, radius in free if radius == lit["radius"])
        assert stated("radius # costs.*? holds # token", frame["sentence"]) == [lit["radius"], most]
        assert held(lit["center"], lit["radius"]) == most
        assert ("no more than" in frame["sentence"]) == (most <= rate * lit["radius"])
    if found := stated("larger ball costs at least #, .*? than the # token", text):
        assert found[1] == sum(tokens.values()) <= rate * found[0] and not extra
    excess = [held(v, r) - rate * r * bool(ball(G, v, r) & members) for v, r in free]
    over = sum(amount for amount in excess if amount > 0)
    seen["excess"] += over > 0
    assert stated("exceptions? holds? # too many", text) == ([over] if over else None)
    needed -= over
    assert stated("To hold (?:.*? = )?# tokens? at no more than #", text) == [needed, rate]
    assert stated("must cost at least #(?:/#)?", text) == [needed, rate][: 1 + (rate > 1)]
    least = math.ceil(Fraction(needed, rate))
    assert stated("that means at least #", text) == ([least] if needed % rate else None)
    assert not paid or stated("With the # .*? at least #", text) == [paid, paid + least]
    assert paid + least >= bound


def check_overlay(G, proof, walk):
    packed, balls = set(proof["multipacking"]["vertices"]), proof["broadcast"]["balls"]
    lit = [frame for frame in walk["frames"] if frame.get("skippable")]
    for frame, (center, radius) in zip(lit, balls, strict=True):
        assert frame["picture"]["balls"] == [{"center": center, "radius": radius, "tone": "focus"}]
        assert set(walk["scenes"][frame["scene"]]["picture"]["packed"]) == packed
        names = re.search(r"on vert\w+ (.*?)(, and no|\.)", frame["sentence"])[1]
        assert set(re.split(", | and ", names)) == {
            proof["labels"][v] for v in packed & ball(G, center, radius)
        }
        assert stated("(?:room for|It holds) # diamond", frame["sentence"]) == [radius]


def check_walk(proof, seen):
    G = nx.compose(nx.empty_graph(len(proof["labels"])), nx.Graph(map(tuple, proof["edges"])))
    proved = check_proof(proof)
    for side, walk in walked(proof).items():
        lemmas, text = proof[side]["lemmas"], text_of(walk["frames"])
        assert walk["whole"] and text.endswith(f" = {getattr(proved, side)}.")
        for a, sign, b, result in re.findall(r"(?<![+] )\b(\d+) ([×+−]) (\d+) = (\d+)", text):
            assert {"×": int(a) * int(b), "+": int(a) + int(b), "−": int(a) - int(b)}[sign] == int(result)
        if proved.multipacking == proved.broadcast:
            seen["equal"] += 1
            check_overlay(G, proof, walk)
            continue
        splits = any("split" in lemma["proof"] for lemma in lemmas)
        assert ("case" in text) == ("dashed ring" in text.lower()) == splits
        claims = [(set(lemma["vertices"]), lemma[BOUNDS[side]]) for lemma in lemmas]
        told = Counter()
        for at, group in groupby(walk["frames"], lambda frame: frame["scene"]):
            frames = list(group)
            title, ending = frames[0]["title"], frames[-1]["sentence"]
            only_leaf = title in ("The count", "The whole graph") and "into cases" not in ending
            if not only_leaf and not re.search("settled|proves the|cannot occur", ending):
                continue
            index = (stated("Lemma #", title) or [len(lemmas)])[0] - 1
            told[index] += 1
            scene = {**walk["scenes"][at], "supposes": "case" in title.lower()}
            check = check_diamonds if side == "multipacking" else check_tokens
            check(G, scene, frames, claims, *claims[index], seen)
        assert told == {index: leaves(lemma["proof"]) for index, lemma in enumerate(lemmas)}


def varied(proof, rng):
    """Return the proof as another program might write it, with needless cases and uneven multipliers."""
    order = len(proof["labels"])

    def change(tree, side):
        if "split" in tree:
            return {**tree, "in": change(tree["in"], side), "out": change(tree["out"], side)}
        if rng.random() < 0.5:
            item = (
                rng.randrange(order) if side == "multipacking" else [rng.randrange(order), rng.randint(1, 2)]
            )
            return {"split": item, "in": change(tree, side) if rng.random() < 0.5 else tree, "out": tree}
        factors = ["1"] * 6 + ["9/10", "11/10"]
        return {
            name: [[*row, str(Fraction(y) * Fraction(rng.choice(factors)))] for *row, y in rows]
            for name, rows in tree.items()
        }

    side = rng.choice(list(BOUNDS))
    lemmas = [{**lemma, "proof": change(lemma["proof"], side)} for lemma in proof[side]["lemmas"]]
    return {**proof, side: {**proof[side], "lemmas": lemmas}}


@pytest.mark.slow
def test_the_arithmetic_is_right_and_implies_the_claim():
    rng, seen = random.Random(1), Counter()
    graphs = [nx.gnm_random_graph(n, rng.randint(n // 2, 2 * n), rng) for n in list(range(12)) * 5]
    graphs += [nx.cycle_graph(n) for n in (4, 5, 7, 8)]
    graphs.append(nx.disjoint_union_all([nx.cycle_graph(4), nx.petersen_graph(), nx.empty_graph(1)] * 2))
    specs = [
        "example:petersen",
        "example:problem-4",
        "example:problem-4-torus",
        "grid:4,6",
        "grid:2,20",
        "hm:3",
    ]
    for proof in *map(prove, graphs), *map(proof_for, specs), json.loads(FROZEN):
        check_walk(proof, seen)
        proved = check_proof(proof)
        for _ in range(20 * (proved.multipacking < proved.broadcast and len(proved.labels) < 16)):
            other = varied(proof, rng)
            try:
                check_proof(other)
            except ProofError:
                continue
            check_walk(other, seen)
    kinds = "equal", "no count", "impossible", "shortfall", "already paid", "extra tokens", "excess"
    assert all(seen[kind] for kind in kinds), seen


def test_the_five_cycle_is_counted_twice():
    frames = walked(proof_for("cycle:5"))["multipacking"]["frames"]
    assert frames[-2]["sentence"] == (
        "Each of these 5 balls can hold at most 1 diamond, so together they count at most 5. "
        "Every vertex lies in 3 of the balls, so each diamond is counted 3 times. "
        "There can be at most 5/3 diamonds, which means at most 1."
    )
    assert [frame["counted"] for frame in frames if "picture" in frame] == [1, 2, 3, 4, 5]


def test_repeated_and_idle_entries_are_merged():
    proof = proof_for("cycle:5")
    leaf = proof["multipacking"]["lemmas"][0]["proof"]
    leaf["balls"] = [[v, 1, "1/6"] for v in range(5)] * 2 + [[0, 2, "0"]]
    check_walk(proof, Counter())
    assert "of 5 balls" in text_of(walked(proof)["multipacking"]["frames"])


@pytest.mark.parametrize("side", BOUNDS)
def test_huge_numbers_are_left_to_the_checker(side):
    proof = proof_for("cycle:5")
    for rows in proof[side]["lemmas"][0]["proof"].values():
        rows[0][-1] = str(Fraction(1, 3) + Fraction(1, 10**200))
    text = text_of(walked(proof)[side]["frames"])
    assert "left to the checker" in text and len(text) < 600


def test_a_long_proof_is_cut_short_and_says_so():
    proof = proof_for("cycle:5")
    proof["multipacking"]["lemmas"] *= 2000
    walk = walked(proof)["multipacking"]
    assert not walk["whole"] and "too long to show" in walk["frames"][-1]["sentence"]
    assert len(walk["frames"]) <= 1001 and len(json.dumps(walk)) < 450_000


def test_a_count_over_many_balls_shows_the_first_ones():
    walk = walked(proof_for("cycle:301"))["multipacking"]
    assert len(walk["frames"]) < 70 and len(json.dumps(walk)) < 40_000
    assert "We add the remaining 241" in text_of(walk["frames"])
