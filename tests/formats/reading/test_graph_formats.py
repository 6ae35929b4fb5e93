import io
import json

import networkx as nx
import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import AmbiguousFileError
from tests.formats.reading.reading_support import edges, notes, read

LONG = "0.12345678901234567890123"
NODES = '<node id="a"/><node id="b"/>'
YED = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<graphml xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="d1" yfiles.type="nodegraphics"/><key for="edge" id="d2"/>
<graph edgedefault="directed" id="G">
<node id="n0"><data key="d1"><y:ShapeNode><y:Geometry height="30" width="40" x="10" y="20"/>
  <y:NodeLabel>Old
mill<y:LabelModel><y:SmartNodeLabelModel distance="4.0"/></y:LabelModel>
  </y:NodeLabel></y:ShapeNode></data></node>
<node id="n1"><graph id="n1:"><node id="n1::n0"><data key="d1"><y:ShapeNode>
  <y:NodeLabel hasText="false"/><y:NodeLabel>farm</y:NodeLabel></y:ShapeNode></data></node>
</graph></node>
<edge id="e0" source="n0" target="n1::n0"><data key="d2"><y:PolyLineEdge>
  <y:EdgeLabel distance="2.0">7<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data></edge>
</graph></graphml>"""

FILES = {
    "GraphML default": (
        '<graphml><key id="k" for="edge" attr.name="Cost"><default>2</default></key>'
        f'<graph>{NODES}<edge source="a" target="b"/></graph></graphml>',
        "a|b|2",
    ),
    "GraphML digits": (
        f'\n<graphml><graph>{NODES}<edge source="a" target="b"><data key="weight">{LONG}</data>'
        "</edge></graph></graphml>",
        f"a|b|{LONG}",
    ),
    "yEd": (YED, "Old mill|farm|7"),
    "GEXF attribute": (
        '<gexf><graph><attributes class="edge"><attribute id="0" title="length"/></attributes>'
        f'<nodes>{NODES}</nodes><edges><edge source="a" target="b"><attvalues>'
        '<attvalue for="0" value="2.5"/></attvalues></edge></edges></graph></gexf>',
        "a|b|2.5",
    ),
    "GML odd keys": (
        'Creator "x"\ngraph\n[\n# note\nnode [ id 0 label "R&amp;D [1]" ] node [ id 1 name "b" ]\n'
        "edge [ source 0 target 1 weight<links> 2 graphics [ width 9 value 8 ] ] ]",
        "R&D [1]|b|2",
    ),
    "Pajek lists": ("% c\n*Vertices 3\n*Arcslist\n1 2 3", "1|2|1 1|3|1"),
    "Pajek matrix": ('*vertices 2\n1 "a"\n2 "b"\n*Matrix\n0 2.5\n2.5 0', "a|b|2.5"),
    "Pajek two-mode": ("*Vertices 3 1\n*Matrix\n4 5", "1|2|4 1|3|5"),
    "Pajek project": (
        '*Network n\n*Vertices 2\n*Edges :1 "r"\n1 2 c Red\n*Partition p\n*Vertices 2\n1\n2',
        "1|2|1",
    ),
    "DOT chains and groups": ("graph { a -- b -- {c d} [weight=2] }", "a|b|2 b|c|2 b|d|2"),
    "DOT scoped defaults": (
        "digraph G { rankdir=LR; edge [cost=2]; subgraph s { edge [cost=3]; a:p:n -> b } b -> c }",
        "a|b|3 b|c|2",
    ),
    "DOT labels": (
        '/* c */ strict graph "x y" {\n// c\nnode [label="\\N"]; a [label=<<b>A&amp;B</b>>];\n'
        'b [label="two\\n" + "lines"]; a--b [label=1e-3, fontsize=9] }',
        "A&B|two lines|1e-3",
    ),
    "DOT numerals": ("graph{1--2;-1--.5}", "1|2|1 -1|.5|1"),
    "d3 indexes beside ids": (
        '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]}',
        "b|a|2",
    ),
    "d3 indexes beside numeric names": (
        '{"nodes": [{"name": "1"}, {"name": "0"}, {"name": "x"}], '
        '"links": [{"source": 0, "target": 1}]}',
        "1|0|1",
    ),
    "d3 after a simulation": (
        '{"nodes": [{"id": "a"}, {"id": "b"}], '
        '"links": [{"source": {"id": "a"}, "target": {"id": "b"}, "index": 0}]}',
        "a|b|1",
    ),
    "vis.js": (
        '{"nodes": [{"id": 1, "label": "a"}, {"id": 2, "label": "b"}], '
        f'"edges": [{{"from": 1, "to": 2, "label": "{LONG}"}}]}}',
        f"a|b|{LONG}",
    ),
    "JSON Graph Format": (
        '{"graph": {"nodes": {"1": {"label": "a"}, "2": {}}, '
        '"edges": [{"source": "1", "target": "2", "metadata": {"cost": 2}}]}}',
        "a|2|2",
    ),
    "d3 indexes as text, under a comment": (
        '// mine\n{"nodes": [{"name": "a"}, {"name": "b"}], "links": [["0", "1"]]}',
        "a|b|1",
    ),
    "JSON records": (f'[{{"from": "a", "to": "b", "cost": {LONG}}}]', f"a|b|{LONG}"),
    "JSON triples": ('[["a", "b", 2], ["b", "c", 0.5]]', "a|b|2 b|c|0.5"),
    "JSON neighbours": ('{"a": {"b": 2}, "b": {"c": {"weight": 3}}}', "a|b|2 b|c|3"),
    "Matrix Market pattern": (
        "%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2",
        "2|1|1 3|2|1",
    ),
    "Matrix Market zero": ("%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 0", "1|2|0"),
    "Matrix Market array": (
        "%%MatrixMarket matrix array real symmetric\n3 3\n0\n3\n0\n0\n4\n0",
        "2|1|3 3|2|4",
    ),
    "Matrix Market rectangle": (
        "%%MatrixMarket matrix coordinate real general\n1 2 1\n1 1 5",
        "R1|C1|5",
    ),
    "DIMACS arcs": ("c roads\np sp 2 2\na 1 2 7\na 2 1 5", "1|2|5"),
    "DIMACS flow": ("p min 2 1\nn 1 4\na 1 2 0 9 3", "1|2|3"),
    "PACE": ("p tw 3 2\n1 2\n2 3", "1|2|1 2|3|1"),
    "digraph6": ("&DI?AO?", "0|2|1 0|4|1 3|1|1 3|4|1"),
    "DOT strict": ("strict graph { a -- b [weight=1]; b -- a [weight=5]; a -- b }", "a|b|5"),
    "DOT subgraph opened again": (
        "graph { subgraph s { edge [weight=7] } subgraph s { c -- d } }",
        "c|d|7",
    ),
    "DOT units": ('graph { a -- b [label="1 mile"]; b -- c [label="2 miles"] }', "a|b|1 b|c|2"),
    "Mermaid": (
        'flowchart LR\n%% roads\nsubgraph town\na["Old mill"] -- 2 --> b((farm)) & c\nend\n'
        "b -.->|3| c ==>|4| d; a ~~~ d\nclassDef red fill:#f00",
        "Old mill|farm|2 Old mill|c|2 farm|c|3 c|d|4",
    ),
    "TSPLIB rows": (
        "NAME : t\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EXPLICIT\n"
        "EDGE_WEIGHT_FORMAT : LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 0 0\n3 0\nEOF",
        "2|1|1 3|1|0 3|2|3",
    ),
    "TSPLIB places": (
        "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 2.5e0 0",
        "1|2|5 1|3|3 2|3|4",
    ),
    "TSPLIB globe": (
        "DIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0.00 10.00\n2 0.00 11.30",
        "1|2|167",
    ),
    "TGF": ("1 old mill\n2 farm\n#\n1 2 5", "old mill|farm|5"),
}


@pytest.mark.parametrize(("text", "expected"), FILES.values(), ids=FILES)
def test_content_decides_the_format(text, expected):
    assert edges(text, "misleading.csv") == expected


def test_the_name_decides_where_content_cannot():
    assert edges("a pp b c", "x.sif") == "a|b|1 a|c|1"
    assert edges("1 2 3", "x.adjlist") == "1|2|1 1|3|1"
    assert edges("# a\nb 2\n# b\nc 3", "x.lgl") == "a|b|2 b|c|3"


def written(write, graph):
    stream = io.BytesIO()
    write(graph, stream)
    return stream.getvalue()


def pairs(graph):
    return {frozenset((str(u), str(v))): w for u, v, w in graph.edges(data="weight", default=1)}


@pytest.mark.parametrize(
    "write",
    [
        *(nx.write_graphml, nx.write_gexf, nx.write_gml, nx.write_pajek),
        *(nx.write_edgelist, nx.write_weighted_edgelist),
        lambda graph, out: out.write(json.dumps(nx.node_link_data(graph)).encode()),
        lambda graph, out: out.write(json.dumps(nx.adjacency_data(graph)).encode()),
        lambda graph, out: out.write(json.dumps(nx.cytoscape_data(graph)).encode()),
        lambda graph, out: out.write(json.dumps(nx.to_dict_of_dicts(graph)).encode()),
        lambda graph, out: nx.to_pandas_edgelist(graph).to_csv(out),
        lambda graph, out: nx.to_pandas_adjacency(graph).to_csv(out),
        lambda graph, out: nx.to_pandas_adjacency(graph).to_excel(out),
    ],
)
@pytest.mark.parametrize("graph", [nx.les_miserables_graph(), nx.karate_club_graph()])
def test_what_networkx_writes_reads_back(write, graph):
    assert pairs(read(written(write, graph)).drawing.graph()) == pairs(graph)


@pytest.mark.parametrize("write", [nx.write_graph6, nx.write_sparse6, nx.write_adjlist])
@pytest.mark.parametrize("size", [2, 4, 8, 16, 63, 70])
def test_unweighted_formats_agree_with_networkx(write, size):
    graph = nx.gnp_random_graph(size, 0.3, seed=size)
    graph.add_edge(0, 1)
    drawing = read(written(write, graph)).drawing
    assert (len(drawing.names), pairs(drawing.graph())) == (size, pairs(graph))


@pytest.mark.parametrize(
    ("text", "position"),
    [
        (YED, (30, 35)),
        ('<gexf><graph><node id="a"><viz:position x="1" y="2"/></node></graph></gexf>', (1, -2)),
        ('graph { a [pos="1,2!"] }', (1, -2)),
        ("graph [ node [ id 1 graphics [ x 1 y 2 ] ] ]", (1, 2)),
        ('*Vertices 1\n1 "a" 0.1 0.2 0.5', (0.1, 0.2)),
        ('[{"data": {"id": "a"}, "position": {"x": 1, "y": 2}}]', (1, 2)),
        ('graph { a [pos="nan,2"] }', None),
    ],
)
def test_positions_are_kept_with_y_pointing_down(text, position):
    assert read(text).drawing.vertices[0].position == position


@pytest.mark.parametrize(
    "text",
    [
        "graph one { a -- b } graph two { 0 -- 2 }",
        "graph [ node [ id 1 ] ] graph [ edge [ source 0 target 2 ] ]",
        '<graphml><graph><node id="a"/></graph><graph><edge source="0" target="2"/></graph>'
        "</graphml>",
        "*Network a\n*Vertices 1\n*Network b\n*Edges\n0 2",
        "A_\nBO",
    ],
)
def test_a_file_of_several_graphs_says_so_and_offers_the_others(text):
    assert "2 graphs" in notes(text)
    assert edges(text, sheet=read(text).options["sheet"][1]) == "0|2|1"


def test_unknown_numeric_attributes_are_listed_and_can_be_chosen():
    text = "graph { a -- b [toll=7, lanes=2, color=red] }"
    assert edges(text) == "a|b|1"
    assert '"toll" and "lanes"' in notes(text)
    assert read(text).options["weight"] == ("toll", "lanes", "none")
    assert edges(text, weight="Toll") == "a|b|7"


def test_a_weight_attribute_that_holds_words_is_asked_about():
    with pytest.raises(AmbiguousFileError) as asked:
        read("graph { a -- b [value=high, toll=7] }")
    assert asked.value.options == ("toll", "none")


def test_names_hold_no_control_characters_or_lone_surrogates():
    names = read('[{"source": "a\\u0000\\nb\\ud800", "target": "a b\\ufffd"}]').drawing.names
    assert len(set(names)) == 2
    assert all(name.isprintable() for name in names)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"<graphml>\n<graph>{NODES}", "Line 2: the XML is damaged"),
        ('<graphml><graph>\n<edge source="a"/></graph></graphml>', "Line 2: .* no target"),
        (f"<graphml><graph>{NODES}{NODES}</graph></graphml>", 'Two vertices have the id "a"'),
        ("<graphml><graph><hyperedge/></graph></graphml>", "hyperedge"),
        ('<!DOCTYPE g [<!ENTITY a "b">]><graphml>&a;</graphml>', "declares entities"),
        ("<!DOCTYPE html><html></html>", "web page"),
        ("graph [ node [ id 1 ]", "ends before"),
        ("graph [\n edge [ source 1 ] ]", "Line 2: the edge has no target"),
        ("graph [ edge [ source 1 target 2 weight NAN ] ]", 'Edge "1" – "2": .*"NAN"'),
        ("graph {\n a -- }", "Line 2: DOT does not allow"),
        ("graph { a -- b", "the end of the file"),
        ("*Vertices 2\n*Edges\n1 3", 'Line 3: there is no vertex "3"'),
        ("*Vertices 2\n*Hyperedges\n1 2", "Line 2: the section"),
        ('{"nodes": [{}], "links": [{"source": 0, "target": 4}]}', 'vertex "4"'),
        ('{"nodes": [],\n "links": [', "Line 2, column"),
        ('{"a": 1}', "holds no graph"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1", "2 entries, but 1"),
        ("%%MatrixMarket matrix coordinate complex general\n2 2 0", "complex"),
        ("graph LR\na --- b\nb ?? c", "Line 3: .* Expected Mermaid"),
        ("DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0", "hold 9 numbers"),
        ("graph { a -- b [label=4, weight=9]; b -- c [label=3] }", "Which one is the weight"),
        ("p edge 2 1\ne 1 3", 'Line 2: vertex "3"'),
        (">>graph6<<E?b", "not a whole graph"),
        ("Edge\n", "no edge"),
        ("LEDA.GRAPH\na", "export the graph as GraphML"),
    ],
)
def test_a_bad_file_is_refused_with_its_place(text, message):
    with pytest.raises(EdgeCoverError, match=message):
        read(text)


@pytest.mark.parametrize("write", [nx.generate_graphml, nx.generate_gexf])
def test_long_xml_is_read_whole_and_a_late_fault_has_its_line(write):
    lines = list(write(nx.path_graph(3_000)))
    assert len(read("\n".join(lines)).drawing.edges) == 2_999
    last = max(number for number, line in enumerate(lines, 1) if "target=" in line)
    lines[last - 1] = lines[last - 1].replace("target=", "goal=")
    with pytest.raises(EdgeCoverError, match=f"^Line {last}: the edge has no target"):
        read("\n".join(lines))


def answers_to(text, **choices):
    """The graph that each answer to the file's question gives."""
    with pytest.raises(AmbiguousFileError) as asked:
        read(text, **choices)
    choice = asked.value.choice
    return {answer: edges(text, **choices | {choice: answer}) for answer in asked.value.options}


