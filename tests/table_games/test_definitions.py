"""Each answer against its definition, by brute force or by another solver."""

from fractions import Fraction
from itertools import combinations, permutations
from math import factorial
from random import Random

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from edgecover import EdgeCoverError, Game, TableGame
from edgecover.game import solver_of
from edgecover.table_games import core, graph_games, marginals, nucleolus
from edgecover.table_games.game import table_of


def coalitions(players, least=1):
    return [s for size in range(least, len(players) + 1) for s in combinations(players, size)]


@st.composite
def games(draw, least=-2):
    """Few distinct values, so that ties are common. A slope makes imputations likely."""
    players, kind = "ABCDE"[: draw(st.integers(2, 5))], draw(st.sampled_from(["cost", "profit"]))
    slope, unit = draw(st.integers(0, 3)), draw(st.sampled_from([1, Fraction(1, 3)]))
    base = (lambda s: 2 * slope) if kind == "cost" else (lambda s: slope * (len(s) - 1))
    values = {s: (base(s) + draw(st.integers(least, 3))) * unit for s in coalitions(players)}
    return TableGame(values, kind)


@st.composite
def graphs(draw):
    graph = nx.path_graph(draw(st.integers(3, 6)))
    graph.add_edges_from(pair for pair in combinations(graph, 2) if draw(st.booleans()))
    for _, _, data in graph.edges(data=True):
        data["weight"] = Fraction(draw(st.integers(0, 6)), 2)
    return graph


def sign(game):
    return 1 if game.kind == "cost" else -1


def slack(game, coalition, shares):
    return sign(game) * (game.value(coalition) - sum(shares[player] for player in coalition))


def incidence(game, collection):
    return np.array([[player in s for player in game.players] for s in collection], dtype=float)


def is_balanced(game, positive, optional=()):
    """Kohlberg's test: some weights, positive on the first list, load all players alike."""
    rows = incidence(game, [*positive, *optional]).T
    bounds = [(1, None)] * len(positive) + [(0, None)] * len(optional) + [(None, None)]
    matrix = np.hstack([rows, -np.ones((len(rows), 1))])
    return linprog(
        np.zeros(len(bounds)), A_eq=matrix, b_eq=np.zeros(len(rows)), bounds=bounds
    ).success


@given(games(), st.sampled_from(["nucleolus", "prenucleolus"]))
def test_the_nucleoli_meet_kohlbergs_criterion(game, rule):
    alone = sum(game.value([player]) for player in game.players)
    if rule == "nucleolus" and sign(game) * (alone - game.value(game.players)) < 0:
        with pytest.raises(EdgeCoverError, match="no imputation"):
            game.allocation(rule)
        return
    shares = game.allocation(rule)
    assert sum(shares.values()) == game.value(game.players)
    slacks = {s: slack(game, s, shares) for s in coalitions(game.players)[:-1]}
    singles = [(player,) for player in game.players] if rule == "nucleolus" else []
    assert all(slacks[s] >= 0 for s in singles)
    for level in set(slacks.values()):
        worst = [s for s in slacks if slacks[s] <= level]
        assert is_balanced(game, worst, [s for s in singles if not slacks[s]])


@given(games())
def test_the_levels_rise_and_settle_each_player_once(game):
    table = table_of(game)
    shares, levels = nucleolus.prenucleolus(table)
    assert levels[0].slack == game.least_core_value()
    assert [level.slack for level in levels] == sorted({level.slack for level in levels})
    assert sorted(p for level in levels for p in level.settled) == list(range(table.size))
    for level in levels:
        assert {table.slack(mask, shares) for mask in level.coalitions} == {level.slack}


@given(games())
def test_the_core_has_a_member_or_a_witness(game):
    collection = game.balanced_collection()
    assert game.core_is_empty() == (collection is not None)
    if collection is None:
        assert game.check(game.allocation("prenucleolus")).in_core
        return
    assert min(collection.values()) > 0
    assert all(sum(w for s, w in collection.items() if p in s) == 1 for p in game.players)
    worth = sum(weight * game.value(s) for s, weight in collection.items())
    assert sign(game) * worth < sign(game) * game.value(game.players)


@given(games())
def test_shapley_and_banzhaf_are_means_of_marginals(game):
    players, table = game.players, table_of(game)
    orders = [marginals.in_order(table, order) for order in permutations(range(len(players)))]
    for i, player in enumerate(players):
        others = coalitions([p for p in players if p != player], least=0)
        added = {s: game.value([*s, player]) - game.value(s) for s in others}
        ways = {s: factorial(len(s)) * factorial(len(players) - len(s) - 1) for s in others}
        shapley = sum(added[s] * ways[s] for s in others) / len(orders)
        assert game.allocation("shapley")[player] == shapley
        assert sum(order[i] for order in orders) / len(orders) == shapley
        assert game.allocation("banzhaf")[player] == sum(added.values()) / len(others)


