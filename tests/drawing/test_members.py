import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.drawing.members import members_text, parse_members


@pytest.mark.parametrize("text", ["a, b", "a b", "{a,b}", "ab", "A; b", " a,,b, a"])
def test_the_ways_to_type_two_letters(text):
    assert parse_members(text, list("abc")) == ["a", "b"]


def test_names_with_spaces_and_commas():
    names = ["New York", "Troy", "Paris, Texas", "1", "2"]
    assert parse_members('new york, "Paris, Texas"', names) == ["New York", "Paris, Texas"]
    assert parse_members("Paris, Texas", names) == ["Paris, Texas"]
    assert parse_members("12, Troy Rome", names) == ["12", "Troy", "Rome"]


@given(st.lists(st.text('ab ,;"{}', min_size=1).filter(lambda t: t == t.strip()), unique=True))
def test_any_names_read_back(names):
    assert parse_members(members_text(names), names) == names