@pytest.mark.parametrize(
    "wrapper",
    [
        '{"graph": @}',
        '{"edges": @}',
        '{"nodes": @}',
        '{"name": "Roads", "wege": @}',
        '{"about": {"tags": ["x"]}, "km": {"table": @}}',
        '{"nodes": ["a", "b", "c"], "wege": @}',
        '{"wege": @, "pos": {"a": ["b", 1], "b": [1, 1]}}',
    ],
)
@pytest.mark.parametrize(
    ("neighbours", "expected"),
    [
        ('{"a": {"b": 3}, "b": {"c": 4}}', "a|b|3 b|c|4"),
        ('{"a": {"b": {"cost": 3}}, "b": {"c": {"cost": 4}}}', "a|b|3 b|c|4"),
        ('{"a": [["b", 3]], "b": [["c", 4]]}', "a|b|3 b|c|4"),
        ('{"a": ["b", "c"], "b": ["a", "c"], "c": ["a", "b"]}', "a|b|1 a|c|1 b|c|1"),
    ],
)
def test_an_object_of_neighbours_is_found_under_any_key(wrapper, neighbours, expected):
    assert edges(wrapper.replace("@", neighbours)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('{"g": {"a": {"x": 3}, "b": {"y": 4}}}', "a|x|3 b|y|4"),
        ('{"g": {"h": {"a": ["x"], "b": ["x", "y"]}}}', "a|x|1 b|x|1 b|y|1"),
        ('{"network": {"nodes": ["a", "b"], "edges": [["a", "b", 2]]}}', "a|b|2"),
        ('{"nodes": [{"name": "x"}, {"name": "y"}], "g": {"0": [1], "1": [0]}}', "x|y|1"),
        ('{"a": {"b": {"toll": 3}, "c": {"toll": 4}}}', "a|b|1 a|c|1"),
        ('{"a": {"b": {"cost": 3}, "c": {"cost": 4, "lanes": 2}}}', "a|b|3 a|c|4"),
        ('{"edges": {"1": [1, 2], "2": [2, 3]}}', "1|2|1 2|3|1"),
        ('{"edges": {"1": [2, 3], "2": [1, 3], "3": [1, 2]}}', "1|2|1 1|3|1 2|3|1"),
        ('{"edges": {"e1": ["a", "b"], "e2": ["b", "c"]}}', "a|b|1 b|c|1"),
        ('{"a": {"b": {"0": {"weight": 4}, "1": {"weight": 2}}}, "b": {}}', "a|b|2"),
    ],
)
def test_a_key_is_told_from_a_vertex_and_from_an_edge(text, expected):
    assert edges(text) == expected


