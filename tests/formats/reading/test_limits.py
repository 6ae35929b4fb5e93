"""Files that are too large, and files that are damaged."""

import gzip
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from edgecover.drawing.model import MAX_VERTICES
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats.reading import proposal, read_bytes, read_limited, read_typed_edges
from edgecover.formats.reading.limits import MAX_BYTES
from edgecover.formats.reading.shares.allocation import read_allocation
from edgecover.progress import watched_by
from tests.formats.reading import test_allocation, test_edge_table, test_graph_formats, test_matrix
from tests.formats.reading.reading_support import read, zipped

TOO_MUCH = {
    "bytes": lambda: b" " * (MAX_BYTES + 1),
    "gzip": lambda: gzip.compress(bytes(MAX_BYTES + 1), 1),
    "zip": lambda: zipped({"a.csv": bytes(MAX_BYTES + 1)}),
    "vertices": lambda: "".join(f"0 {n + 1}\n" for n in range(MAX_VERTICES)).encode(),
    "line": lambda: b"1," * 600_000,
    "Pajek claim": lambda: b"*Vertices 50001",
    "endless claim": lambda: b"*Vertices " + b"9" * 9000,
    "DIMACS claim": lambda: b"p edge 9 999999999",
    "Matrix Market claim": lambda: b"%%MatrixMarket matrix array real general\n99999 99999",
    "sparse6 claim": lambda: b":~~~~~~~~",
    "JSON depth": lambda: b'{"a":' * 101,
    "XML depth": lambda: b"<graphml>" + b"<a>" * 101,
    "XML beside the graph": lambda: b"<graphml>" + b"<a/>" * 1_100_000,
    "GML depth": lambda: b"graph [ " + b"a [ " * 101,
    "DOT depth": lambda: b"graph " + b"{" * 102,
    "digits": lambda: b"a b " + b"1" * 501,
    "exponent in JSON": lambda: b'[{"source": "a", "target": "b", "weight": 1e401}]',
}


@pytest.mark.parametrize("make", TOO_MUCH.values(), ids=TOO_MUCH)
def test_a_file_past_a_limit_is_refused(make):
    with pytest.raises(LimitError, match="past the limit"):
        read_bytes(make())


def test_no_more_than_the_limit_is_read_from_a_stream():
    stream = io.BytesIO(bytes(MAX_BYTES + 100))
    with pytest.raises(LimitError):
        read_limited(stream)
    assert stream.tell() == MAX_BYTES + 1


def test_the_limit_on_edges_counts_each_pair_once(monkeypatch):
    monkeypatch.setattr(proposal, "MAX_EDGES", 2)
    assert len(read("a b\nb a\nb c\nc c").drawing.edges) == 2
    with pytest.raises(LimitError, match="2 edges"):
        read("graph { a -- {b c d} }")


def test_a_long_read_reports_its_progress():
    stages = []
    with watched_by(stages.append):
        read("a b\n" * 50_001)
    assert "Reading the edges: 50,000 so far" in stages


SPECIMENS = [
    *test_edge_table.SPELLINGS.values(),
    *(text for _, text in test_matrix.TRIANGLES.values()),
    *(text for text, _ in test_graph_formats.FILES.values()),
    *test_allocation.FILES,
]
DEBRIS = st.binary(max_size=2) | st.sampled_from([bytes([c]) for c in b"\n\t \"',;:[]{}<>#*-01"])


@st.composite
def damaged_files(draw):
    data = draw(st.sampled_from(SPECIMENS)).encode()
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(DEBRIS) + data[start + draw(st.sampled_from([0, 1, 5, 999])) :]
    return data


@settings(max_examples=200)
@given(damaged_files())
def test_a_damaged_file_gives_a_sound_graph_or_one_line(data):
    for attempt in (
        lambda: read_bytes(data).drawing,
        lambda: read_typed_edges(data.decode("latin-1")),
    ):
        try:
            drawing = attempt()
        except EdgeCoverError as error:
            assert "\n" not in str(error)
        else:
            graph = drawing.graph()
            assert (len(graph), len(graph.edges)) == (len(drawing.names), len(drawing.edges))
            assert all(edge.u != edge.v and edge.value >= 0 for edge in drawing.edges)


@settings(max_examples=100)
@given(damaged_files())
def test_a_damaged_allocation_gives_shares_or_one_line(data):
    try:
        assert read_allocation(data, ["a", "b"])
    except EdgeCoverError as error:
        assert "\n" not in str(error)
