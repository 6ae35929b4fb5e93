from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover import EdgeCoverError, Game
from tests.support import brute_costs, graphs

TRIANGLE = Game(nx.cycle_graph("abc"))


@given(graphs(), st.data())
def test_the_worst_coalition_is_the_worst_of_all(graph, data):
    game, costs = Game(graph), brute_costs(graph)
    nudges = st.sampled_from([0, 0, Fraction(1, 7), Fraction(-1, 3), 2, Fraction(1, 10**30)])
    shares = {player: share + data.draw(nudges) for player, share in game.allocation().items()}
    excess = {group: sum(shares[p] for p in group) - cost for group, cost in costs.items()}
    result = game.check(shares)
    assert result.excess == max(excess.values()) == excess[result.worst_coalition]
    assert bool(result.worst_coalition) == (result.excess > 0)
    assert result.stable == (result.excess == 0 and min(shares.values()) >= 0)
    assert result.in_core == (result.stable and excess[frozenset(graph)] == 0)


def test_a_negative_share_is_unstable_though_nobody_is_overcharged():
    result = TRIANGLE.check({"a": -1, "b": 0.5, "c": "1/2"})
    assert (result.stable, result.excess, result.worst_coalition) == (False, 0, frozenset())


def test_floats_add_up_as_they_print():
    game = Game(nx.Graph([("a", "b", {"weight": 0.3})]))
    assert game.check({"a": 0.1, "b": 0.2}).in_core


@pytest.mark.parametrize(
    ("allocation", "message"),
    [
        ({"a": 0, "b": 0}, 'no share for "c"'),
        ({"a": 0, "b": 0, "c": 0, "d": 0}, 'names "d"'),
        ({"a": 0, "b": "half", "c": 0}, 'share of "b": "half" is not a number'),
        ([0, 0, 0], "maps each player"),
    ],
)
def test_a_bad_allocation_says_why(allocation, message):
    with pytest.raises(EdgeCoverError, match=message):
        TRIANGLE.check(allocation)
