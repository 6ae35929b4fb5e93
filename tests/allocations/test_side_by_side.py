import subprocess
import sys
from fractions import Fraction

import networkx as nx
from hypothesis import given, settings

from edgecover import Game
from edgecover.allocations.rules import RULES
from edgecover.errors import UndefinedError
from tests.support import graphs


@given(graphs(most_vertices=6))
@settings(max_examples=15)
def test_compare_has_a_column_of_exact_shares_for_each_rule_with_an_answer(graph):
    game = Game(graph)
    frame, ranges = game.compare(), game.share_ranges()
    assert tuple(frame.index) == tuple(ranges) == game.players
    assert {type(share) for share in frame.to_numpy().flat} == {Fraction}
    for rule in RULES:
        try:
            shares = game.allocation(rule)
        except UndefinedError:
            assert rule not in frame
        else:
            assert frame[rule].to_dict() == shares
    for player, (low, high) in ranges.items():
        assert low <= frame["dual"][player] <= high
        assert low <= frame["happy-nucleolus"][player] <= high


def test_compare_leaves_out_what_is_undefined_or_too_large():
    assert list(Game(nx.cycle_graph(21)).compare()) == list(RULES)[:4]


def test_players_that_are_tuples_stay_one_level_of_the_index():
    frame = Game(nx.grid_2d_graph(2, 2)).compare()
    assert (frame.index.nlevels, frame.index[1]) == (1, (0, 1))


def test_share_ranges_of_a_path():
    ranges = Game([("a", "b", 2), ("b", "c", 3), ("c", "d", 4)]).share_ranges()
    assert ranges == {"a": (0, 2), "b": (0, 2), "c": (0, 3), "d": (1, 4)}


def test_pandas_is_loaded_only_for_compare():
    code = (
        "import sys, edgecover; game = edgecover.Game([(1, 2)]); game.share_ranges()\n"
        "assert 'pandas' not in sys.modules; game.compare(); assert 'pandas' in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_an_estimate_prints_on_weights_that_no_float_holds():
    edges = [(i, i + 1, f"{1 + i % 2 / 10}e400") for i in range(21)]
    assert "e+39" in repr(Game(edges).shapley_estimate()).split("±")[1]