def test_two_objects_of_neighbours_are_asked_about():
    text = '{"km": {"a": {"b": 3}, "b": {}}, "min": {"car": {"a": {"b": 7}, "b": {}}}}'
    assert answers_to(text) == {"km": "a|b|3", "min/car": "a|b|7"}


@pytest.mark.parametrize(
    "text",
    [
        "graph { edge [weight=2]; a -- b [label=4]; b -- c [label=3] }",
        "graph { a -- b [label=4, weight=10]; b -- c [label=3, weight=1] }",
        '[{"from": "a", "to": "b", "label": "4", "length": 200}, '
        '{"from": "b", "to": "c", "label": "3", "length": 90}]',
    ],
)
def test_labels_that_compete_with_a_layout_attribute_are_asked_about(text):
    assert answers_to(text)["label"] == "a|b|4 b|c|3"


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("weight=4.25, label=4.25", "weight=3, label=3.0"),
        ('weight=4.25, label="4.2 km"', 'weight=3, label="3 km"'),
        ("weight=4.25, label=1", "weight=3, label=2"),
        ("weight=4.25, label=4.25", "weight=3, label=8"),
        ("cost=4.25, label=66", "cost=3, label=95"),
    ],
)
def test_labels_that_repeat_the_weights_or_name_the_edges_are_no_rivals(first, second):
    assert edges(f"graph {{ a -- b [{first}]; b -- c [{second}] }}") == "a|b|4.25 b|c|3"


