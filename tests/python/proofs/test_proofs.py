"""Proofs hold by two checkers, are short, and cannot be tampered into a false claim."""

import ast
import copy
import json
import random
import sys
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pytest

import brute_force
import plain_checker
from multipacking import InputError, OutOfTime, ProofError, SolverError, check_proof, prove
from multipacking.deadline import NEVER
from multipacking.families import catalogue, family
from multipacking.graph import Graph
from multipacking.proofs import proof_of, proof_text
from multipacking.solver import solve_graph
from multipacking.verify import proof as checker

# Users hold files like this one. It never changes.
FROZEN = (Path(__file__).parents[1] / "data" / "proof-v1.json").read_text()


def named(spec):
    """With its vertices in a random order."""
    G = family(spec, drawn=False).graph.to_networkx()
    return nx.compose(nx.empty_graph(random.Random(1).sample(list(G), len(G))), G)


def cases(proof, side):
    found = [lemma["proof"] for lemma in proof[side]["lemmas"]]
    for case in found:
        found += [case[key] for key in ("in", "out") if key in case]
    return len(found)


def test_the_frozen_proof_holds():
    assert check_proof(FROZEN)[2:] == (2, 3) and plain_checker.holds(json.loads(FROZEN))


@pytest.mark.parametrize(
    "spec", [f"example:{entry['name']}" for entry in catalogue()["examples"]] + ["torus:3,9", "grid:2,13"]
)
def test_the_gallery_has_short_proofs(spec):
    proof = json.loads(proof_text(prove(named(spec))))
    assert plain_checker.holds(proof)
    assert cases(proof, "multipacking") <= 25 and cases(proof, "broadcast") <= 5


