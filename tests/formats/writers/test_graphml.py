import networkx as nx
from hypothesis import given

from edgecover.formats.writers.graphml import to_graphml
from tests.formats.reading.reading_support import FILE_NAMES, drawings, edges, read
from tests.support import drawing_of

THIRD = drawing_of([("a", "b", "1/3")])


@given(drawings(FILE_NAMES))
def test_graphml_reads_back_equal(drawing):
    assert read(to_graphml(drawing)).drawing == drawing


def test_other_tools_see_numeric_weights():
    assert nx.parse_graphml(to_graphml(THIRD))["a"]["b"]["weight"] == 1 / 3


def test_a_weight_changed_in_another_tool_wins_over_the_exact_one():
    graph = nx.parse_graphml(to_graphml(THIRD))
    assert edges("\n".join(nx.generate_graphml(graph))) == "a|b|1/3"
    graph["a"]["b"]["weight"] = 2.0
    assert edges("\n".join(nx.generate_graphml(graph))) == "a|b|2.0"


def test_networkx_reads_the_names_though_the_schema_allows_no_space_in_an_id():
    graph = nx.parse_graphml(to_graphml(drawing_of([("New York", "R&D (2)", "1")])))
    assert list(graph) == ["New York", "R&D (2)"]