@given(games())
def test_tau_lies_between_utopia_and_rights_or_is_refused(game):
    def profit(s):
        return -sign(game) * game.value(s)

    players, whole = game.players, profit(game.players)
    utopia = {p: whole - profit(set(players) - {p}) for p in players}
    rights = {
        p: max(
            profit(s) - sum(utopia[q] for q in s if q != p) for s in coalitions(players) if p in s
        )
        for p in players
    }
    low, high = sum(rights.values()), sum(utopia.values())
    if any(rights[p] > utopia[p] for p in players) or not low <= whole <= high:
        with pytest.raises(EdgeCoverError, match="not quasi-balanced"):
            game.allocation("tau")
        return
    part = (whole - low) / (high - low) if high > low else 0
    expected = {p: -sign(game) * (rights[p] + part * (utopia[p] - rights[p])) for p in players}
    assert game.allocation("tau") == expected


@given(games())
def test_convexity_has_a_witness(game):
    sets, table = list(map(set, coalitions(game.players))), table_of(game)
    assert game.is_convex() == all(
        sign(game) * (game.value(s) + game.value(t) - game.value(s | t) - game.value(s & t)) >= 0
        for s, t in combinations(sets, 2)
    )
    if witness := marginals.convexity_witness(table):
        player, smaller, larger = witness
        assert smaller & larger == smaller and not larger >> player & 1
        before, after = (marginals.marginal(table, player, mask) for mask in (smaller, larger))
        assert sign(game) * after > sign(game) * before


@given(games(least=1))
def test_the_best_alpha_is_the_programs_optimum(game):
    sets, whole = coalitions(game.players), game.value(game.players)
    costs = [float(sign(game) * game.value(s)) for s in sets]
    most = -linprog(
        -np.ones(len(game.players)), incidence(game, sets), costs, bounds=(None, None)
    ).fun
    assert game.ratio() == pytest.approx(most / whole if game.kind == "cost" else whole / -most)
    assert (game.ratio() < 1) == game.core_is_empty()


@given(games())
def test_a_range_is_the_least_and_the_most_in_the_core(game):
    if game.core_is_empty():
        assert game.balanced_collection()
        return
    sets = coalitions(game.players)
    rows, costs = incidence(game, sets), [float(sign(game) * game.value(s)) for s in sets]
    for unit, span in zip(
        np.eye(len(game.players)), core.share_ranges(table_of(game)), strict=True
    ):
        goals = (
            linprog(way * unit, rows, costs, rows[-1:], costs[-1:], (None, None)) for way in (1, -1)
        )
        assert list(span) == pytest.approx(sorted(sign(game) * goal.x @ unit for goal in goals))


@given(games(), st.lists(st.integers(-3, 6), min_size=5, max_size=5))
def test_check_finds_the_worst_coalition(game, amounts):
    shares = dict(zip(game.players, amounts, strict=False))
    check = game.check(shares)
    excess = max(-slack(game, s, shares) for s in coalitions(game.players, least=0))
    assert check.excess == excess == -slack(game, check.worst_coalition, shares)
    assert check.stable == (not excess) == (not check.worst_coalition)
    assert check.in_core == (check.stable and sum(shares.values()) == game.value(game.players))


@given(games(), st.sampled_from([2**41, 2**58, 10**30, 10**400, Fraction(1, 10**40 + 1)]))
def test_long_numbers_do_not_overflow(game, factor):
    """A shift of each player's values, too large for floats to see the game beside it."""
    values = {s: (game.value(s) + len(s) * 10**20) * factor for s in coalitions(game.players)}
    scaled = {s: game.value(s) * factor for s in values}
    for large, shift in ((TableGame(values, game.kind), 10**20), (TableGame(scaled, game.kind), 0)):
        for rule in ("shapley", "banzhaf", "prenucleolus"):
            expected = {p: (a + shift) * factor for p, a in game.allocation(rule).items()}
            assert large.allocation(rule) == expected
        assert large.is_convex() == game.is_convex()


