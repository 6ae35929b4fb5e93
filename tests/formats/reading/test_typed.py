import pytest

from edgecover.drawing.model import Drawing, Edge
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import read_typed_edges


@pytest.mark.parametrize(
    ("line", "edge"),
    [
        *(
            (line, ("a", "b", "3"))
            for line in (
                *("a b 3", "a - b: 3", "a-b 3", "a-b:3", "a -- b  3", "a->b = 3", "a – b (3)"),
                *("a,b,3", "a, b, 3", "a;b;3", "a\tb\t3", "a,b 3", "a b: 3", "(a, b, 3)"),
                *('"a" "b" 3', "“a” “b” 3", "a b 3 # remark", "a - b, 3"),
            )
        ),
        *((line, ("a", "b", "1")) for line in ("a b", "a-b", "a - b", "a,b")),
        *((line, ("a", "b", "0.5")) for line in ("a b 0,5", "a-b 0,5", "a;b;0,5", "a - b: 0,5")),
        ("a b ½", ("a", "b", "1/2")),
        ("1 - 2", ("1", "2", "1")),
        ("1-2 3", ("1", "2", "3")),
        ("1,2,3", ("1", "2", "3")),
        ("New York - San José 3", ("New York", "San José", "3")),
        ("Room 1 - Room 2", ("Room 1", "Room 2", "1")),
        ("Saint-Denis Paris 3", ("Saint-Denis", "Paris", "3")),
        ("a' b' 3", ("a'", "b'", "3")),
    ],
)
def test_an_edge_may_be_typed_in_many_ways(line, edge):
    assert read_typed_edges(line).edges == (Edge(*edge),)


def test_empty_text_is_an_empty_drawing():
    assert read_typed_edges(" \n# nothing yet\n") == Drawing()


def test_order_and_lone_names_are_kept():
    assert read_typed_edges("z\r\nc b\r\na b 2").names == ("z", "c", "b", "a")


def test_the_text_is_never_a_matrix():
    assert read_typed_edges("0 1 2\n1 2 0\n2 0 0").names == ("0", "1", "2")


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("b a 2", 'the edge "b" – "a" is on line 1 already'),
        ("c c 2", "an edge needs two different vertices"),
        ("b c 1,234", '"1,234" can be read in two ways'),
    ],
)
def test_nothing_is_merged_dropped_or_guessed(line, fault):
    with pytest.raises(EdgeCoverError, match=f"^Line 2: {fault}"):
        read_typed_edges(f"a b 1\n{line}")


@pytest.mark.parametrize("line", ["a b c d", "a b x", "a b -1", "a - b: x", '"" b 1', "a - b - c"])
def test_a_bad_line_is_named(line):
    with pytest.raises(EdgeCoverError, match=r"^Line 2: "):
        read_typed_edges(f"x y\n{line}")
