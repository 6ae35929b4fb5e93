"""A random graph that a program wrote is read back as that graph."""

from random import Random

import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.catalog import GRAPHS
from edgecover.formats.exporting import export
from tests.formats.reading.generated import (
    AWKWARD_NAMES,
    TOOL_WRITERS,
    as_csv,
    as_workbook,
    graph_of,
    headed_rows,
    matrix_rows,
    random_edges,
    tool_file,
)
from tests.formats.reading.reading_support import outcomes, read, weights
from tests.support import drawing_of


@pytest.mark.parametrize("rows_of", [headed_rows, matrix_rows])
@pytest.mark.parametrize(
    ("write", "files"),
    [(as_csv, 200), (lambda _, rows: as_workbook(rows), 25)],
    ids=["csv", "xlsx"],
)
def test_a_table_with_awkward_names_is_read_whole_with_no_question(rows_of, write, files):
    for random in map(Random, range(files)):
        edges = random_edges(random, AWKWARD_NAMES)
        rows = rows_of(random, edges)
        data = write(random, rows)
        assert weights(data) == graph_of(edges), rows
        assert not read(data).unused, rows


@pytest.mark.parametrize("kind", GRAPHS)
@pytest.mark.parametrize("for_people", [False, True])
def test_each_export_that_holds_a_graph_is_read_with_no_question(kind, for_people):
    for random in map(Random, range(40)):
        edges = random_edges(random, AWKWARD_NAMES)
        drawing = drawing_of([(u, v, str(weight)) for u, v, weight in edges])
        assert weights(export(kind, drawing, for_people=for_people)) == graph_of(edges), edges


@pytest.mark.parametrize("name", TOOL_WRITERS)
def test_a_file_of_networkx_or_pandas_may_ask_but_never_gives_another_graph(name):
    for random in map(Random, range(15)):
        data, graph = tool_file(random, name)
        # Between spaces, nothing tells where `New York` ends.
        is_lost = name.endswith(".edgelist") and any(" " in end for ends in graph for end in ends)
        try:
            found = weights(data, name)
        except EdgeCoverError:
            assert is_lost or graph in outcomes(data, name), data
        else:
            assert found == graph, data