def test_small_graphs_connected_or_not_get_their_true_values():
    rng = random.Random(1)
    graphs = [nx.gnm_random_graph(n, rng.randint(n // 2, 2 * n), rng) for n in list(range(12)) * 5]
    pieces = [
        nx.cycle_graph(4),
        nx.petersen_graph(),
        nx.cycle_graph(5),
        nx.empty_graph(1),
        named("example:problem-4"),
    ]
    for G in *graphs, nx.disjoint_union_all(pieces * 2):
        proof = prove(G)
        assert plain_checker.holds(proof)
        parts = [G.subgraph(members) for members in nx.connected_components(G)]
        if len(G) < 12:
            assert check_proof(proof)[2:] == tuple(
                sum(map(value, parts))
                for value in (brute_force.multipacking_number, brute_force.broadcast_number)
            )


@pytest.mark.parametrize(
    "G",
    [
        nx.path_graph(300),
        nx.cycle_graph(31),
        nx.grid_2d_graph(4, 6),
        nx.empty_graph(50),
        nx.random_regular_graph(3, 60, 1),
    ],
)
def test_what_a_witness_settles_takes_one_leaf(G):
    proof = prove(G)
    assert cases(proof, "multipacking") == cases(proof, "broadcast") == 1


@pytest.mark.parametrize("specs", [("hm:3", "hm:9"), ("grid:2,20", "grid:2,60")])
def test_long_graphs_get_proofs_of_linear_size(specs):
    short, long = (prove(named(spec)) for spec in specs)
    assert cases(long, "multipacking") <= 3.2 * cases(short, "multipacking") < 100
    assert len(proof_text(long)) < 3.6 * len(proof_text(short))


def test_time_that_runs_out_gives_no_proof():
    with pytest.raises(OutOfTime):
        prove(nx.grid_2d_graph(12, 12, periodic=True), time_limit=0.2)


def test_a_wrong_value_of_the_solver_is_a_loud_error():
    graph = Graph.from_networkx(nx.cycle_graph(9))
    right = solve_graph(graph)
    packing = replace(right.multipacking, lower=2, upper=2, vertices=(0, 3))
    broadcast = replace(right.broadcast, lower=4, upper=4, powers={0: 4})
    for wrong in replace(right, multipacking=packing), replace(right, broadcast=broadcast):
        with pytest.raises(SolverError, match="better answer"):
            proof_of(graph, wrong, NEVER)


def tampered(proof, rng):
    proof = copy.deepcopy(proof)
    for _ in range(rng.randint(1, 2)):
        holders = [proof]
        for holder in holders:
            holders += [
                part
                for part in (holder.values() if isinstance(holder, dict) else holder)
                if part and isinstance(part, dict | list)
            ]
        holder = rng.choice(holders)
        key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        if rng.random() < 0.3:
            del holder[key]
        elif type(holder[key]) is int:
            holder[key] += rng.choice([-2, -1, 1, 2])
        else:
            holder[key] = rng.choice(["0", "-1", "2", "1/9", "1/0", "nan", "1e9", {}, [], None, True, 1.0])
    return proof


def test_no_false_claim_survives_tampering():
    rng, verdicts = random.Random(1), []
    for original in (
        json.loads(FROZEN),
        prove(nx.petersen_graph()),
        prove(named("grid:2,5")),
        prove(nx.circulant_graph(10, [1, 5])),
    ):
        for _ in range(400):
            proof = tampered(original, rng)
            # The witness is weakened along with the claim, so that only the cases stand in its way.
            if rng.random() < 0.3:
                proof = copy.deepcopy(original)
                proof["broadcast"]["balls"].append([0, 1])
                proof["broadcast"]["lemmas"][-1]["at_least"] += 1
                proof = tampered(proof, rng)
            try:
                labels, edges, *values = check_proof(proof)
            except InputError as error:
                verdicts.append(type(error))
                continue
            verdicts.append(None)
            G = nx.compose(nx.empty_graph(len(labels)), nx.Graph(edges))
            assert values == [brute_force.multipacking_number(G), brute_force.broadcast_number(G)]
    assert all(verdicts.count(kind) > 10 for kind in (None, InputError, ProofError))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('[2, 1, "1"]', '[2, 1, "0"]', "multipacking, lemma 0, case 1 in: the multipliers .* do not prove"),
        ("[3, 0, 1, 2, 4]", "[1, 0, 2, 3, 4]", "not adjacent"),
        ('"vertices": [0, 1, 2, 3], "at_most"', '"vertices": [0, 1, 2], "at_most"', "must preserve"),
        ('"out": {}', '"out": {"split": 2, "in": {}, "out": {}}', "an earlier split has decided"),
        ('"3/2"', '"1"', r"broadcast, lemma 0, case \[0, 1\] out"),
        ('{"lemmas": [[0, "1"]]}', '{"lemmas": [[1, "1"]]}', "lemmas that come before"),
        ('[[4, "1"]]', '[[4, "1"], [0, "-1/9"]]', "negative"),
        ("[[1, 2], [4, 1]]", "[[1, 3]]", "radius from 1 to 2, not 3"),
        ('"vertices": [1, 4]', '"vertices": [1, 3]', "more vertices in the ball"),
        ('"vertices": [1, 4]', '"vertices": [1]', "the last lemma"),
    ],
)
def test_a_fault_is_named(old, new, cause):
    assert old in FROZEN
    with pytest.raises(ProofError, match=cause):
        check_proof(FROZEN.replace(old, new))


def test_what_is_too_much_is_refused_unchecked():
    endless, wide = json.loads(FROZEN), json.loads(FROZEN)
    case = endless["multipacking"]["lemmas"][0]["proof"]
    case["out"] = case
    wide |= {"labels": list(map(str, range(9000))), "edges": [[v, v + 1] for v in range(8999)]}
    wide["broadcast"]["lemmas"] *= 50
    primes = json.dumps([[0, f"1/{10**90 + n}"] for n in range(1, 40)])
    for proof, cause in [
        ("[" * 10**6, "levels of nesting"),
        (endless, "levels of nesting"),
        (wide, "steps of checking"),
        (FROZEN.replace('"3/2"', f'"{"9" * 5000}"'), "digits"),
        (FROZEN.replace('[[0, "3/2"]]', primes), "digits"),
        (FROZEN.replace('"at_most": 1', f'"at_most": {"9" * 5000}'), "whole number"),
        (b"\xff", "not JSON"),
        ([], "an object"),
    ]:
        with pytest.raises(InputError, match=f"cannot be checked as a proof.*{cause}"):
            check_proof(proof)


def test_the_most_lemmas_that_a_real_proof_has_are_admitted():
    """Each of 2,500 disjoint 4-cycles needs a lemma on both sides. Only the estimate is run."""
    edges = [(v, v - v % 4 + (v + 1) % 4) for v in range(10_000)]
    sides = {side: prove(nx.cycle_graph(4))[side] for side in checker.BOUNDS}
    for side in sides.values():
        total = {"vertices": list(range(10_000)), "proof": {"lemmas": [[0, "1"]] * 2500}}
        side["lemmas"] = [*side["lemmas"] * 2500, total]
    checker.Graph(10_000, edges).survey(sides)


def test_a_lack_of_memory_is_no_verdict(monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr(checker.Lemma, "margin", exhausted)
    with pytest.raises(InputError, match="not enough memory") as caught:
        check_proof(FROZEN)
    assert not isinstance(caught.value, ProofError)


@pytest.mark.skipif(sys.platform == "emscripten", reason="the page has bytecode only")
def test_the_checker_stands_alone():
    tree = ast.parse(Path(checker.__file__).read_text(encoding="utf-8"))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
    modules = {getattr(node, "module", node.names[0].name) for node in imports}
    assert {module.partition(".")[0] for module in modules} <= sys.stdlib_module_names
