import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.bargaining import (
    Accept,
    Grant,
    Leave,
    Market,
    Offer,
    State,
    Subsidy,
    Table,
    market_of,
    payments,
    play,
    state_of,
)
from edgecover.bargaining.steps import FEWEST_STEPS, MOST_STEPS
from edgecover.drawing.model import Drawing, Vertex
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_number
from edgecover.formats.samples import sample, samples
from tests.bargaining.bargaining_support import (
    costs_as_played,
    drawings,
    is_in_the_core,
    markets,
    spelt,
)
from tests.support import brute_costs, brute_fractional, graph_of


def largest_saving(market):
    return max(max(savings.values(), default=0) for savings in market.savings)


def weights(market):
    return " ".join(market.money(road.weight) for road in market.roads)


@given(markets(), st.randoms(use_true_random=True))
def test_after_any_moves_settled_means_in_the_core_and_no_share_is_negative(market, chance):
    costs, table = costs_as_played(market), Table()
    assert market.alone == tuple(costs[player,] for player in market.players)
    for _ in range(40):
        u, v = chance.sample(chance.choice(market.roads)[:2], 2)
        shares, deal = market.offer_range(u, v), table.deal_of(u)
        if deal and v in deal.ends:
            table = play(market, table, Leave(u, v))
        elif shares:
            pays = chance.choice([shares[0], shares[-1], shares[len(shares) // 2], *shares[::5]])
            table = play(market, table, Offer(u, v, pays))
            table = play(market, table, Accept(v, u, market.prices[u][v] - pays))
        paid = payments(market, table)
        assert all(0 <= own <= alone for own, alone in zip(paid, market.alone, strict=True))
        assert (state_of(market, table) == State.SETTLED) == is_in_the_core(costs, paid)


@given(drawings())
def test_the_least_subsidy_is_the_cost_of_stability(drawing):
    least, twice = market_of(drawing, Subsidy.LEAST), market_of(drawing, Subsidy.TWICE)
    graph = graph_of(least.roads)
    assert least.subsidy_total == brute_costs(graph)[frozenset(graph)] - brute_fractional(graph)
    assert least.subsidy_total <= twice.subsidy_total <= 2 * least.subsidy_total
    assert [grant.players for grant in twice.grants] == [grant.players for grant in least.grants]
    assert replace(twice, subsidy=Subsidy.NONE, grants=()) == market_of(drawing)


@given(drawings())
def test_any_weights_give_a_market_that_a_phone_can_play(drawing):
    market = market_of(drawing, Subsidy.TWICE)
    plain = replace(market, grants=())
    assert largest_saving(plain) == 0 or FEWEST_STEPS <= largest_saving(plain) <= MOST_STEPS + 6
    assert sum(plain.alone) < 2**53
    played = [parse_number(text) for text in weights(market).split()]
    assert played == [road.weight * market.step for road in market.roads]
    assert market.rounded == (played != [edge.value for edge in drawing.edges])
    assert Market.from_document(json.loads(json.dumps(market.to_document()))) == market


def test_no_sample_is_rounded_and_each_has_few_steps():
    for market in map(market_of, samples().values()):
        assert not market.rounded and 12 <= largest_saving(market) <= 24


def test_on_the_triangle_one_player_is_paid_for_staying_out():
    market = market_of(sample("triangle"), Subsidy.LEAST)
    (((lone,), amount),) = market.grants
    assert market.money(amount) == market.money(market.alone[lone]) == "0.5"


def test_a_subsidised_edge_also_lowers_what_its_ends_pay_alone():
    market = replace(spelt("ab:1 bc:1"), grants=(Grant((0, 1), 4),))
    assert market.alone == (16, 16, 20)


@pytest.mark.parametrize(
    ("text", "played", "step"),
    [
        ("ab:0", "0", "0.5"),
        ("ab:0 bc:7", "0 7", "3.5"),
        ("ab:1/3", "1/3", "1/60"),
        ("ab:6 bc:6 ca:11", "6 6 11", "0.5"),
        ("ab:37 bc:52 ca:64", "37 52 64", "0.5"),
        ("ab:1e-400", "1e-400", "5e-402"),
        ("ab:1e400", "1e+400", "5e+398"),
        ("ab:0.61803398874989485 bc:0.7071067811865476", "0.6 0.7", "0.05"),
        ("ab:1000 bc:1001 ca:1981", "1000 1000 1975", "12.5"),  # 2000 would fill the core
        ("ab:1 bc:1e22", "0 10000000000000000000000", "5000000000000000000000"),
    ],
)
def test_steps_and_rounding(text, played, step):
    market = spelt(text)
    assert (weights(market), market.money(1)) == (played, step)


def test_vertices_with_no_edge_get_no_seat():
    triangle = sample("triangle")
    wider = replace(triangle, vertices=(Vertex("far"), *triangle.vertices))
    assert market_of(wider) == market_of(triangle)
    with pytest.raises(EdgeCoverError, match="no edge yet"):
        market_of(Drawing((Vertex("far"),)))


def test_a_market_from_a_later_release_is_refused():
    with pytest.raises(EdgeCoverError, match="newer edgecover"):
        Market.from_document({**spelt("ab:1").to_document(), "version": 2})
