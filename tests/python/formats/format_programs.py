"""What other programs print for a graph whose vertices are 0, 1, …, written here without those programs."""

import json
from itertools import combinations, product


def lines(rows, between=" "):
    return "\n".join(between.join(map(str, row)) for row in rows)


def matrix(G, yes=1, no=0):
    return [[yes if v in G[u] else no for v in G] for u in G]


def name(v):
    return "abcdefghijklmnop"[v]


def from_one(G):
    return [(u + 1, v + 1) for u, v in G.edges]


def named(G):
    return [(name(u), name(v)) for u, v in G.edges]


def ends(edges):
    return [list(column) for column in zip(*edges, strict=True)]


def frame(G, **entries):
    return {name(u): dict(zip(map(name, G), row, strict=True)) for u, row in enumerate(matrix(G, **entries))}


def numbered(G, no):
    return "\n".join(f"[{u + 1},] {' '.join(map(str, row))}" for u, row in enumerate(matrix(G, no=no)))


def contest(G):
    return f"{len(G)} {G.size()}\n{lines(from_one(G))}"


def melted(G, pairs, yes, no):
    return [(name(u), name(v), yes if v in G[u] else no) for u, v in pairs]


def boxed(G, key):
    return [{"id": "box"}, *({"id": name(v), **({key: "box"} if v < 3 else {})} for v in G)]


READ = {
    "pandas to_dict": lambda G: str(frame(G, yes=1.0, no=0.0)),
    "pandas of truth values": lambda G: json.dumps(frame(G, yes=True, no=False)),
    "pandas with null": lambda G: json.dumps(frame(G, yes=2.5, no=None)),
    "pandas lists": lambda G: str(dict(zip(map(name, G), matrix(G), strict=True))),
    "pandas split matrix": lambda G: json.dumps({"columns": list(G), "index": list(G), "data": matrix(G)}),
    "pandas split edges": lambda G: json.dumps({"columns": ["source", "target"], "data": named(G)}),
    "pandas columns": lambda G: json.dumps(
        {key: dict(enumerate(column)) for key, column in zip(("from", "to"), ends(G.edges), strict=True)}
    ),
    "pandas rows": lambda G: json.dumps({at: {"from": u, "to": v} for at, (u, v) in enumerate(G.edges)}),
    "Jraph": lambda G: json.dumps(dict(zip(("senders", "receivers"), ends(G.edges), strict=True))),
    "R matrix of names": lambda G: (
        "     [,1] [,2]\n" + lines((f"[{at},]", *e) for at, e in enumerate(named(G), 1))
    ),
    "two lists": lambda G: str(dict(zip(("source", "target"), ends(named(G)), strict=True))),
    "rows under a header": lambda G: json.dumps([("source", "target"), *named(G)]),
    "PyTorch Geometric": lambda G: f"tensor({ends(G.edges)})",
    "edge_index": lambda G: json.dumps({"edge_index": ends(G.edges), "num_nodes": len(G)}),
    "R sparse": lambda G: f'{len(G)} x {len(G)} sparse Matrix of class "dgCMatrix"\n\n{numbered(G, ".")}',
    "Graphs.jl": lambda G: f"{len(G)},{G.size()},u,graph,2,Int64,simplegraph\n{lines(from_one(G), ',')}",
    "Julia matrix": lambda G: f"{len(G)}×{len(G)} Matrix{{Int64}}:\n{lines(matrix(G), '  ')}",
    "Julia sparse": lambda G: (
        f"{len(G)}×{len(G)} SparseMatrixCSC{{Int64, Int64}} with {2 * G.size()} stored entries:\n"
        + lines(matrix(G, no="⋅"), "  ")
    ),
    "MATLAB matrix": lambda G: f"A =\n\n{lines(matrix(G), '     ')}",
    "Boost": lambda G: lines((u, "<-->", *G[u]) for u in G),
    "Boost directed": lambda G: lines((u, "-->", *(v for v in G[u] if v > u)) for u in G),
    "Neo4j import": lambda G: ":START_ID(P),since,:END_ID(P)\n" + lines(((u, 1, v) for u, v in G.edges), ","),
    "Cytoscape boxes": lambda G: json.dumps(
        [{"data": node} for node in boxed(G, "parent")]
        + [{"data": {"source": u, "target": v}} for u, v in named(G)]
    ),
    "React Flow boxes": lambda G: json.dumps({"nodes": boxed(G, "parentId"), "edges": named(G)}),
    "Gephi boxes": lambda G: (
        '<gexf><graph><nodes><node id="box"/>'
        + "".join(f'<node id="{v}" pid="box"/>' for v in G)
        + "</nodes><edges>{}</edges></graph></gexf>".format(
            "".join(f'<edge source="{u}" target="{v}"/>' for u, v in G.edges)
        )
    ),
    "yEd boxes": lambda G: "graph [ node [ id 99 isGroup 1 ] {} {} ]".format(
        " ".join(f"node [ id {v} gid 99 ]" for v in G),
        " ".join(f"edge [ source {u} target {v} ]" for u, v in G.edges),
    ),
    "signed edges": lambda G: lines((u, v, (-1) ** u) for u, v in G.edges),
    "weights with zeros": lambda G: lines((u, v, v % 2) for u, v in G.edges),
    "counts above commas": lambda G: f"{len(G)} {G.size()}\n{lines(from_one(G), ',')}",
}

