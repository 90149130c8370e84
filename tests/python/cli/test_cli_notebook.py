"""`solve --plot`, `link`, and the script behind the search for small examples."""

import runpy
from pathlib import Path

import networkx as nx
import pytest

from multipacking import link
from multipacking.cli import main


@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.SVG", b"<?xml"), ("a.pdf", b"%PDF")])
def test_plot_writes_the_picture_and_still_reports(name, start, tmp_path, capfd):
    assert main(["solve", "--family", "grid:3,4", "--plot", str(tmp_path / name)]) == 0
    assert (tmp_path / name).read_bytes().startswith(start)
    assert "Multipacking number: 2" in capfd.readouterr().out


def test_a_picture_that_cannot_be_written_says_why(tmp_path, capfd):
    assert main(["solve", "--family", "path:3", "--plot", str(tmp_path / "a.txt")]) == 2
    assert ".png" in capfd.readouterr().err
    assert main(["solve", "--family", "path:3", "--plot", str(tmp_path / "missing" / "a.png")]) == 2
    out, err = capfd.readouterr()
    assert "cannot write" in err and "Multipacking number: 1" in out


def test_the_shell_prints_the_link_that_python_makes(tmp_path, capfd):
    (tmp_path / "path.txt").write_text("a b\nb c\n")
    command = ["link", str(tmp_path / "path.txt"), "--site", "page/", "--set", "view=what-if", "--set"]
    assert main([*command, "in=a"]) == 0
    assert capfd.readouterr().out.strip() == link(nx.path_graph("abc"), "page/", view="what-if", include="a")
    assert main([*command, "embed"]) == 2


def test_the_cayley_graphs_of_the_symmetric_group_on_three_points():
    script = runpy.run_path(str(Path(__file__).parents[3] / "docs/examples/cayley.py"))
    cubic = [G for graph in script["cayley_graphs"](3, 2, 2) if (G := graph.to_networkx()).size() == 9]
    assert {nx.is_bipartite(G) for G in cubic} == {True, False}  # K3,3 and the prism.
