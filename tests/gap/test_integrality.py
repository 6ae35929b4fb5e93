import pickle
from fractions import Fraction
from functools import cache
from itertools import combinations, product
from random import Random

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

from edgecover.game import Game, solver_of
from edgecover.gap.integrality import gap_for, gap_of
from tests.gap.gap_support import awkward_graph, brute_lengths, is_odd_cycle, strands, with_ears
from tests.support import each_worked_example, graph_of, graphs


def check_witness(graph, gap):
    if gap.lower == 1:
        assert gap.cycle is None and gap.weights is None
        return
    assert is_odd_cycle(graph, gap.cycle) and not strands(graph, gap.cycle)
    worst = nx.Graph([(u, v, {"weight": weight}) for (u, v), weight in gap.weights.items()])
    assert worst.number_of_edges() == graph.number_of_edges()
    assert Game(worst).ratio() == 1 / gap.lower


def gap_by_odd_sets(graph):
    """With no word of cycles: the most by which a half-integral cover misses an odd-set inequality.

    Those inequalities describe the hull of the covers (Edmonds), and the LP's corners are
    half-integral, so this is the least factor that lifts every fractional cover into the hull.
    """
    bit = {vertex: 1 << i for i, vertex in enumerate(graph)}
    ends = np.array([bit[u] | bit[v] for u, v in graph.edges])
    halves = every_choice_of_halves(len(ends))
    covers = halves[(halves @ touching(ends, bit.values()) >= 2).all(axis=1)]
    odd_sets = [members for members in range(1 << len(graph)) if members.bit_count() % 2]
    least = (covers @ touching(ends, odd_sets)).min(axis=0)
    needs = (members.bit_count() + 1 for members in odd_sets)
    return max(1, *map(Fraction, needs, map(int, least)))


@cache
def every_choice_of_halves(edges):
    return np.indices((3,) * edges, dtype=np.float32).reshape(edges, -1).T


def touching(ends, sets):
    return (ends[:, None] & np.array(list(sets)) > 0).astype(np.float32)


def test_the_exact_formula_holds_on_the_atlas_and_the_papers_on_345_of_474():
    atlas = [g for g in nx.graph_atlas_g() if 1 <= g.number_of_edges() <= 10 and nx.is_connected(g)]
    pairs = [(Game(graph).gap(), gap_by_odd_sets(graph)) for graph in atlas]
    assert len(pairs) == 474
    assert [gap.exact for gap, _ in pairs] == [truth for _, truth in pairs]
    assert all(gap.bound >= truth for gap, truth in pairs)
    assert sum(gap.bound == truth for gap, truth in pairs) == 345


@each_worked_example
def test_worked_examples(example):
    gap = Game(graph_of(example["edges"])).gap()
    assert (gap.odd_girth, gap.exact) == (example["odd_girth"], Fraction(example["gap"]))


@given(graphs())
def test_no_weights_beat_the_gap_and_the_worst_ones_reach_it(graph):
    game = Game(graph)
    gap = game.gap()
    assert game.ratio() >= 1 / gap.exact
    assert pickle.loads(pickle.dumps(gap)) == gap
    check_witness(graph, gap)


def test_awkward_graphs_agree_with_a_list_of_all_cycles_whatever_the_budget():
    unfinished = 0
    for seed in range(200):
        graph = awkward_graph(seed, 3 + seed % 6, 4)
        game, (girth, removable) = Game(graph), brute_lengths(graph)
        gap, hurried = game.gap(), gap_of(solver_of(game).network, budget=seed % 2 * 31_000)
        assert (gap.odd_girth, gap.exact) == (girth, gap_for(removable))
        assert hurried.lower <= gap.exact <= hurried.upper <= gap.bound
        check_witness(graph, gap)
        check_witness(graph, hurried)
        unfinished += hurried.exact is None
    assert unfinished > 20


def ring_of(clauses):
    """The graph of the hardness proof. A literal is a number, and its opposite is its negative."""
    layers = [[(k, j) for j in range(len(clause))] for k, clause in enumerate(clauses)]
    graph = nx.Graph(pair for k in range(len(layers)) for pair in product(layers[k - 1], layers[k]))
    for a, b in combinations(list(graph), 2):
        if clauses[a[0]][a[1]] == -clauses[b[0]][b[1]]:
            graph.add_edges_from(product([a, b], [(a, b, 0), (a, b, 1)]))
    return graph


def test_some_weights_empty_the_core_of_a_formulas_ring_exactly_when_it_can_be_satisfied():
    chance, answers = Random(0), set()
    for _ in range(40):
        pairs = [chance.choices([1, -1, 2, -2], k=2) for _ in range(chance.choice([3, 5]))]
        clauses = [(first, first, second) for first, second in pairs]
        truths = product([1, -1], [2, -2])
        satisfiable = any(all(set(true) & set(clause) for clause in clauses) for true in truths)
        assert (Game(ring_of(clauses)).gap().exact > 1) == satisfiable
        answers.add(satisfiable)
    assert answers == {True, False}


def test_with_shorter_clauses_a_satisfying_cycle_may_strand_a_vertex():
    assert Game(ring_of([(1,), (2,), (3, 4)])).gap().exact == 1


def complete_with_pendants(size, pendants):
    graph = nx.complete_graph(size)
    graph.add_edges_from((i, size + i) for i in range(pendants))
    return graph


def grid_with_spoilt_diagonals():
    graph, diagonals = nx.grid_2d_graph(7, 8), [((1, 1), (2, 2)), ((4, 5), (5, 6))]
    graph.add_edges_from(diagonals)
    return with_ears(graph, diagonals)


def dense_graph_with_a_spoilt_detour():
    graph = nx.complete_bipartite_graph(25, 25)
    nx.add_path(graph, [0, *"abcdefgh", 1])
    return with_ears(graph, [("b", "g")])


@pytest.mark.parametrize(
    ("graph", "exact"),
    [
        (complete_with_pendants(31, 29), 1),
        (complete_with_pendants(31, 28), Fraction(4, 3)),
        (nx.complete_multipartite_graph(1, 1, 58), 1),
        (grid_with_spoilt_diagonals(), 1),
        (dense_graph_with_a_spoilt_detour(), 1),
        (with_ears(nx.cycle_graph(15), nx.cycle_graph(15).edges), 1),
        (nx.disjoint_union(nx.complete_graph(4), nx.cycle_graph(55)), Fraction(56, 55)),
    ],
)
def test_graphs_with_countless_useless_paths_are_settled(graph, exact):
    assert Game(graph).gap().exact == exact