@pytest.mark.parametrize("kind", ["graph", "strict graph"])
@pytest.mark.parametrize(
    "hidden", ["a -- c [style=invis]", "edge [style=invisible] a -- c", "a -- c [color=none]"]
)
def test_an_invisible_edge_is_asked_about(kind, hidden):
    answers = answers_to(f"{kind} {{ a -- b [label=4]; {hidden} }}")
    assert answers == {"visible edges": "a|b|4", "all edges": "a|b|4 a|c|1"}


def test_an_invisible_edge_is_asked_about_in_the_chosen_graph_only():
    text = "graph one { x -- y } graph two { a -- b; a -- c [style=invis] }"
    assert edges(text) == "x|y|1"
    assert answers_to(text, sheet="two")["two, visible edges"] == "a|b|1"


def test_the_names_that_igraph_writes_into_dot_are_read():
    assert edges('graph { 0 [name="New York"]; b [name=x]; 0 -- b }') == "New York|b|1"


def test_graphml_may_use_one_key_for_nodes_and_for_edges():
    text = (
        '<graphml><key id="d" for="node" attr.name="name"/>'
        '<key id="d" for="edge" attr.name="weight"/><graph>'
        '<node id="a"><data key="d">Oslo</data></node><node id="b"/>'
        '<edge source="a" target="b"><data key="d">4</data></edge></graph></graphml>'
    )
    assert edges(text) == "Oslo|b|4"


def test_tsplib_may_have_tabs():
    assert edges(FILES["TSPLIB places"][0].replace(": ", "\t:\t")) == FILES["TSPLIB places"][1]


@pytest.mark.parametrize("delimiter", [",", ";", "|", "\t", ", "])
@pytest.mark.parametrize(("u", "v"), [("New York", "Oslo"), ("São Paulo", "Lab 3 (north)")])
def test_the_delimiter_of_an_edge_list_with_dicts_comes_before_spaces(delimiter, u, v):
    graph = nx.Graph([(u, v, {"weight": 4.5})])
    assert edges("\n".join(nx.generate_edgelist(graph, delimiter))) == f"{u}|{v}|4.5"
