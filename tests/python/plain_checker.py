"""A second checker, which writes every row out as the format's description does. Nothing here is clever."""

from fractions import Fraction

import networkx as nx

import brute_force


def holds(proof):
    G = nx.empty_graph(len(proof["labels"]))
    G.add_edges_from(proof["edges"])
    balls = brute_force.balls(G)
    packed, sent = proof["multipacking"]["vertices"], list(map(tuple, proof["broadcast"]["balls"]))
    if not brute_force.is_multipacking(G, packed) or set().union(*(balls[ball] for ball in sent)) != set(G):
        return False
    values = {"multipacking": len(set(packed)), "broadcast": -sum(radius for _, radius in sent)}
    return all(
        _side(G, balls, side == "multipacking", proof[side]["lemmas"], value)
        for side, value in values.items()
    )


def _side(G, balls, packing, lemmas, value):
    items, rows = list(G if packing else balls), []

    def closed(case, taken, barred):
        if "split" in case:
            item = case["split"] if packing else tuple(case["split"])
            orbit = {item}
            moves = [lambda x, p=p: p[x] if packing else (p[x[0]], x[1]) for p in case.get("symmetries", [])]
            for p, move in zip(case.get("symmetries", []), moves, strict=True):
                sound = sorted(p) == list(G) and all(G.has_edge(p[u], p[v]) for u, v in G.edges)
                if (
                    not sound
                    or {p[v] for v in S} != S
                    or any(set(map(move, kept)) != kept for kept in (taken, barred))
                ):
                    return False
            while more := {move(x) for move in moves for x in orbit} - orbit:
                orbit |= more
            free = item in items and item not in taken | barred
            return (
                free
                and closed(case["in"], taken | {item}, barred)
                and closed(case["out"], taken, barred | orbit)
            )
        used = [(rows[index], Fraction(y)) for index, y in case.get("lemmas", [])]
        if packing:
            used += [
                (({v: v in balls[u, r] for v in G}, r), Fraction(y)) for u, r, y in case.get("balls", [])
            ]
        else:
            used += [
                (({B: -(v in balls[B]) for B in balls}, -1), Fraction(y)) for v, y in case.get("weights", [])
            ]
        g = {x: c[x] - sum(y * a[x] for (a, _), y in used) for x in items}
        total = sum(y * b for (_, b), y in used) + sum(
            g[x] if x in taken else max(g[x], 0) for x in items if x not in barred
        )
        return all(y >= 0 for _, y in used) and total < K + 1

    for lemma in lemmas:
        S = set(lemma["vertices"])
        c = {x: x in S if packing else -x[1] * bool(balls[x] & S) for x in items}
        K = lemma["at_most"] if packing else -lemma["at_least"]
        if not closed(lemma["proof"], set(), set()):
            return False
        rows.append((c, K))
    return set(G) == S and value == K
