"""From a networkx graph to an answer, a picture, a proof and a link. It needs the extra `plot`."""

import json
from pathlib import Path

import matplotlib.pyplot as plt
import networkx as nx

import multipacking

SITE = "http://127.0.0.1:8000/"  # Where `python build.py serve` puts the page; use your own copy's address.

G = nx.grid_2d_graph(4, 6)
nx.set_node_attributes(G, {(row, column): (column, row) for row, column in G}, "pos")

solution = multipacking.solve(G)
print(solution)

multipacking.draw(G, solution)
plt.savefig("grid.png")

Path("grid-proof.json").write_text(json.dumps(multipacking.prove(G)))
print(multipacking.check_proof(Path("grid-proof.json").read_text()))

print(multipacking.link(G, SITE, view="try-packing", caption="Can you pack five vertices?"))
