"""Text that passes for edges or neighbours. Each case needs one guess, and no other catches it."""

import networkx as nx
import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.free_text.grids import grid_in
from edgecover.formats.reading.spelling.notation import edges_in
from tests.formats.reading.reading_support import edges, notes, read


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"1": [2, 4, 3, 5], "2": [1, 4], "3": [1, 5]}', "looks like a weight"),
        ("1: a, b, 2\n2: b, c, 3\n3: c, d, 1", "may not list neighbours"),
        ("Title: Roads\nAuthor: Ann", "may not list neighbours"),
        ("Edge: a, b\nb: c, d", "may not list neighbours"),
        ("a: b x4\na: c x5\nb: c x2", "may not list neighbours"),
        ("S: ab, bc, cd", "may not list neighbours"),
        ("[[1, 2, 3], [2], [3]]", "holds no graph"),
        ('[["a", "b"], [["b", "c"]]]', "holds no graph"),
        ("1 - 2\n2 - 3\nWeights: (3, 4)", "may be part of the graph"),
    ],
)
def test_a_lookalike_is_not_read_as_a_graph(text, cause):
    with pytest.raises(EdgeCoverError, match=cause):
        read(text)


@pytest.mark.parametrize("line", ["1 - 2 - 3", "Ann Lee and Bob Ray went home", "E = {12, 13, 23}"])
def test_a_lookalike_is_no_typed_edge(line):
    assert edges_in(line) is None


def test_a_flat_list_is_no_matrix():
    assert grid_in("[0, 1, 1, 0]") is None


def test_hyphenated_names_in_a_table_stay_whole():
    text = "Ann-Marie,Jean-Luc\nJean-Luc,Mary-Jo"
    assert edges(text) == "Ann-Marie|Jean-Luc|1 Jean-Luc|Mary-Jo|1"


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
def test_graphml_tells_of_directions_only_if_it_has_them(kind):
    text = "\n".join(nx.generate_graphml(kind([("a", "b")])))
    assert ("Directed edges" in notes(text)) == (kind is nx.DiGraph)