READ_OR_REFUSED = {
    "melted matrix": lambda G: "Var1,Var2,value\n" + lines(melted(G, product(G, G), 1, 0), ","),
    "all pairs": lambda G: lines(melted(G, combinations(G, 2), "true", "false"), "\t"),
    "all pairs with -1": lambda G: lines(melted(G, combinations(G, 2), 1, -1)),
    "all pairs with inf": lambda G: lines(melted(G, product(G, G), 2.5, "inf")),
    "all pairs with NA": lambda G: "from,to,weight\n" + lines(melted(G, product(G, G), 2.5, "NA"), ","),
    "all pairs with blanks": lambda G: "from,to,x\n" + lines(melted(G, combinations(G, 2), 1, ""), ","),
    "all pairs as tuples": lambda G: str(melted(G, combinations(G, 2), True, False)),
    "all pairs as records": lambda G: json.dumps(
        [{"source": u, "target": v, "value": x} for u, v, x in melted(G, product(G, G), 1, 0)]
    ),
    "all pairs as keys": lambda G: str({(u, v): x for u, v, x in melted(G, combinations(G, 2), 1, 0)}),
    "upper triangle by name": lambda G: str({u: {v: int(v in G[u]) for v in G if v > u} for u in G}),
    "weights by name": lambda G: str({u: {v: {"weight": int(v in G[u])} for v in G if v != u} for u in G}),
    "matrix with -1": lambda G: lines(matrix(G, no=-1)),
    "compressed rows": lambda G: str(
        {"starts": list(range(len(G))), "indices": [v for u in G for v in G[u]]}
    ),
    "pandas records": lambda G: json.dumps(list(frame(G).values())),
    "two rows": lambda G: lines(ends(G.edges)),
    "two rows with commas": lambda G: lines(ends(named(G)), ","),
    "two lists of names": lambda G: str(ends(named(G))),
    "DGL": lambda G: "(tensor({}), tensor({}))".format(*ends(G.edges)),
    "NumPy nonzero": lambda G: "(array({}), array({}))".format(*ends(G.edges)),
    "MATLAB s and t": lambda G: "s = {};\nt = {};\nG = graph(s,t)".format(*ends(from_one(G))),
    "MATLAB sparse": lambda G: lines((f"   ({u},{v})", "     1") for u, v in from_one(G)),
    "MATLAB table": lambda G: "    EndNodes\n    ________\n\n" + lines(from_one(G), "    "),
    "MATLAB writetable": lambda G: (
        "EndNodes_1,EndNodes_2,Weight\n" + lines(((*e, 1) for e in from_one(G)), ",")
    ),
    "Julia edges": lambda G: (
        f"{G.size()}-element Vector{{Edge}}:\n" + lines((" Edge", u, "=>", v) for u, v in from_one(G))
    ),
    "Julia lists": lambda G: (
        f"{len(G)}-element Vector{{Vector{{Int64}}}}:\n" + lines([[v + 1 for v in G[u]]] for u in G)
    ),
    "R summary": lambda G: "  i j x\n" + lines((at, *e, 1) for at, e in enumerate(from_one(G), 1)),
    "R data frame": lambda G: "  from to\n" + lines((at, *e) for at, e in enumerate(named(G), 1)),
    "R vector": lambda G: "c({})".format(", ".join(f"{u},{v}" for u, v in from_one(G))),
    "Gephi rows": lambda G: lines(
        ([name(u), *(name(v) for v in G[u] if v > u)] for u in G if max(G[u]) > u), ";"
    ),
    "rows of numbers": lambda G: lines([u, *(v for v in G[u] if v > u)] for u in G if max(G[u]) > u),
    "rows with degrees": lambda G: f"{len(G)}\n" + lines((len(G[u]), *G[u]) for u in G),
    "rows with names and degrees": lambda G: lines((u, len(G[u]), *G[u]) for u in G),
    "rows without names": lambda G: f"{len(G)}\n" + lines(G[u] for u in G),
    "lists after dashes": lambda G: lines((u, "--", *G[u]) for u in G),
    "SIF": lambda G: lines(
        ((name(u), "pp", *(name(v) for v in G[u] if v > u)) for u in G if max(G[u]) > u), "\t"
    ),
    "Neo4j table": lambda G: "a.name,b.name\n" + lines(((f'"{u}"', f'"{v}"') for u, v in named(G)), ","),
    "contest with a query": lambda G: f"{contest(G)}\n1 {len(G)}",
    "contest with queries": lambda G: f"{contest(G)}\n2\n1 {len(G)}\n2 3",
    "contest with cases": lambda G: f"1\n{contest(G)}",
    "contest with a third count": lambda G: contest(G).replace("\n", " 2\n", 1),
    "contest with source and sink": lambda G: contest(G).replace("\n", f" 1 {len(G)}\n", 1),
    "contest with weights and a source": lambda G: (
        f"{len(G)} {G.size()} 1\n" + lines((*e, 5) for e in from_one(G))
    ),
    "contest with vertex weights": lambda G: contest(G).replace(
        "\n", f"\n{lines([range(10, 10 + len(G))])}\n", 1
    ),
    "contest with an end mark": lambda G: f"{contest(G)}\n0 0",
    "edges counted first": lambda G: f"{G.size()} {len(G)}\n{lines(from_one(G))}",
    "Ligra": lambda G: f"AdjacencyGraph\n{len(G)}\n{2 * G.size()}\n" + lines([v] for u in G for v in G[u]),
    "gSpan": lambda G: "t # 0\n" + lines([*(("v", v, 0) for v in G), *(("e", *e, 0) for e in G.edges)]),
}
