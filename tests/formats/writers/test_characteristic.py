import re
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import coopgame
import numpy as np
import pytest
from hypothesis import given

from edgecover import Game
from edgecover.formats.writers.characteristic import to_costs
from edgecover.game import solver_of
from tests.support import brute_costs, graph_of, graphs


def exact_values(text):
    return [Fraction(line.split()[-1]) for line in text.splitlines() if not line.startswith("#")]


@given(graphs(most_vertices=6))
def test_both_orders_list_the_costs_of_brute_force(graph):
    costs, players = brute_costs(graph), list(graph)
    network = solver_of(Game(graph)).network
    by_size = [group for size in range(1, len(graph) + 1) for group in combinations(players, size)]
    binary = sorted(by_size, key=lambda group: sum(2 ** players.index(one) for one in group))
    for order in (by_size, binary):
        expected = [costs[frozenset(group)] for group in order]
        assert exact_values(to_costs(network, by_size=order is by_size)) == expected


@pytest.mark.parametrize("rule", ["nucleolus", "shapley", "tau"])
def test_the_files_own_recipe_gets_our_answers_from_coopgame(rule, tmp_path, monkeypatch):
    game = Game(graph_of([("a", "b", "1/3"), ("b", "c", "2/3"), ("c", "d", 1), ("b", "e", 2)]))
    text = to_costs(solver_of(game).network, by_size=False)
    monkeypatch.chdir(tmp_path)
    Path("FILE").write_text(text, encoding="utf-8")
    names = {"coopgame": coopgame, "numpy": np}
    names["profits"] = eval(re.search("profits is (.*)", text)[1], names)
    theirs = eval(re.search(rf"-numpy.array\(coopgame.{rule}.*", text)[0], names)
    assert list(theirs) == pytest.approx([float(share) for share in game.allocation(rule).values()])
