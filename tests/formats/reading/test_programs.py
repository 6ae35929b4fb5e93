import pytest

from edgecover.errors import EdgeCoverError
from tests.formats.reading.reading_support import edges, read

LONG = "0.12345678901234567890123"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{{'é': {{'b': {LONG}, 'c': 1/3}}}}", f"é|b|{LONG} é|c|1/3"),
        ("G.add_edge(1, 2, weight=Fraction(1, 3), color=plt.cm.jet(0))", "1|2|1/3"),
        ("G.add_edge('a', 'b', weight=1)\nG.add_edge('b', 'a', weight=5)", "a|b|5"),
        ("G = nx.MultiGraph()\nG.add_edge(1, 2, w=1)\nG.add_edge(1, 2, w=5)", "1|2|1"),
        ("G.add_edges_from([(1, 2), (2, 3, {'weight': 4})], weight=2)", "1|2|2 2|3|4"),
        ("G = nx.Graph([(1, 2), (2, 3)])\npos = nx.spring_layout(G)", "1|2|1 2|3|1"),
        (
            "A = np.array([[0, 1, np.inf], [1, 0, 2], [np.inf, 2, 0]])\nnames = ['p', 'q', 'r']",
            "p|q|1 q|r|2",
        ),
        ("adj = [[1, 2], [0, 2, 3], [0, 1], [1]]", "0|1|1 0|2|1 1|2|1 1|3|1"),
        ("[[(1, 4), (2, 3)], [(0, 4)], [(0, 3)]]", "0|1|4 0|2|3"),
        ("{'source': ['a', 'b'], 'target': ['b', 'c'], 'cost': [3, 4]}", "a|b|3 b|c|4"),
        ("{'a': [0, 4, 3], 'b': [4, 0, 0], 'c': [3, 0, 0]}", "a|b|4 a|c|3"),
        ("{'i': [1, 1], 'j': [2, 3], 'cost': [4, 5]}", "1|2|4 1|3|5"),
        ("n = 3\nedges = [[0, 1, 4], [1, 2, 6]]", "0|1|4 1|2|6"),
        ("addEdge(adj, 0, 1);\naddEdge(adj, 1, 2);", "0|1|1 1|2|1"),
        (">>> G.edges()\nEdgeView([('a', 'b'), ('b', 'c')])", "a|b|1 b|c|1"),
        ("{'a': {'a': 0, 'b': 4}, 'b': {'a': 4, 'b': 0}}", "a|b|4"),
    ],
)
def test_python_means_what_it_would_build(text, expected):
    assert edges(text) == expected


def test_listed_vertices_are_kept():
    assert read("nodes = ['a', 'b', 'z']\nedges = [('a', 'b')]").drawing.isolated == ("z",)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("G = nx.cycle_graph(4)\nG.add_edge(0, 2)", "Line 1: .* would have to be run"),
        ("G.add_edge(0, 2)\nfor i in (3, 4):\n    G.add_edge(0, i)", "Line 2"),
        ("G.add_edge(0, 2)\nG[0][2]['weight'] = 5", "Line 2"),
        ("G.add_edge(0, 2)\nH.add_edge(1, 2)", "Line 2"),
        ("g = ig.Graph([(0, 1)], edge_attrs={'weight': [4]})", "Line 1"),
        ("{'edges': [(0, 1)], 'weights': [4]}", "each weight beside its edge"),
        ("a = [1, 2]\nb = [a, a]", "Line 2"),
        ("edges = [('a', 'b'), ('b', 'c')]\nweights = [4, 3]", "one graph"),
        ("graph = {'a': {'b': 4},\n'b': {", "Line 2: this is not whole"),
        ("x = " + "[" * 300 + "'a'" + "]" * 300, "Python"),
    ],
)
def test_a_program_that_is_more_than_data_is_refused(text, message):
    with pytest.raises(EdgeCoverError, match=message):
        read(text)


def test_nothing_is_run(tmp_path):
    with pytest.raises(EdgeCoverError):
        read(f"edges = [('a', open({str(tmp_path / 'made')!r}, 'w'))]")
    assert not any(tmp_path.iterdir())


def test_the_names_of_a_dozen_edges_are_no_titles_of_columns():
    named = {f"e{number}": ("hub", f"v{number}") for number in range(1, 13)}
    with pytest.raises(EdgeCoverError, match="looks like the name of an edge"):
        edges(str(named))
