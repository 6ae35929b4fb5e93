"""A random graph in a random spelling gives that graph, or else a refusal."""

from contextlib import suppress
from itertools import combinations, pairwise, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import AmbiguousFileError
from tests.formats.reading.reading_support import read
from tests.formats.reading.spellings import (
    ENDINGS,
    KNOWN,
    NAMES,
    OPENINGS,
    PAIRS,
    SURROUNDINGS,
    UNKNOWN,
    listed,
)

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "cp1252"]
EDGES = [("A", "B", 4), ("A", "C", 3), ("B", "C", 6), ("B", "E", 7), ("C", "D", 5), ("D", "E", 2)]


@st.composite
def files(draw, spellings, name_lists):
    spelling = draw(st.sampled_from(spellings))
    names = list("12345678") if spelling.is_numbered else draw(st.sampled_from(name_lists))
    names = names[: draw(st.integers(4, 8))]
    path = {frozenset(pair) for pair in pairwise(draw(st.permutations(names)))}
    pairs = [pair for pair in combinations(names, 2) if set(pair) in path or draw(st.booleans())]
    weights = st.integers(1, 40 if spelling.is_weighted else 1)
    edges = [(u, v, draw(weights)) for u, v in pairs]
    text = draw(st.sampled_from(SURROUNDINGS)).replace("@", spelling.write(names, edges))
    text = text.replace("\n", draw(st.sampled_from(["\n", "\r\n", "\r"])))
    try:
        return text.encode(draw(st.sampled_from(ENCODINGS))), edges
    except UnicodeEncodeError:
        return text.encode(), edges


def assert_reads(data, edges):
    found = {edge.ends: edge.value for edge in read(data).drawing.edges}
    assert found == {frozenset((u, v)): weight for u, v, weight in edges}


@pytest.mark.parametrize("spelling", KNOWN, ids=repr)
def test_each_ordinary_spelling_is_read(spelling):
    names = dict(zip("ABCDE", "12345" if spelling.is_numbered else "ABCDE", strict=True))
    edges = [(names[u], names[v], w if spelling.is_weighted else 1) for u, v, w in EDGES]
    assert_reads(spelling.write(list(names.values()), edges), edges)


@settings(max_examples=120)
@given(files(KNOWN, NAMES))
def test_a_known_spelling_gives_its_graph_or_a_question(file):
    with suppress(AmbiguousFileError):
        assert_reads(*file)


# With digits for names, `12 4` is a sound edge list, whatever its writer meant.
@settings(max_examples=150)
@given(files(UNKNOWN, [names for names in NAMES if not names[0].isdigit()]))
def test_an_unknown_spelling_gives_its_graph_or_a_refusal(file):
    with suppress(EdgeCoverError):
        assert_reads(*file)


@pytest.mark.parametrize("opening", OPENINGS)
def test_any_mix_of_decorations_gives_its_graph_or_a_refusal(opening):
    for pair, ending in product(PAIRS, ENDINGS):
        edges = [(u, v, weight if ending else 1) for u, v, weight in EDGES]
        with suppress(EdgeCoverError):
            assert_reads(listed(opening + pair + ending).write("ABCDE", edges), edges)