@pytest.mark.parametrize("seed", range(4))
def test_the_nucleolus_of_larger_games_agrees_with_a_peer(seed):
    coopgame = pytest.importorskip("coopgame")
    chance = Random(seed)
    weights = {player: chance.randint(1, 4 + 9 * seed) for player in range(11)}
    game = TableGame.voting(sum(weights.values()) // 2 + 1, weights)
    losses = [float(-unit) for unit in table_of(game).units[1:]]
    theirs = coopgame.cost_nucleolus(coopgame.Game(losses))
    ours = [float(-share) for share in game.allocation("nucleolus").values()]
    assert ours == pytest.approx(list(getattr(theirs, "allocation", theirs)), abs=1e-6)


@given(graphs())
def test_the_table_of_an_edge_cover_game_is_that_game(graph):
    game = Game(graph)
    table = game.table()
    assert all(table.value(s) == game.cost(s) for s in coalitions(game.players))
    assert table.least_core_value() == game.least_core_value()
    assert not game.cover().cost or table.ratio() == game.ratio()
    for rule in ("shapley", "nucleolus"):
        assert table.allocation(rule) == game.allocation(rule)
    collection = graph_games.cover_collection(game.fractional_cover())
    assert all(sum(w for s, w in collection.items() if p in s) == 1 for p in game.players)
    assert sum(w * game.cost(s) for s, w in collection.items()) == game.fractional_cover().cost


@given(graphs())
def test_the_savings_game_is_the_cover_game_from_the_other_side(graph):
    game = Game(graph)
    savings = graph_games.savings(solver_of(game).network)
    for s in coalitions(game.players):
        assert sum(game.cost([p]) for p in s) - savings.value(savings.mask(s)) == game.cost(s)


@given(graphs(), st.sampled_from([1, 10**25]))
def test_graph_games_agree_with_networkx(graph, factor):
    graph.add_weighted_edges_from(("source", vertex, 2) for vertex in list(graph))
    for _, _, data in graph.edges(data=True):
        data["weight"] = int(2 * factor * data["weight"])
    matching, trees = TableGame.matching(graph), TableGame.spanning_tree(graph, "source")
    for s in coalitions(trees.players):
        pairs = nx.max_weight_matching(graph.subgraph(s))
        assert matching.value(s) == sum(graph.edges[pair]["weight"] for pair in pairs)
        tree = nx.minimum_spanning_tree(graph.subgraph([*s, "source"]))
        assert trees.value(s) == sum(weight for _, _, weight in tree.edges(data="weight"))


def test_a_vertex_without_edges_is_a_null_player_of_a_matching_game():
    graph = nx.Graph([("a", "b")])
    graph.add_node("z")
    assert TableGame.matching(graph).allocation("shapley")["z"] == 0


PAIR = {("A",): 1, ("B",): 2, ("A", "B"): 4}


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: TableGame(PAIR), "kind of game is not stated"),
        (lambda: TableGame(PAIR, "value"), '"cost" or "profit", not "value"'),
        (lambda: TableGame({("A",): 1, ("A", "B"): 4}, "cost"), "for the coalition {B}."),
        (lambda: TableGame(PAIR | {("B", "A"): 4}, "cost"), "{B, A} is given a second time"),
        (lambda: TableGame(PAIR | {("A", "A"): 4}, "cost"), "names a player twice"),
        (lambda: TableGame(PAIR | {(): 1}, "cost"), "must be 0"),
        (lambda: TableGame(PAIR | {("B",): "x"}, "cost"), '{B} has no usable value: "x"'),
        (lambda: TableGame({"A": 1}, "cost"), "not a tuple"),
        (lambda: TableGame({("A",): 1}, "cost"), "at least two"),
        (lambda: TableGame({(i,): 1 for i in range(1, 17)}, "cost"), '"16" is the sixteenth'),
        (lambda: TableGame(PAIR, "cost").allocation("dual"), 'no rule "dual"'),
        (lambda: TableGame(PAIR, "cost").value("AC"), 'names "C"'),
        (lambda: TableGame(PAIR, "cost").check({"A": 1}), 'no share for "B"'),
        (lambda: TableGame(PAIR | {("A",): -1}, "cost").ratio(), "c({A}) = -1"),
        (lambda: TableGame(PAIR | {("A", "B"): 0}, "cost").ratio(), "not positive"),
        (lambda: TableGame.airport({"A": 1, "B": -1}), 'need of "B": "-1" is negative'),
        (lambda: TableGame.airport([1, 2]), "a dict from each player"),
        (lambda: TableGame.bankruptcy(9, {"A": 1, "B": 2}), "more than all claims"),
        (lambda: TableGame.voting(0, {"A": 1, "B": 2}), "quota must be positive"),
        (lambda: TableGame.gloves("AB", "B"), '"B" is listed twice'),
        (lambda: TableGame.gloves(2, 1), "list of the players"),
        (lambda: TableGame.spanning_tree(nx.path_graph(3), 0), "{2} has no tree"),
        (lambda: TableGame.spanning_tree(nx.path_graph(3), 7), '"7" is not a vertex'),
        (lambda: Game(nx.path_graph(40)).table(), "limited to 15 players"),
    ],
)
def test_bad_input_gets_one_line(call, words):
    with pytest.raises(EdgeCoverError) as caught:
        call()
    assert words in str(caught.value) and "\n" not in str(caught.value)
