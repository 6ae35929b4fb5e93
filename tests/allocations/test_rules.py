"""What all four fair rules have in common."""

import random
from fractions import Fraction

import networkx as nx
import pytest

from benchmarks import graphs as families
from edgecover import Game, sample
from edgecover.errors import LimitError
from edgecover.progress import watched_by
from tests.allocations.reference import each_kind, random_graph
from tests.support import each_worked_example, graph_of

RULES = ["happy-nucleolus", "nucleolus", "nucleon", "shapley"]
each_rule = pytest.mark.parametrize("rule", RULES)


@each_rule
@each_worked_example
def test_worked_example(example, rule):
    shares = Game(graph_of(example["edges"])).allocation(rule)
    assert {player: str(share) for player, share in shares.items()} == example[rule]
    assert {type(share) for share in shares.values()} == {Fraction}


@each_rule
@each_kind
def test_relabelling_and_scaling_carry_the_shares_along(kind, rule):
    graph, factor = random_graph(kind, 9, seed=0), Fraction(10**20 + 1, 7)
    edges = [(f"p{v}", f"p{u}", w * factor) for u, v, w in graph.edges(data="weight")]
    random.Random(0).shuffle(edges)
    expected = {f"p{v}": share * factor for v, share in Game(graph).allocation(rule).items()}
    assert Game(graph_of(edges)).allocation(rule) == expected


@each_rule
@each_kind
def test_mirror_images_pay_the_same(kind, rule):
    half = list(random_graph(kind, 5, seed=1).edges(data="weight"))
    edges = [((side, u), (side, v), w) for u, v, w in half for side in "LR"]
    edges += [((side, 0), "hub", half[0][2]) for side in "LR"]
    shares = Game(graph_of(edges)).allocation(rule)
    assert [shares["L", v] for v in range(5)] == [shares["R", v] for v in range(5)]


@each_rule
@pytest.mark.parametrize("size", [2, 3, 6])
def test_free_edges_cost_nobody_anything(size, rule):
    game = Game(graph_of([(v, v + 1, 0) for v in range(size - 1)]))
    assert game.allocation(rule) == dict.fromkeys(range(size), 0)


@each_rule
def test_weights_beyond_the_range_of_a_double(rule):
    tiny, huge = Fraction(1, 10**400), Fraction(10**400)
    sides = [(0, 1), (1, 2), (0, 2)]
    edges = [(u, v, huge) for u, v in sides] + [(3, 4, tiny)]
    shares = Game(graph_of(edges)).allocation(rule)
    assert shares[0] == shares[1] == shares[2] > huge / 3
    assert shares[3] == shares[4] > 0
    assert sum(shares.values()) == (huge * 3 / 2 if rule == "happy-nucleolus" else 2 * huge) + tiny


@each_rule
def test_twenty_equal_players_pay_the_same(rule):
    game = Game(nx.disjoint_union_all([nx.cycle_graph(5)] * 4))
    share = Fraction(1, 2) if rule == "happy-nucleolus" else Fraction(3, 5)
    assert set(game.allocation(rule).values()) == {share}


@pytest.mark.parametrize(
    ("rule", "size", "message"),
    [
        ("happy-nucleolus", 10_001, 'limited to 10,000 players, not 10,001.*"dual"'),
        ("nucleolus", 10_002, "^The nucleolus is limited to 10,000"),
        ("nucleolus", 2_501, 'empty core.*2,500 players who pair up.*not 2,501.*"happy-nucleolus"'),
        ("nucleon", 2_502, '2,500 players who pair up to save, not 2,502.*"happy-nucleolus"'),
        ("shapley", 21, "limited to 20 players.*not 21.*--estimate"),
        ("tau", 10_001, "^The τ-value is limited to 10,000"),
    ],
)
def test_a_limit_says_what_to_use_instead(rule, size, message):
    with pytest.raises(LimitError, match=message):
        Game(nx.cycle_graph(size)).allocation(rule)


def test_what_the_samples_teach_about_the_rules_is_true():
    path, bipartite = Game(sample("path")), Game(sample("bipartite"))
    splits = [path.allocation(rule) for rule in ("nucleolus", "nucleon", "shapley")]
    assert all(path.check(split).in_core and splits.count(split) == 1 for split in splits)
    assert bipartite.ratio() == 1
    assert not bipartite.check(bipartite.allocation("shapley")).stable


def test_a_dense_game_is_limited_by_its_edges():
    with pytest.raises(
        LimitError, match=r"least-core value.*50,000 edges worth sharing, not 50,086"
    ):
        Game(nx.complete_graph(317)).least_core_value()


@pytest.mark.parametrize("rule", ["nucleolus", "nucleon"])
def test_the_levels_report_a_growing_part(rule):
    game, stages = Game(families.graph_with_empty_core("geometric", 60)), []
    with watched_by(stages.append):
        game.allocation(rule)
    levels = [stage for stage in stages if stage.startswith("Settling")]
    assert levels[:3] == ["Settling level 1", "Settling level 2", "Settling level 3"]
    parts = [stage.done for stage in levels]
    assert parts == sorted(set(parts)) and parts[0] == 0 and 0.8 < parts[-1] < 1
