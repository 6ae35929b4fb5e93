"""Steps of the proofs in docs/mathematics.md, tried on small games."""

from fractions import Fraction
from itertools import combinations, product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from scipy.optimize import linprog

from edgecover.allocations.lexicographic.descent import find_anchor
from edgecover.game import Game, solver_of
from tests.allocations.reference import graph_with_empty_core
from tests.support import brute_costs, graphs, weight

TRIANGLES = nx.disjoint_union(nx.cycle_graph(3), nx.cycle_graph(3))
each_empty_core = pytest.mark.parametrize(
    "graph",
    [
        TRIANGLES,
        nx.cycle_graph(5),
        *(
            graph_with_empty_core(kind, 7, seed)
            for kind in ("unit", "close", "narrow")
            for seed in range(3)
        ),
    ],
)


class Savings:
    def __init__(self, graph):
        self.alone = {v: min(weight(graph, v, u) for u in graph[v]) for v in graph}
        every = {
            (u, v): self.alone[u] + self.alone[v] - weight(graph, u, v) for u, v in graph.edges
        }
        self.of = {ends: saving for ends, saving in every.items() if saving > 0}

    def best_matching(self, members):
        matchings = [[]]
        for ends in filter(set(members).issuperset, self.of):
            matchings += [
                [*some, ends] for some in matchings if set(ends).isdisjoint(sum(some, ()))
            ]
        return max(matchings, key=lambda matching: sum(map(self.of.get, matching)))

    def most(self, members):
        return sum(map(self.of.get, self.best_matching(members)))

    def excess(self, members, x):
        return self.most(members) - sum(x[v] for v in members)


@given(graphs(most_vertices=6))
def test_no_cover_beats_the_best_matching(graph):
    savings = Savings(graph)
    for members, cost in brute_costs(graph).items():
        assert cost == sum(savings.alone[v] for v in members) - savings.most(members)


@given(graphs())
def test_an_optimal_dual_is_a_table_exactly_if_there_is_a_core(graph):
    savings, game = Savings(graph), Game(graph)
    y, matching = game.allocation("dual"), savings.best_matching(graph)
    pays_pairs = all(y[u] + y[v] == weight(graph, u, v) for u, v in matching)
    pays_alone = all(y[v] == savings.alone[v] for v in set(graph) - set(sum(matching, ())))
    assert (pays_pairs and pays_alone) == (game.ratio() == 1)


def discounts(graph, savings):
    return {v: savings.alone[v] - a for v, a in Game(graph).allocation("nucleolus").items()}


@each_empty_core
def test_the_maximal_filled_sets_are_disjoint_and_give_anchors(graph):
    savings = Savings(graph)
    odd = [set(some) for size in range(3, len(graph) + 1, 2) for some in combinations(graph, size)]
    inside = np.array([[some.issuperset(ends) for ends in savings.of] + [0] for some in odd], float)
    loads = np.array([[v in ends for ends in savings.of] + [-1] for v in graph], float)
    room = [(len(some) - 1) / 2 for some in odd]
    gains = np.array([*savings.of.values(), -savings.most(graph)], float)
    best = linprog(-gains, np.vstack([inside, loads]), room + [0] * len(graph))
    assert best.x[-1] < 1 - 1e-6
    filled = [some for some, left in zip(odd, room - inside @ best.x, strict=True) if left < 1e-7]
    maximal = [some for some in filled if not any(some < other for other in filled)]
    assert all(some.isdisjoint(other) for some, other in combinations(maximal, 2))
    x = discounts(graph, savings)
    for left_out in product(*maximal):
        anchor = set().union(*maximal) - set(left_out)
        assert savings.excess(anchor, x) == pytest.approx(-best.fun)


@each_empty_core
def test_a_coalitions_distance_from_the_anchor_is_a_constant_and_three_kinds_of_term(graph):
    savings, game = Savings(graph), Game(graph)
    anchor, players = find_anchor(solver_of(game)), game.players
    found = {v: Fraction(x, anchor.scale) for v, x in zip(players, anchor.x, strict=False)}
    blossoms = [
        ({players[i] for i in node.members}, anchor.ends[node.links[0]], node.links[0])
        for node in anchor.nodes
        if node.links
    ]

    def constant(members, x):
        matching = savings.best_matching(members)
        terms = [x[v] for v in set(members) - set(sum(matching, ()))]
        for u, v in matching:
            if not any({u, v} <= blossom for blossom, _, _ in blossoms):
                terms.append(x[u] + x[v] - savings.of[u, v])
        for blossom, ends, link in blossoms:
            z = Fraction(anchor.savings[link], anchor.scale) - sum(x[players[i]] for i in ends)
            terms += [z] * (len(blossom) // 2 - sum(map(blossom.issuperset, matching)))
        assert min(terms, default=0) >= 0
        return Fraction(anchor.excess, anchor.scale) - savings.excess(members, x) - sum(terms)

    elsewhere = discounts(graph, savings)
    for size in range(len(graph) + 1):
        for members in combinations(graph, size):
            assert constant(members, found) == constant(members, elsewhere) >= 0


def test_the_pair_must_be_matched_in_the_anchor():
    graph = nx.cycle_graph([1, 2, 3, 4, 5])
    savings = Savings(graph)
    x = discounts(graph, savings)
    worst = savings.excess([2, 3, 4, 5], x)
    assert worst - savings.excess([2, 3], x) == 1 - x[4] - x[5] == Fraction(1, 5)
    assert worst - savings.excess([2, 5], x) == Fraction(6, 5)
