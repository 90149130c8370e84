"""Texts in the formats that programs write, as in format_cases.py."""

from format_cases import FROM_ZERO, NUMBERS, PATH

YED = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="d6" yfiles.type="nodegraphics"/>
<graph edgedefault="directed" id="G"><edge id="e0" source="n0" target="n1"/>
<node id="n0"><data key="d6"><y:ShapeNode><y:Geometry height="30" width="30" x="0" y="10"/>
<y:NodeLabel x="5" y="5">a<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
<node id="n1"><data key="d6"><y:ShapeNode><y:Geometry height="30" width="50" x="100" y="40"/>
<y:NodeLabel>b</y:NodeLabel></y:ShapeNode></data></node></graph></graphml>"""

GEPHI = """<gexf xmlns:viz="http://gexf.net/1.3/viz"><graph defaultedgetype="undirected"><nodes>
<node id="0" label="a"><viz:position x="1" y="2"/></node>
<node id="1" label="b"><viz:position x="3" y="-4"/></node>
</nodes><edges><edge source="0" target="1" weight="2.0"/></edges></graph></gexf>"""

STRUCTURED = [
    ("My path\nFh???", "graph6", FROM_ZERO + " 4 5 6", "title"),
    ("Ch # a path", "graph6", FROM_ZERO, None),
    (":Cdv", "sparse6", FROM_ZERO, None),
    ("c x\np tw 5 3\n1 2\nc y\n2 3\n3 4", "dimacs", NUMBERS + " 5", None),
    ("p sp 4 3\na 1 2 9\na 2 3 9\na 3 4 9", "dimacs", NUMBERS, "directions"),
    ("p edge 4 4\ne 1 2\ne 2 3\ne 3 4", "dimacs", NUMBERS, "cut off"),
    (
        'Creator "x"\nVersion 1\ngraph\n[ directed 1 node [ id 0 label "a &amp; [b]" ] node [ id 1 ]\n'
        "edge [ source 0 target 1 ] "
        "]",
        "gml",
        "a_&_[b]-1",
        "directions",
    ),
    (
        'graph [ node [ id 0 label "x" ] node [ id 1 label "x" ] edge [ source 0 target 1 ] ]',
        "gml",
        "0-1",
        "ids",
    ),
    (YED, "graphml", "a-b", "directions"),
    (GEPHI, "gexf", "a-b", "weights"),
    (
        '\n<!DOCTYPE graphml SYSTEM "graphml.dtd"><graphml><graph><node id="a"/></graph></graphml>',
        "graphml",
        "a",
        None,
    ),
    (
        '<graphml><graph><node id="g"><graph><node id="a"/><node id="b"/></graph></node>'
        '<edge source="a" target="b"/></graph></graphml>',
        "graphml",
        "a-b",
        "box",
    ),
    (
        '*Network x\n*Vertices 5\n1 "a"\n2 "b"\n3 c\n4 "d"\n*Arcs\n*Edges\n1 2 1\n*Edgeslist\n3 2 4',
        "pajek",
        PATH + " 5",
        None,
    ),
    (
        "*vertices 3\n*matrix\n0 1 0\n1 0 1\n0 1 0\n*Partition p\n*Vertices 3\n1\n1\n2",
        "pajek",
        "1-2 2-3",
        "Partitions",
    ),
    ("*Vertices 3 1\n*Matrix\n1 1", "pajek", "1-2 1-3", None),
    (
        '/* x */ strict GRAPH "g" { rankdir=LR; edge [color=red] a:n -- b:p:s '
        '[label="x -- y"]\n# z\n"b" -- c c -- "" + "d" }',
        "dot",
        PATH,
        None,
    ),
    ("digraph { a -> {b c} -> subgraph s { d; e } }", "dot", "a-b a-c b-d b-e c-d c-e", "directions"),
    (
        "graph { subgraph cluster_0 { label=x; a -- b } {rank=same; b; c} a, b -- d }",
        "dot",
        "a-b a-d b-d c",
        None,
    ),
    (
        'graph { 0 [label="a"] 1 [label=<<b>x</b>>] 2 [label="\\N"] 0--1--2 -1.5 }',
        "dot",
        "a-1 1-2 ~1.5",
        None,
    ),
]
